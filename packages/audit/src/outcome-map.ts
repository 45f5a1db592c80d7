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
import { additive, checkpoint, drawProfiles, type Mechanism } from "@exactbic/mechanisms";
import { costsOf } from "./costs";
import { isCertain, ruleAgainst } from "./interim";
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

/** What a bid gets against truthful rivals, who are the same for every bid. */
async function measuredOffers(
  mechanism: Mechanism,
  values: readonly Distribution[],
  cells: number,
  options: MeasureOptions,
): Promise<(bid: Float64Array) => Promise<Offer>> {
  // Whatever the valuation, the map is of items, and a closed form may be of bundles.
  const facing = mechanism.valuation.additive ? mechanism.facing : undefined;
  const task = taskFrom({ ...mechanism, valuation: additive, facing }, values, options);
  const random = task.random.stream("map rivals");
  const affordable = (task.effort * BUDGET) / costsOf(task).auction / cells;
  const rivals = drawProfiles(values, isCertain(task.mechanism) ? 1 : clamp(affordable, 16, 4000), random);
  const rule = await ruleAgainst(task.mechanism, 0, rivals, random);
  return async (bid) => {
    const { chances, payments } = await rule({ items: bid.length, values: bid });
    return { chances: [...chances], price: payments[0] };
  };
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
  if (values.length === 0) throw new InputError("There are no values. Give a distribution for each bidder.");
  const { axes, bids } = gridOver(values[0]);
  const count = rowCount(bids);
  const offerTo =
    "explain" in source
      ? (bid: Float64Array) => source.explain(0, bid)
      : await measuredOffers(source, values, count, options);
  const cells: OutcomeMap["cells"][number][] = [];
  while (cells.length < count) {
    const bid = rowAt(bids, cells.length);
    const { chances, price } = await offerTo(bid);
    cells.push({ bid: [...bid], chances, price });
    await checkpoint(options, "Mapping outcomes", cells.length, count);
  }
  return { axes, cells };
}
