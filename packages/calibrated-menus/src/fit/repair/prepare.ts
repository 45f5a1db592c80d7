import {
  findDependence,
  type Random,
  type Rows,
  resampled,
  type Training,
  trainingCount,
} from "@exactbic/distributions";
import { type Control, drawProfiles, type Mechanism, mapPools, type Pools, perBidder } from "@exactbic/mechanisms";
import { unbiasedOutcomes } from "@exactbic/mechanisms/internal";
import { calibratable } from "../../exact/options/calibrated-auction";
import type { CalibratedTerms } from "../../exact/options/terms";
import { requireReferenceCounts, requireTraining } from "../shared/checks";
import { demandFor, total } from "../shared/demand";
import { fitWithDependence } from "../shared/dependence";
import { REPAIR_DEFAULTS } from "./defaults";
import { designMenus } from "./design";
import { revenueOf, tryDrafts, tryFaithful } from "./drafts";
import { type FinishedMenu, finishMenus } from "./finish";
import { placeSurrogates } from "./place-surrogates";
import { tryRepriced } from "./repriced";
import { type RepairSettings, type RepairSizes, repairSizes } from "./sizes";
import { syntheticTypes } from "./synthetic-types";

export interface CalibratedOptions extends RepairSettings, Control {
  /**
   * The values that the base auction was made for. Given these, surrogates lie within their range. Otherwise they
   * start from the bidders' values, and go above them if the base auction accepts that and it clearly earns more.
   */
  readonly trainedOn?: Pools<Training>;
}

/** The terms of a repair, and what training values say of them. */
export interface CalibratedRepair {
  readonly terms: CalibratedTerms;
  /** The expected revenue of one auction, with the expected ρ counted. */
  readonly revenue: number;
  /** What the base auction earns from truthful bids. */
  readonly baseRevenue: number;
  /** Revenue given up, adding up to `baseRevenue` − `revenue`. A gain is negative. */
  readonly losses: Readonly<Record<"prices" | "margins" | "calibration", number>>;
  /** `tuned` surrogates were placed for revenue. `faithful` ones are types that the base auction was made for. */
  readonly surrogates: "tuned" | "faithful";
  /** For each bidder: her expected ρ, and the standard errors held back on her promises, least and most. */
  readonly bidders: readonly Pick<FinishedMenu, "scale" | "margins">[];
  /** For each pool, whether its items depend on each other, so that types were taken from whole rows. */
  readonly wholeRows: readonly boolean[];
}

/** A power of two near the values, so that working in it and returning from it round nothing. */
function unitOf({ pools }: Pools<Training>): number {
  const means = pools.flatMap(({ columns }) =>
    columns.map((column) => column.reduce((sum, value) => sum + value / column.length, 0)),
  );
  return 2 ** Math.floor(Math.log2(Math.max(...means) || 1));
}

/** Makes synthetic types for each pool, in multiples of `unit`, and designs a menu for them. */
function designFor(training: Pools<Training>, unit: number, sizes: RepairSizes, random: Random, control: Control) {
  const scaled = mapPools(training, (pool) => ({
    ...pool,
    columns: pool.columns.map((column) => column.map((value) => value / unit)),
  }));
  return fitWithDependence(scaled, async (wholeRows) => {
    const types = mapPools(scaled, (own, pool) => syntheticTypes(own, wholeRows[pool], sizes.types, random));
    const designs = await designMenus(types, sizes.design, control);
    const choices = types.pools.map((own, pool) => {
      const menu = { ...designs[pool], temperature: REPAIR_DEFAULTS.design.schedule.target * own.spread };
      return { types: own, sharesOf: (rows: Rows) => [demandFor(menu, rows).shares] };
    });
    return { types: perBidder(types), designs: training.poolOf.map((pool) => designs[pool]), choices };
  });
}

/**
 * Prepares the repair of any auction for additive or k-demand bidders: a menu for each, from training values and
 * queries of `base`. It is told how many reference rows each pool has, and never sees them. The queries are counted
 * first, and a job beyond its budget is refused with an `InputError`.
 *
 * @example
 * const { terms } = await prepareCalibrated(base, poolsFrom([training, training]), [rowCount(reference)], random);
 * const auction = calibratedAuction(terms, base);
 * const mechanism = auction.open(await auction.seal([reference], random));
 */
export async function prepareCalibrated(
  base: Mechanism,
  training: Pools<Training>,
  referenceCounts: readonly number[],
  random: Random,
  { trainedOn, signal, onProgress, ...settings }: CalibratedOptions = {},
): Promise<CalibratedRepair> {
  const [box, control, { poolOf }] = [calibratable(base), { signal, onProgress }, training];
  requireTraining("The training values", training, box);
  if (trainedOn) requireTraining("The values that the auction was trained on", trainedOn, box);
  requireReferenceCounts(training, referenceCounts);
  const samples = Math.max(...training.pools.map(trainingCount));
  const sizes = repairSizes(box, samples, { poolOf, pools: referenceCounts }, settings);
  const draws = random.stream("base revenue");
  const bids = drawProfiles(perBidder(mapPools(training, resampled)), sizes.baseProfiles, draws);
  const { payments } = await unbiasedOutcomes(box, bids, draws);
  const baseRevenue = total(payments.map((paid) => paid / sizes.baseProfiles));

  const unit = unitOf(training);
  const { types, designs, wholeRows } = await designFor(training, unit, sizes, random.stream("design"), control);
  const given = settings.temperature && Math.max(settings.temperature / unit, Number.MIN_VALUE);
  const bidders = types.map((own) => ({ types: own, temperature: given ?? REPAIR_DEFAULTS.temperature * own.spread }));

  const queries = { base: box, random: random.stream("queries"), control };
  const typesOf = (pool: Training) =>
    syntheticTypes(pool, findDependence(pool) !== undefined, sizes.faithfulOptions, queries.random);
  const origins = perBidder(mapPools(trainedOn ?? training, typesOf));
  const range = { values: origins.map(({ quantiles }) => quantiles), confined: trainedOn !== undefined };
  const placed = await placeSurrogates(queries, sizes.placing, designs, range);
  const drafts = designs.map((design, bidder) => ({ ...design, ...placed[bidder] }));
  const tuned = await tryDrafts(queries, sizes, bidders, drafts);
  const { additive } = box.valuation;
  const other = await (additive
    ? tryFaithful(queries, sizes, bidders, origins)
    : tryRepriced(queries, sizes, bidders, range));
  const best = revenueOf(tuned) >= revenueOf(other) ? tuned : other;
  const finished = await finishMenus(queries, sizes, bidders, best, { poolOf, margin: settings.margin });

  const menus = finished.map(({ menu }) => ({
    ...menu,
    prices: menu.prices.map((price) => price * unit),
    temperature: Math.max(menu.temperature * unit, Number.MIN_VALUE),
  }));
  const sum = (of: (one: FinishedMenu) => number): number => unit * total(Float64Array.from(finished, of));
  const unmargined = sum(({ revenue, kept }) => revenue / (kept || 1));
  const listed = sum(({ revenue }) => revenue);
  const revenue = sum(({ revenue, scale }) => revenue * scale);
  return {
    terms: { items: box.items, menus, poolOf, bagSizes: sizes.bagSizes },
    revenue,
    baseRevenue,
    losses: { prices: baseRevenue - unmargined, margins: unmargined - listed, calibration: listed - revenue },
    surrogates: best === tuned || !additive ? "tuned" : "faithful",
    bidders: finished.map(({ scale, margins }) => ({ scale, margins })),
    wholeRows,
  };
}
