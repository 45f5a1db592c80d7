import { existsSync } from "node:fs";
import { parseDistribution, type Values } from "@exactbic/auctions";
import { isDistributionSpec } from "@exactbic/auctions/internal";
import { InputError, type Rows } from "@exactbic/distributions";
import { type Note, readValues, type ValuesOptions, type ValuesTable } from "@exactbic/tables";
import { areUnnamed, matchItems } from "@exactbic/tables/internal";
import { withBytes } from "../files/open-bytes";
import { note, tell } from "../terminal/output";
import { withProgress } from "../terminal/progress";

interface LoadedValues {
  /** One for each argument, in the form that the library takes. */
  readonly values: Values[];
  /** The number of items, unless each argument is a single marginal that serves any number. */
  readonly items?: number;
  readonly itemNames?: readonly string[];
}

/** Standard input can be read only once, and a file given for ten bidders need not be read ten times. */
const tables = new Map<string, ValuesTable>();

function isSpec(argument: string): boolean {
  if (existsSync(argument)) return false;
  // What only looks like a distribution is parsed as one, for the message that lists the real ones.
  return isDistributionSpec(argument) || /^[a-z-]{3,}[:(][^/\\]*$|^(uniform|beta|discrete)$/i.test(argument);
}

/** A smaller file is read before a bar could be. */
const SLOW_BYTES = 2 ** 22;

/** Notes wait until the bar is wiped, since they would share its line. */
async function readWithProgress(path: string, options: ValuesOptions): Promise<ValuesTable> {
  const notes: Note[] = [];
  try {
    return await withProgress(({ onProgress }) => {
      const onRead = (done: number, total: number): void => {
        if (total >= SLOW_BYTES) onProgress?.({ stage: "Reading the values", done, total });
      };
      return withBytes(path, (bytes) => readValues(bytes, { ...options, onRead, onNote: (each) => notes.push(each) }));
    });
  } finally {
    for (const { kind, message } of notes) tell(kind, message);
  }
}

function widthOf(table: ValuesTable): number {
  return "rows" in table ? table.rows.items : table.columns.length;
}

function reordered({ items, values }: Rows, places: readonly number[]): Rows {
  if (places.every((place, item) => place === item)) return { items, values };
  return { items, values: values.map((_, index) => values[index - (index % items) + places[index % items]]) };
}

function inOrderOf(names: readonly string[] | undefined, table: ValuesTable): Values {
  const places = names && table.items && matchItems(table.name, table.items, names, note);
  if ("rows" in table) return places ? reordered(table.rows, places) : table.rows;
  return { columns: places?.map((place) => table.columns[place]) ?? table.columns };
}

/**
 * Reads the files among the arguments of a flag such as `--values`, and checks its distributions. The items of each
 * file are put in the order of `itemNames`, or else of the first file that names them.
 */
export async function loadValues(
  args: readonly string[],
  options: ValuesOptions,
  itemNames?: readonly string[],
): Promise<LoadedValues> {
  let items = itemNames?.length ?? options.items;
  const sources: (string | ValuesTable)[] = [];
  for (const argument of args) {
    if (isSpec(argument)) {
      const described = parseDistribution(argument, items).items;
      if (described > 1) items = described;
      sources.push(argument);
      continue;
    }
    const table = tables.get(argument) ?? (await readWithProgress(argument, { ...options, items }));
    tables.set(argument, table);
    items ??= widthOf(table);
    sources.push(table);
  }
  const files = sources.filter((source) => typeof source !== "string");
  const named = files.flatMap((table) => (table.items ? [table.items] : []));
  const names = itemNames ?? named.find((each) => !areUnnamed(each)) ?? named.at(0);
  const values = sources.map((source) => (typeof source === "string" ? source : inOrderOf(names, source)));
  const misfit = files.find((table) => widthOf(table) !== items);
  if (!misfit) return { values, items, itemNames: names };
  throw new InputError(
    `${misfit.name} has values for ${widthOf(misfit)} items, but there are ${items}. ` +
      "Give values for each item, and choose among more with --columns.",
  );
}
