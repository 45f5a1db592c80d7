import { pickRows, type Random, type Rows, sliceRows } from "@exactbic/distributions";
import type { InterimTable } from "@exactbic/mechanisms";
import type { Selection } from "../algorithms/selection";
import { plainMatch } from "../meta-inputs/closed-forms";
import { raceMatch } from "../meta-inputs/races";
import type { Market } from "../meta-inputs/types";

export interface SeatingParameters {
  /** R, a multiple of the number of surrogates. */
  readonly replicas: number;
  /** γ: the sum of all the surrogates' prices, in the units of the values. */
  readonly priceScale: number;
  /** η: a surrogate's price is in proportion to exp(η × its seats that are taken). */
  readonly learningRate: number;
}

/** The market of the surrogates that still have a seat. */
interface OpenMarket extends Market {
  /** Their indices among all the surrogates. */
  readonly open: readonly number[];
}

/** The given rows of a table. */
export function tableRows({ prizes, chances, payments }: InterimTable, rows: readonly number[]): InterimTable {
  return {
    prizes,
    chances: pickRows({ items: prizes, values: chances }, rows).values,
    payments: pickRows({ items: 1, values: payments }, rows).values,
  };
}

function restrictedTo({ edges, ...market }: Market, open: readonly number[]): OpenMarket {
  const sample = async (count: number, random: Random) => tableRows(await edges.sample(count, random), open);
  const surrogates = pickRows(edges.surrogates, open);
  return { ...market, open, edges: { ...edges, surrogates, table: tableRows(edges.table, open), sample } };
}

/** γ times the softmax of η × the seats taken, for each of the `open` surrogates. */
function pricesAfter(taken: Int32Array, open: readonly number[], parameters: SeatingParameters): Float64Array {
  const most = taken.reduce((a, b) => Math.max(a, b));
  const shares = new Float64Array(taken).map((seats) => Math.exp(parameters.learningRate * (seats - most)));
  const total = shares.reduce((sum, share) => sum + share);
  return new Float64Array(open.length).map((_, index) => (parameters.priceScale * shares[open[index]]) / total);
}

/** One bidder's replicas, seated in order as far as anyone has asked. */
export interface Seating {
  /** The market that is left once `position` replicas have a seat. */
  marketAt(position: number): Promise<OpenMarket>;
  select(report: Float64Array): Promise<Selection<OpenMarket>>;
}

/**
 * The online reduction's selection of a surrogate, in place of Algorithm 1. She takes a uniformly random position among
 * her R − 1 `replicas`. In order, each picks by MATCH among the surrogates with a seat left, of R / S each, at prices
 * that only the earlier ones have moved. Were the later ones run too, every seat would be filled. She is exchangeable
 * with them, so her surrogate is uniform, and no drop or flag is needed.
 */
export function onlineSeating(whole: Market, parameters: SeatingParameters, replicas: Rows, random: Random): Seating {
  const { prices } = whole;
  const capacity = parameters.replicas / prices.length;
  const match = whole.edges.exact ? plainMatch : raceMatch;

  // Each pick has a MATCH of its own. Prices depend on the batches of earlier races, so no later race may read them.
  async function pick(market: OpenMarket, type: Rows): Promise<{ surrogate: number; dummy: boolean }> {
    const [matched] = await match(market, random)(type);
    return { surrogate: market.open[matched % market.open.length], dummy: matched >= market.open.length };
  }

  // Surrogates fill up one after another, so the number that have a seat left says which they are.
  let latest: OpenMarket = { ...whole, open: [...prices.keys()] };
  function marketWith(taken: Int32Array): OpenMarket {
    const hasSeat = (surrogate: number): boolean => taken[surrogate] < capacity;
    const left = taken.reduce((count, seats) => count + Number(seats < capacity), 0);
    if (left !== latest.open.length) latest = restrictedTo(whole, [...taken.keys()].filter(hasSeat));
    return { ...latest, prices: pricesAfter(taken, latest.open, parameters) };
  }

  const picks: number[] = [];
  const takenByAll = new Int32Array(prices.length);
  const asked = new Map<number, OpenMarket>();
  async function marketAt(position: number): Promise<OpenMarket> {
    for (let seated = picks.length; seated < position; seated++) {
      const { surrogate } = await pick(marketWith(takenByAll), sliceRows(replicas, seated, seated + 1));
      picks.push(surrogate);
      takenByAll[surrogate]++;
    }
    const market = asked.get(position) ?? marketWith(position === picks.length ? takenByAll : takenBefore(position));
    asked.set(position, market);
    return market;
  }
  function takenBefore(position: number): Int32Array {
    const taken = new Int32Array(prices.length);
    for (let seated = 0; seated < position; seated++) taken[picks[seated]]++;
    return taken;
  }

  return {
    marketAt,
    async select(report) {
      const market = await marketAt(random.integer(parameters.replicas));
      return { flag: true, kept: true, market, ...(await pick(market, { items: report.length, values: report })) };
    },
  };
}
