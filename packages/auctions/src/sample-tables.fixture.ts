import { pickRows, product, type Rows, rowCount, seededRandom, uniform } from "@exactbic/distributions";
import { indicesUpTo } from "@exactbic/distributions/internal";

/** `count` rows of two items, uniform on [0, 1]. */
export function table(count: number, seed = 1): Rows {
  return product([uniform(0, 1), uniform(0, 1)]).sample(count, seededRandom(seed));
}

export function reversed(rows: Rows): Rows {
  return pickRows(rows, indicesUpTo(rowCount(rows)).reverse());
}

/** Options with which `repair` takes a few milliseconds. */
export const quick = { bidders: 2, method: "paper", surrogatesPerItem: 2, discount: 0.25, temperature: 0.02, seed: 1 };
