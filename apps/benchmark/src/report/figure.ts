import type { Estimate } from "@exactbic/audit";

/** An estimate, or a few words on why there is none. */
export type Reading = Estimate | string;

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  /** The part of a vertical axis to show. Default: all. */
  readonly range?: readonly [number, number];
}

export interface Series {
  readonly name: string;
  /** One for each of the chart's `xs`. */
  readonly readings: readonly Reading[];
  /** Something to compare with, such as a bound. It is dashed, and has no dots. */
  readonly isReference?: boolean;
  /** In a grid of series, those of one group share a colour and those of one member a dash. */
  readonly grid?: { readonly group: number; readonly member: number };
}

export interface Chart {
  readonly x: Axis;
  readonly y: Axis;
  readonly xs: readonly number[];
  readonly series: readonly Series[];
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (Reading | number)[])[];
}

/** A table, a plot, or both. */
export interface Figure {
  /** Names its file. */
  readonly name: string;
  readonly title: string;
  readonly seeds: readonly number[];
  readonly table?: Table;
  readonly chart?: Chart;
  readonly notes?: readonly string[];
}

/** A number that was computed or published, and so has no error bar. */
export function exactly(mean: number): Estimate {
  return { mean, stderr: 0 };
}

export function hasValue(reading: Reading): reading is Estimate {
  return typeof reading !== "string";
}

/** `combine` of two readings, or the words of the first that is missing. */
export function both(a: Reading, b: Reading, combine: (a: Estimate, b: Estimate) => Estimate): Reading {
  if (!hasValue(a)) return a;
  return hasValue(b) ? combine(a, b) : b;
}
