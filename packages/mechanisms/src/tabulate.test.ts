import { finiteDistribution, rowAt, rowsFrom, seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bundleSecondPrice, firstPrice } from "./classical";
import { exactIncentives } from "./exact-incentives";
import { addOutcome, emptyTable, expectedValue, prizeValues } from "./interim-table";
import { zipProfiles } from "./profiles";
import { enumerateInterim, tabulateAgainst } from "./tabulate";
import { additive, customValuation, namedValuation, unitDemand } from "./valuation";

const types = [
  rowsFrom([
    [1, 2],
    [3, 1],
  ]),
  rowsFrom([
    [1, 1],
    [2, 2],
    [3, 0],
  ]),
  rowsFrom([[1, 2]]),
];
const flat = ({ chances, payments }) => [...chances, ...payments];
const near = (table) => flat(table).map((entry) => expect.closeTo(entry, 12));

it.each([additive, unitDemand])("enumerates the tables that walking real samples gives: $name", async (valuation) => {
  const auction = { ...firstPrice({ bidders: 3, items: 2 }), valuation };
  const chances = [[0.2, 0.8], [0.5, 0.3, 0.2], [1]];
  const walked = await exactIncentives(
    auction,
    types.map((rows, bidder) => finiteDistribution(rows, chances[bidder])),
  );
  expect((await enumerateInterim(auction, types, { chances })).map(flat)).toEqual(walked.tables.map(near));
});

it("tabulates reports against given rivals", async () => {
  const auction = firstPrice({ bidders: 2, items: 2 });
  const against = await tabulateAgainst(auction, 0, types[0], zipProfiles([types[1], types[1]]), seededRandom(1));
  expect(flat(against)).toEqual(near((await enumerateInterim(auction, types.slice(0, 2)))[0]));
});

it("will not take a lottery over bundles for independent items", async () => {
  const auction = { ...bundleSecondPrice({ bidders: 3, items: 2 }), valuation: unitDemand };
  await expect(enumerateInterim(auction, types)).rejects.toThrow(/bundles/);
});

it("values a tabulated bundle as the valuation does, within its Lipschitz constant", () => {
  const names = fc.constantFrom("additive", "unit-demand", "k-demand:2", "budget-additive:7");
  const entries = fc.array(fc.tuple(fc.nat(9), fc.nat(1)), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(names, entries, (name, list) => {
      const [valuation, type, bundle] = [
        namedValuation(name),
        list.map(([value]) => value),
        list.map(([, held]) => held),
      ];
      const table = emptyTable(valuation, type.length, 1);
      addOutcome(table, 0, bundle, 0, 1);
      const worth = valuation.value(type, bundle);
      expect(expectedValue(table, 0, rowAt(prizeValues(valuation, rowsFrom([type])), 0))).toBe(worth);
      expect(Math.abs(valuation.value(type.with(0, type[0] + 1), bundle) - worth)).toBeLessThanOrEqual(
        valuation.lipschitz,
      );
    }),
  );
  const worths = ["unit-demand", "k-demand:2", "budget-additive:7"].map((name) =>
    namedValuation(name).value([5, 9, 3, 1], [1, 0, 1, 1]),
  );
  expect(worths).toEqual([5, 8, 7]);
});

it("refuses a bad valuation", () => {
  expect(() => namedValuation("k-demand:1.5")).toThrow(/whole number/);
  expect(() => namedValuation("submodular")).toThrow(/Unknown valuation/);
  expect(() => customValuation(() => 1).value([1], [0])).toThrow(/0 for the empty bundle/);
  expect(() => emptyTable(unitDemand, 13, 1)).toThrow(/up to 12/);
});
