import { expect, it } from "vitest";
import { readValues as read } from "../values/values";
import { cellXml, sheetXml, workbook } from "./formats.fixture";

it("reads the first sheet with a table, or the one that is named", async () => {
  const book = workbook({
    Cover: sheetXml([["Survey"]]),
    Spring: sheetXml([["Spring"], [], ["Café", "Desk"], [1.234, "$1,200.50"]]),
    Autumn: sheetXml([["Café"], [3], [4]]),
  });
  const spring = await read(book);
  expect(spring).toMatchObject({ items: ["Café", "Desk"], rows: { values: Float64Array.of(1.234, 1200.5) } });
  expect(spring.notes[0].message).toMatch(/read the sheet "Spring".*`sheet`/);
  expect((await read(book, { sheet: "autumn" })).rows.values).toEqual(Float64Array.of(3, 4));
  await expect(read(book, { sheet: "Winter" })).rejects.toThrow(/no sheet "Winter".*"Cover", "Spring", "Autumn"/);
});

it("names an error cell, which must not pass for an empty row", async () => {
  const book = workbook({ Values: sheetXml([["a"], [1], ["#N/A"], [2]]) });
  await expect(read(book)).rejects.toThrow(/row 3, column 1 \("a"\): "#N\/A" is no value/);
});

it("refuses a zip bomb, whether or not it declares its size", async () => {
  const bomb = Buffer.from(workbook({ Values: " ".repeat(2e7) }));
  await expect(read(bomb)).rejects.toThrow(/zip bomb/);
  const unpackedSizeInDirectory = bomb.lastIndexOf("PK\x01\x02") + 24;
  bomb.writeUInt32LE(100, unpackedSizeInDirectory);
  await expect(read(bomb)).rejects.toThrow(/zip bomb/);
});

it("refuses a tiny sheet that spans a huge area, and a file that is cut short", async () => {
  const far = (reference, row) => workbook({ Values: `<row r="${row}">${cellXml(1, reference + row)}</row>` });
  await expect(read(far("ZZ", 1_000_000))).rejects.toThrow(/more than 30,000,000 cells/);
  await expect(read(far("A", 999_999_999))).rejects.toThrow(/rows in a sheet/);
  await expect(read(far("A", 1).subarray(0, 200))).rejects.toThrow(/not a workbook or an archive that can be read/);
});

it("hiddenSheets: reads a hidden sheet only by its name", async () => {
  const hidden = { HiddenOld: sheetXml([["a"], [1], [2]]) };
  const book = workbook({ ...hidden, Now: sheetXml([["b"], [3], [4]]) });
  expect((await read(book)).items).toEqual(["b"]);
  expect((await read(book, { sheet: "HiddenOld" })).items).toEqual(["a"]);
  await expect(read(workbook({ ...hidden, Cover: sheetXml([["Survey"]]) }))).rejects.toThrow(
    /no visible sheet.*`sheet`/,
  );
});

it("withReferences: reads rows and cells that have none", async () => {
  const rows = sheetXml([
    ["a", "b"],
    [1, 2],
    [3, 4],
  ]);
  for (const references of [/ r="\w+"/g, / r="[A-Z]\d"/g, / r="B\d"/g]) {
    expect([...(await read(workbook({ Values: rows.replace(references, "") }))).rows.values]).toEqual([1, 2, 3, 4]);
  }
});

it("withUnsavedFormulasMarked: names a formula without a result, even where gaps are allowed", async () => {
  const book = (formula, settings) =>
    workbook(
      {
        Values: sheetXml([
          ["a", "b"],
          [1, 2],
          [formula, formula],
          [3, 4],
        ]),
      },
      settings,
    );
  const recalculated = '<calcPr fullCalcOnLoad="1"/>';
  for (const unsaved of [
    book("<f>A2</f>"),
    book('<f t="shared" si="0"/><v></v>'),
    book("<f>A2</f><v>0</v>", recalculated),
  ]) {
    await expect(read(unsaved, { skipIncomplete: true })).rejects.toThrow(
      /row 3, column 1.*formula has no saved result/,
    );
  }
  expect((await read(book("<f>A2</f><v>7</v>", recalculated))).rows.values[2]).toBe(7);
  expect((await read(book("<f>A2-1</f><v>0</v>"))).rows.values[2]).toBe(0);
});
