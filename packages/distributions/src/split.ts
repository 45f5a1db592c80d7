import type { Distribution } from "./distribution";
import { type Random, seededRandom } from "./random";
import { indicesUpTo, pickRows, type Rows, rowCount, zipColumns } from "./rows";
import { type Training, trainingFrom } from "./training";

/** Samples, split once. Training values steer every choice; reference rows (the paper's replicas) steer none. */
export interface Split {
  readonly training: Training;
  readonly reference: Rows;
}

/**
 * An order that depends on nothing but its arguments. If a seed moved it, keeping the better of two runs would
 * select the reference rows. Changing it would move rows between the halves of files that users have already used.
 */
function fixedOrder(count: number, column = 0): Uint32Array {
  const order = indicesUpTo(count);
  seededRandom(`split ${count} ${column}`).shuffle(order);
  return order;
}

function halves(samples: number): { training: number; reference: number } {
  return { training: Math.ceil(samples / 2), reference: Math.floor(samples / 2) };
}

/** Splits whole rows in half. With fewer `samples` than rows, each row keeps the side that it has with all. */
export function splitRows(rows: Rows, samples = Infinity): Split {
  const order = fixedOrder(rowCount(rows));
  const { training, reference } = halves(Math.min(samples, order.length));
  const start = halves(order.length).training;
  return {
    training: trainingFrom(pickRows(rows, order.subarray(0, training))),
    reference: pickRows(rows, order.subarray(start, start + reference)),
  };
}

/**
 * Splits independent items whose counts may differ. Each is shuffled on its own; half of the shortest gives the
 * number of reference rows, and every surplus goes to training. `samples` caps the values used of each item.
 */
export function splitColumns(columns: readonly Float64Array[], samples = Infinity): Split {
  const shuffled = columns.map(
    (values, item) => pickRows({ items: 1, values }, fixedOrder(values.length, item)).values,
  );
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

/** Draws `samples` rows in all, the two halves from separate streams. */
export function splitDraws(distribution: Distribution, samples: number, random: Random): Split {
  const { training, reference } = halves(samples);
  return {
    training: trainingFrom(distribution.sample(training, random.stream("training"))),
    reference: distribution.sample(reference, random.stream("reference")),
  };
}
