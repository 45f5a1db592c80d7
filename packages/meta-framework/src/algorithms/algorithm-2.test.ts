import { exactLaw, finiteDistribution, rowsFrom, seededRandom } from "@exactbic/distributions";
import { exactIncentives, poolsFrom, unitDemand, withFreshRows } from "@exactbic/mechanisms";
import { expectExact, expectInexact } from "@exactbic/testing";
import { describe, expect, it } from "vitest";
import { closedFormMatch, closedFormPayment } from "../meta-inputs/closed-forms";
import { keepMechanism } from "../meta-inputs/est-mechanism";
import { offers } from "../offer";
import { iidInputs } from "../predecessors/iid";
import { prepareReduction } from "../prepare-reduction";
import { openTerms, reductionAuction } from "../reduction-auction";
import { lopsidedTraining, nearlyFirstPrice, surrogatesInTurn } from "../tiny-case.fixture";
import { algorithmOne } from "./algorithm-1";
import { algorithmTwo } from "./algorithm-2";

const oneItem = [
  finiteDistribution(rowsFrom([[0.2], [0.9]]), [0.6, 0.4]),
  finiteDistribution(rowsFrom([[0.4], [1]]), [0.3, 0.7]),
  finiteDistribution(rowsFrom([[0], [0.7]]), [0.5, 0.5]),
];
const correlated = finiteDistribution(
  rowsFrom([
    [0.2, 0.9],
    [1, 0.3],
  ]),
  [0.35, 0.65],
);
// Smoothing makes far lies costly, so a small flaw shows only between close reports.
const outside = (items) => [0, 0.35, 0.353, 7].map((bid) => new Array(items).fill(bid));

async function tinyCase(types, { valuation, ...parameters } = {}) {
  const { items } = types[0];
  const base = nearlyFirstPrice(types.length, items, valuation);
  const inputs = {
    ...iidInputs({ surrogates: 2 }),
    drawSurrogates: surrogatesInTurn(items),
    estMechanism: keepMechanism,
    match: closedFormMatch,
    payment: closedFormPayment,
  };
  const pools = poolsFrom(types);
  const training = { ...pools, pools: pools.pools.map(lopsidedTraining) };
  const { replicas = 2 } = parameters;
  const all = { temperature: 0.1, discount: 0.3, dropRate: 0.25, replicas, referenceRows: replicas - 1, ...parameters };
  const terms = await prepareReduction(inputs, all, { base, training }, seededRandom(1));
  const mechanism = withFreshRows(reductionAuction(terms, inputs, base), (pool, count, random) =>
    pools.pools[pool].sample(count, random),
  );
  return { types, base, mechanism, inputs, parameters: all, ...openTerms(terms, base), reports: outside(items) };
}

/** The real Algorithm 1 on fresh rows, unless a twin changes the market or the randomness. */
async function selection(tiny, bidder, report, random, { market = (same) => same, dice = (same) => same } = {}) {
  const reference = tiny.types[bidder].sample(tiny.parameters.referenceRows, random);
  const own = { ...tiny.parameters, reference, state: null, market: market(tiny.markets[bidder], report) };
  return (await algorithmOne(own, tiny.inputs, dice(random)))(report);
}

/** Algorithm 2 with each run of Algorithm 1 walked apart and merged into its law, which allows larger cases. */
function staged(tiny, twin = {}) {
  const { selected = (same) => same } = twin;
  const laws = new Map();
  const startSelection = async (bidder, random) => async (report) => {
    const key = `${bidder} ${report}`;
    if (!laws.has(key)) laws.set(key, await exactLaw((inner) => selection(tiny, bidder, report, inner, twin)));
    return selected(laws.get(key).results[random.weightedIndex(laws.get(key).chances)]);
  };
  const { auction, inputs, parameters } = tiny;
  const reduction = { auction, flag: true, startSelection, payment: inputs.payment, exPost: parameters.exPost };
  return { ...tiny.mechanism, sample: (bids, random) => algorithmTwo(reduction, bids, random) };
}

