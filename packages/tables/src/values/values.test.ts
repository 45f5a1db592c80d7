import { InputError } from "@exactbic/distributions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { read } from "../read.fixture";

const CLEAN = "Café,Desk\n12.5,1250.75\n7,980\n0,2100\n";
const ITEMS = ["Café", "Desk"];
const COLUMNS = [
  [12.5, 7, 0],
  [1250.75, 980, 2100],
];
const prefixed = (...labels) => CLEAN.replace(/^(?=.)/gm, () => `${labels.shift()},`);
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a wide file gives the same values", () => {
  it.each([
    ["with a byte-order mark", `\ufeff${CLEAN}`],
    ["in UTF-16", utf16(`\ufeff${CLEAN}`)],
    ["in big-endian UTF-16 without a mark", utf16(CLEAN).swap16()],
    ["in Windows-1252", Buffer.from(CLEAN.replace("12.5", "\x8012.5"), "latin1"), /Windows-1252.*in €/s],
    ["with separate accents", CLEAN.normalize("NFD")],
    ["with CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["with bare CR", CLEAN.replaceAll("\n", "\r")],
    ["with tabs", CLEAN.replaceAll(",", "\t")],
    ["with spaces", CLEAN.replaceAll(",", "   ")],
    ["with semicolons and decimal commas", "Café;Desk\n12,5;1.250,75\n7;980\n0;2.100\n", /decimal marks/],
    ["with Excel's line for the delimiter", `sep=|\n${CLEAN.replaceAll(",", "|")}`],
    ["with thousands, dollars and spaces", 'Café , Desk\n $12.50, "$1,250.75" \n$ 7,980\n0,"2,100"\n', /in \$/],
    ["under a title", `Survey of values\n\n${CLEAN}`, /skipped "Survey of values"/],
    ["under a title with a comma", `Survey of values, March\n${CLEAN}`, /skipped "Survey/],
    ["under a title with a date", `Survey, May 2024\n${CLEAN}`, /skipped "Survey May 2024"/],
    ["above a footnote", `${CLEAN}\nSource: our survey\n`, /line 6: skipped this footnote/],
    ["as R writes a table", '"Café" "Desk"\n"1" 12.5 1250.75\n"2" 7 980\n"3" 0 2100\n', /skipped column 1/],
    ["under details of an export", `Exported by:,Sales\nRows:,3\n\n${CLEAN}`, /skipped "Exported/],
    ["with a row of units", CLEAN.replace("\n", "\nUSD,USD\n"), /skipped "USD USD"/],
    ["with empty rows", `\n${CLEAN.replace("980\n", "980\n,\n  \n")},\n`, /skipped 2 empty/],
    ["with a trailing delimiter", CLEAN.replaceAll("\n", ",\n")],
    ["with a pandas index", prefixed("", 0, 1, 2), /skipped column 1/],
    ["with an id", prefixed("customerId", 812, 77, 301), /skipped column 1 \("customerId"\)/],
    ["with names and a total", `${prefixed("who", "Ann", "Sum", "Cy")}Total,19.5,4330.75\n`, /line 5: skipped.*totals/],
    ["as JSON records", '[{"Café":12.5,"Desk":1250.75},{"desk":980,"Café":"7"},{"Café":0,"Desk":2100}]'],
    ["as JSON lines", '{"Café":12.5,"Desk":1250.75}\n{"Café":7,"Desk":980}\n{"Café":0,"Desk":2100}\n'],
    ["as JSON rows", '{"values":[["Café","Desk"],[12.5,1250.75],[7,980],[0,2100]]}'],
    ["as JSON columns", '{"Café":{"0":12.5,"1":7,"2":0},"Desk":{"0":1250.75,"1":980,"2":2100}}'],
    ["as split JSON", '{"columns":["Café","Desk"],"index":[0,1,2],"data":[[12.5,1250.75],[7,980],[0,2100]]}'],
  ])("%s", async (_, content, note = /^$/) => {
    expect(await read(content)).toEqual({
      items: ITEMS,
      columns: COLUMNS,
      long: false,
      notes: expect.stringMatching(note),
    });
  });

  it("without a header", async () => {
    const { items, columns, notes } = await read(CLEAN.replace(/.*\n/, ""));
    expect([items, columns]).toEqual([undefined, COLUMNS]);
    expect(notes).toMatch(/no header/);
  });

  it("under any mix of these", async () => {
    const amount = fc.nat().map((cents) => cents / 100);
    const table = fc
      .integer({ min: 1, max: 4 })
      .chain((items) => fc.array(fc.array(amount, { minLength: items, maxLength: items }), { minLength: 1 }));
    const style = fc.record({
      locale: fc.constantFrom("en-US", "de-DE", "fr-FR"),
      delimiter: fc.constantFrom(",", ";", "\t"),
      newline: fc.constantFrom("\n", "\r\n", "\r"),
      encoding: fc.constantFrom("utf8", "utf16le"),
      title: fc.boolean(),
      index: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(table, style, async (rows, { locale, delimiter, newline, encoding, title, index }) => {
        const items = rows[0].map((_, item) => `Lot ${"ABCD"[item]}`);
        const spell = (value) => value.toLocaleString(locale, { minimumFractionDigits: 2 });
        const lines = [items, ...rows.map((row) => row.map(spell))].map((cells, line) =>
          [...(index ? [line ? `${line - 1}` : ""] : []), ...cells]
            .map((cell) => (cell.includes(delimiter) || (items.length === 1 && !index) ? `"${cell}"` : cell))
            .join(delimiter),
        );
        const text = [...(title ? ["Spring survey", ""] : []), ...lines].join(newline);
        const columns = items.map((_, item) => rows.map((row) => row[item]));
        expect(await read(Buffer.from(`\ufeff${text}`, encoding))).toMatchObject({ items, columns });
      }),
      { numRuns: 150 },
    );
  });

  it("far beyond its first rows and first piece of text", async () => {
    const { columns } = await read(`name;a\n${"Zoë Éa;1.234\n".repeat(20_000)}Bob;0,5\n`);
    expect([columns[0].length, columns[0][0], columns[0].at(-1)]).toEqual([20_001, 1234, 0.5]);
  });
});

it.each([
  ["item,value\nlamp,3\ndesk,8\nLamp ,4\n", {}],
  ["Bidder,Value,Item\n7,3,lamp\n8,8,desk\n9,4,lamp\n", {}],
  ["what,age,offer\nlamp,31,3\ndesk,45,8\nlamp,27,4\n", { itemColumn: "What", valueColumn: "3" }],
  ['{"lamp":[3,4],"desk":[8]}', {}],
])("reads the long file %j", async (content, options) => {
  expect(await read(content, options)).toMatchObject({ long: true, items: ["lamp", "desk"], columns: [[3, 4], [8]] });
});

it("keeps an item whose name could head a column of labels", async () => {
  expect((await read("id,Notes,Desk\n7,2.5,8\n3,4,9\n")).items).toEqual(["Notes", "Desk"]);
});

it("reportRareNames: names a rare item's line, and the name that it resembles", async () => {
  const common = `item,value\n${"lamp,3\nLot 1,5\n".repeat(10)}`;
  await expect(read(`${common}lmap,4\n`)).rejects.toThrow(/line 22.*"lmap" has only 1.*resembles "lamp"/);
  expect((await read(`${common}lamps,4\nlamps,5\n`)).notes).toMatch(/line 22.*"lamps" has only 2.*resembles "lamp"/);
  expect((await read(`${common}Lot 2,4\n`)).notes).toMatch(
    /line 22: the item "Lot 2" has only 1 of the values, and another/,
  );
});

it("tells how far into the file it has read", async () => {
  const shares = [];
  await read(`a\n${"1.5\n".repeat(100_000)}`, { onRead: (position, size) => shares.push(position / size) });
  expect(shares.at(-1)).toBeGreaterThan(0.8);
});

it("keeps large round amounts as an item", async () => {
  expect((await read("house,lamp\n250000,1.5\n410500,2\n199995,3\n320000,4\n")).items).toEqual(["house", "lamp"]);
});

it("says when `ignoreColumn` names no column", async () => {
  expect((await read(CLEAN, { ignoreColumn: ["Dsek"] })).notes).toMatch(/no column "Dsek" for `ignoreColumn`/);
});

const fractions = "0.5,0.25\n".repeat(10);

it.each([
  ['a,b\n"1,234",5\n', /line 2, column 1.*`decimal: point` for 1234/, { decimal: "point" }, [[1234], [5]]],
  ["a;b\n1.234;5\n", /`decimal: comma` for 1234/, { decimal: "comma" }, [[1234], [5]]],
  ["a\n1,5\n2,25\n", /`decimal: comma`/, { decimal: "comma" }, [[1.5, 2.25]]],
  ["1,234\n2,500\n", /one number or two cells/, { decimal: "point" }, [[1234, 2500]]],
  ["1,234\n", /`delimiter: comma`/, { delimiter: "," }, [[1], [234]]],
  ["1,234\n", /one number or two cells/, { items: 2 }, [[1], [234]]],
  ["12,05\n7,5\n", /`decimal: comma`/, { decimal: "comma" }, [[12.05, 7.5]]],
  ["b,k\n9.5,48213\n3,10777\n3,93402\n7,20019\n", /"k".*may be an id/, { ignoreColumn: ["k"] }, [[9.5, 3, 3, 7]]],
  ["k,b\n071,9\n002,3\n413,3\n058,7\n", /"k".*may be an id/, { ignoreColumn: ["k"] }, [[9, 3, 3, 7]]],
  ["what,age,price\nlamp,31,3\nlamp,45,8\n", /`itemColumn` "what"/, { itemColumn: "what" }, [[3, 8]]],
  ["k,b\n1,9\n2,3\n3,3\n4,7\n", /`ignoreColumn` "k"/, { ignoreColumn: ["K"] }, [[9, 3, 3, 7]]],
  [
    "k,b\n1,9\n2,3\n3,3\n4,7\n",
    /`items: 2`/,
    { items: 2 },
    [
      [1, 2, 3, 4],
      [9, 3, 3, 7],
    ],
  ],
  ["sex,b\nf,1\nm,5\nf,2\nm,9\n", /`itemColumn` "sex"/, { ignoreColumn: ["sex"] }, [[1, 5, 2, 9]]],
  ["item,low,high\nlamp,1,2\n", /`valueColumn`/, { valueColumn: "high" }, [[2]]],
  ["x,y\na,b\n1,2\n", /line 2.*`skipLines: 1`/, { skipLines: 1 }, [[1], [2]]],
  [
    `0,1\n${fractions}`,
    /`header: true` or `header: false`/,
    { header: true },
    [Array(10).fill(0.5), Array(10).fill(0.25)],
  ],
  [
    "a,b\n1,\n3,4\n",
    /line 2, column 2 \("b"\): the cell is empty.*`skipIncomplete`/,
    { skipIncomplete: true },
    [[3], [4]],
  ],
])("leaves %j to the option that it names", async (content, message, options, columns) => {
  await expect(read(content)).rejects.toThrow(message);
  const { choices } = await read(content).catch((error) => error);
  const outcomes = await Promise.allSettled(choices.map((choice) => read(content, choice.options)));
  expect(outcomes.map(({ value }) => value?.columns)).toContainEqual(columns);
  expect((await read(content, options)).columns).toEqual(columns);
});

it.each([
  ["a,b\n1,2\n\n3,-4\n", /values, line 4, column 2 \("b"\): "-4" is negative/],
  ["a,b\n1,2\n3,(4)\n", /line 3, column 2.*negative/],
  ["a,b\n1,2\nabout 3,4\n", /line 3, column 1.*"about 3" is not a number/],
  ["a,b\nn/a,n/a\n3,4\n", /line 2, column 1.*is no value/],
  ["a,b\n1,2\nNote: late\n3,4\n", /line 3, column 1.*not a number/],
  ["a,b\n1,2\n3\n", /line 3, column 2.*empty/],
  ["a,b\n1,2\n1,234,5\n6,7\n", /line 3, column 3.*a cell too many/],
  ["a,b\n1,1e999\n", /too large/],
  ["a,b\n1,2 kg\n", /"2 kg" is not a number/],
  ["a;b\n1.5;2\n3;4,5\n", /line 3, column 2.*decimal point, as in "1.5" on line 2/],
  ["a,b\n$1,€2\n", /one currency/],
  ["a,A\n1,2\n", /same name as column 1/],
  ["item,value\nlamp,oops\ndesk,2\nlamp,3\n", /line 2, column 2 \("value"\)/],
  ["item,value\nlamp,\ndesk,2\n", /line 2, column 2.*empty/],
  ["lamp,oops\ndesk,2\nlamp,3\ndesk,4\n", /line 1, column 2/],
  ['[{"a":1,"b":2},{"a":NaN,"b":2}]', /record 2, column 1.*no value/],
  ["[[1,2],[null,null]]", /record 2, column 1.*no value/],
  ['[{"a":1,"b":2},\n{"a":1 "b":2}]', /line 2, is not valid JSON/],
  ['[{"a/b":1},\n{"a/b":2},\n]', /line 2, is not valid JSON/],
  ['[{"item":"lamp","value":1},{"value":2}]', /record 2, column 1.*"null" is no name/],
  ["a,b\n1,inf\n3,4\n", /line 2, column 2.*Correct it, or give `ignoreColumn`/],
  ["a,b\n", /no rows of numbers/],
  ["", /is empty/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old .xls/],
])("refuses %j", async (content, message) => {
  const refusal = await read(content).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
});

it("either refuses any text or reads finite values of zero or more from it", async () => {
  const unit = fc.constantFrom(...'0129.,;\t"\n\n -$eab[]{}:#', "item", "value", "Total", "null");
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 40, size: "max" }), async (text) => {
      const result = await read(text).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
      else
        expect(
          result.columns.every(
            (column) => column.length > 0 && column.every((value) => value >= 0 && value < Infinity),
          ),
        ).toBe(true);
    }),
    { numRuns: 600 },
  );
});
