/** How an ascent anneals. */
export interface Schedule {
  /** The temperature falls geometrically from `init` to `target`. */
  readonly init: number;
  readonly target: number;
  /** The learning rate rises to its full size over this many steps. */
  readonly warmUp: number;
  /** It falls linearly over this last share of the steps, down to `LEAST_RATE`. */
  readonly decay: number;
}

export const LEAST_RATE = 0.03;

export interface ScheduleStep {
  readonly temperature: number;
  /** The learning rate, as a share of its full size. */
  readonly rate: number;
}

export function scheduleAt({ init, target, warmUp, decay }: Schedule, step: number, steps: number): ScheduleStep {
  const done = step / steps;
  return {
    temperature: init * (target / init) ** done,
    rate: Math.min(1, (step + 1) / warmUp, LEAST_RATE + (1 - done) / decay),
  };
}

/** The share of the full work that so many training rows deserve. With few, their noise hides the last refinements. */
export function effortFor(rows: number, enough: number): number {
  return Math.min(1, Math.max(0.25, (rows / enough) ** 0.3));
}