async function surrogateLaw(tiny, bidder, twin) {
  const run = (random) => selection(tiny, bidder, tiny.types[bidder].sample(1, random).values, random, twin);
  const { results, chances } = await exactLaw(run);
  const law = [0, 0];
  for (const [index, { flag, surrogate }] of results.entries()) if (flag) law[surrogate] += chances[index];
  return law.map((chance) => chance / (law[0] + law[1]));
}

const twins = {
  // Unshuffled, she is the last of the dropped replicas.
  "the fill order as printed": {
    dice: (random) =>
      Object.assign(Object.create(random), {
        integer: (count) => count - 1,
        coin: (chance) => random.coin(chance),
        weightedIndex: (weights) => random.weightedIndex(weights),
      }),
  },
  "a bidder discarded on her own flag": { selected: (chosen) => ({ ...chosen, kept: chosen.kept && chosen.flag }) },
  "prices that see her report": {
    market: (market, report) => ({
      ...market,
      prices: market.prices.map((price, surrogate) => price + 0.1 * surrogate * report[0]),
    }),
  },
};

describe("Algorithm 2 on every branch", () => {
  it("starts from a clearly untruthful auction", async () => {
    const { base, types, reports } = await tinyCase(oneItem.slice(0, 2));
    expect((await exactIncentives(base, types, { reports })).gainFromLying).toBeGreaterThan(0.05);
  });

  it.each([
    ["two different bidders", oneItem.slice(0, 2), {}],
    ["two bidders who share their rows of correlated items", [correlated, correlated], {}],
    ["unit demand", [correlated, correlated], { valuation: unitDemand }],
    ["Algorithm 3's payments", oneItem.slice(1), { exPost: true }],
    ["one bidder", oneItem.slice(0, 1), { dropRate: 0 }],
  ])("is exact from end to end with %s", async (_, types, options) => {
    const { mechanism, reports } = await tinyCase(types, options);
    expectExact(await exactIncentives(mechanism, types, { reports, bidders: [types.length - 1] }), options);
  });

  it("charges its full price to a bid whose value overflows", async () => {
    const types = [correlated, correlated];
    const { mechanism, markets } = await tinyCase(types, { exPost: true });
    const reports = [Float64Array.of(0.9, 0.9), Float64Array.of(Number.MAX_VALUE, Number.MAX_VALUE)];
    const { tables } = await exactIncentives(mechanism, types, { reports, bidders: [0] });
    const [plain, huge] = reports.map(offers(markets[0])).map((offer, report) => {
      return tables[0].payments[2 + report] / (offer.phaseOnePayment + offer.phaseTwoPayment);
    });
    expect(huge).toBeCloseTo(plain, 12);
  });

  it("agrees with the staged walk", async () => {
    const tiny = await tinyCase(oneItem.slice(0, 2));
    const [whole, parts] = await Promise.all(
      [tiny.mechanism, staged(tiny)].map((one) => exactIncentives(one, tiny.types, { bidders: [0] })),
    );
    expect(parts.revenue).toBeCloseTo(whole.revenue, 14);
  });

  it.each([
    [2, {}],
    [3, {}],
    [3, { exPost: true }],
  ])("is stationary and exact with %i bidders and four replicas each, %j", async (bidders, options) => {
    const tiny = await tinyCase(oneItem.slice(0, bidders), { replicas: 4, ...options });
    for (const chance of await surrogateLaw(tiny, bidders - 1)) expect(chance).toBeCloseTo(0.5, 12);
    expectExact(
      await exactIncentives(staged(tiny), tiny.types, { reports: tiny.reports, bidders: [0, bidders - 1] }),
      options,
    );
  });

  it.each(
    Object.keys(twins).flatMap((name) => [
      [name, 2],
      [name, 3],
    ]),
  )("catches %s with %i bidders", async (name, bidders) => {
    const tiny = await tinyCase(oneItem.slice(0, bidders));
    expectInexact(
      await exactIncentives(staged(tiny, twins[name]), tiny.types, { reports: tiny.reports, bidders: [0] }),
    );
  });

  it("finds that the printed fill order is not stationary", async () => {
    const [low] = await surrogateLaw(
      await tinyCase(oneItem.slice(0, 2), { replicas: 4 }),
      0,
      twins["the fill order as printed"],
    );
    expect(Math.abs(low - 0.5)).toBeGreaterThan(0.01);
  });
});
