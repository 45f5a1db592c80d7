import { commonScale } from "../../exact/calibration";
import type { WinChances } from "./chances";
import { REPAIR_DEFAULTS } from "./defaults";
import type { Design } from "./design";

/** Promises, and what they are expected to earn against promising the whole estimate. */
export interface Promised {
  readonly promises: Float64Array;
  /** The standard errors held back on the promises of greatest virtual value, and on those of least. */
  readonly margins: readonly [number, number];
  /** The part of the revenue that the margins leave. */
  readonly kept: number;
  /** The mean of ρ over the simulated bags. */
  readonly scale: number;
}

/** The estimate within the ceilings, without the chances too small to rely on in a bag of this size. */
export function fullPromises(
  { ceilings }: Pick<Design, "ceilings">,
  chances: Float64Array,
  bagSize: number,
): Float64Array {
  const greatest = chances.reduce((most, chance) => Math.max(most, chance), 0);
  const least = Math.min(Math.max(REPAIR_DEFAULTS.leastWins / bagSize, 0.002), 0.3 * greatest);
  return chances.map((chance, entry) => (chance < least ? 0 : Math.min(chance, ceilings[entry])));
}

/** The mean of ρ over the simulated bags, with their distances from the estimate multiplied by `noise`. */
export function expectedScale(promises: Float64Array, { chances, bags }: WinChances, noise = 1): number {
  const moved = (bag: Float64Array): Float64Array =>
    noise === 1 ? bag : bag.map((chance, entry) => noise * chance + (1 - noise) * chances[entry]);
  return bags.reduce((sum, bag) => sum + commonScale(promises, moved(bag)), 0) / bags.length;
}

/**
 * Holds each promise some standard errors below its estimate. A margin costs the promise's virtual value, and spares
 * all promises a fall in ρ, so those of least virtual value get the widest. Unless `margin` fixes it, the width is the one that
 * earns most on the simulated bags.
 */
export function promiseSafely(
  draft: Pick<Design, "ceilings" | "shares" | "virtualValues">,
  estimate: WinChances,
  bagSize: number,
  margin?: number,
): Promised {
  const { virtualValues, shares } = draft;
  const { chances, errors } = estimate;
  const items = chances.length / shares.length;
  const full = fullPromises(draft, chances, bagSize);
  const revenueOf = (promises: Float64Array): number =>
    promises.reduce(
      (sum, promise, entry) => sum + promise * virtualValues[entry] * shares[Math.floor(entry / items)],
      0,
    );
  const [whole, greatest] = [revenueOf(full), virtualValues.reduce((most, value) => Math.max(most, value), 0)];
  const held = (least: number, extra: number): Promised => {
    const promises = full.map((promise, entry) => {
      const width = least + extra * (1 - virtualValues[entry] / (greatest || 1)) ** 2;
      return Math.max(0, Math.min(promise, chances[entry] - width * errors[entry]));
    });
    const scale = expectedScale(promises, estimate);
    return { promises, margins: [least, least + extra], kept: whole > 0 ? revenueOf(promises) / whole : 1, scale };
  };
  if (margin !== undefined) return held(margin, 0);
  const { margins, extraMargins } = REPAIR_DEFAULTS;
  return margins
    .flatMap((least) => extraMargins.map((extra) => held(least, extra)))
    .reduce((best, next) => (next.kept * next.scale > best.kept * best.scale + 1e-9 ? next : best));
}
