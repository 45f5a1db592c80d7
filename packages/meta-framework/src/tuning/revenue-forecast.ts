import type { Random } from "@exactbic/distributions";
import { perBidder } from "@exactbic/mechanisms";
import type { ReductionProblem } from "../algorithms/algorithm-2";
import type { ReductionParameters } from "../parameters";
import type { BidderTerms } from "../terms";
import { forecastDemand, neededDropRates } from "./demand-forecast";
import type { Family, SimulationCounts } from "./family";

/** What an auction should earn, and where the rest goes. All of it is simulated on training rows. */
export interface Forecast {
  readonly revenue: number;
  /** Lost to the softmax's spread and its rebate. */
  readonly smoothingLoss: number;
  /** Lost because a bidder is dropped with chance λ. */
  readonly dropLoss: number;
  /** Lost because a rival's flag is false. */
  readonly flagLoss: number;
  readonly dropRate: number;
  /** The chance that some bidder's flag is false. */
  readonly flagRate: number;
}

export interface ForecastJob<State> {
  readonly family: Family<State>;
  readonly problem: ReductionProblem;
  /** Some or all of the bidders, by index. They stand for the rest. */
  readonly bidders: ReadonlyMap<number, BidderTerms<State>>;
  /** λ is chosen if it is left out. */
  readonly parameters: Omit<ReductionParameters, "dropRate" | "discount"> & {
    readonly discount: number;
    readonly dropRate?: number;
  };
  readonly weightError: number;
  readonly counts: SimulationCounts;
  /** Whether the prices are those of a search, fitted to few types. */
  readonly rough: boolean;
}

/** Stored reference rows make a false flag repeat, so λ keeps the chance of one well under 1%. */
const FLAG_RATE = 0.005;
const TRIALS = { rough: 150, final: 1000 };

export function forecastRevenue<State>(job: ForecastJob<State>, random: Random): Forecast {
  const { family, problem, parameters, weightError, rough } = job;
  const { replicas, temperature, discount, rebate } = parameters;
  const { bidders, valuation } = problem.base;
  const trials = bidders === 1 ? 0 : rough ? TRIALS.rough : TRIALS.final;
  const simulated = Array.from(job.bidders, ([bidder, { table, prices, state }]) => {
    const training = perBidder(problem.training)[bidder];
    const { types, resample, drawFailure } = family.simulation(training, state, job.counts, random);
    const demand = forecastDemand({ edges: { table, valuation, discount }, prices, temperature, rebate }, types);
    const needed = neededDropRates(
      demand,
      prices.length,
      { replicas, resample, weightError, assumeCleared: rough },
      trials,
      random,
    );
    return { ...demand, needed, drawFailure };
  });
  const safeRate = ({ needed }: { needed: Float64Array }): number =>
    needed[Math.floor(trials * (1 - FLAG_RATE / bidders))] ?? 0;
  const dropRate =
    parameters.dropRate ?? Math.min(0.999, Math.ceil(1000 * Math.max(...simulated.map(safeRate))) / 1000);
  const mean = (of: (entry: (typeof simulated)[number]) => number): number =>
    simulated.reduce((sum, entry) => sum + of(entry), 0) / simulated.length;
  const clear =
    bidders === 1
      ? 1
      : mean(
          ({ needed, drawFailure }) => ((1 - drawFailure) * needed.filter((rate) => rate <= dropRate).length) / trials,
        );
  const gross = bidders * mean(({ revenue }) => revenue);
  const revenue = gross * (1 - dropRate) * clear ** (bidders - 1);
  return {
    revenue,
    smoothingLoss: bidders * mean(({ sharpRevenue }) => sharpRevenue) - gross,
    dropLoss: gross * dropRate,
    flagLoss: gross * (1 - dropRate) - revenue,
    dropRate,
    flagRate: 1 - clear ** bidders,
  };
}
