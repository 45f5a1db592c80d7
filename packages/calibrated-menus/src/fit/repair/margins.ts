import { commonScale } from "../../exact/calibration";
import type { Draft } from "./draft";
import type { Estimate } from "./estimate";

/** Promises, and what they are expected to earn against promising the whole estimate. */
export interface Promised {
  readonly promises: Float64Array;
  /** The standard errors held back on the promises worth most, and on those worth least. */
  readonly margins: readonly [number, number];
  /** The part of the revenue that the margins leave. */
  readonly kept: number;
  /** The mean of ρ over the simulated bags. */
  readonly scale: number;
}

const MARGINS = [0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5];
const EXTRA_MARGINS = [0, 0.75, 1.5, 3];

/** A bag should expect this many wins behind a promise, or one without any would make ρ zero. */
const LEAST_WINS = 5;

/** The estimate within the draft's ceilings, without the chances too small to rely on in a bag of this size. */
export function fullPromises({ ceilings }: Draft, chances: Float64Array, bagSize: number): Float64Array {
  const greatest = chances.reduce((most, chance) => Math.max(most, chance), 0);
  const least = Math.min(Math.max(LEAST_WINS / bagSize, 0.002), 0.3 * greatest);
  return chances.map((chance, entry) => (chance < least ? 0 : Math.min(chance, ceilings[entry])));
}

/** The mean of ρ over the simulated bags, with their distances from the estimate multiplied by `noise`. */
export function expectedScale(promises: Float64Array, { chances, bags }: Estimate, noise = 1): number {
  const moved = (bag: Float64Array): Float64Array =>
    noise === 1 ? bag : bag.map((chance, entry) => noise * chance + (1 - noise) * chances[entry]);
  return bags.reduce((sum, bag) => sum + commonScale(promises, moved(bag)), 0) / bags.length;
}

/**
 * Holds each promise some standard errors below its estimate. A margin costs the promise's virtual value, and spares
 * all promises a fall in ρ, so those worth least get the widest. Unless `margin` fixes it, the width is the one that
 * earns most on the simulated bags.
 */
export function promiseSafely(draft: Draft, estimate: Estimate, bagSize: number, margin?: number): Promised {
  const { worths, shares, outsideBid } = draft;
  const { chances, errors } = estimate;
  const full = fullPromises(draft, chances, bagSize);
  const worthOf = (promises: Float64Array): number =>
    promises.reduce(
      (sum, promise, entry) => sum + promise * worths[entry] * shares[Math.floor(entry / outsideBid.length)],
      0,
    );
  const [whole, greatest] = [worthOf(full), worths.reduce((most, worth) => Math.max(most, worth), 0)];
  const held = (least: number, extra: number): Promised => {
    const promises = full.map((promise, entry) => {
      const width = least + extra * (1 - worths[entry] / (greatest || 1)) ** 2;
      return Math.max(0, Math.min(promise, chances[entry] - width * errors[entry]));
    });
    const scale = expectedScale(promises, estimate);
    return { promises, margins: [least, least + extra], kept: whole > 0 ? worthOf(promises) / whole : 1, scale };
  };
  if (margin !== undefined) return held(margin, 0);
  return MARGINS.flatMap((least) => EXTRA_MARGINS.map((extra) => held(least, extra))).reduce((best, next) =>
    next.kept * next.scale > best.kept * best.scale + 1e-9 ? next : best,
  );
}
