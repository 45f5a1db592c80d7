/** The decay rates of Adam's two running means, β₁ and β₂. */
const [MOMENTUM, MEMORY] = [0.9, 0.99];
/** Keeps a running mean of zeros from dividing by zero, and from becoming a slow denormal number. */
const TINY = 1e-24;

/** Kingma and Ba's Adam, for ascent. */
export class Adam {
  /** The root of each mean square, by which its last direction was divided. */
  readonly scales: Float64Array;
  private readonly means: Float64Array;
  private steps = 0;

  constructor(size: number) {
    this.means = new Float64Array(size);
    this.scales = new Float64Array(size);
  }

  /** Takes in one coordinate's slope, and returns the direction to move it in, which is seldom above 1 in size. */
  direction(index: number, slope: number): number {
    const mean = MOMENTUM * this.means[index] + (1 - MOMENTUM) * slope + TINY;
    const scale = Math.sqrt(MEMORY * this.scales[index] * this.scales[index] + (1 - MEMORY) * slope * slope + TINY);
    this.means[index] = mean;
    this.scales[index] = scale;
    return mean / scale;
  }

  /** Turns a whole gradient, in place, into a step of about `rate` in each coordinate, with Adam's bias correction. */
  step(gradient: Float64Array, rate: number): Float64Array {
    this.steps++;
    const corrected = (rate * Math.sqrt(1 - MEMORY ** this.steps)) / (1 - MOMENTUM ** this.steps);
    for (let at = 0; at < gradient.length; at++) gradient[at] = corrected * this.direction(at, gradient[at]);
    return gradient;
  }
}

/** The nearest number from 0 to 1. */
export function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}
