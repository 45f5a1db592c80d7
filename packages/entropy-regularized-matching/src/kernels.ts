/** The `byteOffset` of an array in a workspace. */
type Address = number;

/** SIMD loops take this many entries at a time. */
export const BLOCK = 8;

/** The least `width` that holds `count` entries. */
export function widthFor(count: number): number {
  return Math.ceil(count / BLOCK) * BLOCK;
}

/** The inner loops, all in float64. A `width` is a multiple of `BLOCK`; a `count` is any length. */
export interface Kernels {
  /** target −= source. Returns the largest result. */
  subtract(target: Address, source: Address, width: number): number;
  /** target = max(target, start − losses − prices). Returns the largest result. */
  relax(target: Address, start: number, losses: Address, prices: Address, width: number): number;
  /**
   * Writes the value of `width` affine functions at `point`, and returns the largest. `blocks` is
   * [block, coefficient, function of the block], with the constant term as the first coefficient.
   */
  affine(target: Address, blocks: Address, point: Address, features: number, width: number): number;
  /** Lists the indices and values of the entries of `source` that reach `floor`. Returns how many there are. */
  select(kept: Address, values: Address, source: Address, floor: number, width: number): number;
  /**
   * Replaces each value by exp((value − top) · rate), and returns their sum. Exponents lie in [−700, 0].
   * It may overwrite one entry past the last.
   */
  exponentiate(values: Address, top: number, rate: number, count: number): number;
  /** target[kept[i]] += factor · values[i]. */
  scatter(target: Address, factor: number, kept: Address, values: Address, count: number): void;
  /** target = factor · source. */
  scale(target: Address, factor: number, source: Address, width: number): void;
  /**
   * Forward substitution: replaces `target` by the x with L · x = target, and returns |x|². L is the first `count`
   * rows of a lower `triangle` that is packed row after row.
   */
  substitute(target: Address, triangle: Address, count: number): number;
}
