import { multinomial, type Random, rowAt, seededRandom } from "@exactbic/distributions";
import { productFamily } from "@exactbic/independent-items";
import { drawProfiles, openOnFreshRows } from "@exactbic/mechanisms";
import { iidFamily, offers, onlineAuction } from "@exactbic/meta-framework";
import { neededDropRate } from "@exactbic/meta-framework/internal";
import type { Measured } from "../result";
import { softmaxMarket, TEMPERATURE, type TwoValues, twoValues } from "./two-values";

export interface ClaimCase {
  readonly task: "claim";
  readonly method: "paper" | "iid" | "online";
  readonly items: number;
  /** Draws of the training rows for each sample size that is tried. */
  readonly draws: number;
  readonly seed: number;
}

/** The share of the revenue to keep, and how often a bidder's flag may be false. */
export const GOAL = { share: 0.8, flagRate: 0.01 };
/** Draws of the reference rows for each draw of the training rows. */
const REFERENCE_DRAWS = 20;

/** The types' shares among the replicas that `rows` new samples make: their own, or the product of their marginals. */
function replicaShares({ method, items }: ClaimCase, rows: number, random: Random): Float64Array {
  const size = 2 ** items;
  if (method === "iid") return multinomial(rows, new Float64Array(size).fill(1), random).map((count) => count / rows);
  let shares = Float64Array.of(1);
  while (shares.length < size) {
    const [before, high] = [shares, random.binomial(rows, 0.5) / rows];
    shares = new Float64Array(2 * before.length).map((_, type) => before[type >> 1] * (type % 2 ? high : 1 - high));
  }
  return shares;
}

/**
 * The share of the revenue that Algorithm 2 keeps from `rows` training rows and as many reference rows, at the least λ
 * that meets the goal for flags. The replicas are independent given their shares, so their demand is a multinomial,
 * which is drawn in place of matching millions of them one by one.
 */
async function keptByAlgorithmTwo(job: ClaimCase, setting: TwoValues, rows: number, random: Random) {
  const { base, values, table, baseRevenue } = setting;
  const { method, items, draws } = job;
  const size = 2 ** items;
  const sized =
    method === "iid" ? iidFamily.replicas(size, rows, Infinity) : productFamily(items).replicas(2, rows, Infinity);
  if (!sized) return { kept: 0, replicas: size };
  const market = await softmaxMarket();
  const edges = { table, valuation: base.valuation, discount: 0 };
  const buyers = Math.max(16, 2 ** (12 - items));
  const needed: number[] = [];
  let payment = 0;
  for (let draw = 0; draw < draws; draw++) {
    const prices = market.clearingPrices(replicaShares(job, rows, random));
    const offerTo = offers({ edges, prices, temperature: TEMPERATURE });
    for (let buyer = 0; buyer < buyers; buyer++) {
      // A type and her opposite together have every value once, which takes most of the noise out of the mean.
      const type = random.integer(size);
      for (const offer of [type, size - 1 - type].map((index) => offerTo(rowAt(values.types, index)))) {
        payment += (offer.phaseOnePayment + offer.phaseTwoPayment) / (2 * buyers * draws);
      }
    }
    for (let again = 0; again < REFERENCE_DRAWS; again++) {
      // Whole rows are the replicas themselves, so the multinomial is all of their noise.
      const shares = method === "iid" ? values.chances : replicaShares(job, rows + 1, random);
      needed.push(neededDropRate(market.demand(prices, shares), sized.replicas, random));
    }
  }
  const dropRate = needed.sort((a, b) => a - b)[Math.floor((1 - GOAL.flagRate) * needed.length)];
  return { kept: (2 * payment * (1 - dropRate) * (1 - GOAL.flagRate)) / baseRevenue, replicas: sized.replicas };
}

/** Doubles or halves the rows until the goal is crossed, and interpolates the last step in their logarithm. */
async function samplesOfAlgorithmTwo(job: ClaimCase, setting: TwoValues, random: Random) {
  let rows = job.method === "iid" ? 2 ** (job.items + 9) : 512 * job.items;
  let before = await keptByAlgorithmTwo(job, setting, rows, random);
  const step = before.kept < GOAL.share ? 2 : 1 / 2;
  for (; ; rows *= step) {
    const now = await keptByAlgorithmTwo(job, setting, Math.ceil(rows * step), random);
    if (now.kept < GOAL.share !== before.kept < GOAL.share) {
      const factor = step ** ((GOAL.share - before.kept) / (now.kept - before.kept));
      return { samples: 2 * rows * factor, replicas: before.replicas * factor };
    }
    before = now;
  }
}

const ONLINE_BATCH = 128;

/** Runs the online reduction itself, with more and more seats for each surrogate. It needs no training rows. */
async function samplesOfOnline({ items, draws }: ClaimCase, setting: TwoValues, random: Random) {
  const { base, values, table, baseRevenue } = setting;
  const size = 2 ** items;
  const bidder = { surrogates: values.types, table, prices: new Float64Array(size) };
  const passes = Math.ceil((16 * draws) / size);
  for (let seats = 1; ; seats = Math.ceil(1.25 * seats)) {
    const replicas = seats * size;
    const pace = { priceScale: 4 * size, learningRate: 0.01 / Math.sqrt(seats) };
    const parameters = { replicas, temperature: TEMPERATURE, discount: 0, dummies: true, ...pace };
    const auction = onlineAuction({ parameters, bidders: [bidder, bidder], poolOf: [0, 0] }, base);
    let revenue = 0;
    for (let pass = 0; pass < passes; pass++) {
      const mechanism = await openOnFreshRows(auction, (_, count, from) => values.sample(count, from), random);
      const { payments } = await mechanism.sample(drawProfiles([values, values], ONLINE_BATCH, random), random);
      revenue += payments.reduce((sum, paid) => sum + paid) / (passes * ONLINE_BATCH);
    }
    if (revenue >= GOAL.share * baseRevenue) return { samples: auction.referenceRows.pools[0], replicas };
  }
}

/** The samples, and the replicas of each bidder, with which a method meets the goal. */
export async function measureClaim(job: ClaimCase): Promise<Measured> {
  const random = seededRandom(job.seed).stream(`${job.method} ${job.items}`);
  const search = job.method === "online" ? samplesOfOnline : samplesOfAlgorithmTwo;
  return { status: "measured", values: await search(job, await twoValues(job.items), random) };
}
