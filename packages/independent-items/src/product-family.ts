import {
  InputError,
  multinomial,
  option,
  type Random,
  type Rows,
  rowCount,
  type Training,
} from "@exactbic/distributions";
import { sortedColumn } from "@exactbic/distributions/internal";
import { countUpTo } from "@exactbic/mechanisms/internal";
import type { Family } from "@exactbic/meta-framework";
import { supported, trainingReplicas } from "./compute-prices";
import { oversampling, type Support } from "./preprocess";
import { independentItems, type PresetOptions } from "./preset";

const BINS = 64;

/**
 * Bootstraps each item on its own, in bins of about equal mass, and weighs a type by the product over its items. The
 * size of the bootstrap makes its variance that of the training values and the reference values together.
 */
function productResampler(
  { columns }: Training,
  types: Rows,
  referenceValues: number,
): (random: Random) => Float64Array {
  const count = rowCount(types);
  const items = columns.map((column, item) => {
    const sorted = sortedColumn(column);
    const binOf = (value: number): number => Math.floor((BINS * (countUpTo(sorted, value) - 1)) / sorted.length);
    const masses = new Float64Array(BINS);
    for (let bin = 0, rank = sorted.length - 1; rank >= 0; rank--) {
      if (sorted[rank] !== sorted[rank + 1]) bin = Math.floor((BINS * rank) / sorted.length);
      masses[bin] += 1 / sorted.length;
    }
    const bins = new Uint8Array(count).map((_, type) => binOf(types.values[type * types.items + item]));
    return { masses, bins, draws: Math.max(1, Math.round(1 / (1 / sorted.length + 1 / referenceValues))) };
  });
  const weights = new Float64Array(count);
  return (random) => {
    weights.fill(1);
    for (const { masses, bins, draws } of items) {
      const factors = multinomial(draws, masses, random).map((drawn, bin) => drawn / draws / masses[bin]);
      for (let type = 0; type < count; type++) weights[type] *= factors[bins[type]];
    }
    return weights;
  };
}

/** The largest N_R that N_S divides, and whose product has at most `most` replicas; at least N_S. */
function fullProductSide(perItem: number, items: number, values: number, most: number, wanted?: number): number {
  if (wanted === undefined) return perItem * Math.max(1, Math.floor(Math.min(values, most ** (1 / items)) / perItem));
  const side = Math.round(wanted ** (1 / items));
  if (side ** items === wanted) return side;
  throw new InputError(
    `With ${option("fullProduct")}, ${option("replicas")} must be a whole number to the power ${items}, such as ${side ** items}.`,
  );
}

/** `independentItems` at every N_S, for `preparePractical`. */
export function productFamily(
  items: number,
  options: Omit<PresetOptions, "surrogatesPerItem" | "trainingReplicas" | "race"> = {},
): Family<Support> {
  const rowsPerValue = oversampling((options.bucketThreshold ?? 0) > 0);
  return {
    sizes: [1, 2, 3, 4, 6, 8, 10, 13, 16, 24, 32, 48, 64, 96, 128],
    sizeFlag: option("surrogatesPerItem"),
    surrogateCount: (perItem) => perItem ** items,
    inputs: (surrogatesPerItem, trainingReplicas) =>
      independentItems({ ...options, surrogatesPerItem, trainingReplicas }),
    replicas(perItem, rows, most, wanted) {
      const values = Math.floor(rows / rowsPerValue) + 1;
      if (options.fullProduct) {
        const side = fullProductSide(perItem, items, values, most, wanted);
        return side <= values ? { replicas: side ** items, referenceRows: rowsPerValue * (side - 1) } : undefined;
      }
      // A surrogate's demand has a relative variance of about 2m·N_S / N_R from the samples and 1 / κ from drawing
      // the combinations. Past this κ the second is under an eighth of the first.
      const enough = Math.ceil((4 * values) / (items * perItem));
      const capacity = Math.max(1, Math.min(enough, Math.floor(most / perItem ** items)));
      return { replicas: wanted ?? capacity * perItem ** items, referenceRows: rowsPerValue * (values - 1) };
    },
    simulation(training, state, { types: count, referenceRows }, random) {
      const values = supported(training, state);
      const types = trainingReplicas(training, state, count, random);
      const covered = values.columns.reduce(
        (share, { length }, item) => (share * length) / training.columns[item].length,
        1,
      );
      return {
        types,
        resample: productResampler(values, types, referenceRows / rowsPerValue + 1),
        drawFailure: 1 - covered,
      };
    },
  };
}
