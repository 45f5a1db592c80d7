import { discrete, finiteDistribution, finiteProduct, rowsFrom, seededRandom } from "@exactbic/distributions";
import { enumerateInterim, exactIncentives } from "@exactbic/mechanisms";
import { expectExact, expectInexact } from "@exactbic/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { optimalAuction } from "./optimal-auction";
import { optimalTerms } from "./optimal-terms";

const yaoTypes = () => finiteProduct([discrete([1, 2]), discrete([1, 2])]);
const yao = yaoTypes();
const reports = [
  [0, 0],
  [1.5, 0.2],
  [0.9, 1.9],
  [7, 1],
];

test("Yao's case earns 3.1875, is exact for any bid, and never charges more than a bid", async () => {
  const terms = await optimalTerms([yao, yao]);
  const found = await exactIncentives(optimalAuction(terms), [yao, yao], { reports });
  expectExact(found, { exPost: true });
  expect(found.revenue).toBeCloseTo(3.1875, 12);
  expect(terms.revenue).toBeCloseTo(3.1875, 12);
  expect((await optimalTerms([yao, yaoTypes()])).revenue).toBeCloseTo(3.1875, 12);
});

test("a bid whose worth overflows pays what a merely high one does", async () => {
  const auction = optimalAuction(await optimalTerms([yao, yao]));
  const paidAt = async (bid) => (await auction.lottery(Float64Array.of(bid, bid, 1, 1))).payments[0];
  expect(await paidAt(Number.MAX_VALUE)).toBeCloseTo(await paidAt(100), 9);
});

test("a twin that charges each type her whole value is caught", async () => {
  const terms = await optimalTerms([yao, yao]);
  const { payments, chances } = terms.menus.pools[0].table;
  payments.set(
    payments.map((_, type) =>
      [0, 1].reduce((sum, item) => sum + chances[2 * type + item] * yao.types.values[2 * type + item], 0),
    ),
  );
  expectInexact(await exactIncentives(optimalAuction(terms), [yao, yao]));
});

/** E[the highest ironed virtual value, or 0], from the concave hull of each bidder's revenue curve. */
function myersonRevenue(marginals) {
  const virtuals = marginals.map(({ values, chances }) => {
    const above = Array.from(chances, (_, atom) => chances.slice(atom).reduce((a, b) => a + b));
    const curve = [...above.map((share, atom) => [share, share * values[atom]]), [0, 0]];
    const slope = (a, b) => (curve[a][1] - curve[b][1]) / (curve[a][0] - curve[b][0]);
    const [starts, ends] = [
      (atom) => [...curve.keys()].slice(0, atom + 1),
      (atom) => [...curve.keys()].slice(atom + 1),
    ];
    return above.map((_, atom) =>
      Math.max(...starts(atom).map((a) => Math.min(...ends(atom).map((b) => slope(a, b))))),
    );
  });
  const expected = (bidder, best) =>
    bidder === marginals.length
      ? best
      : virtuals[bidder].reduce(
          (sum, virtual, atom) => sum + marginals[bidder].chances[atom] * expected(bidder + 1, Math.max(best, virtual)),
          0,
        );
  return expected(0, 0);
}

const marginal = fc
  .array(fc.integer({ min: 0, max: 12 }), { minLength: 1, maxLength: 6 })
  .map((values) => discrete(values));

test("one item earns Myerson's revenue, with ironing, for equal and unequal bidders", async () => {
  await fc.assert(
    fc.asyncProperty(marginal, marginal, fc.array(fc.nat(1), { minLength: 1, maxLength: 4 }), async (a, b, pools) => {
      const distributions = [a, b].map((values) => finiteProduct([values]));
      const { revenue } = await optimalTerms(pools.map((pool) => distributions[pool]));
      expect(revenue).toBeCloseTo(myersonRevenue(pools.map((pool) => [a, b][pool])), 9);
    }),
    { numRuns: 50 },
  );
});

test("three bidders with two distributions and correlated items are exact, and the lottery agrees with the runs", async () => {
  const opposed = finiteDistribution(
    rowsFrom([
      [300, 100],
      [100, 400],
      [300, 100],
      [0, 0],
      [5, 5],
    ]),
    [0.2, 0.4, 0.1, 0.3, 0],
  );
  const alike = finiteDistribution(
    rowsFrom([
      [100, 100],
      [250, 300],
    ]),
    [0.7, 0.3],
  );
  const bidders = [alike, opposed, alike];
  const terms = await optimalTerms(bidders);
  const auction = optimalAuction(terms);
  const found = await exactIncentives(auction, bidders);
  expectExact(found, { exPost: true });
  expect(found.revenue).toBeCloseTo(terms.revenue, 9);
  const tables = await enumerateInterim(
    auction,
    bidders.map(({ types }) => types),
    { chances: bidders.map(({ chances }) => chances) },
  );
  expect([...tables[1].payments]).toEqual([...found.tables[1].payments].map((payment) => expect.closeTo(payment, 9)));
});

test("constraints that are added late still hold", async () => {
  const random = seededRandom("late");
  const types = finiteDistribution({ items: 3, values: new Float64Array(3 * 40).map(() => random.uniform()) });
  let rounds = 0;
  const terms = await optimalTerms([types], { onProgress: () => rounds++ });
  expect(rounds).toBeGreaterThan(1);
  expectExact(await exactIncentives(optimalAuction(terms), [types]), { exPost: true });
});

test("refuses a large program, unequal items and damaged terms", async () => {
  const large = finiteProduct(new Array(4).fill(discrete([1, 2, 3, 4])));
  await expect(optimalTerms([large, large, large])).rejects.toThrow(/too large/);
  await expect(optimalTerms([yao, large])).rejects.toThrow(/same number of items/);
  const terms = await optimalTerms([yao, yao]);
  expect(() => optimalAuction({ ...terms, shares: terms.shares.subarray(1) })).toThrow(/does not fit/);
  expect(() => optimalAuction({ ...terms, shares: terms.shares.map(() => 0.6) })).toThrow(/oversells/);
});
