import { rowsFrom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { itemNamesIn, packValues } from "./given-values";
import { learn, repair, saveAuction } from "./index";
import { quick } from "./sample-tables.fixture";

const lists = Array.from({ length: 12 }, (_, person) => [10 + person, 200 - 7 * ((person * 5) % 12)]);
const records = lists.map(([mug, lamp], person) => (person % 2 ? { lamp, mug } : { mug, lamp }));
const names = { items: ["mug", "lamp"] };
const learned = (values, more) => learn({ values, bidders: 2, method: "myerson", seed: 1, ...more });

it("learns the same auction from lists, typed lists, records and rows", async () => {
  const expected = saveAuction(await learned(rowsFrom(lists), { names }));
  expect(saveAuction(await learned(lists, { names }))).toBe(expected);
  expect(
    saveAuction(
      await learned(
        lists.map((row) => Float32Array.from(row)),
        { names },
      ),
    ),
  ).toBe(expected);
  expect(saveAuction(await learned(records))).toBe(expected);
  expect(saveAuction(await learned([lists, records]))).toBe(expected);
});

it("takes a table for each bidder beside a distribution, and a list of numbers for one item", () => {
  expect(packValues([lists, "uniform:0,1"])).toEqual([rowsFrom(lists), "uniform:0,1"]);
  expect(packValues([3, 5])).toEqual([rowsFrom([[3], [5]])]);
});

it("reads records whose items are named like the fields of other forms", () => {
  const awkward = [{ items: 1, values: 2, columns: 3, sample: 4 }];
  expect(packValues(awkward, itemNamesIn(awkward))).toEqual([rowsFrom([[1, 2, 3, 4]])]);
});

it("matches the records of `trainedOn` and of fresh values to the items by name", async () => {
  const auction = await repair("first-price", {
    ...quick,
    values: records,
    trainedOn: records.slice(1).concat(records[0]),
  });
  expect(auction.summary.notes.join()).toMatch(/trained on is 0 /);
  expect(() => auction.onFreshValues(records.slice(1).concat(records[0]))).toThrow(/not fresh/);
});

it.each([
  [[], /a row for each person/],
  [{ mug: [1, 2] }, /a row for each person/],
  [[[], []], /Row 1 of the values is empty/],
  [[[1, 2], [3]], /Row 2 .* each of the 2 items, and has 1/],
  [[[1, "2"]], /Row 1 of the values has "2" for item 2/],
  [[[1, null]], /has null for item 2/],
  [[{ mug: 1, lamp: 2 }, { mug: 1 }], /Row 2 .* undefined for lamp/],
  [[{ mug: 1 }, { Mug: 1 }], /"Mug", which is no item. The items are mug/],
  [[{ name: "Ann", mug: 1 }], /"Ann" for name/],
  [[[1], { mug: 1 }], /Row 2 .* is a record, but the items have no names/],
  [[lists, [[1, -1]]], /Row 1 of bidder 2's values has -1/],
])("refuses %j", async (values, message) => {
  await expect(learned(values)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
});

it("packs any plain data or refuses it as bad input", () => {
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.array(fc.jsonValue({ maxDepth: 2 }))), (given) => {
      try {
        expect(packValues(given, itemNamesIn(given)).length).toBeGreaterThan(0);
      } catch (error) {
        expect(error.name).toBe("InputError");
      }
    }),
    { numRuns: 500 },
  );
});
