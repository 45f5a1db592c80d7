import type { Distribution } from "./distribution";
import { fingerprint } from "./fingerprint";
import { type Random, seededRandom } from "./random";
import { columnsOf, indicesUpTo, pickRows, type Rows, rowCount, zipColumns } from "./rows";
import { type Training, trainingFrom } from "./training";

/** Samples, split once. Training values steer every choice; reference rows (the paper's replicas) steer none. */
export interface Split {
  readonly training: Training;
  readonly reference: Rows;
}

function randomOrder(count: number, random: Random): Uint32Array {
  const order = indicesUpTo(count);
  random.shuffle(order);
  return order;
}

/** A copy of the rows, in a uniformly random order. */
export function shuffledRows(rows: Rows, random: Random): Rows {
  return pickRows(rows, randomOrder(rowCount(rows), random));
}

/** A copy of each column, shuffled independently of the others. */
export function shuffledColumns(columns: readonly Float64Array[], random: Random): Float64Array[] {
  return columns.map((values) => shuffledRows({ items: 1, values }, random).values);
}

/** Randomness that is seeded by the samples' content, whatever their order. */
function seededByContent(blocks: readonly Float64Array[], width: number): Random {
  return seededRandom(`split ${fingerprint(blocks, width).rows}`);
}

function halves(samples: number): { training: number; reference: number } {
  return { training: Math.ceil(samples / 2), reference: Math.floor(samples / 2) };
}

/**
 * Splits whole rows in half, uniformly at random. With fewer `samples` than rows, each row keeps the side that the
 * same draws give it with all.
 *
 * Pass a secret `random`: the halves of independent rows are then independent, even if the rows are sorted. The
 * default is seeded by the rows' content, so the same table always splits the same way. That is exact for rows in the
 * order of their draw, and only pseudo-random for sorted ones.
 */
export function splitRows(rows: Rows, samples = Infinity, random = seededByContent([rows.values], rows.items)): Split {
  const order = randomOrder(rowCount(rows), random);
  const { training, reference } = halves(Math.min(samples, order.length));
  const start = halves(order.length).training;
  return {
    training: trainingFrom(pickRows(rows, order.subarray(0, training))),
    reference: pickRows(rows, order.subarray(start, start + reference)),
  };
}

/**
 * Splits independent items whose counts may differ. Each is shuffled on its own; half of the shortest gives the
 * number of reference rows, and every surplus goes to training. `samples` caps the values used of each item, and
 * `random` is as for `splitRows`.
 */
export function splitColumns(
  columns: readonly Float64Array[],
  samples = Infinity,
  random = seededByContent(columns, 1),
): Split {
  const shuffled = shuffledColumns(columns, random);
  const shortest = columns.reduce((least, column) => Math.min(least, column.length), Infinity);
  const start = halves(shortest).reference;
  const { reference } = halves(Math.min(samples, shortest));
  return {
    training: {
      aligned: false,
      columns: shuffled.map((column) => column.subarray(start, Math.min(column.length, start + samples - reference))),
    },
    reference: zipColumns(shuffled, reference),
  };
}

/** Both halves as training values. Only a DSIC auction, which needs no reference rows, may be fitted to them. */
export function allSamples({ training, reference }: Split): Training {
  const columns = columnsOf(reference).map((rest, item) => {
    const first = training.columns[item];
    const column = new Float64Array(first.length + rest.length);
    column.set(first);
    column.set(rest, first.length);
    return column;
  });
  return { aligned: training.aligned, columns };
}

/** Draws `samples` rows in all, the two halves from separate streams. */
export function splitDraws(distribution: Distribution, samples: number, random: Random): Split {
  const { training, reference } = halves(samples);
  return {
    training: trainingFrom(distribution.sample(training, random.stream("training"))),
    reference: distribution.sample(reference, random.stream("reference")),
  };
}
