import { beta, multinomial, type Random, type Rows, rowAt, rowCount, standardNormal } from "@exactbic/distributions";
import { edgeWeights } from "../edges";
import { offers, type TabulatedMarket } from "../offer";

/** What some training types would do in a market. */
export interface Demand {
  /** Her mean payment, when she takes part. */
  readonly revenue: number;
  /** Her mean payment at the same prices if δ were 0. */
  readonly sharpRevenue: number;
  /** The choices that are not negligible, as parallel lists. */
  readonly choices: { readonly types: number[]; readonly surrogates: number[]; readonly chances: number[] };
}

const NEGLIGIBLE = 1e-3;

export function forecastDemand(market: TabulatedMarket, types: Rows): Demand {
  const { edges, prices } = market;
  const quote = offers(market);
  const choices: Demand["choices"] = { types: [], surrogates: [], chances: [] };
  const count = rowCount(types);
  let [revenue, sharpRevenue] = [0, 0];
  for (let type = 0; type < count; type++) {
    const report = rowAt(types, type);
    const { real, dummy, phaseOnePayment, phaseTwoPayment } = quote(report);
    revenue += (phaseOnePayment + phaseTwoPayment) / count;
    const weights = edgeWeights(edges, edges.table, { items: types.items, values: report });
    let best = 0;
    for (let surrogate = 0; surrogate < prices.length; surrogate++) {
      if (weights[surrogate] - prices[surrogate] > weights[best] - prices[best]) best = surrogate;
      if (real[surrogate] + dummy[surrogate] < NEGLIGIBLE / prices.length) continue;
      choices.types.push(type);
      choices.surrogates.push(surrogate);
      choices.chances.push(real[surrogate] + dummy[surrogate]);
    }
    if (weights[best] > prices[best])
      sharpRevenue += (prices[best] + (1 - edges.discount) * edges.table.payments[best]) / count;
  }
  return { revenue, sharpRevenue, choices };
}

/** Draws a weight for each training type that stands for one set of reference rows, seen from the training rows. */
export type Resampler = (random: Random) => ArrayLike<number>;

/** How the replicas' demand will differ from the training types'. */
export interface DemandNoise {
  readonly replicas: number;
  readonly resample: Resampler;
  /** The standard deviation of an estimated weight, over δ. */
  readonly weightError: number;
  /** Take the prices to clear the training types exactly, as the final ones will. */
  readonly assumeCleared: boolean;
}

/**
 * For one draw of `replicas` replicas that want the surrogates in proportion to `shares`, the least λ at which none is
 * overdemanded. If c of them want a surrogate, that is the (c − κ)-th smallest of c uniform drop thresholds, a beta.
 */
export function neededDropRate(shares: Float64Array, replicas: number, random: Random): number {
  const capacity = replicas / shares.length;
  const rateFor = (count: number): number =>
    count > capacity ? beta(count - capacity, capacity + 1).sample(random) : 0;
  return multinomial(replicas, shares, random).reduce((most, count) => Math.max(most, rateFor(count)), 0);
}

/** `neededDropRate` for each of `trials` simulated draws of the reference rows, in ascending order. */
export function neededDropRates(
  { choices }: Demand,
  size: number,
  noise: DemandNoise,
  trials: number,
  random: Random,
): Float64Array {
  if (size === 1) return new Float64Array(trials);
  const { types, surrogates, chances } = choices;
  const sharesUnder = (weights?: ArrayLike<number>): Float64Array => {
    const shares = new Float64Array(size).fill(1e-9);
    for (let entry = 0; entry < types.length; entry++)
      shares[surrogates[entry]] += (weights ? weights[types[entry]] : 1) * chances[entry];
    return shares;
  };
  const cleared = noise.assumeCleared ? sharesUnder() : new Float64Array(size).fill(1);
  // An error of δ in a surrogate's weight moves a chance x by x(1 − x), so only undecided types move its demand.
  const undecided = new Float64Array(size);
  for (const [entry, chance] of chances.entries()) undecided[surrogates[entry]] += chance * (1 - chance);
  const errors = sharesUnder().map((share, surrogate) => (noise.weightError * undecided[surrogate]) / share);
  const needed = new Float64Array(trials).map(() => {
    const shares = sharesUnder(noise.resample(random)).map(
      (share, surrogate) => (share / cleared[surrogate]) * Math.exp(errors[surrogate] * standardNormal(random)),
    );
    return neededDropRate(shares, noise.replicas, random);
  });
  return needed.sort();
}
