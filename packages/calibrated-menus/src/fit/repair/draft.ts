import type { Random } from "@exactbic/distributions";
import type { Submissions } from "../../exact/options/menu";
import type { Design } from "./design";

/** One bidder's options with their surrogates, before the base auction has said what they win. */
export interface Draft extends Submissions, Pick<Design, "shares" | "ceilings" | "worths"> {
  /** Near the prices that will give the options their shares. */
  readonly prices?: Float64Array;
}

export function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/**
 * `count` profiles of choices, `[profile, bidder]`, as a Latin hypercube: each bidder's choices follow her `shares`
 * as closely as `count` allows, in an order of their own. The rest of her share stays out.
 */
export function spreadChoices(shares: readonly Float64Array[], count: number, random: Random): Uint32Array {
  const choices = new Uint32Array(count * shares.length);
  const column = new Uint32Array(count);
  shares.forEach((own, bidder) => {
    const offset = random.uniform();
    for (let profile = 0, choice = 0, passed = own[0]; profile < count; profile++) {
      while (choice < own.length && passed * count < profile + offset) passed += own[++choice] ?? 0;
      column[profile] = choice;
    }
    random.shuffle(column);
    for (let profile = 0; profile < count; profile++) choices[profile * shares.length + bidder] = column[profile];
  });
  return choices;
}
