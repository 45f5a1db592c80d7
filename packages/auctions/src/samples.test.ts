import { planAuction } from "@exactbic/calibrated-menus";
import {
  columnsOf,
  discrete,
  exactLaw,
  finiteProduct,
  rowsFrom,
  seededRandom,
  splitRows,
  trainingRows,
} from "@exactbic/distributions";
import { exactIncentives, withFreshRows } from "@exactbic/mechanisms";
import { expectExact, expectInexact, expectMean } from "@exactbic/testing";
import { describe, expect, it } from "vitest";
import { startJob } from "./job";
import { reversed, table } from "./sample-tables.fixture";

const splitsOf = (values, options = {}, command = "learn") =>
  startJob(command, 2, { values, seed: 1, ...options }).splits;
const asColumns = (rows) => ({ columns: columnsOf(rows) });

describe("a sorted file, on every branch of its draw and of the split", () => {
  const types = finiteProduct([discrete([1, 2], [0.4, 0.6])]);
  const sortedFile = (random) => ({ items: 1, values: types.sample(4, random).values.sort() });
  const secretSplit = (values, random) => startJob("learn", 2, { values }, random).splits.pools[0];

  /** The gain from lying of bidders who know that both training rows are 1, in a plan menu. */
  async function incentivesGivenTraining(split) {
    const { results, chances } = await exactLaw((random) => split(sortedFile(random), random));
    const weights = chances.map((chance, at) => (String(results[at].training.columns) === "1,1" ? chance : 0));
    const menu = { promises: Float64Array.of(0.2, 0.7), plans: [{ fee: 0, cuts: Float64Array.of(0.9, 1.9) }] };
    const design = planAuction({ items: 1, levels: 2, menus: { pools: [menu], poolOf: [0, 0] }, bagRows: [2] });
    const mechanism = withFreshRows(
      design,
      (_pool, _count, random) => results[random.weightedIndex(weights)].reference,
    );
    return exactIncentives(mechanism, [types, types], { reports: [[1.9], [1.9 - 1e-9]], bidders: [0] });
  }

  it("gives an exact auction", async () => {
    expectExact(await incentivesGivenTraining(secretSplit));
  });

  it("catches a split by fixed positions", async () => {
    expectInexact(await incentivesGivenTraining((rows) => splitRows(rows, 4, seededRandom("positions"))));
  });

  it.each([
    ["wide", 4, (rows) => rows],
    ["wide, with a row to spare", 5, (rows) => rows],
    ["long", 4, asColumns],
    ["long, with a row to spare", 5, asColumns],
  ])("has halves whose rows are independent draws: %s", async (_, count, form) => {
    const { results, chances } = await exactLaw((random) => {
      const values = form({ items: 1, values: types.sample(count, random).values.sort() });
      const [{ training, reference }] = startJob("learn", 2, { values, samples: 4 }, random).splits.pools;
      return [...training.columns[0], ...reference.values];
    });
    expect(results).toHaveLength(16);
    results.forEach((values, at) => {
      expect(chances[at]).toBeCloseTo(
        values.reduce((chance, value) => chance * types.chances[value - 1], 1),
        12,
      );
    });
  });
});

describe.each([
  ["wide", (rows) => rows],
  ["long", asColumns],
])("the split of a %s file", (_, form) => {
  const rows = table(60);

  it("is the same for one seed, whatever the order of the rows, the command and the other bidder's values", () => {
    const [split] = splitsOf(form(rows)).pools;
    expect(splitsOf(form(reversed(rows))).pools).toEqual([split]);
    expect(splitsOf(form(rows), {}, "repair").pools).toEqual([split]);
    expect(splitsOf([form(table(60, 2)), form(rows)]).pools[1]).toEqual(split);
  });

  it("is made once where the file is given twice, with or without a seed", () => {
    expect(splitsOf([form(rows), form(reversed(rows))], { seed: undefined }).poolOf).toEqual([0, 0]);
  });

  it("differs between seeds, and between runs without one", () => {
    expect(splitsOf(form(rows), { seed: 2 })).not.toEqual(splitsOf(form(rows)));
    expect(splitsOf(form(rows), { seed: undefined })).not.toEqual(splitsOf(form(rows), { seed: undefined }));
  });

  it("keeps each row on its side when fewer samples are used", () => {
    const [[all], [some]] = [splitsOf(form(rows)).pools, splitsOf(form(rows), { samples: 21 }).pools];
    expect(some.reference.values).toEqual(all.reference.values.slice(0, 20));
    expect(trainingRows(some.training)).toEqual(trainingRows(all.training, 11));
  });

  it("leaves the caller's values as they were", () => {
    const given = form(table(60));
    splitsOf(given);
    expect(given).toEqual(form(rows));
  });

  it("favours no rank, even where every file has the same seed", () => {
    const isLeastInReference = (_, file) => {
      const values = rowsFrom([1, 2, 3, 4].map((rank) => [rank + file / 1000]));
      return Number(splitsOf(form(values)).pools[0].reference.values.includes(values.values[0]));
    };
    expectMean(Array.from({ length: 400 }, isLeastInReference), 0.5);
  });
});

it("draws 100,000 rows of a distribution unless it is told a number", () => {
  const referenceRows = (options) => splitsOf("uniform:0,1", options).pools[0].reference.values.length;
  expect([referenceRows({}), referenceRows({ samples: 10 })]).toEqual([50_000, 5]);
});

it.each([
  [table(3), {}, /there are 3, and at least 4 are needed. Give more rows/],
  [table(4), { samples: 3 }, /there are 3, and at least 4 are needed. Raise `samples`/],
  [table(10), { samples: 4.5 }, /whole number/],
  [table(10), { samples: 11 }, /asks for 11 rows and the values have 10/],
  [{ columns: [10, 20].map((count) => new Float64Array(count)) }, { samples: 11 }, /the values have 10/],
  ["uniform:0,1", { samples: 1e8, items: 100 }, /about 240 GB of memory. Give `samples` at most 2000000\./],
  ["discrete:1,1e101+uniform:0,1", { samples: 100 }, /Item 1 has a value above 1e\+100/],
])("refuses case %#", (values, options, message) => {
  expect(() => splitsOf(values, options)).toThrow(message);
});

it("takes the greatest value and the most samples that its messages allow", () => {
  expect(splitsOf("discrete:1e100", { samples: 4 }).pools[0].reference.values[0]).toBe(1e100);
  const unread = { items: 100, sample: () => ({ items: 100, values: new Float64Array(100) }) };
  expect(() => splitsOf(unread, { samples: 2_000_000 })).not.toThrow();
});
