import { type Rows, setAside, type Training, trainingCount, trainingRows } from "@exactbic/distributions";
import { mapPools, type Pools } from "@exactbic/mechanisms";

/** Training rows, cut into those that a candidate learns from and those that judge it. */
export interface Fold {
  readonly kept: Pools<Training>;
  readonly aside: readonly Rows[];
  /** Whether it is the only fold. Its kept rows are then so many that the rest would add little. */
  readonly only: boolean;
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

/** Few rows are cross-validated, so that each of them judges once. A fold sets aside at most `mostAside` of them. */
export function foldsOf(training: Pools<Training>, mostAside: number): Fold[] {
  const rows = fewestRows(training);
  const folds = rows >= ROWS_FOR_ONE_FOLD ? 1 : Math.min(FOLDS, rows);
  return Array.from({ length: folds }, (_, fold) => {
    const cut = mapPools(training, (pool) => (folds === 1 ? setAside(pool, 0.2) : cutOut(pool, fold, folds)));
    return {
      kept: mapPools(cut, ([kept]) => kept),
      aside: cut.pools.map(([, aside]) => trainingRows(aside, mostAside)),
      only: folds === 1,
    };
  });
}
