import fc from "fast-check";
import { expect, test } from "vitest";
import { termsSections } from "./sections";

/** An auction in which the bidders of each of `kinds` kinds share their reserves. */
function auctionOf(bidders, items, kinds, more = {}) {
  const names = {
    items: Array.from({ length: items }, (_, item) => `lot${item}`),
    bidders: Array.from({ length: bidders }, (_, bidder) => String(bidder + 1)),
  };
  const rules = (bidder) => {
    const rows = names.items.map((name, item) => [name, 1000 * (bidder % kinds) + item + 1 / 3]);
    return {
      truthful: "dsic",
      steps: ["Bid."],
      amounts: [{ title: "Reserves", table: { columns: ["Item", "Reserve"], rows } }],
    };
  };
  return { bidders, items, names, valuationName: "additive", rules, ...more };
}

const lineCount = (sections) => sections.reduce((sum, { table }) => sum + 3 + (table?.rows.length ?? 0), 0);

test("rules of any size are cut until they fit, and say so just when an amount is missing", () => {
  const sizes = [fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 250 }), fc.integer({ min: 1, max: 12 })];
  fc.assert(
    fc.property(...sizes, (bidders, items, kinds) => {
      const sections = termsSections(auctionOf(bidders, items, kinds), { fits: (tried) => lineCount(tried) <= 60 });
      expect(lineCount(sections)).toBeLessThanOrEqual(60);
      const pairs = sections.flatMap(
        ({ table }) =>
          table?.rows
            .flat()
            .join(" ")
            .match(/lot\d+ \S+/g) ?? [],
      );
      for (const pair of pairs) expect(pair).toMatch(/^lot(\d+) (\d+,0*)?\1\.33$/);
      expect(pairs.length).toBeGreaterThanOrEqual(Math.min(items, 100));
      expect(sections.at(-1).note.includes("left out")).toBe(new Set(pairs).size < items * Math.min(bidders, kinds));
    }),
    { numRuns: 40 },
  );
});

test("bidders who share their amounts are named together, and one can be asked for", () => {
  const titles = (options) =>
    termsSections(auctionOf(3, 1, 2), options)
      .slice(3, -1)
      .map(({ title }) => title);
  expect(titles()).toEqual(["Reserves, for bidders 1, 3", "Reserves, for bidder 2"]);
  expect(titles({ bidder: 2 })).toEqual(["Reserves, for bidder 3"]);
});

test("units and the bidders' valuation are put in words", () => {
  const [sale, bidding] = termsSections(auctionOf(2, 2, 1, { units: [3, 1], valuationName: "k-demand:2" }));
  expect(sale.note).toBe("For sale: lot0 (3 units), lot1. You can win at most one unit of an item.");
  expect(bidding.note).toMatch(/your 2 highest bids.*whatever the others bid/s);
});
