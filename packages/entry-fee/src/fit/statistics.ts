export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum / values.length;
}

/** The unbiased estimate, and 0 for a single value. */
export function variance(values: ArrayLike<number>): number {
  const centre = mean(values);
  let squares = 0;
  for (let index = 0; index < values.length; index++) squares += (values[index] - centre) ** 2;
  return squares / Math.max(1, values.length - 1);
}

/** The quantile at `share`, interpolated between the values of an ascending list. */
export function quantileOf(ascending: ArrayLike<number>, share: number): number {
  const place = Math.max(0, Math.min(ascending.length - 1, share * ascending.length - 0.5));
  const below = Math.floor(place);
  return ascending[below] + (place - below) * (ascending[Math.ceil(place)] - ascending[below]);
}

/** The midpoints of `count` equal parts of [0, 1]. */
export function midpoints(count: number): Float64Array {
  return new Float64Array(count).map((_, part) => (part + 0.5) / count);
}

/** The standard normal quantile, to about two digits, by Tukey's lambda distribution. */
export function normalQuantile(share: number): number {
  return 4.91 * (share ** 0.14 - (1 - share) ** 0.14);
}

/** The share of an observed `spread` that is not explained by sampling `noise`: the James–Stein weight. */
export function signalShare(spread: number, noise: number): number {
  return spread > noise ? 1 - noise / spread : 0;
}
