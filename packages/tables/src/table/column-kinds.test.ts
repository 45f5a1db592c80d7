import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { amounts, read, SURVEY, surveyLines } from "../read.fixture";

const withColumn = (heading, cell) =>
  `${heading},Mug,Cap\n${surveyLines((mug, cap, row) => `${cell(row)},${mug},${cap}`)}`;
const scattered = (row) => 20 + ((row * 37) % 45);

describe("a column that holds no values stops the reading, and the suggested columns settle it", () => {
  const headings = [
    "age",
    "Age (years)",
    "What is your age?",
    "hhincome",
    "Duration (in seconds)",
    "bidtime",
    "reactionTime",
    "participant._index_in_pages",
    "wtp.1.player.payoff",
    "pweight",
    "interviewtime",
    "WorkTimeInSeconds",
    "interest (1-5)",
    "Q3_gender",
    "TotalProfit",
  ];
  it.each([
    ...headings.map((heading) => ["hasBookkeepingHeading", heading, (row) => scattered(row) + 0.5]),
    ["hasBookkeepingHeading", "group", (row) => 1 + ((row * row) % 5)],
    ["isEmpty", "label", () => ""],
    ["isPercentage", "share", (row) => `${scattered(row)}%`],
    ["isConstant", "fee", () => 7.5],
    ["isYesOrNo", "filter_$", (row) => (row % 5 ? 1 : 0)],
    ["isYesOrNo", "Q7", (row) => (row % 3 ? 1 : 2)],
    ["isCounter", "t", (row) => 1 + (row % 4)],
    ["isCounter", "g", (row) => Math.floor(row / 3)],
    ["isTime", "when", (row) => 1_741_000_003 + 977 * scattered(row)],
    ["isTime", "when", (row) => 45_700.41 + scattered(row)],
    ["isTime", "when", (row) => 20_250_301 + (row % 7)],
    ["isTime", "Q2", (row) => 1940 + scattered(row)],
  ])("%s: %s", async (_, heading, cell) => {
    const table = withColumn(heading, cell);
    const refusal = await read(table).catch((error) => error);
    expect(refusal.message).toMatch(/column 1 .*`columns` "Mug,Cap"/);
    expect(await read(table, refusal.choices[0].options)).toMatchObject(SURVEY);
    expect(await read(table, { items: 2 })).toMatchObject(SURVEY);
    expect(await read(table, { ignoreColumn: ["1"] })).toMatchObject(SURVEY);
  });
});

it("valuesBesideOthers: asks about an auction's log, and suggests its bids", async () => {
  const log = `auction_id,bidder,bid,closing price\n${surveyLines((mug, cap, row) => `${row >> 2},u${row},${mug},${cap}`)}`;
  await expect(read(log)).rejects.toThrow(/"closing price".*`columns` "bid"/);
  const two = await read(`WTP (Mug),WTP (Cap)\n${surveyLines((mug, cap) => `${mug},${cap}`)}`);
  expect(two.columns).toEqual(SURVEY.columns);
});

it.each([
  "Clock",
  "Flag",
  "Max",
  "Min",
  "Timer",
  "Watch",
  "Scale",
  "Age of Empires",
  "Total Recall",
  "Student",
  "Day 1",
  "Filter",
  "Dates",
  "Mean Girls",
  "Weights",
  "Sum",
  "Range",
  "Code",
  "Iron Age",
  "Showtime",
])("sells an item called %j", async (name) => {
  for (const cell of [scattered, (row) => amounts(12, name)[row]]) {
    const { items, notes } = await read(withColumn(name, (row) => cell(row % 11)));
    expect([items, notes]).toEqual([[name, "Mug", "Cap"], ""]);
  }
});

it("needs no option for plain tables, and drops nothing from them", async () => {
  const styles = [
    (random) => Math.round(random.uniform() * 4000) / 100,
    (random) => 5 * (1 + random.integer(12)),
    (random) => 1 + random.integer(2),
    (random) => Math.round(10 / random.uniform() ** 0.7) * 5,
    (random) => random.uniform(),
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.nat(),
      fc.integer({ min: 15, max: 60 }),
      fc.integer({ min: 1, max: 6 }),
      fc.constantFrom(...styles),
      async (seed, people, items, style) => {
        const random = seededRandom(seed);
        const columns = Array.from({ length: items }, () => Array.from({ length: people }, () => style(random)));
        const rows = columns[0].map((_, row) => columns.map((column) => column[row]));
        expect((await read([columns.map((_, item) => `Lot ${"ABCDEF"[item]}`), ...rows].join("\n"))).columns).toEqual(
          columns,
        );
      },
    ),
    { numRuns: 300 },
  );
});

describe("amountCandidates", () => {
  const long = (headings) =>
    `person,product,${headings}\n${surveyLines((mug, _, row) => `p${row >> 1},${row % 2 ? "Cap" : "Mug"},${3 + (row % 5)},${mug}`)}`;

  it.each(["amount,offer", "amount,most", "price,paid"])("asks which of %s holds the values", async (headings) => {
    await expect(read(long(headings))).rejects.toThrow(/which column holds the values\? Give `valueColumn`/);
  });

  it.each(["qty,price", "size,wtp", "quantity,most"])("takes the last of %s", async (headings) => {
    expect((await read(long(headings))).columns[0][0]).toBe(SURVEY.columns[0][0]);
  });
});
