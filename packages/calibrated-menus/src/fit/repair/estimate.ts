import { multinomial } from "@exactbic/distributions";
import { hasLottery } from "@exactbic/mechanisms";
import { tally } from "../../exact/options/choices";
import type { Submissions } from "../../exact/options/menu";
import { scanOptions } from "../../exact/options/scan";
import { spreadChoices } from "./draft";
import type { Workshop } from "./workshop";

/** What a bidder's surrogates win, as far as training tells. Tables are `[option, item]`. */
export interface Estimate {
  readonly chances: Float64Array;
  /** The standard error of a bag's chance around the estimate. */
  readonly errors: Float64Array;
  /** Simulated bags: what each would make available. */
  readonly bags: readonly Float64Array[];
}

export interface EstimateProblem {
  readonly menus: readonly Submissions[];
  /** Each bidder's demand for her options. */
  readonly demand: readonly Float64Array[];
  readonly bidder: number;
  /** How many profiles of her rivals to draw. */
  readonly profiles: number;
  /** How many bags to simulate, and the size at which a bag is as far from the estimate as a real one will be. */
  readonly bags?: { readonly count: number; readonly size: number };
}

/** Estimates a bidder's interim allocation for each option, with one query for each option and distinct profile. */
export async function estimateChances(
  { base, random, control }: Workshop,
  problem: EstimateProblem,
): Promise<Estimate> {
  const { menus, demand, bidder, profiles } = problem;
  const rivals = demand.map((shares, seat) => (seat === bidder ? Float64Array.of(1) : shares));
  const { choices, counts } = tally(spreadChoices(rivals, profiles, random), menus.length, hasLottery(base));
  const { count, size } = problem.bags ?? { count: 0, size: profiles };
  const members = Array.from({ length: count }, () => multinomial(size, counts, random));
  const entries = menus[bidder].surrogates.length;
  const [chances, squares, ...bags] = Array.from({ length: count + 2 }, () => new Float64Array(entries));
  const add = (wins: Float64Array, profile: number): void => {
    const weight = counts[profile] / profiles;
    for (let entry = 0; entry < entries; entry++) {
      chances[entry] += weight * wins[entry];
      squares[entry] += weight * wins[entry] * wins[entry];
    }
    bags.forEach((bag, index) => {
      const share = members[index][profile] / size;
      if (share > 0) for (let entry = 0; entry < entries; entry++) bag[entry] += share * wins[entry];
    });
  };
  await scanOptions({ base, menus, bidder, choices, stage: "Estimating chances" }, add, random, control);
  const errors = squares.map((square, entry) => Math.sqrt(Math.max(0, square - chances[entry] ** 2) / size));
  return { chances, errors, bags };
}
