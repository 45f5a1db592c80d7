import { type Rows, setAside, type Training, trainingCount, trainingRows } from "@exactbic/distributions";
import { mapPools, type Pools } from "@exactbic/mechanisms";
import type { Job, Prepared } from "../method";

/** Training rows, cut into those that a candidate learns from and those that judge it. */
export interface Fold {
  readonly kept: Pools<Training>;
  readonly aside: readonly Rows[];
  /** Whether it is the only fold. Its kept rows are then so many that the rest would add little. */
  readonly only: boolean;
}

/** A kind of auction that can be learned, and judged on rows that it has not seen. */
export interface Candidate {
  readonly method: string;
  /** Learns from the kept rows. Returns, for each pool, the expected payment of each row set aside. */
  tryOn(fold: Fold): Promise<Float64Array[]>;
  /** The auction to hand over, with the revenue that its trials measured. */
  finish(revenue: number): Promise<Prepared>;
}

export interface Estimate {
  readonly revenue: number;
  readonly stderr: number;
}

export interface Trial extends Estimate {
  readonly candidate: Candidate;
  /** For each pool, the expected payment of each row that any fold set aside. */
  readonly payments: Pools<Float64Array>;
}

const FOLDS = 4;
/** From this many training rows on, one fold that sets aside a fifth of them tells enough. */
const ROWS_FOR_ONE_FOLD = 50_000;

export function fewestRows({ pools }: Pools<Training>): number {
  return Math.min(...pools.map(trainingCount));
}

function cutOut({ columns, aligned }: Training, fold: number, folds: number): [Training, Training] {
  const parts = columns.map((column) => {
    const [start, end] = [fold, fold + 1].map((edge) => Math.floor((column.length * edge) / folds));
    const kept = new Float64Array(column.length - (end - start));
    kept.set(column.subarray(0, start));
    kept.set(column.subarray(end), start);
    return { kept, aside: column.subarray(start, end) };
  });
  return [
    { aligned, columns: parts.map(({ kept }) => kept) },
    { aligned, columns: parts.map(({ aside }) => aside) },
  ];
}

/** Few rows are cross-validated, so that each of them judges once. */
function* foldsOf(training: Pools<Training>): Generator<Fold> {
  const rows = fewestRows(training);
  const folds = rows >= ROWS_FOR_ONE_FOLD ? 1 : Math.min(FOLDS, rows);
  for (let fold = 0; fold < folds; fold++) {
    const cut = mapPools(training, (pool) => (folds === 1 ? setAside(pool, 0.2) : cutOut(pool, fold, folds)));
    yield {
      kept: mapPools(cut, ([kept]) => kept),
      aside: cut.pools.map(([, aside]) => trainingRows(aside)),
      only: folds === 1,
    };
  }
}

/** The sum over bidders of their pools' mean payments. Its standard error is that of the rows set aside. */
function estimate({ pools, poolOf }: Pools<Float64Array>): Estimate {
  const parts = pools.map((paid, pool) => {
    const bidders = poolOf.filter((each) => each === pool).length;
    const mean = paid.reduce((sum, payment) => sum + payment / paid.length, 0);
    const unit = paid.reduce((most, payment) => Math.max(most, Math.abs(payment)), Number.MIN_VALUE);
    const squares = paid.reduce((sum, payment) => sum + ((payment - mean) / unit) ** 2, 0);
    return { revenue: bidders * mean, stderr: bidders * unit * Math.sqrt(squares / (paid.length - 1) / paid.length) };
  });
  return {
    revenue: parts.reduce((sum, { revenue }) => sum + revenue, 0),
    stderr: Math.hypot(...parts.map(({ stderr }) => stderr)),
  };
}

/** Measures a candidate on training rows set aside. Every candidate of a job meets the same folds. */
export async function runTrial({ training, control }: Job, candidate: Candidate): Promise<Trial> {
  const folds: Float64Array[][] = [];
  for (const fold of foldsOf(training)) {
    control.signal?.throwIfAborted();
    folds.push(await candidate.tryOn(fold));
  }
  const payments = mapPools(training, (_, pool) => Float64Array.from(folds.flatMap((paid) => Array.from(paid[pool]))));
  return { candidate, payments, ...estimate(payments) };
}

/** How much more the first earns than the second. Pairing the rows takes out most of the noise. */
export function leadOf(first: Trial, second: Trial): Estimate {
  const others = second.payments.pools;
  return estimate(mapPools(first.payments, (paid, pool) => paid.map((payment, row) => payment - others[pool][row])));
}

/** The candidate's auction, with its revenue measured on rows set aside and not on those that it was fitted to. */
export async function finishTrial({ candidate, revenue, stderr }: Trial): Promise<Prepared> {
  const { findings, ...prepared } = await candidate.finish(revenue);
  const note = `The revenue was measured on training rows set aside, with a standard error of ${rounded(stderr)}.`;
  return { ...prepared, findings: { ...findings, notes: [...findings.notes, note] } };
}

/** A number for a sentence. */
export function rounded(amount: number): number {
  return Number(amount.toPrecision(2));
}
