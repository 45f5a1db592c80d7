/**
 * Replaces `count` entries of `values`, from `first` on, by the ascending sequence that is nearest in squares weighted
 * by `weights`, which are positive. Pools adjacent violators, in linear time.
 */
export function makeAscending(values: Float64Array, weights: Float64Array, first = 0, count = values.length): void {
  const end = first + count;
  let sorted = first + 1;
  while (sorted < end && values[sorted] >= values[sorted - 1]) sorted++;
  if (sorted >= end) return;
  if (starts.length <= count) [starts, means, totals] = stacks(2 * count);
  let pools = 0;
  for (let index = first; index < end; index++, pools++) {
    let start = index;
    let mean = values[index];
    let total = weights[index];
    for (; pools > 0 && means[pools - 1] > mean; pools--) {
      total += totals[pools - 1];
      mean += ((means[pools - 1] - mean) * totals[pools - 1]) / total;
      start = starts[pools - 1];
    }
    starts[pools] = start;
    means[pools] = mean;
    totals[pools] = total;
  }
  for (let index = end - 1; index >= first; index--) {
    if (index < starts[pools - 1]) pools--;
    values[index] = means[pools - 1];
  }
}

function stacks(depth: number): [Int32Array, Float64Array, Float64Array] {
  return [new Int32Array(depth), new Float64Array(depth), new Float64Array(depth)];
}

/** Kept between calls, of which training makes millions. */
let [starts, means, totals] = stacks(0);
