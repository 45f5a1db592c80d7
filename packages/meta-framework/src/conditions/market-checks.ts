import { pickRows, type Random, rowAt, rowCount, rowsFrom } from "@exactbic/distributions";
import { softmaxAllocation } from "@exactbic/entropy-regularized-matching";
import { edgeWeights } from "../edges";
import type { Check, Reading } from "./finding";
import { atMost, equalTo, type Mean, meansOf } from "./measure";
import type { Checking, PreparedBidder } from "./preparation";

/** Her types, and three reports that need not be among them: nothing, one between them, and one above them. */
function reportsOf({ types: { types, support } }: PreparedBidder<unknown>): Float64Array[] {
  return [
    ...Array.from({ length: rowCount(types) }, (_, type) => rowAt(types, type)),
    new Float64Array(types.items),
    Float64Array.from(support, ([least, greatest]) => least + (greatest - least) / Math.E),
    Float64Array.from(support, ([, greatest]) => 1.25 * greatest),
  ];
}

/** A report's true weights, and its chances of the S surrogates and then of their dummies. */
function softmaxOf(
  { market, table }: PreparedBidder<unknown>,
  report: Float64Array,
): { weights: Float64Array; chances: number[] } {
  const weights = edgeWeights(market.edges, table, rowsFrom([report]));
  const { real, dummy } = softmaxAllocation(weights, market.prices, market.temperature);
  return { weights, chances: [...real, ...dummy] };
}

/** One matcher gets a pair of replicas and then one more, as it does in an auction, so that order can show. */
async function matchReadings<State>(checking: Checking<State>, one: PreparedBidder<State>): Promise<Reading[]> {
  const reports = rowsFrom(reportsOf(one));
  const readings: Reading[] = [];
  for (let first = 0; first < rowCount(reports); first++) {
    const order = [0, 1, 2].map((step) => (first + step) % rowCount(reports));
    const laws = order.map((report) => softmaxOf(one, rowAt(reports, report)).chances);
    const experiment = async (random: Random): Promise<number[]> => {
      const match = checking.inputs.match(one.market, random);
      const pair = Array.from(await match(pickRows(reports, order.slice(0, 2))));
      const matches = [...pair, ...(await match(pickRows(reports, order.slice(2))))];
      return laws.flatMap((law, replica) => law.map((_, index) => (matches[replica] === index ? 1 : 0)));
    };
    const expected = laws.flat();
    readings.push(...(await meansOf(experiment, 1, checking)).map((share, entry) => equalTo(share, expected[entry])));
  }
  return readings;
}

/** Condition D1: every replica is matched with exactly its softmax chances. */
export async function checkMatch<State>(
  checking: Checking<State>,
  prepared: readonly PreparedBidder<State>[],
): Promise<Check> {
  const readings: Reading[] = [];
  for (const one of prepared) readings.push(...(await matchReadings(checking, one)));
  return {
    condition: "D1",
    title: "exact softmax",
    metaInputs: ["match"],
    protects: "exactness",
    quantity: "the error in a chance of a match",
    readings,
  };
}

/** For each report: E[q], what is left of it without the terms of Condition E1, and its excess over her mean weight. */
async function chargesOf<State>(
  checking: Checking<State>,
  one: PreparedBidder<State>,
): Promise<Record<"paid" | "constant" | "excess", Mean>[]> {
  const { prices, temperature } = one.market;
  const charges = [];
  for (const report of reportsOf(one)) {
    const experiment = async (random: Random): Promise<number[]> => [
      await checking.inputs.payment(one.market, report.slice(), random),
    ];
    const [paid] = await meansOf(experiment, checking.scale, checking);
    const { weights, chances } = softmaxOf(one, report);
    const owed = chances.reduce(
      (sum, chance, index) =>
        chance > 0 ? sum + chance * (temperature * Math.log(chance) + prices[index % prices.length]) : sum,
      0,
    );
    const weight = weights.reduce((sum, own, surrogate) => sum + chances[surrogate] * own, 0);
    charges.push({
      paid,
      constant: { ...paid, mean: paid.mean - owed },
      excess: { ...paid, mean: paid.mean - weight },
    });
  }
  return charges;
}

function difference(a: Mean, b: Mean): Mean {
  return { mean: a.mean - b.mean, noise: a.noise + b.noise, exact: a.exact && b.exact };
}

/** Conditions E1, E2 and E3. */
export async function checkPayment<State>(
  checking: Checking<State>,
  prepared: readonly PreparedBidder<State>[],
): Promise<Check[]> {
  const found = [];
  for (const one of prepared) found.push(await chargesOf(checking, one));
  const metaInputs = ["payment"] as const;
  return [
    {
      condition: "E1",
      title: "incentive compatibility",
      metaInputs,
      protects: "exactness",
      quantity: "the gap between two reports in the part of the mean payment that must be constant",
      readings: found.flatMap((own) =>
        own.flatMap((a) => own.map((b) => equalTo(difference(a.constant, b.constant), 0))),
      ),
    },
    {
      condition: "E2",
      title: "individual rationality",
      metaInputs,
      protects: "exactness",
      quantity: "her mean payment less her mean weight",
      readings: found.flat().map(({ excess }) => atMost(excess, 0)),
    },
    {
      condition: "E3",
      title: "lower-bounded payments",
      metaInputs,
      protects: "revenue",
      quantity: "the mean rebate",
      readings: found.flat().map(({ paid }) => atMost({ ...paid, mean: -paid.mean }, -checking.allowed.leastPayment)),
    },
  ];
}
