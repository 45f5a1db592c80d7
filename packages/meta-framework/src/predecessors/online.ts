import { InputError, option, pickRows, type Random, type Rows, rowCount, sliceRows } from "@exactbic/distributions";
import type { InterimRule, InterimTable, Mechanism, ReferenceAuction } from "@exactbic/mechanisms";
import { addRow, emptyTable } from "@exactbic/mechanisms/internal";
import { algorithmTwo, type Reduction } from "../algorithms/algorithm-2";
import type { Selection } from "../algorithms/selection";
import { type Delivered, deliveredAgainst, softmaxRule } from "../interim-rule";
import { plainMatch } from "../meta-inputs/closed-forms";
import { raceCost } from "../meta-inputs/race-cost";
import { implicitPayment, raceMatch, widestRange } from "../meta-inputs/races";
import type { Market, MarketRules } from "../meta-inputs/types";
import type { ReductionParameters } from "../parameters";
import { openTerms, separately } from "../reduction-auction";
import { noSharing, rowShares } from "../row-shares";
import type { BidderTerms } from "../terms";

/** The parameters of the online reduction. They move revenue or welfare, and never exactness. */
export interface OnlineParameters
  extends Pick<ReductionParameters, "replicas" | "temperature" | "edgeSamples" | "raceRange" | "raceVariance"> {
  /** β. For welfare it is 1, so that a weight is a value. */
  readonly discount: number;
  /** Whether a replica may take a surrogate's dummy: true for revenue. Without dummies, β must be 1. */
  readonly dummies: boolean;
  /** γ: the sum of all the surrogates' prices, in the units of the values. */
  readonly priceScale: number;
  /** η: a surrogate's price is in proportion to exp(η × its seats that are taken). */
  readonly learningRate: number;
}

export interface OnlineTerms {
  readonly parameters: OnlineParameters;
  /** `prices` are typical ones, from training rows. The real ones follow from the secret reference rows. */
  readonly bidders: readonly Omit<BidderTerms<unknown>, "state">[];
  readonly poolOf: readonly number[];
}

/** The rules of every market of the online reduction. */
export function onlineRules({ dummies }: Pick<OnlineParameters, "dummies">): MarketRules {
  return { dummies, rebate: false, clippedRaces: true };
}

/** The market of the surrogates that still have a seat. */
interface OpenMarket extends Market {
  /** Their indices among all the surrogates. */
  readonly open: readonly number[];
}

function tableRows({ prizes, chances, payments }: InterimTable, rows: readonly number[]): InterimTable {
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
function pricesAfter(taken: Int32Array, open: readonly number[], parameters: OnlineParameters): Float64Array {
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
export function onlineSeating(whole: Market, parameters: OnlineParameters, replicas: Rows, random: Random): Seating {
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

/** `facing` averages her outcome over this many positions, evenly spaced from a random start. */
const POSITIONS_AVERAGED = 8;

async function onlineRule(
  seating: Seating,
  replicas: number,
  delivered: Delivered,
  start: number,
): Promise<InterimRule> {
  const rules: InterimRule[] = [];
  for (let step = 0; step < POSITIONS_AVERAGED; step++) {
    const market = await seating.marketAt(Math.floor((start + step * replicas) / POSITIONS_AVERAGED));
    const table = tableRows(delivered.table, market.open);
    rules.push(softmaxRule(market, { ...delivered, table }, { dropRate: 0, exPost: true }));
  }
  const { valuation } = (await seating.marketAt(0)).edges;
  return (reports) => {
    const mean = emptyTable(valuation, reports.items, rowCount(reports));
    for (const outcomes of rules.map((rule) => rule(reports))) {
      for (let row = 0; row < rowCount(reports); row++) addRow(mean, row, outcomes, row, 1 / rules.length);
    }
    return mean;
  };
}

/** About the multiply-adds that one pick takes whatever its size, and that the exponentials of each weight take. */
const PICK_OPERATIONS = { fixed: 10_000, perWeight: 100 };

/** The predicted cost of one auction. On average half of a bidder's replicas come before her. */
function onlineCost(markets: readonly Market[], parameters: OnlineParameters): ReferenceAuction["sealCost"] {
  const { temperature, raceRange, raceVariance: variance } = parameters;
  const picks = (parameters.replicas + 1) / 2;
  const cost = { operations: 0, queries: 1 };
  for (const { edges, prices } of markets) {
    const sizes = { surrogates: prices.length, range: raceRange ?? widestRange(edges), temperature, variance };
    const race = edges.exact ? { queries: 0, steps: prices.length } : raceCost({ ...sizes, clippedRaces: true }, 1);
    // `raceCost` counts a MATCH and a PAYMENT, which cost about the same.
    cost.queries += ((picks + 1) * race.queries) / 2;
    cost.operations += picks * (PICK_OPERATIONS.fixed + race.steps * (edges.table.prizes + PICK_OPERATIONS.perWeight));
  }
  return cost;
}

function requireOnline({ priceScale, learningRate, dummies, discount }: OnlineParameters): void {
  if (![priceScale, learningRate].every((value) => value >= 0 && value < Infinity)) {
    throw new InputError("The online reduction's price scale and learning rate must be finite, and zero or more.");
  }
  if (!dummies && discount !== 1) throw new InputError(`Without dummies ${option("discount")} must be 1.`);
}

/**
 * The exact reduction before the paper's (Section 3.2): Algorithm 2, with `onlineSeating` in place of Algorithm 1. With
 * enumerated weights it charges by Algorithm 3, and the auctions of one `sample` call share their replicas' picks.
 * Otherwise it races, and charges by Algorithm 10.
 */
export function onlineAuction(terms: OnlineTerms, base: Mechanism): ReferenceAuction<readonly Rows[]> {
  const { parameters, poolOf } = terms;
  requireOnline(parameters);
  const { auction, markets } = openTerms(
    {
      ...terms,
      estimate: { flag: true },
      parameters: { ...parameters, ...onlineRules(parameters), referenceRows: parameters.replicas - 1, dropRate: 0 },
    },
    base,
  );
  const exPost = parameters.edgeSamples === undefined;
  const described = {
    name: "online replica-surrogate matching",
    bidders: auction.bidders,
    items: auction.items,
    valuation: auction.valuation,
    guarantees: { truthful: "bic", rational: exPost ? "ex-post" : "interim" },
  } as const;
  const { perBidder, ...sealing } = rowShares(noSharing(poolOf), parameters.replicas - 1, auction.items);
  const cost = onlineCost(markets, parameters);

  function open(secret: readonly Rows[]): Mechanism {
    const replicas = perBidder(secret);
    const seat = (bidder: number, random: Random) =>
      onlineSeating(markets[bidder], parameters, replicas[bidder], random);
    const startSelection: Reduction["startSelection"] = async (bidder, random) => seat(bidder, random).select;
    const reduction = { auction, flag: true, startSelection, exPost, payment: implicitPayment };
    const sample: Mechanism["sample"] = (bids, random) => algorithmTwo(reduction, bids, random);
    if (!exPost) return { ...described, auctionCost: cost, sample: separately(described, sample) };
    return {
      ...described,
      sharesDraws: true,
      sample,
      async facing(bidder, profiles, random) {
        const delivered = await deliveredAgainst(auction, startSelection, { bidder, profiles }, random);
        return onlineRule(seat(bidder, random), parameters.replicas, delivered, random.integer(parameters.replicas));
      },
    };
  }
  return { ...described, ...sealing, sealCost: cost, open };
}
