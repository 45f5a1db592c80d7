import { type FiniteDistribution, type Rows, rowAt, rowCount, typeDistance } from "@exactbic/distributions";
import { indicesUpTo } from "@exactbic/distributions/internal";
import { type Control, checkpoint, type Pools } from "@exactbic/mechanisms";
import { type Constraint, excess, solveLinearProgram } from "../glpk";
import { chanceOfRivals, groupsOf, sortedProfiles } from "./sorted-profiles";

/** GLPK's tolerance is absolute, so weighting the constraints against lying up makes it hold them more tightly. */
const INCENTIVE_WEIGHT = 100;
const BROKEN = 1e-9;
const FIRST_NEIGHBOURS = 8;
const ADDED_FOR_A_TYPE = 8;

/** Where a type's variables are: her interim utility, and after it her interim chance of each item. */
type Layout = (pool: number, type: number) => number;

/** A share of the items in one profile, held by the seats of one group, and its weight in their interim chances. */
interface Claim {
  readonly profile: number;
  readonly seats: readonly number[];
  /** Its variable for the first item. */
  readonly variable: number;
  /** The `Layout` of the group's type. */
  readonly holder: number;
  readonly weight: number;
}

function claimsOf({ pools, poolOf }: Pools<FiniteDistribution>, layout: Layout, first: number): Claim[][] {
  const chances = pools.map((pool) => pool.chances);
  const { profiles } = sortedProfiles(
    chances.map(({ length }) => length),
    poolOf,
  );
  let count = 0;
  return profiles.map((types, profile) =>
    groupsOf(types, poolOf).map((group, _, groups) => ({
      profile,
      seats: group.seats,
      variable: first + pools[0].items * count++,
      holder: layout(group.pool, group.type),
      weight: chanceOfRivals(groups, group, chances) / group.seats.length,
    })),
  );
}

/** No item is oversold in any profile, and no interim chance exceeds what the type's claims give. */
function supplyConstraints(claims: readonly Claim[][], items: number): Constraint[] {
  const held = new Map<number, Claim[]>();
  for (const claim of claims.flat()) held.set(claim.holder, [...(held.get(claim.holder) ?? []), claim]);
  return Array.from(indicesUpTo(items)).flatMap((item): Constraint[] => [
    ...claims.map((rivals): Constraint => ({ terms: rivals.map(({ variable }) => [variable + item, 1]), atMost: 1 })),
    ...Array.from(held, ([holder, own]): Constraint => {
      const given = own.map(({ variable, weight }) => [variable + item, -weight] as const);
      return { terms: [[holder + 1 + item, 1], ...given], atMost: 0 };
    }),
  ]);
}

/** For one type, u(type) ≥ u(report) + (type − report) · x(report) for every other report, the nearest first. */
function incentiveConstraints(types: Rows, type: number, at: (type: number) => number): Constraint[] {
  const own = rowAt(types, type);
  const distances = Array.from({ length: rowCount(types) }, (_, report) => typeDistance(own, rowAt(types, report)));
  const reports = [...distances.keys()].filter((report) => report !== type).sort((a, b) => distances[a] - distances[b]);
  return reports.map((report) => {
    const gaps = Array.from(
      rowAt(types, report),
      (value, item) => [at(report) + 1 + item, INCENTIVE_WEIGHT * (own[item] - value)] as const,
    );
    return { terms: [[at(type), -INCENTIVE_WEIGHT], [at(report), INCENTIVE_WEIGHT], ...gaps], atMost: 0 };
  });
}

