import { InputError, requireWholeNumber } from "@exactbic/distributions";
import { hasLottery, type Mechanism, type Pools } from "@exactbic/mechanisms";
import { bagQueries } from "../../exact/options/bag";
import { rivalsIn } from "../../exact/options/terms";
import type { Effort } from "./design";

/** Overrides of what the repair would choose. They affect revenue and time, never exactness. */
export interface RepairSettings {
  /** The most options on a menu. Those that nobody would take are left out. */
  readonly options?: number;
  /** The most profiles of bids to put to the base auction, in preparing and one sealing together. */
  readonly queryBudget?: number;
  /** δ, in the units of the values. */
  readonly temperature?: number;
  /** Standard errors by which every promise stays below its estimate. */
  readonly margin?: number;
}

/** The sizes of a repair, fixed before its first query. */
export interface Plan {
  /** Types that stand in for each distribution, and how many of them set the prices. */
  readonly types: number;
  readonly pricingTypes: number;
  readonly design: Effort;
  /** Options of the menu that follows the base auction's own types. */
  readonly faithfulOptions: number;
  /** Profiles of truthful bids for the base auction's revenue. */
  readonly baseProfiles: number;
  /** Steps of placing the surrogates, pairs of queries in each, and profiles for comparing placements. */
  readonly placing: { readonly steps: number; readonly pairs: number; readonly checks: number };
  /** Profiles of rivals for comparing drafts. */
  readonly roughProfiles: number;
  /** For each bidder: profiles of rivals for her promises, and reference profiles in her bag. */
  readonly profiles: readonly number[];
  readonly bagSizes: readonly number[];
  /** At most this many queries are made. */
  readonly queries: number;
}

interface Job {
  readonly base: Mechanism;
  readonly samples: number;
  readonly budget: number;
}

/** Dense dual prices take options³ operations a step. */
const MOST_OPTIONS = 2048;

/** Unless the reference rows are fewer, a smaller bag than this is refused. */
const LEAST_BAG = 16;

/** By default, options give way until the budget pays for a bag this large. */
const GOOD_BAG = 8000;

/** Beyond this a bag's noise is no longer felt. */
const LARGEST_BAG = 2_000_000;

/** A lone bidder's bag takes no rows. It only averages the base auction's own randomness. */
const LONE_BAG = 50_000;

/** Beyond this many distinct profiles, a Latin hypercube estimates chances far better than any bag measures them. */
const MOST_PROFILES = 100_000;

/** Types that stand in for a distribution, and queries for placing surrogates, beyond which little is gained. */
const [MOST_TYPES, MOST_NUDGES] = [2 ** 17, 2.5e6];

const DRAFTS_COMPARED = 3;
const PLACEMENTS_COMPARED = 4;
const PLACING_STEPS = 100;

/** This first part of the placing steps is run twice, to find the better range for the surrogates. */
export const SCOUTING = 0.25;

/** How prices are tuned against the base auction, for bidders who want few items. */
export const REPRICING = {
  /** How often each bidder's chances and costs are measured again. Each time costs a rough scan of her options. */
  rounds: 4,
  /** The steps of all rounds together, as a share of a design's. More gained nothing. */
  stepShare: 0.3,
  /** The first and the last δ of the tuning, in spreads. */
  firstTemperature: 0.01,
  lastTemperature: 0.0015,
  /** The second try spreads the surrogates over this many times the values' range, where a network ranks them more sharply. */
  reach: 2,
};

function requireSettings({ options, queryBudget, temperature, margin }: RepairSettings): void {
  if (queryBudget !== undefined) requireWholeNumber("--query-budget", queryBudget);
  if (options !== undefined) requireWholeNumber("--options", options);
  if (options !== undefined && options > MOST_OPTIONS) {
    throw new InputError(`Pricing ${options} options would take hours. Give --options ${MOST_OPTIONS} or fewer.`);
  }
  if (temperature !== undefined && !(temperature > 0 && temperature < Infinity)) {
    throw new InputError(`--temperature must be positive and finite, but is ${temperature}.`);
  }
  if (margin !== undefined && !(margin >= 0 && margin < Infinity)) {
    throw new InputError(`--margin must be zero or more, but is ${margin}.`);
  }
}

/**
 * Larger auctions are given more queries, until the size of each query makes them slow. Beyond two bidders the rivals'
 * profiles seldom repeat, so the budget limits the bags, and is doubled.
 */
function defaultBudget({ bidders, items }: Mechanism): number {
  const size = bidders * items;
  const factor = bidders > 2 ? 2 : 1;
  return Math.round(Math.max(bidders * 20_000, Math.min(Math.max(6e6, 7e5 * factor * size), (6e8 * factor) / size)));
}

/** More items need more options to tell types apart, and few samples cannot support many promises. */
function defaultOptions(items: number, samples: number): number {
  return Math.max(
    1,
    Math.floor(Math.min(512, 32 * items ** 1.3, 2 * items * Math.sqrt(samples), (samples * items) / 16)),
  );
}

