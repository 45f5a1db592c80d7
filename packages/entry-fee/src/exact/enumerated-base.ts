import { InputError, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import type { Valuation } from "@exactbic/mechanisms";
import { type BaseAuction, type Bid, dot, type Menu } from "./base-auction";
import type { BaseTerms } from "./terms";

/** The most pairs of a stock and a bundle within it that are tried for each bidder: those of 8 single items. */
const MOST_PAIRS = 3 ** 8;

/** The pairs of a stock of units and a bundle that can be taken from it. */
export function enumeratedPairs(units: readonly number[]): number {
  return units.reduce((pairs, count) => pairs * (2 * count + 1), 1);
}

/**
 * Numbers the bundles and the stocks. Bundle b holds item j if bit j of b is set. A stock is a count of units for each
 * item, read as the digits of one number, so that taking a bundle from it is a subtraction.
 */
function catalogue(units: readonly number[]) {
  const placeValues = units.map((_, item) => units.slice(0, item).reduce((size, count) => size * (count + 1), 1));
  const bundles = Array.from({ length: 2 ** units.length }, (_, bundle) =>
    Float64Array.from(units, (_, item) => (bundle >> item) & 1),
  );
  const fullStock = dot(units, placeValues);
  const inStock = Int32Array.from({ length: fullStock + 1 }, (_, stock) =>
    units.reduce((held, count, item) => held | (Math.floor(stock / placeValues[item]) % (count + 1) && 1 << item), 0),
  );
  return { bundles, fullStock, inStock, sizes: Int32Array.from(bundles, (bundle) => dot(bundle, placeValues)) };
}

/** The base auction for any valuation, by dynamic programming over the units that are left. It suits few items. */
export function enumeratedBase({ units, costs, scorings }: BaseTerms, valuation: Valuation): BaseAuction {
  const items = units.length;
  if (enumeratedPairs(units) > MOST_PAIRS) {
    throw new InputError(
      `The valuation ${valuation.name} is served by trying every bundle, which works for 8 items with one unit each, ` +
        `and for fewer with more units. These ${items} are too many. Use fewer items or units, or additive or ` +
        "unit-demand values.",
    );
  }
  const { bundles, fullStock, inStock, sizes } = catalogue(units);
  const reservesOf = scorings.map(({ reserves }) => Float64Array.from(bundles, (bundle) => dot(bundle, reserves)));
  const costOf = Float64Array.from(bundles, (bundle) => dot(bundle, costs));

  /** For each stock, the best surplus of `bids` from it, and the bundle that each bidder then takes. */
  function solve(bids: readonly Bid[]): { best: Float64Array; takes: Int32Array[] } {
    let best = new Float64Array(fullStock + 1);
    const takes = bids.map(({ pool, values }) => {
      const worth = bundleValues(valuation, bundles, values);
      const scores = worth.map((value, bundle) => scorings[pool].weight * (value - reservesOf[pool][bundle]));
      const [next, taken] = [best.slice(), new Int32Array(best.length)];
      inStock.forEach((held, stock) => {
        // Bundles come in ascending order. A tie goes to the first that is not empty, unless it is worth nothing.
        for (let bundle = held & -held; bundle > 0; bundle = (bundle - held) & held) {
          const total = scores[bundle] + best[stock - sizes[bundle]];
          if (total < next[stock] || (total === next[stock] && (taken[stock] > 0 || worth[bundle] === 0))) continue;
          next[stock] = total;
          taken[stock] = bundle;
        }
      });
      best = next;
      return taken;
    });
    return { best, takes };
  }

  function menu(pool: number, rivals: readonly Bid[]): Menu {
    const { best } = solve(rivals);
    const prices = reservesOf[pool].map(
      (reserve, bundle) => reserve + (best[fullStock] - best[fullStock - sizes[bundle]]) / scorings[pool].weight,
    );
    return {
      surplus: Float64Array.of(best[fullStock]),
      price: (bundle) => prices[bundle.reduce((index, won, item) => index + won * 2 ** item, 0)],
      utility: (values) =>
        bundleValues(valuation, bundles, values).reduce((most, value, at) => Math.max(most, value - prices[at]), 0),
      respond(types: Rows, { utilities, profits }) {
        rowsOf(types).forEach((type, index) => {
          const worth = bundleValues(valuation, bundles, type);
          let chosen = 0;
          let most = -Number.MIN_VALUE;
          for (let bundle = 1; bundle < worth.length; bundle++) {
            if (worth[bundle] - prices[bundle] <= most) continue;
            chosen = bundle;
            most = worth[bundle] - prices[bundle];
          }
          utilities[index] = Math.max(0, most);
          profits[index] = prices[chosen] - costOf[chosen];
        });
      },
    };
  }

  return {
    substitutes: false,
    menu,
    allocate(bids) {
      const { best, takes } = solve(bids);
      const won = new Float64Array(bids.length * items);
      for (let bidder = bids.length - 1, stock = fullStock; bidder >= 0; bidder--) {
        won.set(bundles[takes[bidder][stock]], bidder * items);
        stock -= sizes[takes[bidder][stock]];
      }
      return { bundles: won, surplus: Float64Array.of(best[fullStock]) };
    },
  };
}

// A valuation is a slow call, and the same types are met again and again, so what is derived from a type is kept for
// as long as the type's array lives. Nothing here ever changes such an array.
const typeRows = new WeakMap<Rows, Float64Array[]>();
const knownValues = new WeakMap<Float64Array, { valuation: Valuation; values: Float64Array }>();

function rowsOf(types: Rows): Float64Array[] {
  const rows = typeRows.get(types) ?? Array.from({ length: rowCount(types) }, (_, row) => rowAt(types, row));
  typeRows.set(types, rows);
  return rows;
}

function bundleValues(valuation: Valuation, bundles: readonly Float64Array[], type: Float64Array): Float64Array {
  const known = knownValues.get(type);
  if (known?.valuation === valuation) return known.values;
  const values = Float64Array.from(bundles, (bundle) => valuation.value(type, bundle));
  knownValues.set(type, { valuation, values });
  return values;
}
