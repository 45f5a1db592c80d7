import { commonScale, type Menu } from "@exactbic/calibrated-menus";
import { demandFor, fillUtilities } from "@exactbic/calibrated-menus/internal";
import { type FiniteDistribution, multinomial, type Random, rowAt, seededRandom } from "@exactbic/distributions";
import { solveDuals } from "@exactbic/entropy-regularized-matching";
import { additive, type Control, checkpoint } from "@exactbic/mechanisms";
import { LP_DEFAULTS } from "./defaults";
import { interimChances, type OptimalTerms, type TypeMenu } from "./optimal-terms";

/** What one pool's menu is fitted to. */
export interface Evidence {
  /** Training values as they were observed, not rounded. */
  readonly observed: FiniteDistribution;
  /** A type's share in a rival's bag differs from its share in `observed` as if by this many draws. */
  readonly draws: number;
}

/** Menus for every pool, and what they are expected to earn. */
export interface FittedMenus {
  readonly menus: readonly Menu[];
  readonly revenue: number;
  /** What they would earn if ρ were 1. */
  readonly listRevenue: number;
  readonly margin: number;
}

/** Promises less `margin` standard errors, with prices lowered so that each type's own utility stays. */
function withMargin({ types, table }: TypeMenu, margin: number, draws: number): Pick<Menu, "promises" | "prices"> {
  const promises = table.chances.map((chance) => {
    const share = Math.min(1, chance);
    return Math.max(0, share - margin * Math.sqrt((share * (1 - share)) / draws));
  });
  const withheld = { items: types.items, values: table.chances.map((chance, entry) => chance - promises[entry]) };
  const prices = table.payments.map((price, type) => price - additive.value(rowAt(types, type), rowAt(withheld, type)));
  return { promises, prices };
}

/**
 * One menu for each blend. The LP's prices take the most from bidders who have exactly its types, but leave them
 * indifferent between options, and do not foresee values between the types. Market-clearing prices make each option as
 * popular as the LP assumed, which is what keeps the rivals' promises. A tiny weight on them, with the temperature
 * lowered in proportion, only breaks the LP's ties in that direction.
 */
function blendedMenus(own: TypeMenu, { observed }: Evidence, margin: number, draws: number, control: Control): Menu[] {
  const { types, typeChances } = own;
  const { promises, prices } = withMargin(own, margin, draws);
  const columns = prices.length;
  const totals = prices.map((_, type) => rowAt(types, type).reduce((sum, value) => sum + value));
  const temperature = LP_DEFAULTS.temperature * (Math.max(...totals) || 1);
  const weights = new Float64Array(observed.chances.length * columns);
  const unpriced = { promises, prices: new Float64Array(columns) };
  for (let row = 0; row < observed.chances.length; row++) {
    fillUtilities(weights.subarray(row * columns), unpriced, observed.types.values, row * types.items);
  }
  const clearing = solveDuals(
    { weights, columns, temperature, dummies: false, rowMass: observed.chances, columnShare: typeChances },
    { tolerance: 2e-4, maxIterations: 100, signal: control.signal },
  ).prices;

  return LP_DEFAULTS.blends.map((blend) => {
    const blended = prices.map((price, option) => (1 - blend) * price + blend * clearing[option]);
    // The fee takes the whole utility of the observed bidder who has least.
    let fee = Infinity;
    for (let start = 0; start < weights.length; start += columns) {
      let utility = -Infinity;
      for (let option = 0; option < columns; option++)
        utility = Math.max(utility, weights[start + option] - blended[option]);
      fee = Math.min(fee, utility);
    }
    return {
      promises,
      prices: blended.map((price) => price + fee - blend * temperature),
      surrogates: types.values,
      outsideBid: rowAt(types, totals.indexOf(Math.min(...totals))).slice(),
      temperature: blend * temperature,
    };
  });
}

/** The mean revenue over simulated errors in the demand, which move both ρ and what is paid. */
function forecast(
  optimal: OptimalTerms,
  menus: Menu[],
  evidence: readonly Evidence[],
  random: Random,
): Omit<FittedMenus, "margin"> {
  const { poolOf } = optimal.menus;
  const { simulations } = LP_DEFAULTS;
  const demands = evidence.map(({ observed }, pool) => demandFor(menus[pool], observed.types, observed.chances));
  const quoted = demands.map(({ shares, payments }) =>
    payments.map((paid, option) => shares[option] && paid / shares[option]),
  );
  let [revenue, listRevenue] = [0, 0];
  for (let simulation = 0; simulation < simulations; simulation++) {
    const pools = demands.map(({ shares }, pool) => {
      const { draws } = evidence[pool];
      return poolOf.length === 1 ? shares : multinomial(draws, shares, random).map((count) => count / draws);
    });
    const available = interimChances(optimal.shares, { pools, poolOf });
    for (const pool of poolOf) {
      const price = pools[pool].reduce((sum, share, option) => sum + share * quoted[pool][option], 0);
      listRevenue += price / simulations;
      revenue += (commonScale(menus[pool].promises, available[pool]) * price) / simulations;
    }
  }
  return { menus, revenue, listRevenue };
}

/** Menus whose options are the optimal auction's types. The margin and the blend are those that earn most in simulation. */
export async function fitMenus(
  optimal: OptimalTerms,
  evidence: readonly Evidence[],
  givenMargin: number | undefined,
  random: Random,
  control: Control,
): Promise<FittedMenus> {
  const alone = optimal.menus.poolOf.length === 1;
  const margins = givenMargin === undefined ? LP_DEFAULTS.margins.slice(0, alone ? 1 : undefined) : [givenMargin];
  const draws = alone ? Infinity : Math.min(...evidence.map((pool) => pool.draws));
  // All candidates are simulated on the same random numbers.
  const seed = random.integer(2 ** 32);
  const fits: FittedMenus[] = [];
  for (const [done, margin] of margins.entries()) {
    await checkpoint(control, "Pricing the menus", done, margins.length);
    const blends = optimal.menus.pools.map((own, pool) => blendedMenus(own, evidence[pool], margin, draws, control));
    for (const blend of LP_DEFAULTS.blends.keys()) {
      const menus = blends.map((candidates) => candidates[blend]);
      fits.push({ ...forecast(optimal, menus, evidence, seededRandom(seed)), margin });
    }
  }
  return fits.reduce((best, fit) => (fit.revenue > best.revenue ? fit : best));
}
