import { commonScale, type Menu, offerTo } from "@exactbic/calibrated-menus";
import { type FiniteDistribution, multinomial, type Random, rowAt, seededRandom } from "@exactbic/distributions";
import { solveDuals } from "@exactbic/entropy-regularized-matching";
import { interimChances, type OptimalTerms, type TypeMenu } from "@exactbic/lp-estmechanism";
import { additive, type Control, checkpoint } from "@exactbic/mechanisms";

/** What one pool's menu is fitted to. */
export interface Evidence {
  /** Training values as they were observed, not rounded. */
  readonly observed: FiniteDistribution;
  /** A type's share in a rival's bag differs from its share in `observed` as if by this many draws. */
  readonly draws: number;
}

/** Menus for every pool, and what they are expected to earn. */
export interface Fit {
  readonly menus: readonly Menu[];
  readonly revenue: number;
  /** What they would earn if ρ were 1. */
  readonly listRevenue: number;
  readonly margin: number;
}

/** Of the greatest value of a type. */
const TEMPERATURE = 3e-4;
const MARGINS = [0, 1, 2, 3];
/** The weight of the market-clearing prices beside the LP's own. */
const BLENDS = [0.001, 0.1, 1];
const SIMULATIONS = 40;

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
 * popular as the LP assumed, which is what keeps the rivals' promises. A trace of them, at as small a share of the
 * temperature, only breaks the LP's ties in that direction.
 */
function blendedMenus(own: TypeMenu, { observed }: Evidence, margin: number, draws: number, control: Control): Menu[] {
  const { types, typeChances } = own;
  const { promises, prices } = withMargin(own, margin, draws);
  const columns = prices.length;
  const totals = prices.map((_, type) => rowAt(types, type).reduce((sum, value) => sum + value));
  const temperature = TEMPERATURE * (Math.max(...totals) || 1);
  const promised = Array.from(prices, (_, option) => rowAt({ items: types.items, values: promises }, option));
  const weights = new Float64Array(observed.chances.length * columns);
  observed.chances.forEach((_, row) => {
    const bid = rowAt(observed.types, row);
    for (let option = 0; option < columns; option++)
      weights[row * columns + option] = additive.value(bid, promised[option]);
  });
  const clearing = solveDuals(
    { weights, columns, temperature, dummies: false, rowMass: observed.chances, columnShare: typeChances },
    { tolerance: 2e-4, maxIterations: 100, signal: control.signal },
  ).prices;

  return BLENDS.map((blend) => {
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

/** The share of the observed bidders who take each option, and the mean price that its takers are quoted. */
function demandFor(menu: Menu, { types, chances }: FiniteDistribution): { demand: Float64Array; quoted: Float64Array } {
  const [demand, paid] = [new Float64Array(menu.prices.length), new Float64Array(menu.prices.length)];
  chances.forEach((chance, row) => {
    const { options, weights, price } = offerTo(menu, rowAt(types, row));
    options.forEach((option, index) => {
      demand[option] += chance * weights[index];
      paid[option] += chance * weights[index] * price;
    });
  });
  return { demand, quoted: paid.map((sum, option) => (demand[option] > 0 ? sum / demand[option] : 0)) };
}

/** Means over simulated errors in the demand, which move both ρ and what is paid. */
function forecast(
  optimal: OptimalTerms,
  menus: Menu[],
  evidence: readonly Evidence[],
  random: Random,
): Omit<Fit, "margin"> {
  const { poolOf } = optimal.menus;
  const markets = menus.map((menu, pool) => demandFor(menu, evidence[pool].observed));
  let [revenue, listRevenue] = [0, 0];
  for (let simulation = 0; simulation < SIMULATIONS; simulation++) {
    const pools = markets.map(({ demand }, pool) => {
      const { draws } = evidence[pool];
      return poolOf.length === 1 ? demand : multinomial(draws, demand, random).map((count) => count / draws);
    });
    const available = interimChances(optimal.shares, { pools, poolOf });
    for (const pool of poolOf) {
      const price = pools[pool].reduce((sum, share, option) => sum + share * markets[pool].quoted[option], 0);
      listRevenue += price / SIMULATIONS;
      revenue += (commonScale(menus[pool].promises, available[pool]) * price) / SIMULATIONS;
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
): Promise<Fit> {
  const alone = optimal.menus.poolOf.length === 1;
  const margins = givenMargin === undefined ? MARGINS.slice(0, alone ? 1 : undefined) : [givenMargin];
  const draws = alone ? Infinity : Math.min(...evidence.map((pool) => pool.draws));
  // All candidates are simulated on the same random numbers.
  const seed = random.integer(2 ** 32);
  const fits: Fit[] = [];
  for (const [done, margin] of margins.entries()) {
    await checkpoint(control, "Pricing the menus", done, margins.length);
    const blends = optimal.menus.pools.map((own, pool) => blendedMenus(own, evidence[pool], margin, draws, control));
    for (const blend of BLENDS.keys()) {
      const menus = blends.map((candidates) => candidates[blend]);
      fits.push({ ...forecast(optimal, menus, evidence, seededRandom(seed)), margin });
    }
  }
  return fits.reduce((best, fit) => (fit.revenue > best.revenue ? fit : best));
}
