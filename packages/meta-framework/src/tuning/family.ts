import type { Random, Rows, Training } from "@exactbic/distributions";
import type { MetaInputs } from "../meta-inputs/types";
import type { Resampler } from "./demand-forecast";

export interface SimulationCounts {
  /** The types to forecast with. */
  readonly types: number;
  /** The types that the final prices will clear. A search forecasts with fewer. */
  readonly pricedTypes: number;
  readonly referenceRows: number;
}

/** A way to draw surrogates and replicas, at every size, with what it takes to choose a size by simulation. */
export interface Family<State> {
  /** The sizes worth trying, ascending. The first gives a single surrogate. */
  readonly sizes: readonly number[];
  /** How messages name the option that sets the size, such as `option("surrogates")`. */
  readonly sizeFlag: string;
  surrogateCount(size: number): number;
  /** The meta-inputs of this size, whose COMPUTE-α uses about `trainingReplicas` types. */
  inputs(
    size: number,
    trainingReplicas: number,
  ): Pick<MetaInputs<State>, "drawSurrogates" | "preprocess" | "computePrices" | "drawReplicas">;
  /**
   * R and the rows that a bidder needs for it, given that she can have `rows`. R is `wanted` if that is set, and
   * otherwise at most `most`. Nothing if the rows are too few.
   */
  replicas(
    size: number,
    rows: number,
    most: number,
    wanted?: number,
  ): { replicas: number; referenceRows: number } | undefined;
  /** Types to forecast with, how reference rows would reweigh them, and the chance that DRAW-R's flag is false. */
  simulation(
    training: Training,
    state: State,
    counts: SimulationCounts,
    random: Random,
  ): { types: Rows; resample: Resampler; drawFailure: number };
}
