import { InputError } from "@exactbic/distributions";
import { type Bytes, signature } from "../bytes";
import type { Grid } from "../grid";
import { LIMITS, requireSize } from "../limits";
import type { Notes } from "../notes";
import type { TableOptions } from "../options";
import { decode } from "./decode";
import { jsonGrid } from "./json-grid";
import { textGrid } from "./text-grid";

const OTHER_FORMATS: Record<string, string> = {
  d0cf11e0: "an old .xls workbook, or one with a password",
  "1f8b08": "packed with gzip",
  "50415231": "a Parquet file",
  "934e554d": "a NumPy file",
  "25504446": "a PDF",
};

const LOOKS_LIKE_JSON = /^\s*(\/\/.*\s+)?(\{\s*["'}/]|\[\s*([[\]{"/-]|null|NaN|\d[^\]]*(,|\]\s*$)))/;

function refuseFormat(name: string, what: string): never {
  throw new InputError(`${name} is ${what}. Give CSV, TSV, xlsx or JSON.`);
}

/** Tells the format by the content, so that a pipe or a wrong extension is no obstacle. */
export async function openGrid(bytes: Bytes, options: TableOptions, notes: Notes): Promise<Grid> {
  const { name } = bytes;
  const magic = signature(bytes);
  if (magic.startsWith("504b0304")) return (await import("./workbook-grid")).workbookGrid(bytes, options.sheet, notes);
  for (const [start, what] of Object.entries(OTHER_FORMATS)) if (magic.startsWith(start)) refuseFormat(name, what);
  const pieces = (): Iterable<string> => decode(bytes, options.encoding, notes);
  const [start = ""] = pieces();
  const controls = start.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > Math.max(16, start.length / 20)) refuseFormat(name, "not text");
  if (/^\s*<(\?xml|!doctype|html)/i.test(start)) refuseFormat(name, "a web page or XML");
  const json = start.replace(/^\s*```\w*/, "");
  if (!LOOKS_LIKE_JSON.test(json)) return textGrid(name, start, pieces, options);
  requireSize(name, bytes.size, LIMITS.jsonBytes, "a JSON file", "Save it as CSV");
  const text = [...pieces()].join("");
  return jsonGrid(name, json === start ? text : text.replace(/^\s*```\w*/, "").replace(/```\s*$/, ""));
}
