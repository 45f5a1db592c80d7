import { InputError } from "@exactbic/distributions";
import { type Bytes, bytesOf, signature } from "../bytes";
import type { Grid } from "../grid";
import { LIMITS, requireSize } from "../limits";
import type { Notes } from "../notes";
import type { TableOptions } from "../options";
import { decode } from "./decode";
import { jsonGrid } from "./json-grid";
import { NUMPY_SIGNATURE, npyGrid, npzGrid } from "./numpy-grid";
import { textGrid } from "./text-grid";
import { isZTree, zTreeGrid } from "./z-tree-grid";

/** Formats that are not read, by how they begin. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^d0cf11e0/, "an old .xls workbook, or one with a password"],
  [/^25504446/, "a PDF"],
  [/^24464c3[23]/, "an SPSS file"],
  [/^3c73746174615f64|^7[1-3]0[12]0100/, "a Stata file"],
  [/^580a0000|^524458/, "an R data file"],
  [/^800[2-5]/, "a Python pickle, which is never loaded"],
  [/^4152524f5731/, "an Arrow or Feather file"],
  [/^89484446/, "an HDF5 file"],
  [/^425a683.314159|^fd377a58|^28b52ffd|^377abcaf/, "packed in another way than zip or gzip"],
  [/^1f8b08|^504b0304/, "packed twice"],
];

const LOOKS_LIKE_JSON = /^\s*(\/\/.*\s+)?(\{\s*["'}/]|\[\s*([[\]{"/-]|null|NaN|\d[^\]]*(,|\]\s*$)))/;

function refuseFormat(name: string, what: string): never {
  throw new InputError(`${name} is ${what}. Give CSV, TSV, xlsx, JSON, Parquet, .npy or .npz.`);
}

function textOrJsonGrid(bytes: Bytes, options: TableOptions, notes: Notes): Grid {
  const { name } = bytes;
  const pieces = (): Iterable<string> => decode(bytes, options.encoding, notes);
  const [start = ""] = pieces();
  const controls = start.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > Math.max(16, start.length / 20)) refuseFormat(name, "not text");
  if (/^\s*<(\?xml|!doctype|html)/i.test(start)) refuseFormat(name, "a web page or XML");
  const json = start.replace(/^\s*```\w*/, "");
  if (!LOOKS_LIKE_JSON.test(json)) {
    const grid = textGrid(name, start, pieces, options);
    return isZTree(start) ? zTreeGrid(name, grid, notes, options.sheet) : grid;
  }
  requireSize(name, bytes.size, LIMITS.jsonBytes, "a JSON file", "Save it as CSV");
  const text = [...pieces()].join("");
  return jsonGrid(name, json === start ? text : text.replace(/^\s*```\w*/, "").replace(/```\s*$/, ""), notes);
}

function unpackedGrid(bytes: Bytes, options: TableOptions, notes: Notes): Grid {
  const start = signature(bytes);
  if (start.startsWith(NUMPY_SIGNATURE)) return npyGrid(bytes);
  for (const [pattern, what] of OTHER_FORMATS) if (pattern.test(start)) refuseFormat(bytes.name, what);
  return textOrJsonGrid(bytes, options, notes);
}

/** A zip archive is a workbook, a .npz file, or one table that a survey tool packed. */
async function zipGrid(bytes: Bytes, options: TableOptions, notes: Notes): Promise<Grid> {
  const { name } = bytes;
  const { unpacking, unzip } = await import("./archive");
  return unpacking(bytes, "a workbook or an archive", async (archive) => {
    const entries = unzip(bytes, archive, /^(?!__MACOSX).*\.(xml|rels|npy|csv|tsv|txt|json)$|^[^./]+$/i);
    const named = (pattern: RegExp): Map<string, Uint8Array> =>
      new Map([...entries].filter(([entry]) => pattern.test(entry)));
    const workbook = entries.get("xl/workbook.xml");
    if (workbook)
      return (await import("./workbook-grid")).workbookGrid(
        name,
        named(/\.(xml|rels)$/i),
        workbook,
        options.sheet,
        notes,
      );
    if (named(/\.npy$/).size > 0) return npzGrid(name, named(/\.npy$/), options.sheet, notes);
    const [table, another] = named(/\.(csv|tsv|txt|json)$|^(?!mimetype)[^.]+$/i).values();
    if (!table || another) refuseFormat(name, "an archive, but neither an xlsx workbook nor a single table");
    return unpackedGrid(bytesOf(table, name), options, notes);
  });
}

/** Tells the format by the content, so that a pipe or a wrong extension is no obstacle. */
export async function openGrid(bytes: Bytes, options: TableOptions, notes: Notes): Promise<Grid> {
  const start = signature(bytes);
  if (start.startsWith("504b0304")) return zipGrid(bytes, options, notes);
  if (start.startsWith("5041523115")) return (await import("./parquet-grid")).parquetGrid(bytes);
  if (!start.startsWith("1f8b08")) return unpackedGrid(bytes, options, notes);
  return unpackedGrid(bytesOf(await (await import("./archive")).gunzip(bytes), bytes.name), options, notes);
}
