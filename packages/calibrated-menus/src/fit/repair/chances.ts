import { multinomial, type Random } from "@exactbic/distributions";
import { type Control, hasLottery, type Mechanism } from "@exactbic/mechanisms";
import { tally } from "../../exact/options/choices";
import type { Submissions } from "../../exact/options/menu";
import { scanOptions } from "../../exact/options/scan";

/** The base auction, with what a query of it needs. */
export interface BaseQueries {
  readonly base: Mechanism;
  readonly random: Random;
  readonly control: Control;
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

/** What a bidder's surrogates win, as far as training tells. Tables are `[option, item]`. */
export interface WinChances {
  readonly chances: Float64Array;
  /** The standard error of a bag's chance around the estimate. */
  readonly errors: Float64Array;
  /** What each simulated bag would make available. */
  readonly bags: readonly Float64Array[];
}

/**
 * Estimates a bidder's interim allocation for each option from so many `profiles` of her rivals' demand, with one query
 * for each option and distinct profile. It also simulates `count` bags of this `size` from those profiles.
 */
export async function estimateChances(
  { base, random, control }: BaseQueries,
  menus: readonly (Submissions & { readonly shares: Float64Array })[],
  bidder: number,
  profiles: number,
  { count, size } = { count: 0, size: profiles },
): Promise<WinChances> {
  const rivals = menus.map(({ shares }, seat) => (seat === bidder ? Float64Array.of(1) : shares));
  const { choices, counts } = tally(spreadChoices(rivals, profiles, random), menus.length, hasLottery(base));
  const members = Array.from({ length: count }, () => multinomial(size, counts, random));
  const entries = menus[bidder].surrogates.length;
  const [chances, squares, ...bags] = Array.from({ length: count + 2 }, () => new Float64Array(entries));
  const add = (wins: Float64Array, profile: number): void => {
    const weight = counts[profile] / profiles;
    for (let entry = 0; entry < entries; entry++) {
      chances[entry] += weight * wins[entry];
      squares[entry] += weight * wins[entry] * wins[entry];
    }
    bags.forEach((bag, index) => {
      const share = members[index][profile] / size;
      if (share > 0) for (let entry = 0; entry < entries; entry++) bag[entry] += share * wins[entry];
    });
  };
  await scanOptions({ base, menus, bidder, choices, stage: "Estimating chances" }, add, random, control);
  const errors = squares.map((square, entry) => Math.sqrt(Math.max(0, square - chances[entry] ** 2) / size));
  return { chances, errors, bags };
}
