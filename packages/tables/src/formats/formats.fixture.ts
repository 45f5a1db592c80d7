import { strToU8, zipSync } from "fflate";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export function cellXml(value: string | number, reference: string): string {
  if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
  if (value.startsWith("#")) return `<c r="${reference}" t="e"><v>${value}</v></c>`;
  if (value.startsWith("<f")) return `<c r="${reference}">${value}</c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

export function sheetXml(rows: readonly (string | number)[][]): string {
  const cells = (line: number): string =>
    rows[line - 1].map((value, column) => cellXml(value, "ABCD"[column] + line)).join("");
  return rows.map((_, index) => `<row r="${index + 1}">${cells(index + 1)}</row>`).join("");
}

/** `sheets` has the XML of each sheet's rows under its name. A name that starts with "Hidden" is of a hidden sheet. */
export function workbook(sheets: Readonly<Record<string, string>>, settings = ""): Uint8Array {
  const each = (xml: (name: string) => string): string => Object.keys(sheets).map(xml).join("");
  const state = (name: string): string => (name.startsWith("Hidden") ? "hidden" : "visible");
  const files: Record<string, string> = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${each((name) => `<sheet name="${name}" state="${state(name)}" r:id="${name}"/>`)}</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((name) => `<Relationship Id="${name}" Type="${RELATIONS}/worksheet" Target="worksheets/${name}.xml"/>`)}</Relationships>`,
  };
  for (const [name, rows] of Object.entries(sheets)) {
    files[`xl/worksheets/${name}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

type Writer = (view: DataView, at: number, value: number, littleEndian: boolean) => void;

export const WRITERS: Readonly<Record<string, Writer>> = {
  f8: (view, ...rest) => view.setFloat64(...rest),
  f4: (view, ...rest) => view.setFloat32(...rest),
  i8: (view, at, value, little) => view.setBigInt64(at, BigInt(value), little),
  u4: (view, ...rest) => view.setUint32(...rest),
  i2: (view, ...rest) => view.setInt16(...rest),
  u1: (view, at, value) => view.setUint8(at, value),
};

/** A .npy file with `numbers` in the order given. */
export function npy(
  numbers: readonly number[],
  shape: readonly number[],
  type = "<f8",
  columnMajor = false,
): Uint8Array {
  const header = strToU8(
    `{'descr': '${type}', 'fortran_order': ${columnMajor ? "True" : "False"}, 'shape': (${shape.join(", ")},), }\n`,
  );
  const [start, width] = [10 + header.length, Number(type.slice(2))];
  const bytes = new Uint8Array(start + numbers.length * width);
  bytes.set([0x93, ...strToU8("NUMPY"), 1, 0, header.length, 0, ...header]);
  for (const [at, number] of numbers.entries())
    WRITERS[type.slice(1)](new DataView(bytes.buffer), start + at * width, number, type[0] !== ">");
  return bytes;
}
