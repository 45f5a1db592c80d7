import { everyBranch, rowsFrom, seededRandom } from "@exactbic/distributions";
import { additive, entriesOf } from "@exactbic/mechanisms";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dot } from "./base-auction";
import { entryFeeAuction } from "./entry-fee-auction";
import { anyAuction, valuations } from "./tiny-auctions.fixture";

const open = (terms, valuation) => entryFeeAuction(terms, valuation).open({ rows: [] });

describe.each(valuations)("entry-fee for $name bidders", (valuation) => {
  it("lets no lie gain against any rivals, however ties fall, and keeps to the bids, the units and the costs", async () => {
    let [sales, fees] = [0, 0];
    await fc.assert(
      fc.asyncProperty(anyAuction([1, 2, 3, 5, 8, 9]), fc.nat(), async ({ terms, bids, lies }, seed) => {
        const mechanism = open(terms, valuation);
        const liar = seed % bids.length;
        const truth = bids[liar];
        const shaded = [0, 0.5, 1.5].map((factor) => truth.map((value) => value * factor));
        const profiles = [truth, truth, ...lies, ...shaded].map((report) => bids.with(liar, report));
        const { allocation, payments } = await mechanism.sample(
          Float64Array.from(profiles.flat(2)),
          seededRandom(seed),
        );
        const utilities = profiles.map((profile, auction) => {
          const won = profile.map((_, bidder) => entriesOf(mechanism, allocation, auction, bidder));
          const paid = payments.subarray(auction * bids.length);
          expect(terms.units.every((count, item) => won.filter((bundle) => bundle[item]).length <= count)).toBe(true);
          expect(won.every((bundle, bidder) => paid[bidder] <= valuation.value(profile[bidder], bundle))).toBe(true);
          expect(won.every((bundle, bidder) => paid[bidder] >= dot(bundle, terms.costs) - 1e-9)).toBe(true);
          return valuation.value(truth, won[liar]) - paid[liar];
        });
        expect(Math.max(...utilities) - Math.min(utilities[0], utilities[1])).toBeLessThan(1e-9);
        const free = await open({ ...terms, chargesFee: false }, valuation).sample(
          Float64Array.from(bids.flat()),
          seededRandom(seed),
        );
        sales += +(payments[liar] > 0);
        fees += +(payments[liar] > free.payments[liar]);
      }),
      { numRuns: valuation === additive ? 400 : 100 },
    );
    expect(sales).toBeGreaterThan(15);
    expect(fees).toBeGreaterThan(1);
  });
});

const terms = {
  units: [1, 1],
  costs: [0, 0],
  winnerCost: 1,
  chargesFee: true,
  bagSize: 1,
  bidders: { poolOf: [0, 0], pools: [{ weight: 1, reserves: Float64Array.of(1, 1), types: rowsFrom([[5, 5]]) }] },
};

it("gives tied bidders equal chances", async () => {
  const chances = [0, 0, 0];
  const mechanism = entryFeeAuction(terms).forTurnout(3);
  await everyBranch(
    (random) => mechanism.sample(new Float64Array(6).fill(7), random),
    ({ payments }, chance) => {
      chances[payments.indexOf(14)] += chance;
    },
  );
  expect(chances).toEqual(chances.map(() => expect.closeTo(1 / 3, 12)));
});

it("leaves unsold what a bidder who does not enter would have won, and still counts her bid", async () => {
  const run = (...bids) => open(terms).sample(Float64Array.from(bids), seededRandom(1));
  expect([...(await run(4, 4, 3, 3)).allocation]).toEqual([0, 0, 0, 0]);
  expect([...(await run(9, 9, 3, 3)).payments]).toEqual([expect.closeTo(10, 6), 0]);
  expect([...(await run(9, 9, 6, 6)).payments]).toEqual([12, 0]);
});

it.each(valuations)("never sells below cost to a $name bidder beside a huge bid", async (valuation) => {
  const pools = [{ ...terms.bidders.pools[0], reserves: Float64Array.of(1, 5) }];
  const costly = { ...terms, costs: [0, 5], winnerCost: 0, chargesFee: false, bidders: { poolOf: [0, 0], pools } };
  const mechanism = open(costly, valuation);
  await everyBranch(
    (random) => mechanism.sample(Float64Array.of(0, 0.01, 1e17, 0), random),
    ({ allocation }) => expect([...allocation.subarray(0, 3)]).toEqual([0, 0, 1]),
  );
});

it("takes the largest and the smallest bids there are", async () => {
  const bids = Float64Array.of(Number.MAX_VALUE, Number.MAX_VALUE, 6, 6, Number.MIN_VALUE, 0, 1e308, 0);
  const { allocation, payments } = await open(terms).sample(bids, seededRandom(1));
  expect([...allocation]).toEqual([1, 1, 0, 0, 0, 0, 1, 0]);
  expect([...payments]).toEqual([12, 0, 0, expect.closeTo(9, 6)]);
});
