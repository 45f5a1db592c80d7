import { rowsFrom } from "@exactbic/distributions";
import { additive, budgetAdditive, customValuation, kDemand, unitDemand } from "@exactbic/mechanisms";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bidFrom, dot, emptyResponses } from "./base-auction";
import { baseFor, solverFor } from "./base-for";
import { baseTermsOf } from "./terms";
import { amounts, anyAuction, valuations } from "./tiny-auctions.fixture";

const everyBundle = (items) =>
  Array.from({ length: 2 ** items }, (_, bundle) =>
    Float64Array.from({ length: items }, (_, item) => (bundle >> item) & 1),
  );

function objective({ scorings, winnerCost }, valuation, bids, bundles) {
  const winners = bundles.filter((bundle) => bundle.includes(1)).length;
  const surplus = bids.reduce((sum, { pool, values }, bidder) => {
    const { weight, reserves } = scorings[pool];
    return sum + weight * (valuation.value(values, bundles[bidder]) - dot(reserves, bundles[bidder]));
  }, 0);
  return surplus - winners * winnerCost;
}

const fits = ({ units }, bundles) =>
  units.every((count, item) => bundles.filter((bundle) => bundle[item]).length <= count);

function bruteForce(terms, valuation, bids, chosen = []) {
  if (!fits(terms, chosen)) return -Infinity;
  if (chosen.length === bids.length) return objective(terms, valuation, bids, chosen);
  return Math.max(
    ...everyBundle(terms.units.length).map((next) => bruteForce(terms, valuation, bids, [...chosen, next])),
  );
}

describe.each(valuations)("the base auction for $name bidders", (valuation) => {
  const auctions = anyAuction([1, 2, 3, 4]).map(({ terms, bids }) => ({
    terms: baseTermsOf(terms),
    bids: bids.map((values, bidder) => ({ pool: terms.bidders.poolOf[bidder], values: Float64Array.from(values) })),
  }));

  it("agrees with brute force on the best allocation, and charges each winner her externality", () => {
    fc.assert(
      fc.property(auctions, ({ terms, bids }) => {
        const [base, items] = [baseFor(terms, valuation), terms.units.length];
        const won = base.allocate(bids).bundles;
        const bundles = bids.map((_, bidder) => won.subarray(bidder * items, (bidder + 1) * items));
        const best = bruteForce(terms, valuation, bids);
        expect(fits(terms, bundles)).toBe(true);
        expect(objective(terms, valuation, bids, bundles)).toBeCloseTo(best, 9);
        bids.forEach(({ pool, values }, bidder) => {
          const rivals = bids.toSpliced(bidder, 1);
          const utility = (best - bruteForce(terms, valuation, rivals)) / terms.scorings[pool].weight;
          const menu = base.menu(pool, rivals);
          expect(menu.utility(values)).toBeCloseTo(utility, 9);
          const price = bundles[bidder].includes(1) ? menu.price(bundles[bidder]) : 0;
          expect(valuation.value(values, bundles[bidder]) - price).toBeCloseTo(utility, 9);
        });
      }),
      { numRuns: 120 },
    );
  });

  it("tells what a type would buy, exactly except for a matching of several items", () => {
    fc.assert(
      fc.property(auctions, ({ terms, bids: [{ pool, values }, ...rivals] }) => {
        const menu = baseFor(terms, valuation).menu(pool, rivals);
        const responses = emptyResponses(1);
        menu.respond({ items: values.length, values }, responses);
        const [[utility], [profit]] = [responses.utilities, responses.profits];
        expect(utility).toBeGreaterThanOrEqual(menu.utility(values) - 1e-9);
        if (solverFor(valuation, terms.units).demand > 1) return;
        expect(utility).toBeCloseTo(menu.utility(values), 9);
        const gains = everyBundle(values.length).map(
          (bundle) => valuation.value(values, bundle) - dot(bundle, terms.costs),
        );
        expect(gains).toContainEqual(expect.closeTo(utility + profit, 9));
      }),
    );
  });

  it("sells to a bid at the reserve", () => {
    const scorings = [{ weight: 1, reserves: Float64Array.of(2, 4, 4) }];
    const terms = { units: [1, 1, 1], costs: [0, 0, 0], scorings, winnerCost: 0 };
    expect([...baseFor(terms, valuation).allocate([{ pool: 0, values: Float64Array.of(2, 1, 1) }]).bundles]).toEqual([
      1, 0, 0,
    ]);
  });
});

const plain = (items, cost) => ({
  units: new Array(items).fill(1),
  costs: new Array(items).fill(0),
  scorings: [{ weight: 1, reserves: new Float64Array(items) }],
  winnerCost: cost,
});
const bidsOf = (table) => table.map((values) => ({ pool: 0, values: Float64Array.from(values) }));

it("prices the other items rightly beside a huge bid", () => {
  const base = baseFor(plain(3, 1), additive);
  const bids = bidsOf([
    [1e200, 0, 0],
    [0, 5, 1],
    [0, 3, 1.5],
  ]);
  expect([...base.allocate(bids).bundles]).toEqual([1, 0, 0, 0, 1, 1, 0, 0, 0]);
  expect(base.menu(0, bids.toSpliced(1, 1)).price(Float64Array.of(0, 1, 1))).toBe(4.5);
});

it.each([additive, unitDemand])("drops the costs for winners above 8 $name bidders, and only then", (valuation) => {
  const base = baseFor(plain(2, 10), valuation);
  for (const turnout of [8, 9]) {
    const bids = bidsOf(Array.from({ length: turnout }, (_, bidder) => [bidder, 0]));
    expect(base.allocate(bids).bundles.at(-2)).toBe(turnout === 8 ? 0 : 1);
    expect(base.menu(0, bids.slice(0, -1)).price(Float64Array.of(1, 0))).toBe(turnout === 8 ? 10 : 7);
  }
});

