import {
  type Distribution,
  empirical,
  finiteDistribution,
  InputError,
  option,
  product,
  type Rows,
  rowCount,
} from "@exactbic/distributions";
import { type Fingerprint, fingerprint, requireValues, requireWholeNumber } from "@exactbic/distributions/internal";
import { mapPools, type Pools, perBidder } from "@exactbic/mechanisms";
import { parseDistribution } from "./distribution-spec";
import { type GivenValues, itemNamesIn, packValues, type Values } from "./given-values";

/** Checked values. Two with the same `identity` are the same samples or the same distribution. */
export type Source = { readonly items: number; readonly identity: unknown } & (
  | { readonly kind: "distribution"; readonly distribution: Distribution }
  | { readonly kind: "rows"; readonly rows: Rows; readonly fingerprint: Fingerprint }
  | { readonly kind: "columns"; readonly columns: readonly Float64Array[]; readonly fingerprint: Fingerprint }
);

const MOST_BIDDERS = 1000;
const MOST_ITEMS = 1000;

function requireSize(what: "bidders" | "items", size: number, most: number): void {
  requireWholeNumber(`The number of ${what}`, size);
  if (size > most) throw new InputError(`${size} ${what} are too many. Give ${option(what)} at most ${most}.`);
}

/** The number of items that `values` fix; a single marginal fixes none. */
function itemsOf(values: Values): number | undefined {
  if (typeof values !== "string") return "columns" in values ? values.columns.length : values.items;
  const { items } = parseDistribution(values);
  return items > 1 ? items : undefined;
}

function toSource(values: Values, items: number): Source {
  if (typeof values === "string") {
    const identity = values.replace(/\s/g, "").toLowerCase();
    return { kind: "distribution", items, identity, distribution: parseDistribution(values, items) };
  }
  if (itemsOf(values) !== items) {
    throw new InputError(
      `The values have ${itemsOf(values)} items, but the auction has ${items}. Give values for each of its items.`,
    );
  }
  if ("sample" in values) return { kind: "distribution", items, identity: values, distribution: values };
  if ("columns" in values) {
    values.columns.forEach((column, item) => {
      requireValues(`The values of item ${item + 1}`, { items: 1, values: column });
    });
    const print = fingerprint(values.columns, 1);
    return { kind: "columns", items, identity: print.values + print.rows, columns: values.columns, fingerprint: print };
  }
  if (values.values.length % items !== 0)
    throw new InputError(`${values.values.length} values do not fill rows of ${items} items.`);
  requireValues("The values", values);
  const print = fingerprint([values.values], items);
  return { kind: "rows", items, identity: print.values + print.rows, rows: values, fingerprint: print };
}

/** Rows and columns are split differently, so the same samples in both forms would train on their reference rows. */
function requireOneForm({ pools, poolOf }: Pools<Source>): void {
  pools.forEach((long, pool) => {
    if (long.kind !== "columns") return;
    const wide = pools.findIndex(
      (other) => other.kind === "rows" && other.fingerprint.values === long.fingerprint.values,
    );
    if (wide < 0) return;
    throw new InputError(
      `The values of bidders ${poolOf.indexOf(wide) + 1} and ${poolOf.indexOf(pool) + 1} are the same samples, once ` +
        "wide and once long. Give both bidders the same file.",
    );
  });
}

/** Checks the values, and pools the bidders whose values have the same content. Records are read by `itemNames`. */
export function toSources(
  values: GivenValues,
  bidders: number,
  items?: number,
  itemNames: readonly string[] | undefined = itemNamesIn(values),
): Pools<Source> {
  const list = packValues(values, itemNames);
  requireSize("bidders", bidders, MOST_BIDDERS);
  if (list.length !== 1 && list.length !== bidders) {
    throw new InputError(
      `Values are given ${list.length} times for ${bidders} bidders. Give them once, or once for each bidder.`,
    );
  }
  const width = items ?? list.map(itemsOf).find((count) => count !== undefined) ?? 1;
  requireSize("items", width, MOST_ITEMS);
  const pools: Source[] = [];
  const poolOf = list.map((entry) => {
    const source = toSource(entry, width);
    const known = pools.findIndex(({ identity }) => identity === source.identity);
    return known >= 0 ? known : pools.push(source) - 1;
  });
  requireOneForm({ pools, poolOf });
  return { pools, poolOf: list.length === 1 ? new Array<number>(bidders).fill(0) : poolOf };
}

/** What recognises the observed ones among `sources` again, in any order and whether wide or long. */
export function fingerprintsOf(sources: readonly Source[]): string[] {
  return [...new Set(sources.flatMap((source) => (source.kind === "distribution" ? [] : [source.fingerprint.values])))];
}

/** Each bidder's distribution, as an audit takes them. Observed values become their empirical distribution. */
export function distributionsOf(values: GivenValues, bidders: number, items?: number): Distribution[] {
  const distributions = mapPools(toSources(values, bidders, items), (source): Distribution => {
    if (source.kind === "distribution") return source.distribution;
    if (source.kind === "rows") return { ...finiteDistribution(source.rows), sampleSizes: [rowCount(source.rows)] };
    return { ...product(source.columns.map(empirical)), sampleSizes: source.columns.map(({ length }) => length) };
  });
  return perBidder(distributions);
}
