import { InputError, type Random, type Rows, rowCount, type Training } from "@exactbic/distributions";
import {
  auctionCount,
  type Control,
  emptyOutcomes,
  type Mechanism,
  type Outcomes,
  type Pools,
  perBidder,
} from "@exactbic/mechanisms";
import { type Edges, edgeSampler, enumerateTables } from "../edges";
import type { Estimate } from "../meta-inputs/est-mechanism";
import type { MetaInputs, Payment } from "../meta-inputs/types";
import { type SurrogateAuction, surrogateAuction } from "../surrogate-auction";
import { algorithmThree, softmaxDeals } from "./algorithm-3";
import { handOver, type Selector, selectAll, surrogatesOf } from "./selection";

/** A reduction that is ready to run, with the results of `drawAndEstimate`. */
export interface Reduction {
  /** M̂′, with its surrogates. */
  readonly auction: SurrogateAuction;
  /** FLAG_EST */
  readonly flag: boolean;
  /** Starts one bidder's selection of a surrogate: `algorithmOne`, or the online reduction's own. */
  startSelection(bidder: number, random: Random): Promise<Selector>;
  readonly payment: Payment;
  /** Whether Algorithm 3 replaces Phase 2. */
  readonly exPost: boolean;
}

/** Algorithm 2, the full mechanism, on a batch of `bids`. */
export async function algorithmTwo(reduction: Reduction, bids: Float64Array, random: Random): Promise<Outcomes> {
  // Steps 1 and 2: the surrogates ← DRAW-S, and M̂′ and FLAG_EST ← ESTMECHANISM. They see no report, so
  // `drawAndEstimate`, below, ran them once when the auction was prepared.
  const { auction, flag, payment } = reduction;

  // Step 3: if FLAG_EST is false, allocate and charge nothing.
  const auctions = auctionCount(auction, bids);
  if (!flag || auctions === 0) return emptyOutcomes(auction, auctions);

  // Step 4: run Algorithm 1 for each bidder.
  const selectors: Selector[] = [];
  for (let bidder = 0; bidder < auction.bidders; bidder++) {
    selectors.push(await reduction.startSelection(bidder, random.stream(`bidder ${bidder}`)));
  }
  const selections = await selectAll(auction, bids, selectors);

  // Theorem 5.2: Algorithm 3 may replace steps 5 and 6.
  if (reduction.exPost) return algorithmThree(auction, bids, selections, softmaxDeals(), random.stream("base"));

  // Step 5: run M̂′ on the selected surrogates.
  const results = await auction.sample(surrogatesOf(auction, selections), random.stream("base"));

  // Step 6: a bidder who was kept, and whose rivals' flags are true, pays PAYMENT. Unless she holds a dummy, she
  // also gets her surrogate's bundle, and pays its payment less the discount.
  return handOver(
    auction,
    { bids, selections, results },
    async ({ selection: { market }, report, surrogatePayment }) => {
      const phaseOnePayment = await payment(market, report, random.stream("payment"));
      return phaseOnePayment + (1 - market.edges.discount) * surrogatePayment;
    },
  );
}

/** What a reduction is prepared from. It holds no reference row. */
export interface ReductionProblem extends Control {
  readonly base: Mechanism;
  /** Of the bidders' distribution D. */
  readonly training: Pools<Training>;
  /** Of the base auction's distribution D′, where it differs. */
  readonly trainedOn?: Pools<Training>;
}

/** M̂′, and each bidder's surrogates with their interim outcomes in it. */
export interface SurrogateStage {
  readonly estimate: Estimate;
  readonly edges: readonly Omit<Edges, "discount">[];
}

/** Steps 1 and 2. The interim outcomes are enumerated, or else estimated from `edgeSamples` profiles. */
export async function drawAndEstimate(
  { drawSurrogates, estMechanism }: Pick<MetaInputs<unknown>, "drawSurrogates" | "estMechanism">,
  { base, training, trainedOn = training, signal, onProgress }: ReductionProblem,
  edgeSamples: number | undefined,
  random: Random,
): Promise<SurrogateStage> {
  for (const values of [training, trainedOn]) requireTraining(base, values);
  const surrogates = perBidder(trainedOn).map((values, bidder) =>
    checkedSurrogates(base, drawSurrogates(values, random.stream(`surrogates ${bidder}`))),
  );
  const estimate = await estMechanism(base, surrogates, random.stream("estimate"), { signal, onProgress });

  const auction = surrogateAuction(base, surrogates, estimate);
  const samplers = surrogates.map((_, bidder) => edgeSampler(auction, bidder));
  const exact = edgeSamples === undefined;
  const tables = exact ? await enumerateTables(auction, { signal, onProgress }) : [];
  if (!exact) for (const sampler of samplers) tables.push(await sampler.sample(edgeSamples, random.stream("edges")));
  return { estimate, edges: samplers.map((sampler, bidder) => ({ ...sampler, table: tables[bidder], exact })) };
}

function requireTraining({ bidders, items }: Mechanism, { poolOf, pools }: Pools<Training>): void {
  if (poolOf.length === bidders && pools.every(({ columns }) => columns.length === items)) return;
  throw new InputError(`The base auction needs training values for ${bidders} bidders and ${items} items.`);
}

function checkedSurrogates({ items }: Mechanism, rows: Rows): Rows {
  if (rows.items === items && Number.isInteger(rowCount(rows)) && rowCount(rows) > 0) return rows;
  throw new InputError(`DRAW-S must return at least one row of ${items} values.`);
}