it("refuses to enumerate the bundles of many items", () => {
  expect(() => baseFor(plain(8, 0), budgetAdditive(3))).not.toThrow();
  expect(() => baseFor(plain(9, 0), budgetAdditive(3))).toThrow(/works for 8 items/);
  expect(() => baseFor({ ...plain(6, 0), units: new Array(6).fill(2) }, budgetAdditive(3))).toThrow(/These 6/);
});

it.each([
  [additive, [2, 1, 1], { kind: "additive" }],
  [kDemand(3), [2, 1, 1], { kind: "additive" }],
  [unitDemand, [2, 1, 1], { kind: "matching", demand: 1 }],
  [kDemand(2), [1, 1, 1], { kind: "matching", demand: 2 }],
  [kDemand(2), [2, 1, 1], { kind: "enumeration" }],
])("enumerates only where no quicker way is exact %#", (valuation, units, solver) => {
  expect(solverFor(valuation, units)).toEqual(solver);
  const many = { ...plain(10, 0), units: [...units, 1, 1, 1, 1, 1, 1, 1] };
  if (solver.kind === "matching") expect(() => baseFor(many, valuation)).not.toThrow();
});

it("counts a rival who adds nothing until the bidder has broken up a set of complements", () => {
  const bonus = (type, bundle) => (bundle.includes(0) ? 0 : 10 * type[0]);
  const complements = customValuation((type, bundle) => additive.value(type, bundle) + bonus(type, bundle), 11);
  const rivals = bidsOf([
    [1, 4, 0],
    [0, 0, 4],
  ]);
  // Without her the first rival takes all three items for 15 − 1. Beside her the two rivals share 8 − 2.
  expect(
    baseFor(plain(3, 1), complements)
      .menu(0, rivals)
      .price(Float64Array.of(1, 0, 0)),
  ).toBe(14 - 6 + 1);
});

it("caps a bid where weighted sums of bids would overflow", () => {
  expect(bidFrom(1, Float64Array.of(2, Number.MAX_VALUE))).toEqual({ pool: 1, values: Float64Array.of(2, 1e298) });
});

// A saved auction must give the same outcomes for the same seed, so these rules cannot change.
describe("a tie", () => {
  it.each([
    ["goes to the earlier bids", additive, { units: [2] }, [[3], [3], [3]], [1, 1, 0]],
    ["keeps the earlier bid beside a higher one", additive, { units: [2] }, [[3], [3], [5]], [1, 0, 1]],
    ["goes to the first bundle", budgetAdditive(5), {}, [[5, 5]], [1, 0]],
    ["sells no bundle that is worth nothing", budgetAdditive(5), {}, [[0, 0]], [0, 0]],
    ["with no sale goes to the sale", additive, { winnerCost: 2 }, [[2]], [1]],
    ["between groups of winners goes to the first", additive, { winnerCost: 1 }, [[3], [3]], [1, 0]],
  ])("%s", (_, valuation, change, bids, bundles) => {
    const base = baseFor({ ...plain(bids[0].length, 0), ...change }, valuation);
    expect([...base.allocate(bidsOf(bids)).bundles]).toEqual(bundles);
  });

  it.each([unitDemand, kDemand(2)])(
    "leaves no unit that a $name bidder with room values at its reserve",
    (valuation) => {
      const { demand } = solverFor(valuation, [1, 1, 1]);
      const terms = { ...plain(3, 0), scorings: [{ weight: 1, reserves: new Float64Array(3).fill(1) }] };
      fc.assert(
        fc.property(fc.array(amounts(3, 2), { minLength: 1, maxLength: 4 }), (table) => {
          const { bundles } = baseFor(terms, valuation).allocate(bidsOf(table));
          const won = table.map((_, bidder) => bundles.subarray(3 * bidder, 3 * bidder + 3));
          const hasRoom = (_, bidder) => won[bidder].filter(Boolean).length < demand;
          const unsold = [0, 1, 2].filter((item) => won.every((bundle) => !bundle[item]));
          for (const values of table.filter(hasRoom)) expect(unsold.filter((item) => values[item] > 0)).toEqual([]);
        }),
      );
    },
  );
});

describe("the types that choose the fee", () => {
  const priced = { ...plain(3, 0), costs: [1, 0, 0], scorings: [{ weight: 1, reserves: Float64Array.of(2, 2, 4) }] };
  function respond(valuation, types, winnerCost = 0) {
    const responses = emptyResponses(types.length);
    baseFor({ ...priced, winnerCost }, valuation)
      .menu(0, [])
      .respond(rowsFrom(types), responses);
    return types.map((_, type) => [responses.utilities[type], responses.profits[type]]);
  }

  it.each(valuations)("buy at a price that leaves a $name type nothing", (valuation) => {
    expect(respond(valuation, [[2, 0, 0]])).toEqual([[0, 1]]);
    expect(respond(valuation, [[3, 0, 0]], 1)).toEqual([[0, 2]]);
  });

  it.each([unitDemand, budgetAdditive(3)])(
    "take the first of two items that a $name type likes equally",
    (valuation) => {
      expect(respond(valuation, [[3, 3, 0]])).toEqual([[1, 1]]);
    },
  );

  it("each take their k best items, and each of them once", () => {
    const types = [
      [9, 3, 6],
      [0, 5, 0],
    ];
    expect(respond(kDemand(2), types)).toEqual([
      [7 + 2, 1 + 4],
      [3, 2],
    ]);
  });
});
