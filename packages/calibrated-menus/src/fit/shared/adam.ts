const MOMENTUM = 0.9;
const MEMORY = 0.99;

/** Kingma and Ba's Adam. Each call turns a gradient, in place, into a step of ascent about `rate` long. */
export function adam(size: number): (gradient: Float64Array, rate: number) => Float64Array {
  const [mean, square] = [new Float64Array(size), new Float64Array(size)];
  let steps = 0;
  return (gradient, rate) => {
    steps++;
    const corrected = (rate * Math.sqrt(1 - MEMORY ** steps)) / (1 - MOMENTUM ** steps);
    for (let index = 0; index < size; index++) {
      mean[index] += (1 - MOMENTUM) * (gradient[index] - mean[index]);
      square[index] += (1 - MEMORY) * (gradient[index] * gradient[index] - square[index]);
      gradient[index] = (corrected * mean[index]) / (Math.sqrt(square[index]) + 1e-14);
    }
    return gradient;
  };
}

/** Takes a step, in place, and keeps every coordinate from 0 to 1. */
export function climbWithin(point: Float64Array, step: Float64Array): void {
  for (let index = 0; index < point.length; index++)
    point[index] = Math.min(1, Math.max(0, point[index] + step[index]));
}
