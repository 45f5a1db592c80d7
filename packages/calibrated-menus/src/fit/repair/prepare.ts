import {
  findDependence,
  InputError,
  type Random,
  requireValues,
  requireWholeNumber,
  resampled,
  rowCount,
  type Training,
  trainingCount,
} from "@exactbic/distributions";
import {
  type Control,
  drawProfiles,
  type Mechanism,
  mapPools,
  type Pools,
  perBidder,
  type Shape,
} from "@exactbic/mechanisms";
import { unbiasedOutcomes } from "@exactbic/mechanisms/internal";
import { calibratable } from "../../exact/options/calibrated-auction";
import type { Menu } from "../../exact/options/menu";
import type { CalibratedTerms } from "../../exact/options/terms";
import { total } from "./draft";
import { tryFaithful } from "./faithful";
import { tryRepriced } from "./repriced";
import { type Settled, settle } from "./settle";
import { planRepair, type RepairSettings } from "./sizes";
import { designOnStandIns, type StandIn } from "./stand-ins";
import { smoothQuantiles, spreadOf, trainingTypes } from "./training-types";
import { revenueOf, TEMPERATURE, type Trial } from "./trial";
import { tryTuned } from "./tuned";
import type { Bidder, Workshop } from "./workshop";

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
  /** For each bidder: her expected ρ, and the standard errors held back on the promises worth most and least. */
  readonly bidders: readonly Pick<Settled, "scale" | "margins">[];
  /** For each pool, whether its items depend on each other, so that types were taken from whole rows. */
  readonly wholeRows: readonly boolean[];
}

function requireTraining(what: string, { pools, poolOf }: Pools<Training>, { bidders, items }: Shape): void {
  const fits = (pool: Training): boolean => pool?.columns.length === items && trainingCount(pool) > 0;
  if (
    poolOf.length !== bidders ||
    !poolOf.every((pool) => fits(pools[pool])) ||
    new Set(poolOf).size !== pools.length
  ) {
    throw new InputError(`${what} need a pool for each of the ${bidders} bidders, with values for all ${items} items.`);
  }
  for (const values of pools.flatMap(({ columns }) => columns)) requireValues(what, { items: 1, values });
}

/** A power of two near the values, so that working in it and returning from it round nothing. */
function unitOf({ pools }: Pools<Training>): number {
  const means = pools.flatMap(({ columns }) =>
    columns.map((column) => column.reduce((sum, value) => sum + value / column.length, 0)),
  );
  return 2 ** Math.floor(Math.log2(Math.max(...means) || 1));
}

function inUnits({ temperature, prices, ...menu }: Menu, unit: number): Menu {
  return {
    ...menu,
    prices: prices.map((price) => price * unit),
    temperature: Math.max(temperature * unit, Number.MIN_VALUE),
  };
}

function bidderOf({ types }: StandIn, training: Training, temperature?: number): Bidder {
  const spread = spreadOf(types);
  const samples = Math.min(trainingCount(training), types.wholeRows ? rowCount(types) : Infinity);
  return { types, samples, spread, temperature: temperature ?? TEMPERATURE * spread };
}

async function baseRevenueOf(
  base: Mechanism,
  training: Pools<Training>,
  count: number,
  random: Random,
): Promise<number> {
  const bids = drawProfiles(perBidder(mapPools(training, resampled)), count, random);
  return total((await unbiasedOutcomes(base, bids, random)).payments.map((paid) => paid / count));
}

async function bestTrial(
  workshop: Workshop,
  standIns: Pools<StandIn>,
  origin: Pools<Training>,
  confined: boolean,
): Promise<{ surrogates: CalibratedRepair["surrogates"]; trial: Trial }> {
  const { plan, random } = workshop;
  const origins = perBidder(
    mapPools(origin, (pool) => {
      const quantiles = pool.columns.map(smoothQuantiles);
      const types = trainingTypes(pool, findDependence(pool) !== undefined, plan.faithfulOptions, random);
      return { quantiles, types, lowest: Float64Array.from(quantiles, (valueAt) => valueAt(0)) };
    }),
  );
  const ground = { quantiles: origins.map(({ quantiles }) => quantiles), confined };
  const tuned = await tryTuned(
    workshop,
    perBidder(standIns).map(({ design }) => design),
    ground,
  );
  if (!workshop.base.valuation.additive) {
    const repriced = await tryRepriced(workshop, ground);
    return { surrogates: "tuned", trial: revenueOf(tuned) >= revenueOf(repriced) ? tuned : repriced };
  }
  const faithful = await tryFaithful(workshop, origins);
  return revenueOf(tuned) >= revenueOf(faithful)
    ? { surrogates: "tuned", trial: tuned }
    : { surrogates: "faithful", trial: faithful };
}

/**
 * Prepares the repair of any auction for additive or k-demand bidders: a menu for each, from training values and queries of
 * `base`. It is told how many reference rows each pool has, and never sees them. The queries are counted first, and
 * a job beyond its budget is refused with an `InputError`.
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
  const counts = mapPools(training, (_, pool) => referenceCounts[pool]);
  for (const count of counts.pools) requireWholeNumber("A number of reference rows", count, 0);
  const plan = planRepair(box, Math.max(...training.pools.map(trainingCount)), counts, settings);
  const baseRevenue = await baseRevenueOf(box, training, plan.baseProfiles, random.stream("base revenue"));

  const unit = unitOf(training);
  const scaled = mapPools(training, (pool) => ({
    ...pool,
    columns: pool.columns.map((column) => column.map((value) => value / unit)),
  }));
  const standIns = await designOnStandIns(scaled, plan, random.stream("design"), control);
  const temperature = settings.temperature && Math.max(settings.temperature / unit, Number.MIN_VALUE);
  const bidders = perBidder(mapPools(standIns, (standIn, pool) => bidderOf(standIn, scaled.pools[pool], temperature)));
  const workshop = { base: box, bidders, poolOf, plan, random: random.stream("queries"), control };
  const { surrogates, trial } = await bestTrial(workshop, standIns, trainedOn ?? training, trainedOn !== undefined);
  const settled = await settle(workshop, trial, settings.margin);

  const sum = (of: (one: Settled) => number): number => unit * settled.reduce((all, one) => all + of(one), 0);
  const unmargined = sum(({ revenue, kept }) => revenue / (kept || 1));
  const listed = sum(({ revenue }) => revenue);
  const revenue = sum(({ revenue, scale }) => revenue * scale);
  return {
    terms: { items: box.items, menus: settled.map(({ menu }) => inUnits(menu, unit)), poolOf, bagSizes: plan.bagSizes },
    revenue,
    baseRevenue,
    losses: { prices: baseRevenue - unmargined, margins: unmargined - listed, calibration: listed - revenue },
    surrogates,
    bidders: settled.map(({ scale, margins }) => ({ scale, margins })),
    wholeRows: standIns.pools.map(({ types }) => types.wholeRows),
  };
}
