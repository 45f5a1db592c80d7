import { type Random, type Rows, rowCount, seededRandom } from "@exactbic/distributions";
import { type Control, checkpoint } from "@exactbic/mechanisms";
import { accumulateDownwards } from "./bags";
import { Chooser } from "./choice";
import type { Promiser } from "./promises";
import type { Ladder, PlanMenu } from "./terms";
import { K } from "./tune";

/** What some types choose from a menu. */
export interface Demand {
  /** `[item, level]`: the share that submits the level or a higher one. */
  readonly reach: Float64Array;
  readonly shares: Float64Array;
  readonly meanPrice: number;
}

export function demandFor(ladder: Ladder, menu: PlanMenu, types: Rows): Demand {
  const { items, levels } = ladder;
  const chooser = new Chooser(ladder, menu);
  const [counts, takers] = [new Float64Array(items * levels), new Float64Array(menu.plans.length)];
  const rows = rowCount(types);
  let meanPrice = 0;
  for (let row = 0; row < rows; row++) {
    const { plan, levels: chosen, price } = chooser.choose(types.values, row * items);
    if (plan === undefined) continue;
    takers[plan]++;
    meanPrice += price / rows;
    for (let item = 0; item < items; item++) if (chosen[item] > 0) counts[item * levels + chosen[item] - 1]++;
  }
  const perRow = (count: number): number => count / rows;
  return { reach: accumulateDownwards(counts, levels).map(perRow), shares: takers.map(perRow), meanPrice };
}

export interface Settled {
  readonly menus: readonly PlanMenu[];
  readonly demands: readonly Demand[];
  readonly scales: readonly number[];
  readonly revenue: number;
}

export async function settle(
  ladder: Ladder,
  trained: readonly PlanMenu[],
  types: readonly Rows[],
  promiser: Promiser,
  random: Random,
  control: Control,
): Promise<Settled> {
  const { crowds } = promiser.competition;
  const seed = random.uniform();
  let menus = trained.map(({ promises, plans }) => {
    const least = Math.min(0, ...plans.map(({ fee }) => fee));
    return {
      promises,
      plans: plans.map(({ fee, cuts }) => ({ fee: K("SH", 0) ? fee - least : Math.max(0, fee), cuts })),
    };
  });
  let best: Settled | undefined;
  const rounds = K("ROUNDS", 3);
  for (let round = 0; round < rounds; round++) {
    await checkpoint(control, "Settling the promises", round, rounds);
    const demands = menus.map((menu, pool) => demandFor(ladder, menu, types[pool]));
    const reach = demands.map((demand) => demand.reach);
    const scales = promiser.expectedScales(
      reach,
      menus.map(({ promises }) => promises),
      seededRandom(seed),
    );
    const revenue = crowds.reduce(
      (sum, { bidders }, pool) => sum + bidders * scales[pool] * demands[pool].meanPrice,
      0,
    );
    if (K("V", 0))
      console.log(
        round,
        revenue.toFixed(4),
        scales[0].toFixed(4),
        (revenue / scales[0]).toFixed(4),
        round
          ? ""
          : [...demands[0].shares]
              .map((s, p) => `${(s * 100).toFixed(0)}@${trained[0].plans[p].fee.toFixed(3)}`)
              .join(" "),
      );
    if (!best || revenue > best.revenue) best = { menus, demands, scales, revenue };
    const safe = promiser.tables();
    promiser.promise(reach, safe);
    if (K("V", 0) > 1) {
      const f = (a: Float64Array, s = 1, d = 3) =>
        [...a.subarray(0, ladder.levels)].map((x) => (x * s).toFixed(d)).join(" ");
      console.log(
        f(menus[0].promises),
        "\n",
        f(
          safe[0].map((x, i) => x - menus[0].promises[i]),
          1000,
          1,
        ),
        "\n",
        f(reach[0]),
      );
      if (!round)
        for (const p of [...menus[0].plans].sort((a, b) => a.fee - b.fee))
          console.log(p.fee.toFixed(3), "|", f(p.cuts, 1, 2));
    }
    menus = menus.map(({ promises, plans }, pool) => ({
      plans,
      promises: promises.map((promise, cell) => promise + K("DAMP", 0.35) * (safe[pool][cell] - promise)),
    }));
  }
  return best as Settled;
}
