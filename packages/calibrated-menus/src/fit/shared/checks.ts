import { InputError, option, type Training, trainingCount } from "@exactbic/distributions";
import { requireValues, requireWholeNumber } from "@exactbic/distributions/internal";
import type { Pools, Shape } from "@exactbic/mechanisms";

export function requireMargin(margin: number | undefined): void {
  if (margin !== undefined && !(margin >= 0 && margin < Infinity)) {
    throw new InputError(`${option("margin")} must be a finite number, zero or more, but is ${margin}.`);
  }
}

/** Refuses a setting that is not a whole number from 1 to `most`. */
export function requireCount(name: string, count: number | undefined, most = Infinity): void {
  if (count === undefined) return;
  requireWholeNumber(option(name), count);
  if (count > most) throw new InputError(`${option(name, count)} is too many. Give at most ${most}.`);
}

export function requireTraining(what: string, { pools, poolOf }: Pools<Training>, { bidders, items }: Shape): void {
  requireWholeNumber("The number of bidders", bidders);
  const fits = (pool: number): boolean => pools[pool]?.columns.length === items && trainingCount(pools[pool]) > 0;
  if (poolOf.length !== bidders || !poolOf.every(fits) || new Set(poolOf).size !== pools.length) {
    throw new InputError(`${what} need a pool for each of the ${bidders} bidders, with values for all ${items} items.`);
  }
  for (const values of pools.flatMap(({ columns }) => columns)) requireValues(what, { items: 1, values });
}

export function requireReferenceCounts({ pools }: Pools<Training>, counts: readonly number[]): void {
  for (const pool of pools.keys()) {
    requireWholeNumber(`The number of reference rows of distribution ${pool + 1}`, counts[pool], 0);
  }
}
