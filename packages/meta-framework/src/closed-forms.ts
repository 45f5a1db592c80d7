import { InputError, rowAt, rowCount } from "@exactbic/distributions";
import { softmaxAllocation, softmaxChoices } from "@exactbic/entropy-regularized-matching";
import { prizeValues } from "@exactbic/mechanisms";
import { edgeWeights } from "./edges";
import type { Market, Match, Payment } from "./meta-inputs";
import { offers } from "./offer";

function requireExact({ edges }: Market): void {
  if (!edges.exact)
    throw new InputError("A closed form needs enumerated edge weights. With estimated ones, use the race.");
}

/** Larger values go through the plain formula, which guards against overflow. */
const LARGEST_PLAIN_VALUE = 1e100;

/** MATCH on enumerated weights: a draw from the softmax allocation, first of the surrogate and then of its dummy. */
export const closedFormMatch: Match = (market, random) => {
  requireExact(market);
  const { edges, prices, temperature } = market;
  const { prizes, chances, payments } = edges.table;
  const costs = payments.map((payment) => (1 - edges.discount) * payment);
  const size = prices.length;
  return async (replicas) => {
    const matches = new Int32Array(rowCount(replicas));
    const types = prizeValues(edges.valuation, replicas).values;
    if (types.some((value) => value > LARGEST_PLAIN_VALUE)) {
      return matches.map((_, replica) => {
        const weights = edgeWeights(edges, edges.table, { items: replicas.items, values: rowAt(replicas, replica) });
        const { real, dummy } = softmaxAllocation(weights, prices, temperature);
        return random.weightedIndex([...real, ...dummy]);
      });
    }
    softmaxChoices({ types, features: prizes, offers: chances, costs, prices, temperature }, (weights, replica) => {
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
