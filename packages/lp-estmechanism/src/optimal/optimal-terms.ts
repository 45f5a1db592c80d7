import {
  type FiniteDistribution,
  finiteDistribution,
  InputError,
  type Rows,
  rowAt,
  rowCount,
  rowsFrom,
} from "@exactbic/distributions";
import { requireValues } from "@exactbic/distributions/internal";
import { additive, type Control, type InterimTable, mapPools, type Pools, poolsFrom } from "@exactbic/mechanisms";
import { tightestPayments } from "../shortest-paths";
import { valueMatrix } from "../value-matrix";
import { optimalShares } from "./optimal-program";
import { chanceOfRivals, groupsOf, sortedProfileCount, sortedProfiles } from "./sorted-profiles";

/** The types of one distribution, and each one's interim chances and price. */
export interface TypeMenu {
  readonly types: Rows;
  readonly typeChances: Float64Array;
  readonly table: InterimTable;
}

/** A revenue-optimal auction, as plain data. */
export interface OptimalTerms {
  readonly menus: Pools<TypeMenu>;
  /** `[profile, bidder, item]`, over the profiles in which types never fall from one bidder of a pool to the next. */
  readonly shares: Float64Array;
  readonly revenue: number;
}

const MOST_SHARES = 15_000;
const MOST_TYPES = 400;
/** The most that a lie may gain through the solver's rounding, as a share of the greatest value. */
const ROUNDING = 1e-9;

/**
 * The size of the program for pools with these numbers of types, as a share of the largest that `optimalTerms` takes.
 * The largest take seconds to a minute.
 */
export function optimalProgramLoad({ pools, poolOf }: Pools<number>, items: number): number {
  const claims = pools.reduce(
    (sum, size, pool) => sum + size * sortedProfileCount(pools, poolOf.toSpliced(poolOf.indexOf(pool), 1)),
    0,
  );
  return Math.max((claims * items) / MOST_SHARES, pools.reduce((sum, size) => sum + size) / MOST_TYPES);
}

/** Merges a type that is listed twice, and drops one that has no chance. */
function distinctTypes({ types, chances }: FiniteDistribution): FiniteDistribution {
  const merged = new Map<string, { type: Float64Array; chance: number }>();
  chances.forEach((chance, row) => {
    const type = rowAt(types, row);
    if (chance > 0) merged.set(type.join(), { type, chance: chance + (merged.get(type.join())?.chance ?? 0) });
  });
  const entries = [...merged.values()];
  return finiteDistribution(
    rowsFrom(entries.map(({ type }) => type)),
    entries.map(({ chance }) => chance),
  );
}

/**
 * For each pool, `[type, item]`: a type's interim chances under `shares`, when each rival's type is drawn with his
 * pool's `typeChances`. These need not be the chances that the auction was made for.
 */
export function interimChances(shares: Float64Array, typeChances: Pools<ArrayLike<number>>): Float64Array[] {
  const { pools, poolOf } = typeChances;
  const { profiles } = sortedProfiles(
    pools.map(({ length }) => length),
    poolOf,
  );
  const items = shares.length / profiles.length / poolOf.length;
  const interim = pools.map(({ length }) => new Float64Array(length * items));
  profiles.forEach((types, profile) => {
    const groups = groupsOf(types, poolOf);
    for (const group of groups) {
      const weight = chanceOfRivals(groups, group, pools);
      const start = (profile * poolOf.length + group.seats[0]) * items;
      for (let item = 0; item < items; item++)
        interim[group.pool][group.type * items + item] += weight * shares[start + item];
    }
  });
  return interim;
}

/** The greatest prices that keep these interim `chances` truthful. They are free of the solver's tolerance. */
function pricedMenu({ types, chances: typeChances }: FiniteDistribution, chances: Float64Array): TypeMenu {
  const unpriced = { prizes: types.items, chances, payments: new Float64Array(typeChances.length) };
  const matrix = valueMatrix(additive, types, unpriced);
  const { epsilon, payments } = tightestPayments(matrix);
  if (epsilon > ROUNDING * matrix.scale) throw new Error(`GLPK's auction lets a lie gain ${epsilon}.`);
  return { types, typeChances, table: { ...unpriced, payments } };
}

/**
 * The BIC and individually rational auction with the most revenue, for independent, additive bidders with finitely
 * many types. Give one distribution for each bidder; items may be correlated within it. Bidders who are given the very
 * same object are treated alike, which makes the program far smaller. Too large a program is refused at once.
 *
 * @example
 * const types = finiteProduct([discrete([1, 2]), discrete([1, 2])]);
 * const terms = await optimalTerms([types, types]); // terms.revenue is 3.1875
 */
export async function optimalTerms(
  bidders: readonly FiniteDistribution[],
  control: Control = {},
): Promise<OptimalTerms> {
  if (bidders.length === 0 || bidders.some(({ items }) => items !== bidders[0].items)) {
    throw new InputError("The optimal auction needs at least one bidder, and the same number of items for each.");
  }
  const types = mapPools(poolsFrom(bidders), distinctTypes);
  const sizes = mapPools(types, ({ chances }) => chances.length);
  const load = optimalProgramLoad(sizes, bidders[0].items);
  if (!(load <= 1)) {
    throw new InputError(
      `The optimal auction for ${bidders.length} bidders with ${sizes.pools.join(", ")} types is ` +
        `${load.toPrecision(2)} times too large to solve. Use fewer types, and one distribution for equal bidders.`,
    );
  }
  const shares = await optimalShares(types, control);
  const interim = interimChances(
    shares,
    mapPools(types, ({ chances }) => chances),
  );
  const menus = mapPools(types, (distribution, pool) => pricedMenu(distribution, interim[pool]));
  const revenues = menus.pools.map(({ typeChances, table }) =>
    typeChances.reduce((sum, chance, type) => sum + chance * table.payments[type], 0),
  );
  return { menus, shares, revenue: menus.poolOf.reduce((sum, pool) => sum + revenues[pool], 0) };
}

/** Refuses terms whose parts do not fit each other, or that oversell an item. */
export function requireOptimalTerms({ menus: { pools, poolOf }, shares }: OptimalTerms): void {
  const { items } = pools[0].types;
  for (const { types } of pools) requireValues("The types", types);
  const sizes = pools.map(({ types }) => rowCount(types));
  const tabulated = pools.every(
    ({ types, table }, pool) =>
      types.items === items && table.payments.length === sizes[pool] && table.chances.length === types.values.length,
  );
  const size = poolOf.length * items;
  if (!tabulated || sizes.includes(0) || shares.length !== sortedProfileCount(sizes, poolOf) * size) {
    throw new InputError("The optimal auction's table does not fit its types. Solve it again.");
  }
  const sold = new Float64Array(shares.length / poolOf.length);
  shares.forEach((share, entry) => {
    sold[Math.floor(entry / size) * items + (entry % items)] += share >= 0 ? share : Infinity;
  });
  if (sold.some((total) => total > 1 + ROUNDING)) {
    throw new InputError("The optimal auction's table oversells an item, or has a negative share. Solve it again.");
  }
}
