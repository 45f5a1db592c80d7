import { learn, repair } from "@exactbic/auctions";
import { seededRandom } from "@exactbic/distributions";
import { blackBox, firstPrice, secondPrice } from "@exactbic/mechanisms";
import { expect, test } from "vitest";
import { examine } from "./findings";
import { gainNote } from "./gains";
import { auditSections } from "./sections";

const shape = { bidders: 2, items: 1 };

async function sectionsOf(subject, values = "uniform:0,1") {
  const sections = auditSections(await examine(subject, values, { effort: 0.02, maps: false }));
  return { headline: sections[0].note, revenue: sections[1].note, titles: sections.map(({ title }) => title) };
}

/** `auction`, but whoever bids over 3 is paid 2 as well. */
function withPrizeForHugeBids(auction) {
  const lottery = async (bids) => {
    const { allocation, payments } = await auction.lottery(bids);
    return { allocation, payments: payments.map((paid, seat) => (bids[seat] > 3 ? -2 : paid)) };
  };
  return blackBox({ ...shape, lottery });
}

test("the gain within the range of the values comes first, and one outside it apart", async () => {
  const both = await sectionsOf(withPrizeForHugeBids(firstPrice(shape)));
  expect(both.headline).toMatch(/^Not truthful: bidder \d gains at least 0\.2\d+ .* \(a bid outside it gains 3\)/);
  expect(both.titles).toContain("Gain from a bid outside the range of the values");
  const outside = await sectionsOf(withPrizeForHugeBids(secondPrice(shape)));
  expect(outside.headline).toMatch(/^Not truthful: no lie was found within the range of the values, but bidder/);
  expect((await sectionsOf(firstPrice(shape))).titles.join()).not.toMatch(/outside/);
});

test("a lead that rests on nobody lying says so, and a deficit comes with advice", async () => {
  expect((await sectionsOf(firstPrice(shape))).revenue).toMatch(/above that of Myerson.*assumes that nobody lies/);
  expect((await sectionsOf(secondPrice(shape))).revenue).toMatch(/below that of Myerson.*`method: myerson`/);
});

test("the headline says how many rows there were, and whether the auction was learned from them", async () => {
  const random = seededRandom(1);
  const [learned, other] = [16, 25].map((length) => Array.from({ length }, () => [random.integer(1000)]));
  const auction = await learn({ values: learned, bidders: 2, method: "myerson", seed: 1 });
  const { headline } = await sectionsOf(auction, learned.toReversed());
  expect(headline).toMatch(/Revenue is \d+ ± \d\d on the 16 rows that it was learned from, so expect less/);
  expect((await sectionsOf(auction, other)).headline).toMatch(/on 25 rows of observed values\.$/);
});

test("an auction that was made for welfare leads with it, and gets no advice on revenue", async () => {
  const auction = await repair("second-price", {
    ...shape,
    values: "uniform:0,1",
    samples: 200,
    seed: 1,
    objective: "welfare",
  });
  const { headline, revenue } = await sectionsOf(auction);
  expect(headline).toMatch(/Welfare is 0\.6\d+ ± [\d.]+ \([\d.]+% of the base auction's\) and revenue/);
  expect(revenue).not.toMatch(/below that of/);
});

test.each([
  [0.02, true],
  [0.001, false],
])("a noise limit of %f after repair could hide the gain of 0.003 before it: %s", (noiseLimit, said) => {
  const gainFromLying = { searchedBidders: [0], withinRange: { beyondNoise: false, noiseLimit }, outsideRange: {} };
  const audit = { gainFromLying, bidders: 1, storedRows: null };
  const base = { gainFromLying: { withinRange: { beyondNoise: true, max: 0.003 }, outsideRange: {} } };
  expect(gainNote({ audit, base }).includes("would pass unseen")).toBe(said);
});
