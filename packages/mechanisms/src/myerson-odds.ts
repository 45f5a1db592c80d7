import { type Rows, rowCount } from "@exactbic/distributions";
import { countUpTo } from "./count-up-to";
import type { MyersonTerms } from "./myerson";
import { tieRule } from "./tie-break";
import type { VirtualValues } from "./virtual-values";

/** Each row's bid for a lot: one item, or the bundle. */
function lotBids({ items, values }: Rows, lot: number, bundled: boolean): Float64Array {
  const bids = new Float64Array(values.length / items);
  const [first, end] = bundled ? [0, items] : [lot, lot + 1];
  for (let row = 0; row < bids.length; row++) {
    for (let item = first; item < end; item++) bids[row] += values[row * items + item];
  }
  return bids;
}

/** For k from 0 up, the share of the bids that reach at most k cuts. */
function sharesUpTo({ cuts }: VirtualValues, bids: Float64Array): Float64Array {
  const shares = new Float64Array(cuts.length + 1);
  for (let row = 0; row < bids.length; row++) shares[countUpTo(cuts, bids[row])] += 1 / bids.length;
  for (let step = 1; step < shares.length; step++) shares[step] += shares[step - 1];
  return shares;
}

/** What a bid that reaches each cut of one lot, and no higher one, can expect. */
export interface StepOdds {
  readonly chances: Float64Array;
  /** The sum, up to that cut, of cut × rise in chance. */
  readonly payments: Float64Array;
}

function oddsOfLot({ virtualValues, bundled }: MyersonTerms, lot: number, rivals: readonly Rows[]): StepOdds[] {
  const steps = virtualValues.pools.map((lots) => lots[lot]);
  const shares = steps.map((own, pool) => sharesUpTo(own, lotBids(rivals[pool], lot, bundled)));
  const sizes = steps.map((_, pool) => virtualValues.poolOf.filter((each) => each === pool).length);
  const { nodes, weights } = tieRule(virtualValues.poolOf.length - 1);

  function winChance(own: number, score: number): number {
    const chances = weights.slice();
    steps.forEach(({ scores }, pool) => {
      const notAbove = countUpTo(scores, score);
      const below = shares[pool][scores[notAbove - 1] === score ? notAbove - 1 : notAbove];
      nodes.forEach((u, node) => {
        chances[node] *= (below + u * (shares[pool][notAbove] - below)) ** (sizes[pool] - (pool === own ? 1 : 0));
      });
    });
    return chances.reduce((sum, chance) => sum + chance);
  }

  return steps.map(({ cuts, scores }, pool) => {
    const chances = scores.map((score) => winChance(pool, score));
    const payments = cuts.map((cut, step) => cut * (chances[step] - (chances[step - 1] ?? 0)));
    for (let step = 1; step < payments.length; step++) payments[step] += payments[step - 1];
    return { chances, payments };
  });
}

/**
 * `[pool][lot]`: the interim rule of Myerson's auction, against rivals drawn from the rows given for their pools. It
 * is a closed form, so two auctions can be compared type by type without the noise of running them.
 */
export function myersonOdds(terms: MyersonTerms, rivals: readonly Rows[]): StepOdds[][] {
  const { pools } = terms.virtualValues;
  const lots = pools[0].map((_, lot) => oddsOfLot(terms, lot, rivals));
  return pools.map((_, pool) => lots.map((odds) => odds[pool]));
}

/** The expected payment of each of a pool's `types`, given that pool's odds. */
export function myersonPayments(
  terms: MyersonTerms,
  pool: number,
  odds: readonly StepOdds[],
  types: Rows,
): Float64Array {
  const paid = new Float64Array(rowCount(types));
  terms.virtualValues.pools[pool].forEach(({ cuts }, lot) => {
    const bids = lotBids(types, lot, terms.bundled);
    for (let row = 0; row < paid.length; row++) {
      const reached = countUpTo(cuts, bids[row]);
      if (reached > 0) paid[row] += odds[lot].payments[reached - 1];
    }
  });
  return paid;
}
