import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { readValues as read } from "../values/values";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value, reference) {
  if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
  if (value.startsWith("#")) return `<c r="${reference}" t="e"><v>${value}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function sheetXml(rows) {
  const cells = (row, line) => row.map((value, column) => cellXml(value, "ABCD"[column] + line)).join("");
  return rows.map((row, index) => `<row r="${index + 1}">${cells(row, index + 1)}</row>`).join("");
}

/** `sheets` has the XML of each sheet's rows under its name. */
function workbook(sheets) {
  const each = (xml) => Object.keys(sheets).map(xml).join("");
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${each((name) => `<sheet name="${name}" r:id="${name}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((name) => `<Relationship Id="${name}" Type="${RELATIONS}/worksheet" Target="worksheets/${name}.xml"/>`)}</Relationships>`,
  };
  for (const [name, rows] of Object.entries(sheets)) {
    files[`xl/worksheets/${name}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  }
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))));
}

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
  const bomb = workbook({ Values: " ".repeat(2e7) });
  await expect(read(bomb)).rejects.toThrow(/zip bomb/);
  const unpackedSizeInDirectory = bomb.lastIndexOf("PK\x01\x02") + 24;
  bomb.writeUInt32LE(100, unpackedSizeInDirectory);
  await expect(read(bomb)).rejects.toThrow(/zip bomb/);
});

it("refuses a tiny sheet that spans a huge area, and a file that is cut short", async () => {
  const far = (reference, row) => workbook({ Values: `<row r="${row}">${cellXml(1, reference + row)}</row>` });
  await expect(read(far("ZZ", 1_000_000))).rejects.toThrow(/more than 30,000,000 cells/);
  await expect(read(far("A", 999_999_999))).rejects.toThrow(/rows in a sheet/);
  await expect(read(far("A", 1).subarray(0, 200))).rejects.toThrow(/not a workbook that can be read/);
});
