import {
  InputError,
  option,
  type Random,
  rowCount,
  type Split,
  splitColumns,
  splitDraws,
  splitRows,
} from "@exactbic/distributions";
import { inCanonicalOrder, requireWholeNumber } from "@exactbic/distributions/internal";
import type { Source } from "./values";

const DEFAULT_SAMPLES = 100_000;
const FEWEST_SAMPLES = 4;
/** About 5 GB, with the copies that training makes. */
const MOST_VALUES = 2e8;
/** Revenues are summed and squared, which must not overflow. */
const LARGEST_VALUE = 1e100;

function withinRange(split: Split): Split {
  const item = split.training.columns.findIndex((column) => column.some((value) => value > LARGEST_VALUE));
  if (item < 0) return split;
  throw new InputError(`Item ${item + 1} has a value above ${LARGEST_VALUE}. Give the values in a larger unit.`);
}

/** How many rows `source` holds: for columns, the length of the shortest. */
export function rowsHeld(source: Source): number {
  if (source.kind === "distribution") return Infinity;
  return source.kind === "rows" ? rowCount(source.rows) : Math.min(...source.columns.map(({ length }) => length));
}

/**
 * The one split of a source. By default it uses all that was observed, or 100,000 draws of a distribution. Observed
 * values are shuffled by the stream of `random` that their fingerprint names, so one seed gives them one split
 * whatever their order, and gives other samples an unrelated one.
 */
export function splitSource(source: Source, samples: number | undefined, random: Random): Split {
  if (samples !== undefined) requireWholeNumber("The number of samples", samples, 0);
  const held = rowsHeld(source);
  const wanted = samples ?? (source.kind === "distribution" ? DEFAULT_SAMPLES : held);
  if (wanted < FEWEST_SAMPLES) {
    const fix = held < FEWEST_SAMPLES ? "Give more rows of values" : `Raise ${option("samples")}`;
    throw new InputError(`Too few samples: there are ${wanted}, and at least ${FEWEST_SAMPLES} are needed. ${fix}.`);
  }
  if (wanted > held) {
    throw new InputError(
      `Too few samples: ${option("samples")} asks for ${wanted} rows and the values have ${held}. Lower it, or leave it out.`,
    );
  }
  if (wanted * source.items > MOST_VALUES) {
    throw new InputError(
      `${wanted} samples of ${source.items} items would take about ${Math.round((wanted * source.items * 24) / 1e9)} GB ` +
        `of memory. Give ${option("samples")} at most ${Math.floor(MOST_VALUES / source.items)}.`,
    );
  }
  if (source.kind === "distribution") return withinRange(splitDraws(source.distribution, wanted, random));
  const shuffler = random.stream(`split ${source.fingerprint.rows}`);
  if (source.kind === "rows") return withinRange(splitRows(inCanonicalOrder(source.rows), samples, shuffler));
  const ascending = source.columns.map((column) => column.slice().sort());
  return withinRange(splitColumns(ascending, samples, shuffler));
}
