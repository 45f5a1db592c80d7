import { InputError, type Random, type Training, trainingCount } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import { additive, type Control, checkpoint, mapPools, type Pools, type Valuation } from "@exactbic/mechanisms";
import { type BaseTerms, type EntryFeeTerms, requireSupply, type Supply } from "../exact/terms";
import { entryFeeDefaults } from "./defaults";
import { bestReserve, MOST_VALUES } from "./marginals";
import { baseTermsAt, searchSpace, withFloors } from "./parameters";
import { fitPopulation, type Population } from "./population";
import { patternSearch } from "./search";
import { type Simulated, simulation } from "./simulation";
import { affordsWinnerCost, auctionSize, simulationSize } from "./sizes";

/** The auction is exactly truthful whatever these are. By default there is one unit of each item, at no cost. */
export interface EntryFeeOptions extends Partial<Supply>, Control {
  /** Default additive. */
  readonly valuation?: Valuation;
  /** How many reference rows each distribution will have. With them the auction is BIC, and without them DSIC. */
  readonly referenceCounts?: readonly number[];
  /** Multiplies the work of the search. Below 1 it also makes the bag smaller. Default 1. */
  readonly effort?: number;
}

function checked(
  training: Pools<Training>,
  { valuation = additive, effort = 1, units, costs, ...rest }: EntryFeeOptions,
) {
  requireWholeNumber("The number of bidders", training.poolOf.length);
  const items = training.pools[0].columns.length;
  training.pools.forEach((own, pool) => {
    requireWholeNumber(`The number of training rows of distribution ${pool + 1}`, trainingCount(own));
    if (own.columns.length !== items) {
      throw new InputError(`Distributions 1 and ${pool + 1} differ in their number of items. Give the same items.`);
    }
    if (rest.referenceCounts) {
      requireWholeNumber(`The number of reference rows of distribution ${pool + 1}`, rest.referenceCounts[pool], 0);
    }
  });
  if (!(effort > 0 && effort < Infinity)) throw new InputError(`The effort must be positive, but is ${effort}.`);
  const supply = { units: units ?? new Array<number>(items).fill(1), costs: costs ?? new Array<number>(items).fill(0) };
  requireSupply(supply, items);
  const samples = Math.min(...training.pools.map(trainingCount));
  return { ...rest, ...supply, valuation, effort, samples, bidders: training };
}

/** A search for the base auction with the greatest `profitOf`. Every call of it meets the same synthetic bidders. */
function baseSearch(
  populations: Pools<Population>,
  setting: ReturnType<typeof checked>,
  { winnerCost, bagSize }: { winnerCost: boolean; bagSize: number },
  random: Random,
) {
  const { valuation, effort, samples } = setting;
  const simulate = simulation(populations, valuation, simulationSize(setting, winnerCost, bagSize, effort), random);
  const termsAt = baseTermsAt(populations, setting);
  const utility = winnerCost ? simulate(termsAt({ factor: 0 }, 0)).utility : 0;
  let done = 0;
  return async (profitOf: (simulated: Simulated) => number, feeForEachProfile = false) => {
    const { leastStepGain, reserveDoubt } = entryFeeDefaults;
    const best = await patternSearch({
      ...searchSpace(populations.pools, { winnerCost, samples }),
      stepSizes: effort < 1 ? [1, 0.5] : [1, 0.5, 0.25],
      tolerance: leastStepGain,
      async evaluate(point) {
        // How many points it will take is not known, so the total stays a little ahead.
        await checkpoint(setting, "Fitting the base auction", done, ++done + 8);
        const base = termsAt(point, utility);
        const simulated = simulate(base, feeForEachProfile);
        return { base, simulated, value: profitOf(simulated) / (1 + (reserveDoubt * point.factor) / samples) };
      },
    });
    const floored = withFloors(best.base, populations.pools);
    const harmless = profitOf(simulate(floored, feeForEachProfile)) >= profitOf(best.simulated) * (1 - leastStepGain);
    return harmless ? { ...best, base: floored } : best;
  };
}

