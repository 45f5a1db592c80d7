import { InputError, option } from "@exactbic/distributions";
import { hasLottery, type Mechanism, type Pools } from "@exactbic/mechanisms";
import { bagQueries } from "../../exact/options/bag";
import { fullBagSizes } from "../../exact/options/terms";
import { requireCount, requireMargin } from "../shared/checks";
import { effortFor } from "../shared/schedule";
import { REPAIR_DEFAULTS as DEFAULTS } from "./defaults";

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
export interface RepairSizes {
  /** Synthetic types for each distribution, and how many of them set the prices. */
  readonly types: number;
  readonly pricingTypes: number;
  /** The most options, the steps of their design, the types in each step, and the size of the smallest bag. */
  readonly design: Readonly<Record<"options" | "steps" | "batch" | "bagSize", number>>;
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

/** Dense dual prices take options³ operations a step, which would be hours for more than this. */
const MOST_OPTIONS = 2048;
/** How many times drafts are priced on a rough estimate, and placements are compared. */
const [DRAFTS_COMPARED, PLACEMENTS_COMPARED] = [3, 4];

/** Beyond two bidders the rivals' profiles seldom repeat, so the budget limits the bags, and is doubled. */
function defaultBudget({ bidders, items }: Mechanism): number {
  const { perBid, least, mostBids, leastPerBidder } = DEFAULTS.budget;
  const [bids, factor] = [bidders * items, bidders > 2 ? 2 : 1];
  const wanted = Math.min(Math.max(least, perBid * factor * bids), (mostBids * factor) / bids);
  return Math.round(Math.max(bidders * leastPerBidder, wanted));
}

/** More items need more options to tell types apart, and few samples cannot support many promises. */
function defaultOptions(items: number, rows: number): number {
  const { most, forOneItem, rowsPerItem } = DEFAULTS.options;
  const supported = items * Math.min(2 * Math.sqrt(rows), rows / rowsPerItem);
  return Math.max(1, Math.floor(Math.min(most, forOneItem * items ** 1.3, supported)));
}

function sizesWith(base: Mechanism, samples: number, budget: number, options: number, bagSizes: number[]): RepairSizes {
  const { bidders, items } = base;
  const { design, placing, types, profiles: limits } = DEFAULTS;
  const [lottery, effort] = [hasLottery(base), effortFor(samples, DEFAULTS.enoughRows)];
  const scan = (sizes: readonly number[]): number =>
    sizes.reduce((sum, size, bidder) => sum + bagQueries(new Array(bidders).fill(options), bidder, size, lottery), 0);
  // Where profiles are so few that they repeat, more of them cost no more queries.
  const orAll = (count: number): number =>
    lottery && (options + 1) ** (bidders - 1) <= count ? Math.max(count, Math.min(limits.most, 20 * samples)) : count;
  // Half of a large bag is enough, since a Latin hypercube is more accurate than independent profiles.
  const profiles = bagSizes.map((size) =>
    orAll(Math.min(limits.most, Math.max(Math.ceil(size / 2), Math.min(limits.enough, 4 * size + 64)))),
  );
  const roughProfiles = orAll(Math.min(limits.rough, ...profiles));
  const baseProfiles = Math.ceil(Math.min(limits.base * effort, budget / 50));
  const { perOption, most, budgetShare } = placing.queries;
  const wanted = effort * perOption * (lottery ? 1 : 2) * options * Math.sqrt(items);
  const shifts = Math.min(wanted, most, budgetShare * budget);
  const [pairs, checks] = [Math.floor(shifts / 2 / placing.steps), Math.ceil(shifts / 25)];
  const steps = pairs > 0 ? placing.steps : 0;
  const placingQueries = 2 * pairs * steps * (1 + placing.trialShare) + PLACEMENTS_COMPARED * checks;
  // Repricing takes the place of the faithful drafts. It runs twice, and each round also asks about staying out.
  const scans = base.valuation.additive ? DRAFTS_COMPARED : 1 + 2 * (2 + DEFAULTS.repricing.rounds * (1 + 1 / options));
  const draftQueries = scans * scan(new Array(bidders).fill(roughProfiles));
  const pricingTypes = Math.max(Math.round(types.pricing * effort), types.perOption * options);
  const batch = design.batch * (options > design.largeMenu ? 2 : 1);
  return {
    types: Math.min(types.most, Math.max(samples, 3 * pricingTypes)),
    pricingTypes,
    design: { options, steps: Math.round(design.steps * effort), batch, bagSize: Math.min(...bagSizes) },
    faithfulOptions: Math.min(options, DEFAULTS.options.faithful),
    baseProfiles,
    placing: { steps, pairs, checks },
    roughProfiles,
    profiles,
    bagSizes,
    queries: baseProfiles + placingQueries + draftQueries + scan(profiles) + scan(bagSizes),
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
export function repairSizes(
  base: Mechanism,
  samples: number,
  reference: Pools<number>,
  { options: given, queryBudget, temperature, margin }: RepairSettings,
): RepairSizes {
  requireCount("queryBudget", queryBudget);
  requireCount("options", given, MOST_OPTIONS);
  requireMargin(margin);
  if (temperature !== undefined && !(temperature > 0 && temperature < Infinity)) {
    throw new InputError(`${option("temperature")} must be positive and finite, but is ${temperature}.`);
  }
  const { least, good, most, lone } = DEFAULTS.bag;
  const budget = queryBudget ?? defaultBudget(base);
  const bagsUpTo = (cap: number): number[] => fullBagSizes(reference, base.bidders === 1 ? Math.min(cap, lone) : cap);
  const sizes = (options: number, cap: number) => sizesWith(base, samples, budget, options, bagsUpTo(cap));
  const wanted = defaultOptions(base.items, Math.min(samples, ...bagsUpTo(most)));
  const goodBag = Math.min(good, Math.ceil(2 * Math.sqrt(budget)));
  const options = given ?? greatestFitting(1, wanted, (count) => sizes(count, goodBag).queries <= budget);
  const cap = greatestFitting(least, most, (size) => sizes(options, size).queries <= budget);
  const fitted = sizes(options, cap);
  if (fitted.queries <= budget) return fitted;
  throw new InputError(
    `A menu of ${options} ${options === 1 ? "option" : "options"} for each bidder needs more than the budget of ` +
      `${budget} queries of the base auction. Raise ${option("queryBudget")} to ${2 * fitted.queries}` +
      `${options > 1 ? `, or lower ${option("options")}` : ""}.`,
  );
}
