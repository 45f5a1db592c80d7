import { additive, budgetAdditive, unitDemand } from "@exactbic/mechanisms";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dot, emptyResponses } from "./base-auction";
import { baseFor, solverFor } from "./base-for";
import { baseTermsOf } from "./terms";
import { anyAuction, valuations } from "./tiny-auctions.fixture";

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
});
