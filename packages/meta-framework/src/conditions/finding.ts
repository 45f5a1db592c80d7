import type { MetaInputs } from "../meta-inputs/types";

/** The requirements of the paper's Section 5.3.2. */
export type Condition = "A1" | "B1" | "B2" | "B3" | "B4" | "C1" | "C2" | "D1" | "E1" | "E2" | "E3";

/** How one condition fared. */
export interface ConditionFinding {
  readonly condition: Condition;
  /** The meta-inputs that it constrains. */
  readonly metaInputs: readonly (keyof MetaInputs<unknown>)[];
  /** What is lost if it fails: exact truthfulness or rationality, or only the revenue bound. */
  readonly protects: "exactness" | "revenue";
  readonly holds: boolean;
  /** Whether every branch was walked. If not it was tested on samples, which can miss a small fault. */
  readonly exact: boolean;
  /** The quantity that the condition bounds, for the bidder and case that come out worst. */
  readonly measured: number;
  readonly allowed: number;
  /** A sentence that names the condition and both figures. */
  readonly message: string;
}

/** One comparison of a quantity with its bound. */
export interface Reading {
  readonly measured: number;
  readonly allowed: number;
  /** By how much it may pass the bound through rounding or sampling noise. */
  readonly noise: number;
  readonly exact: boolean;
}

export interface Check extends Pick<ConditionFinding, "condition" | "metaInputs" | "protects"> {
  readonly title: string;
  /** Names the quantity, to go before "is 0.3". */
  readonly quantity: string;
  readonly readings: readonly Reading[];
}

const brief = (figure: number): number => Number(figure.toPrecision(3));

export function judge({ title, quantity, readings, ...named }: Check): ConditionFinding {
  const broken = readings.filter(({ measured, allowed, noise }) => !(measured <= allowed + noise));
  const { measured, allowed } = (broken.length > 0 ? broken : readings).reduce((worst, reading) =>
    reading.measured - reading.allowed > worst.measured - worst.allowed ? reading : worst,
  );
  const [holds, exact] = [broken.length === 0, readings.every((reading) => reading.exact)];
  const message =
    `${named.condition} (${title}) ${holds ? "holds" : `fails in ${named.metaInputs.join(" or ")}`}: ${quantity} is ` +
    `${brief(measured)}${exact ? "" : " on samples"}, and may be ${brief(allowed)}.`;
  return { ...named, holds, exact, measured, allowed, message };
}
