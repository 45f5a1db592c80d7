/** What a reduction is tuned to keep of the base auction. */
export type Objective = "revenue" | "welfare";

export interface Scored {
  /** The objective, as simulated. */
  readonly score: number;
}

/** The discounts that a search tries. A first-price auction needs about a half, a nearly truthful one little. */
export const DISCOUNTS: readonly number[] = [0, 0.025, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.7, 1];

/** The index of a local best among `count` candidates, walking from `start`; with no start, of the best of all. */
export async function localBest(
  count: number,
  score: (index: number) => Promise<Scored>,
  start?: number,
): Promise<number> {
  let best = start ?? 0;
  let highest = (await score(best)).score;
  for (const step of [1, -1]) {
    for (let index = (start ?? 0) + step; index >= 0 && index < count; index += step) {
      const tried = (await score(index)).score;
      if (tried > highest) [best, highest] = [index, tried];
      else if (start !== undefined) break;
    }
  }
  return best;
}

/** The best result over ascending sizes. It stops once two sizes in a row, past the third, have not improved. */
export async function bestSize<T extends Scored>(
  sizes: readonly number[],
  attempt: (size: number, index: number) => Promise<T>,
): Promise<T> {
  let best = await attempt(sizes[0], 0);
  for (let index = 1, bestIndex = 0; index < sizes.length && index <= Math.max(bestIndex, 2) + 2; index++) {
    const tried = await attempt(sizes[index], index);
    if (tried.score > best.score) [best, bestIndex] = [tried, index];
  }
  return best;
}

/** `compute`, called once at most for each list of numbers. */
export function remembered<Key extends number[], T>(compute: (...key: Key) => T): (...key: Key) => T {
  const known = new Map<string, T>();
  return (...key) => {
    const result = known.get(key.join()) ?? compute(...key);
    known.set(key.join(), result);
    return result;
  };
}

/** A tuned parameter is rounded, since it is printed and its third digit is noise. */
export function twoDigits(value: number): number {
  return Number(value.toPrecision(2));
}
