import { InputError, type Random, rowAt, rowCount } from "@exactbic/distributions";
import { softmaxAllocation, softmaxChoices } from "@exactbic/entropy-regularized-matching";
import { prizeValues } from "@exactbic/mechanisms";
import { edgeWeights } from "../edges";
import { offers } from "../offer";
import type { Market, Match, Payment } from "./types";

function requireExact({ edges }: Market): void {
  if (!edges.exact)
    throw new InputError("A closed form needs enumerated edge weights. With estimated ones, use the race.");
}

/**
 * A replica with a larger value is matched by the very formula that sets the price. The kernel rounds otherwise, and
 * once that shows beside δ, a bid could take one surrogate at the price of another. The formula also guards against
 * overflow.
 */
function largestKernelValue(temperature: number): number {
  return Math.min(2 ** 20 * temperature, 1e100);
}

function drawMatch({ edges, prices, temperature, dummies }: Market, type: Float64Array, random: Random): number {
  const weights = edgeWeights(edges, edges.table, { items: type.length, values: type });
  const { real, dummy } = softmaxAllocation(weights, prices, temperature, { dummies });
  const chances = new Float64Array(2 * real.length);
  chances.set(real);
  chances.set(dummy, real.length);
  return random.weightedIndex(chances);
}

/** MATCH on enumerated weights, by the formula of Definition 4.4. It is the quicker one for a single replica. */
export const plainMatch: Match = (market, random) => {
  requireExact(market);
  return async (replicas) =>
    new Int32Array(rowCount(replicas)).map((_, replica) => drawMatch(market, rowAt(replicas, replica), random));
};

/** MATCH on enumerated weights: a draw from the softmax allocation, first of the surrogate and then of its dummy. */
export const closedFormMatch: Match = (market, random) => {
  if (market.dummies === false) return plainMatch(market, random);
  requireExact(market);
  const { edges, prices, temperature } = market;
  const { prizes, chances, payments } = edges.table;
  const costs = payments.map((payment) => (1 - edges.discount) * payment);
  const size = prices.length;
  const largest = largestKernelValue(temperature);
  const isLarge = (value: number): boolean => value > largest;
  return async (replicas) => {
    const matches = new Int32Array(rowCount(replicas));
    const values = prizeValues(edges.valuation, replicas);
    const anyLarge = values.values.some(isLarge);
    const types = anyLarge ? values.values.map((value) => (isLarge(value) ? 0 : value)) : values.values;
    softmaxChoices({ types, features: prizes, offers: chances, costs, prices, temperature }, (weights, replica) => {
      if (anyLarge && rowAt(values, replica).some(isLarge)) {
        matches[replica] = drawMatch(market, rowAt(replicas, replica), random);
        return;
      }
      const surrogate = random.weightedIndex(weights);
      let weight = -costs[surrogate];
      for (let prize = 0; prize < prizes; prize++)
        weight += types[replica * prizes + prize] * chances[surrogate * prizes + prize];
      matches[replica] = random.coin(1 / (1 + Math.exp(-weight / temperature))) ? surrogate : size + surrogate;
    });
    return matches;
  };
};

/** PAYMENT on enumerated weights: the expectation of Algorithm 10's charge. */
export const closedFormPayment: Payment = async (market, report) => {
  requireExact(market);
  return offers(market)(report).phaseOnePayment;
};
