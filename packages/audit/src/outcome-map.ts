import {
  columnsOf,
  type Distribution,
  InputError,
  productRows,
  type Rows,
  rowAt,
  rowCount,
  seededRandom,
} from "@exactbic/distributions";
import { additive, checkpoint, type Mechanism } from "@exactbic/mechanisms";
import { type ChancesAndPrice, type PublicTerms, requireAmong, truthfulRivals } from "./offers";
import type { MeasureOptions } from "./subject";

export interface MapOptions extends MeasureOptions {
  /** Whose outcomes are mapped, counted from 0. Default 0. */
  readonly bidder?: number;
  /** The one or two items whose bids vary, counted from 0. Default: the first two, or the only one. */
  readonly items?: readonly number[];
}

/** A bidder's expected outcomes as her bids on one or two items vary. */
export interface OutcomeMap {
  readonly bidder: number;
  /** For each item that varies, the range that the cells tile, and the width of a cell. */
  readonly axes: readonly { readonly low: number; readonly high: number; readonly step: number }[];
  /** The item of each axis. */
  readonly items: readonly number[];
  /** Each has the whole bid at its centre. Bids on other items are her median values. */
  readonly cells: readonly (ChancesAndPrice & { readonly bid: readonly number[] })[];
}

const CELLS = { oneItem: 96, twoItems: 24 };
const DRAWS = 4001;

/** The support, unless a long tail would squeeze the bulk of the values into a corner. */
function rangeOf(sorted: Float64Array, [low, high]: readonly [number, number]): readonly [number, number] {
  const bulk = sorted[Math.floor(0.99 * sorted.length)];
  if (bulk > low && high - low > 1.5 * (bulk - low)) return [low, bulk];
  return high > low ? [low, high] : [0, 2 * high || 1];
}

/** It depends on the values alone, so that the maps of two auctions line up. */
function gridOver(values: Distribution, items: readonly number[]): { axes: OutcomeMap["axes"]; bids: Rows } {
  const columns = columnsOf(values.sample(DRAWS, seededRandom("map"))).map((column) => column.sort());
  const cells = items.length === 1 ? CELLS.oneItem : CELLS.twoItems;
  const axes = items.map((item) => {
    const [low, high] = rangeOf(columns[item], values.support[item]);
    return { low, high, step: (high - low) / cells };
  });
  const varied = axes.map(({ low, step }) => Array.from({ length: cells }, (_, cell) => low + (cell + 0.5) * step));
  return {
    axes,
    bids: productRows(columns.map((column, item) => varied[items.indexOf(item)] ?? [column[DRAWS >> 1]])),
  };
}

/** What a bid gets against truthful rivals, who are the same for every bid. */
async function measuredOffers(
  mechanism: Mechanism,
  values: readonly Distribution[],
  cells: number,
  { bidder = 0, ...options }: MapOptions,
): Promise<(bid: Float64Array) => Promise<ChancesAndPrice>> {
  // Whatever the valuation, the map is of items, and a closed form may be of bundles.
  const facing = mechanism.valuation.additive ? mechanism.facing : undefined;
  const rule = await truthfulRivals({ ...mechanism, valuation: additive, facing }, values, bidder, cells, options);
  // To a type that values one item at 1 and the rest at 0, an outcome is worth her chance of that item.
  const types = Array.from({ length: mechanism.items }, (_, item) => new Float64Array(mechanism.items).with(item, 1));
  return async (bid) => {
    const { valueTo, payment } = await rule({ items: bid.length, values: bid });
    return { chances: types.map((type) => valueTo(type)(0)), price: payment(0) };
  };
}

/**
 * Data for heat maps. A mechanism is measured against truthful rivals. For an auction with secret reference rows,
 * pass its public terms, anything with `explain`: a map of its real outcomes would give the rows away.
 */
export async function mapOutcomes(
  source: Mechanism | PublicTerms,
  values: readonly Distribution[],
  options: MapOptions = {},
): Promise<OutcomeMap> {
  if (values.length === 0) throw new InputError("There are no values. Give a distribution for each bidder.");
  const { bidder = 0, items = values[0].items > 1 ? [0, 1] : [0] } = options;
  requireAmong("bidder", bidder, values.length);
  for (const item of items) requireAmong("item", item, values[bidder].items);
  if (items.length < 1 || items.length > 2 || items[0] === items[1]) {
    throw new InputError("A map is of one item, or of two different ones. Choose one or two.");
  }
  const { axes, bids } = gridOver(values[bidder], items);
  const count = rowCount(bids);
  const offerTo =
    "explain" in source
      ? (bid: Float64Array) => source.explain(bidder, bid)
      : await measuredOffers(source, values, count, options);
  const cells: OutcomeMap["cells"][number][] = [];
  while (cells.length < count) {
    const bid = rowAt(bids, cells.length);
    const { chances, price } = await offerTo(bid);
    cells.push({ bid: [...bid], chances, price });
    await checkpoint(options, "Mapping outcomes", cells.length, count);
  }
  return { bidder, axes, items: [...items], cells };
}