/** Starts with each list's first constraints, and adds others only when a solution breaks them. */
async function solveLazily(
  objective: Float64Array,
  always: readonly Constraint[],
  lists: readonly Constraint[][],
  control: Control,
): Promise<Float64Array> {
  const used = new Set([...always, ...lists.flatMap((list) => list.slice(0, FIRST_NEIGHBOURS))]);
  for (let round = 0; ; round++) {
    await checkpoint(control, "Solving the optimal auction", round, round + 1);
    const solution = await solveLinearProgram({ objective, constraints: [...used], variables: "non-negative" });
    if (solution.status !== "optimal") throw new Error("GLPK found no auction, though selling nothing is one.");
    const { point } = solution;
    const broken = lists.flatMap((list) =>
      list
        .filter((constraint) => !used.has(constraint) && excess(constraint, point) > BROKEN)
        .sort((a, b) => excess(b, point) - excess(a, point))
        .slice(0, ADDED_FOR_A_TYPE),
    );
    if (broken.length === 0) return point;
    for (const constraint of broken) used.add(constraint);
  }
}

/** Each seat's shares, thinned so that every type gets just the interim chances that the program gave her. */
function sharesOf(claims: readonly Claim[][], point: Float64Array, bidders: number, items: number): Float64Array {
  const shares = new Float64Array(claims.length * bidders * items);
  for (let item = 0; item < items; item++) {
    const claimed = ({ variable }: Claim): number => Math.max(0, point[variable + item]);
    const available = new Float64Array(point.length);
    for (const claim of claims.flat()) available[claim.holder] += claim.weight * claimed(claim);
    for (const rivals of claims) {
      const total = Math.max(
        1,
        rivals.reduce((sum, claim) => sum + claimed(claim), 0),
      );
      for (const claim of rivals) {
        const wanted = point[claim.holder + 1 + item];
        const kept = wanted > 1e-12 ? Math.min(1, wanted / available[claim.holder]) : 0;
        for (const seat of claim.seats) {
          shares[(claim.profile * bidders + seat) * items + item] =
            (kept * claimed(claim)) / total / claim.seats.length;
        }
      }
    }
  }
  return shares;
}

/**
 * The allocation, `[sorted profile, seat, item]`, of a revenue-optimal BIC and interim IR auction for additive bidders:
 *
 *     maximise    Σₖ Σₜ fₖ(t) (t · xₖ(t) − uₖ(t))
 *     subject to  uₖ(t) ≥ uₖ(t′) + (t − t′) · xₖ(t′),   uₖ(t) ≥ 0,
 *                 xₖ(t) ≤ her mean share against her rivals' types,   and an item's shares in a profile sum to 1 at most.
 *
 * Averaging an optimum over the orders of a pool's bidders gives another, so they share their variables.
 */
export async function optimalShares(types: Pools<FiniteDistribution>, control: Control): Promise<Float64Array> {
  const { pools, poolOf } = types;
  const { items } = pools[0];
  const typesBefore = (pool: number): number =>
    pools.slice(0, pool).reduce((sum, { chances }) => sum + chances.length, 0);
  const layout: Layout = (pool, type) => (typesBefore(pool) + type) * (items + 1);
  const claims = claimsOf(types, layout, layout(pools.length, 0));
  const scale = Math.max(...pools.flatMap(({ support }) => support.map(([, greatest]) => greatest))) || 1;

  const objective = new Float64Array(layout(pools.length, 0) + claims.flat().length * items);
  const incentives = pools.flatMap((distribution, pool) => {
    const scaled = { items, values: distribution.types.values.map((value) => value / scale) };
    const bidders = poolOf.filter((own) => own === pool).length;
    return Array.from(distribution.chances, (chance, type) => {
      // Weights near 1, and not near 1 / types, keep the reduced costs clear of GLPK's tolerance.
      const weight = bidders * chance * typesBefore(pools.length);
      objective.set([-weight, ...rowAt(scaled, type).map((value) => weight * value)], layout(pool, type));
      return incentiveConstraints(scaled, type, (report) => layout(pool, report));
    });
  });
  const point = await solveLazily(objective, supplyConstraints(claims, items), incentives, control);
  return sharesOf(claims, point, poolOf.length, items);
}
