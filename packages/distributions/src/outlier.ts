/** A highest value that is over this many times the next one is an outlier. */
const OUTLIER_RATIO = 1.25;

/** A lone outlier would draw a reserve up to itself, where almost nobody buys. It is lowered to the next value. */
export function withoutOutlier(values: Float64Array): Float64Array {
  let [highest, next] = [0, 0];
  for (let index = 0; index < values.length; index++) {
    next = Math.max(next, Math.min(highest, values[index]));
    highest = Math.max(highest, values[index]);
  }
  return next > 0 && highest > OUTLIER_RATIO * next ? values.map((value) => Math.min(value, next)) : values;
}
