import { growTo, kernelLoader } from "@exactbic/entropy-regularized-matching/internal";
import { wasmBase64 } from "../../plans.generated";

/**
 * The learner's inner loop. Each row of a batch has a bin for each item, and adds up those bins' utilities and profits
 * under each plan. It chooses among the plans and staying out by a softmax of the utilities. Each of its bins then
 * collects its *share* of each plan, and its *gradient*: the derivative of its expected profit by that plan's utility.
 *
 * It is float32, and only steers training: exactness does not rest on it.
 */
export interface SoftChoice {
  /** `[row, item]`: where each row's bins start in `table` and `sums`, in bytes. */
  readonly rows: Uint32Array;
  /** `[bin, plan]` as laid out by `slotOf`: the utility, and `LANES` further on the profit. */
  readonly table: Float32Array;
  /** Likewise the share and the gradient, summed over the batch. */
  readonly sums: Float32Array;
  /** The entries of one bin in `table` and `sums`. */
  readonly width: number;
  /** Overwrites `sums` from the `count` rows that start at row `first`. */
  run(first: number, count: number, inverseTemperature: number): void;
}

export interface SoftChoiceSize {
  readonly rows: number;
  readonly items: number;
  /** Of all the items together. */
  readonly bins: number;
  readonly plans: number;
}

export const LANES = 4;
const BYTES = Float32Array.BYTES_PER_ELEMENT;
/** A utility that nobody chooses, such as that of the lanes beyond the last plan. */
export const NEVER_CHOSEN = -1e20;

/** Where a plan's first entry lies within a bin. */
export function slotOf(plan: number): number {
  return plan + LANES * Math.floor(plan / LANES);
}

function widthOf(plans: number): number {
  return 2 * LANES * Math.ceil(plans / LANES);
}

function disableSpareLanes(table: Float32Array, plans: number): Float32Array {
  const width = widthOf(plans);
  for (let bin = 0; bin < table.length; bin += width) {
    for (let spare = plans; spare < width / 2; spare++) table[bin + slotOf(spare)] = NEVER_CHOSEN;
  }
  return table;
}

/** The twin of the WebAssembly kernel, in plain loops. */
export function plainSoftChoice({ rows: rowCount, items, bins, plans }: SoftChoiceSize): SoftChoice {
  const width = widthOf(plans);
  const rows = new Uint32Array(rowCount * items);
  const [table, sums] = [new Float32Array(bins * width), new Float32Array(bins * width)];
  const totals = new Float64Array(width);
  const slots = Array.from({ length: plans }, (_, plan) => slotOf(plan));

  function addRow(own: Uint32Array, inverseTemperature: number): void {
    totals.fill(0);
    for (const bin of own) for (let slot = 0; slot < width; slot++) totals[slot] += table[bin / BYTES + slot];
    const best = slots.reduce((most, slot) => Math.max(most, totals[slot]), 0);
    const weights = slots.map((slot) => Math.exp((totals[slot] - best) * inverseTemperature));
    const norm = weights.reduce((sum, weight) => sum + weight, Math.exp(-best * inverseTemperature));
    const meanProfit = slots.reduce((sum, slot, plan) => sum + weights[plan] * totals[slot + LANES], 0) / norm;
    slots.forEach((slot, plan) => {
      const share = weights[plan] / norm;
      for (const bin of own) {
        sums[bin / BYTES + slot] += share;
        sums[bin / BYTES + slot + LANES] += share * inverseTemperature * (totals[slot + LANES] - meanProfit);
      }
    });
  }

  function run(first: number, count: number, inverseTemperature: number): void {
    sums.fill(0);
    for (let row = first; row < first + count; row++)
      addRow(rows.subarray(row * items, (row + 1) * items), inverseTemperature);
  }

  return { rows, table, sums, width, run };
}

interface KernelExports {
  readonly memory: WebAssembly.Memory;
  softChoice(...addressesAndSizes: number[]): void;
}

const instantiate = kernelLoader<KernelExports>(wasmBase64);

/** The SIMD kernel on a memory of its own, or its twin where the engine cannot run it. */
export function softChoice(size: SoftChoiceSize): SoftChoice {
  const kernel = instantiate();
  if (!kernel) return plainSoftChoice(size);
  const { items, bins, plans } = size;
  const width = widthOf(plans);
  const tableAt = (width + 2 * LANES) * BYTES;
  const sumsAt = tableAt + bins * width * BYTES;
  const rowsAt = sumsAt + bins * width * BYTES;
  growTo(kernel.memory, rowsAt + size.rows * items * BYTES);
  const { buffer } = kernel.memory;
  const sums = new Float32Array(buffer, sumsAt, bins * width);
  return {
    rows: new Uint32Array(buffer, rowsAt, size.rows * items),
    table: disableSpareLanes(new Float32Array(buffer, tableAt, bins * width), plans),
    sums,
    width,
    run(first, count, inverseTemperature) {
      sums.fill(0);
      kernel.softChoice(
        rowsAt + first * items * BYTES,
        count,
        items,
        width * BYTES,
        tableAt,
        sumsAt,
        0,
        inverseTemperature,
      );
    },
  };
}