function termsFrom(
  { scorings, ...base }: BaseTerms,
  populations: Pools<Population>,
  { chargesFee, bagSize, types }: { chargesFee: boolean; bagSize: number; types: number },
  random: Random,
): EntryFeeTerms {
  const bidders = mapPools(populations, (population, pool) => ({
    ...scorings[pool],
    types: population.types(types, random),
  }));
  return { ...base, chargesFee, bagSize, bidders };
}

/**
 * Learns the entry-fee auction that should earn the most profit from bidders like the `training` rows. Pass its terms
 * to `entryFeeAuction`, with the same valuation.
 *
 * @example
 * const terms = await learnEntryFee({ pools: [trainingFrom(rows)], poolOf: [0, 0, 0] }, secureRandom());
 * const mechanism = entryFeeAuction(terms).open({ rows: [] });
 */
export async function learnEntryFee(
  training: Pools<Training>,
  random: Random,
  options: EntryFeeOptions = {},
): Promise<EntryFeeTerms> {
  const setting = checked(training, options);
  const populations = mapPools(training, fitPopulation);
  const winnerCost = affordsWinnerCost(setting);
  const { types, bagSize } = auctionSize(setting, winnerCost, setting.effort, setting.referenceCounts);
  const { share, perSample } = entryFeeDefaults.leastFeeGain;
  const discounted = ({ withFee }: Simulated): number => withFee / (1 + share + perSample / setting.samples);
  const profitOf = (simulated: Simulated): number => Math.max(discounted(simulated), simulated.withoutFee);
  const { base, simulated } = await baseSearch(populations, setting, { winnerCost, bagSize }, random)(profitOf);
  const chargesFee = discounted(simulated) > simulated.withoutFee;
  return termsFrom(base, populations, { chargesFee, bagSize: chargesFee ? bagSize : 1, types }, random);
}

/** The share by which a bag should raise the profit of an auction that is learned from the same rows without one. */
export async function gainFromBag(
  training: Pools<Training>,
  random: Random,
  options: EntryFeeOptions,
): Promise<number> {
  const setting = checked(training, { effort: 0.5, ...options });
  const winnerCost = affordsWinnerCost(setting);
  const { bagSize } = auctionSize(setting, winnerCost, setting.effort, setting.referenceCounts);
  if (bagSize === 1) return 0;
  const search = baseSearch(mapPools(training, fitPopulation), setting, { winnerCost, bagSize }, random);
  const [withBag, without] = [await search(({ withFee }) => withFee), await search(({ withFee }) => withFee, true)];
  return without.value > 0 ? withBag.value / without.value - 1 : 0;
}

/**
 * The textbook auction, as entry-fee terms with no fee. For additive bidders it is a second-price auction for each item,
 * at the monopoly price of the training values. For others it is VCG, with the best common factor on those prices.
 */
export async function learnVcgWithReserves(
  training: Pools<Training>,
  random: Random,
  options: Omit<EntryFeeOptions, "referenceCounts"> = {},
): Promise<EntryFeeTerms> {
  const setting = checked(training, options);
  const { valuation, units, costs } = setting;
  const populations = mapPools(training, fitPopulation);
  const plain = { chargesFee: false, winnerCost: false, bagSize: 1, types: entryFeeDefaults.feeTypes.fewest };
  if (!valuation.additive) {
    const { base } = await baseSearch(populations, setting, plain, random)(({ withoutFee }) => withoutFee);
    return termsFrom(base, populations, plain, random);
  }
  const scorings = training.pools.map(({ columns }) => ({
    weight: 1,
    reserves: Float64Array.from(columns, (column, item) =>
      bestReserve(column.slice(0, MOST_VALUES).sort(), costs[item]),
    ),
  }));
  return termsFrom({ units, costs, scorings, winnerCost: 0 }, populations, plain, random);
}
