import {
  columnsOf,
  type Distribution,
  productRows,
  type Rows,
  rowAt,
  rowCount,
  seededRandom,
} from "@exactbic/distributions";
import { additive, drawProfiles, type Mechanism, tabulateAgainst } from "@exactbic/mechanisms";
import { costsOf } from "./costs";
import { isCertain } from "./interim";
import { clamp } from "./plan";
import { type MeasureOptions, taskFrom } from "./subject";

/** A bidder's chance of each item, and her expected payment. */
interface Offer {
  readonly chances: readonly number[];
  readonly price: number;
}

/** Public terms that say what any bid is offered. */
interface Terms {
  explain(bidder: number, bid: ArrayLike<number>): Offer;
}

/** The first bidder's expected outcomes as her bids on the first two items vary, or on the only one. */
export interface OutcomeMap {
  /** For each item that varies, the range that the cells tile, and the width of a cell. */
  readonly axes: readonly { readonly low: number; readonly high: number; readonly step: number }[];
  /** Each has the bid at its centre. Bids on other items are her median values. */
  readonly cells: readonly (Offer & { readonly bid: readonly number[] })[];
}

const CELLS = { oneItem: 96, twoItems: 24 };
const DRAWS = 4001;
const BUDGET = 1e6;

/** The support, unless a long tail would squeeze the bulk of the values into a corner. */
function rangeOf(sorted: Float64Array, [low, high]: readonly [number, number]): readonly [number, number] {
  const bulk = sorted[Math.floor(0.99 * sorted.length)];
  if (bulk > low && high - low > 1.5 * (bulk - low)) return [low, bulk];
  return high > low ? [low, high] : [0, 2 * high || 1];
}

/** It depends on the values alone, so that the maps of two auctions line up. */
function gridOver(values: Distribution): { axes: OutcomeMap["axes"]; bids: Rows } {
  const columns = columnsOf(values.sample(DRAWS, seededRandom("map"))).map((column) => column.sort());
  const cells = values.items === 1 ? CELLS.oneItem : CELLS.twoItems;
  const axes = columns.slice(0, 2).map((column, item) => {
    const [low, high] = rangeOf(column, values.support[item]);
    return { low, high, step: (high - low) / cells };
  });
  const varied = axes.map(({ low, step }) => Array.from({ length: cells }, (_, cell) => low + (cell + 0.5) * step));
  return { axes, bids: productRows([...varied, ...columns.slice(2).map((column) => [column[DRAWS >> 1]])]) };
}

async function measuredOffers(
  mechanism: Mechanism,
  values: readonly Distribution[],
  bids: Rows,
  options: MeasureOptions,
): Promise<(row: number) => Offer> {
  // Whatever the valuation, the map is of items.
  const task = taskFrom({ ...mechanism, valuation: additive }, values, options);
  const random = task.random.stream("map rivals");
  const affordable = (task.effort * BUDGET) / costsOf(task).auction / rowCount(bids);
  const rivals = drawProfiles(values, isCertain(task.mechanism) ? 1 : clamp(affordable, 16, 4000), random);
  const { chances, payments } = await tabulateAgainst(task.mechanism, 0, bids, rivals, random, task.control);
  return (row) => ({ chances: [...rowAt({ items: bids.items, values: chances }, row)], price: payments[row] });
}

/**
 * Data for heat maps. A mechanism is measured against truthful rivals. For an auction with secret reference rows,
 * pass its public terms, anything with `explain`: a map of its real outcomes would give the rows away.
 */
export async function mapOutcomes(
  source: Mechanism | Terms,
  values: readonly Distribution[],
  options: MeasureOptions = {},
): Promise<OutcomeMap> {
  const { axes, bids } = gridOver(values[0]);
  const offerAt =
    "explain" in source
      ? (row: number) => source.explain(0, rowAt(bids, row))
      : await measuredOffers(source, values, bids, options);
  const cells = Array.from({ length: rowCount(bids) }, (_, row) => {
    const { chances, price } = offerAt(row);
    return { bid: [...rowAt(bids, row)], chances, price };
  });
  return { axes, cells };
}
