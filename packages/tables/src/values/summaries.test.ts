import { describe, expect, it } from "vitest";
import { amounts, read, SURVEY, surveyLines } from "../read.fixture";
import { statisticsOf } from "./statistics";

const people = surveyLines((mug, cap, row) => `p${row},${mug},${cap}`)
  .trim()
  .split("\n");
const summary = (label, statistic, from = 0, to = 12) =>
  [label, ...SURVEY.columns.map((column) => statisticsOf(column.slice(from, to))[statistic].toFixed(2))].join();
const table = (...rows) => ["name,Mug,Cap", ...rows.flat()].join("\n");
const unnamed = (text) => text.replace(/^[^,]*,/gm, "");

describe("summaryRows and summaryLabel", () => {
  const described = Object.entries({
    count: "count",
    mean: "mean",
    std: "deviation",
    min: "least",
    "25%": "lowerQuartile",
    "50%": "median",
    max: "most",
  });
  it.each([
    [
      "a labelled block at the end",
      table(people, summary("TOTAL", "sum"), summary("Average", "mean"), summary("Std. dev.", "deviation")),
    ],
    [
      "labels alone",
      table("Grand total,1,2", people.slice(0, 5), "Median:,3,", people.slice(5), "Mittelwert,4,5", "N,1,1"),
    ],
    [
      "pandas's describe",
      table(
        people,
        described.map(([label, statistic]) => summary(label, statistic)),
      ),
    ],
    ["extremes", table(people, summary("Max", "most"), summary("Min", "least"))],
    ["a sum in the middle", table(people.slice(0, 4), summary("Sum", "sum"), people.slice(4))],
    ["a total without a label", table(people, summary("", "sum"))],
    ["a mean under another label", table(summary("Typical", "mean"), people)],
    ["a median without a label", table(people, summary("", "median"))],
    [
      "subtotals",
      table(
        people.slice(0, 6),
        summary("North total", "sum", 0, 6),
        people.slice(6),
        summary("", "sum", 6),
        summary("", "sum"),
      ),
    ],
    [
      "a block where no row has a label",
      unnamed(
        table(
          people,
          ["sum", "mean", "populationDeviation", "most"].map((each) => summary("", each)),
        ),
      ),
    ],
    [
      "a total anywhere, where no row has a label",
      unnamed(table(people.slice(0, 7), summary("", "sum"), people.slice(7))),
    ],
  ])("skips %s", async (_, text) => {
    expect(await read(text)).toMatchObject({
      ...SURVEY,
      notes: expect.stringMatching(/line \d+.*: skipped.*summaries/),
    });
  });

  it("keeps the middle of evenly spaced values, which is their mean", async () => {
    const rows = Array.from({ length: 21 }, (_, row) => [1.25 * row + 3, 2.5 * row + 6, 3.75 * row + 9]);
    expect(await read(["a,b,c", ...rows].join("\n"))).toMatchObject({ items: ["a", "b", "c"], notes: "" });
  });

  it("keeps people called Max, Min and Sum, and people at the extremes", async () => {
    const rows = ["Max,30,12", ...people, "Zoe,0,0", "Min,7,21", "Sum,9,9", "Al,50,50", "Bo,50,50", "Cy,0,0"];
    expect((await read(table(rows))).columns[0]).toHaveLength(rows.length);
    expect((await read(table(people, "Max,30,12", "Total,1,1"))).columns[0].at(-1)).toBe(30);
  });

  it("keeps rows whose grade is Average", async () => {
    const graded = `quality,Mug,Cap\n${surveyLines((mug, cap, row) => `${["Good", "Average", "Poor"][row % 3]},${mug},${cap}`)}`;
    expect(await read(graded)).toMatchObject(SURVEY);
  });

  it("finds the total of a table too large for the other tests", async () => {
    const values = amounts(21_000, 1);
    const { columns, notes } = await read(`Mug\n${values.join("\n")}\n${statisticsOf(values).sum.toFixed(2)}`);
    expect([columns[0].length, notes]).toEqual([21_000, expect.stringMatching(/line 21002/)]);
  });

  it("skips totals in a long table", async () => {
    const { items, columns } = await read(
      "item,value\nMug,1\nMug,2\nMug Total,3\nTotal,3\nMax,4\nMax,5\nGrand Total,12\n",
    );
    expect([items, columns]).toEqual([
      ["Mug", "Max"],
      [
        [1, 2],
        [4, 5],
      ],
    ]);
  });
});

describe("summaryColumns", () => {
  const cents = (amount) => amount.toFixed(2);
  it.each([
    ["isLabelledSummary", "Total (€)", (mug) => cents(mug + 3)],
    ["isLabelledSummary", "row_mean", (mug) => cents(mug / 2)],
    ["isLabelledSummary", "Max,Min", (mug, cap) => [Math.max(mug, cap), Math.min(mug, cap)]],
    ["isLabelledSummary", "SD", (mug, cap) => cents(Math.abs(mug - cap) / Math.SQRT2)],
    ["isComputedSummary", "Both", (mug, cap) => cents(mug + cap)],
    ["isComputedSummary", "x,y", (mug, cap) => [cents(mug + cap), cents((mug + cap) / 2)]],
    ["isComputedSummary", "Best", (mug, cap) => Math.max(mug, cap)],
  ])("%s skips %s", async (_, heading, cell) => {
    const text = `Mug,Cap,${heading}\n${surveyLines((mug, cap) => `${mug},${cap},${cell(mug, cap)}`)}`;
    expect(await read(text)).toMatchObject({ ...SURVEY, notes: expect.stringMatching(/column 3.*summary/) });
    expect((await read(text, { columns: ["1", "3"] })).columns).toHaveLength(2);
  });

  it("finds a total in the first column", async () => {
    expect(await read(`All,Mug,Cap\n${surveyLines((mug, cap) => `${cents(mug + cap)},${mug},${cap}`)}`)).toMatchObject(
      SURVEY,
    );
  });

  it("warnOfEqualColumns: points to `units`", async () => {
    expect((await read(`a,b,c\n${surveyLines((mug, cap) => `${mug},${cap},${mug}`)}`)).notes).toMatch(
      /"a", "c" are equal.*`units`/,
    );
  });

  it("keeps equal columns, and an item that always lies between two others", async () => {
    expect((await read(`a,b,c\n${surveyLines((mug) => `${mug},${mug},${mug}`)}`)).items).toHaveLength(3);
    expect(
      (await read(`a,b,c\n${surveyLines((mug, cap) => `${mug},${cents(cap + 50)},${cents(mug + 100)}`)}`)).items,
    ).toHaveLength(3);
  });
});
