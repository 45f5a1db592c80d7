import { columnsOf, seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { read, SURVEY, surveyLines } from "../read.fixture";
import { fillGaps } from "./fill-gaps";
import { readValues } from "./values";

const withRows = (...rows) => `Mug,Cap\n${surveyLines((mug, cap) => `${mug},${cap}`)}${rows.join("\n")}`;

describe("gapTest", () => {
  it.each([
    [
      ["-99.00,3", "4,-98"],
      ["-99", -98],
    ],
    [
      ["9999,3", "4,refused"],
      ["9999", "Refused"],
    ],
    [[".,3", "4,.a"], ["."]],
  ])("leaves out %j for the codes %j", async (rows, missing) => {
    expect(await read(withRows(...rows), { missing })).toMatchObject({
      ...SURVEY,
      notes: expect.stringMatching(/left out 2 of 14 rows.*line 14/),
    });
  });

  it("loses only the missing answer of a long table", async () => {
    expect((await read("item,value\nMug,-9\nMug,2\nCap,3\n", { missing: [-9] })).columns).toEqual([[2], [3]]);
  });
});

describe("warnOfCodes", () => {
  it.each([["9999,3"], ["4,99"], ["999,3", "998,4"], ["888,3"]])(
    "warns of %j, with the choice that settles it",
    async (...rows) => {
      const [warning] = (await readValues(withRows(...rows))).notes;
      expect(warning).toMatchObject({ kind: "warning", message: expect.stringMatching(/`missing: \d/) });
      expect(await read(withRows(...rows), warning.choices[0].options)).toMatchObject(SURVEY);
    },
  );

  it("takes 99 for a price among prices like it", async () => {
    expect((await read(withRows("99,3", "75,4"))).notes).toBe("");
  });

  it("offers a negative code as one", async () => {
    await expect(read(withRows("-77,3"))).rejects.toThrow(/negative.*`missing: -77`/);
  });
});

describe("fillGaps", () => {
  it("keeps every answer, and fills each gap with an answer on its item", () => {
    const cell = fc.oneof(fc.nat(50), fc.constant(Number.NaN));
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell, cell)), (partial) => {
        const before = { items: 3, values: Float64Array.from([[1, 2, 3], ...partial].flat()) };
        const after = { items: 3, values: before.values.slice() };
        fillGaps(after);
        const answers = columnsOf(before);
        for (const [at, value] of after.values.entries()) {
          if (before.values[at] >= 0) expect(value).toBe(before.values[at]);
          else expect(answers[at % 3].indexOf(value)).toBeGreaterThanOrEqual(0);
        }
      }),
    );
  });

  it.each([0, 0.8])("keeps an item's mean and spread, and a correlation of %d with the others", (correlation) => {
    const random = seededRandom(1);
    const noise = () => (random.uniform() - 0.5) * Math.sqrt(12);
    const values = Float64Array.from(
      Array.from({ length: 4000 }, () => {
        const level = noise();
        return [
          10 + level,
          random.coin(0.5) ? Number.NaN : 10 + correlation * level + Math.sqrt(1 - correlation ** 2) * noise(),
        ];
      }).flat(),
    );
    fillGaps({ items: 2, values });
    const [first, second] = columnsOf({ items: 2, values: values.map((value) => value - 10) });
    const mean = (term) => second.reduce((sum, value, row) => sum + term(value, row), 0) / second.length;
    expect(Math.abs(mean((value) => value))).toBeLessThan(0.1);
    expect(Math.abs(mean((value) => value ** 2) - 1)).toBeLessThan(0.1);
    expect(Math.abs(mean((value, row) => value * first[row]) - correlation)).toBeLessThan(0.1);
  });

  it("counts what it filled, states its assumption, and drops a row without any answer", async () => {
    const table = await readValues("name,Mug,Cap\nAnn,1,10\nBob,9,90\nCy,8,\nDi,,\nEd,2,20\nFay,7,70\n", {
      fillMissing: true,
    });
    expect([table.filled, [...table.rows.values]]).toEqual([
      1,
      [1, 10, 9, 90, 8, expect.toBeOneOf([70, 90]), 2, 20, 7, 70],
    ]);
    expect(table.notes.at(-1).message).toMatch(/filled in 1 of 10.*assumes/);
    await expect(read("Mug,Cap\n1,\n2,\n", { fillMissing: true })).rejects.toThrow(/nobody gave a value for "Cap"/);
  });
});