/** The largest bag that the reference rows can fill for each bidder. */
function fullBags({ pools, poolOf }: Pools<number>): number[] {
  if (poolOf.length === 1) return [LONE_BAG];
  const fills = (bidder: number): number[] =>
    pools.map((rows, pool) => (rivalsIn(poolOf, bidder, pool) > 0 ? rows / rivalsIn(poolOf, bidder, pool) : Infinity));
  return poolOf.map((_, bidder) => Math.floor(Math.min(LARGEST_BAG, ...fills(bidder))));
}

/** Profiles of rivals behind a bidder's promises: half her bag, since a Latin hypercube is worth more than its size. */
function profilesFor(bagSize: number): number {
  return Math.min(MOST_PROFILES, Math.max(Math.ceil(bagSize / 2), Math.min(2000, 4 * bagSize + 64)));
}

function planWith({ base, samples, budget }: Job, options: number, bagSizes: readonly number[]): Plan {
  const { bidders, items } = base;
  const lottery = hasLottery(base);
  const scan = (sizes: readonly number[]): number =>
    sizes.reduce((sum, size, bidder) => sum + bagQueries(new Array(bidders).fill(options), bidder, size, lottery), 0);
  // Where profiles are so few that they repeat, more of them cost no more queries.
  const orAll = (count: number): number =>
    lottery && (options + 1) ** (bidders - 1) <= count ? Math.max(count, Math.min(MOST_PROFILES, 20 * samples)) : count;
  const profiles = bagSizes.map((size) => orAll(profilesFor(size)));
  const roughProfiles = orAll(Math.min(256, ...profiles));
  // With few samples their noise hides the last refinements, so less work is spent on those.
  const care = Math.min(1, Math.max(0.25, (samples / 5000) ** 0.3));
  const baseProfiles = Math.ceil(Math.min(20_000 * care, budget / 50));
  const nudges = Math.min(budget / 5, MOST_NUDGES, care * (lottery ? 2500 : 5000) * options * Math.sqrt(items));
  const pairs = Math.floor(nudges / 2 / PLACING_STEPS);
  const placing = { steps: pairs > 0 ? PLACING_STEPS : 0, pairs, checks: Math.ceil(nudges / 25) };
  const placingQueries = 2 * pairs * placing.steps * (1 + SCOUTING) + PLACEMENTS_COMPARED * placing.checks;
  // Repricing takes the place of the faithful drafts. It runs twice, and each round also asks about staying out.
  const scans = base.valuation.additive ? DRAFTS_COMPARED : 1 + 2 * (2 + REPRICING.rounds * (1 + 1 / options));
  const trialQueries = scans * scan(new Array(bidders).fill(roughProfiles));
  const pricingTypes = Math.max(Math.round(8192 * care), 24 * options);
  return {
    types: Math.min(MOST_TYPES, Math.max(samples, 3 * pricingTypes)),
    pricingTypes,
    design: {
      options,
      steps: Math.round(1000 * care),
      batch: options > 320 ? 1024 : 512,
      bagSize: Math.min(...bagSizes),
    },
    faithfulOptions: Math.min(options, 64),
    baseProfiles,
    placing,
    roughProfiles,
    profiles,
    bagSizes,
    queries: baseProfiles + placingQueries + trialQueries + scan(profiles) + scan(bagSizes),
  };
}

/** The greatest whole number from `least` to `most` that `fits`, or `least`. */
function greatestFitting(least: number, most: number, fits: (value: number) => boolean): number {
  let [low, high] = [least, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Chooses the sizes of a repair from the counts of samples and the budget. The budget caps the bags, and before they
 * get small it cuts the default number of options. A job that cannot fit is refused.
 */
export function planRepair(base: Mechanism, samples: number, reference: Pools<number>, settings: RepairSettings): Plan {
  requireSettings(settings);
  const budget = settings.queryBudget ?? defaultBudget(base);
  const bags = fullBags(reference);
  const plan = (options: number, cap: number): Plan =>
    planWith(
      { base, samples, budget },
      options,
      bags.map((size) => Math.min(size, cap)),
    );
  const wanted = defaultOptions(base.items, Math.min(samples, ...bags));
  const goodBag = Math.min(GOOD_BAG, Math.ceil(2 * Math.sqrt(budget)));
  const options = settings.options ?? greatestFitting(1, wanted, (count) => plan(count, goodBag).queries <= budget);
  const fitted = plan(
    options,
    greatestFitting(LEAST_BAG, LARGEST_BAG, (cap) => plan(options, cap).queries <= budget),
  );
  if (fitted.queries <= budget) return fitted;
  const enough = 2 * fitted.queries;
  throw new InputError(
    `A menu of ${options} ${options === 1 ? "option" : "options"} for each bidder needs more than the budget of ` +
      `${budget} queries of the base auction. Raise --query-budget to ${enough}` +
      `${options > 1 ? ", or lower --options" : ""}.`,
  );
}
