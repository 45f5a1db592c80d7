import type { Shape } from "@exactbic/mechanisms";
import type { RevenueCase } from "./tasks/revenue";

/** How much each suite measures. */
export interface Profile {
  readonly runs: RevenueCase["runs"];
  readonly revenue: {
    readonly samples: readonly number[];
    /** The first is repaired by every method, and the others by the default alone. */
    readonly repaired: readonly Shape[];
  };
  readonly learning: {
    readonly shapes: readonly Shape[];
    readonly samples: readonly number[];
    /** Draws of few samples, and splits of a file of people. */
    readonly draws: number;
    /** Over all the draws of one size. */
    readonly auctions: number;
    /** For each split. */
    readonly auctionsOfPeople: number;
    readonly unitDemand: readonly (Shape & { readonly samples: number; readonly values?: string })[];
  };
  readonly items: { readonly items: readonly number[]; readonly samples: readonly number[] };
  readonly claim: { readonly items: readonly number[]; readonly mostItemsOnline: number; readonly draws: number };
  readonly loss: { readonly samples: number; readonly steps: readonly number[] };
  readonly races: {
    readonly temperatures: readonly number[];
    readonly coins: readonly number[];
    readonly repeats: number;
  };
  /** The size of each timed work, which is also timed at ten times that. */
  readonly speed: Readonly<Record<"duals" | "matching" | "learn" | "repair" | "run" | "read", number>>;
}

const shapes = (...pairs: [number, number][]): Shape[] => pairs.map(([bidders, items]) => ({ bidders, items }));

const full: Profile = {
  runs: { auctions: 100_000, effort: 0.1 },
  revenue: {
    samples: [1e2, 1e3, 1e4, 1e5, 1e6],
    repaired: shapes([2, 2], [2, 5]),
  },
  learning: {
    shapes: shapes([2, 2], [2, 5], [3, 10]),
    samples: [30, 100, 1e3, 1e4, 1e5, 1e6],
    draws: 20,
    auctions: 60_000,
    auctionsOfPeople: 600,
    unitDemand: [
      { bidders: 1, items: 2, samples: 1e5, values: "uniform:2,3" },
      ...shapes([1, 2], [2, 2], [2, 3], [3, 3]).map((shape) => ({ ...shape, samples: 1e4 })),
    ],
  },
  items: { items: [1, 2, 3, 4, 5, 6], samples: [1e2, 1e3, 1e4, 1e5] },
  claim: { items: [1, 2, 4, 6, 8, 10, 12, 14], mostItemsOnline: 12, draws: 15 },
  loss: { samples: 1e4, steps: [0, 0.25, 0.5, 1] },
  races: { temperatures: [0.04, 0.05, 0.1, 0.2, 0.4], coins: [2, 8, 32, 128], repeats: 8 },
  speed: { duals: 16_384, matching: 4096, learn: 1e5, repair: 1e4, run: 1e5, read: 1e5 },
};

const quick: Profile = {
  runs: { auctions: 20_000, effort: 0.03 },
  revenue: { samples: [1e2, 1e3, 1e4], repaired: shapes([2, 2]) },
  learning: {
    ...full.learning,
    shapes: shapes([2, 5]),
    samples: [30, 1e3],
    draws: 5,
    auctions: 20_000,
    unitDemand: [{ bidders: 2, items: 2, samples: 1e4 }],
  },
  items: { items: [1, 2, 3], samples: [500, 5000] },
  claim: { items: [2, 4, 6, 8], mostItemsOnline: 8, draws: 10 },
  loss: { samples: 1e3, steps: [0, 0.5, 1] },
  races: { temperatures: [0.05, 0.1, 0.2, 0.4], coins: [2, 8, 32], repeats: 4 },
  speed: { ...full.speed, learn: 1e3, repair: 100, run: 1e4 },
};

/** Shows that everything runs, a plug-in included. Its figures mean little. */
const smoke: Profile = {
  runs: { auctions: 1000, effort: 0.002 },
  revenue: { samples: [100, 200], repaired: shapes([2, 2]) },
  learning: {
    ...quick.learning,
    samples: [20, 40],
    draws: 2,
    auctions: 1000,
    unitDemand: [{ bidders: 1, items: 2, samples: 20 }],
  },
  items: { items: [1, 2], samples: [100, 200] },
  claim: { items: [2, 3], mostItemsOnline: 2, draws: 1 },
  loss: { samples: 200, steps: [0, 1] },
  races: { temperatures: [0.2, 0.4], coins: [2, 4], repeats: 3 },
  speed: { duals: 512, matching: 256, learn: 100, repair: 100, run: 100, read: 1000 },
};

export const profiles: Readonly<Record<string, Profile>> = { quick, full, smoke };
