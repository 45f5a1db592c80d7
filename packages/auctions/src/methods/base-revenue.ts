import { resampled } from "@exactbic/distributions";
import { drawProfiles, mapPools, perBidder } from "@exactbic/mechanisms";
import { unbiasedOutcomes } from "@exactbic/mechanisms/internal";
import type { RepairJob } from "../method";

const AUCTIONS = 50_000;

/** Truthful bids on resampled training rows, to measure the base auction on, and the query budget that they leave. */
export function baseProfiles({ base, training, settings: { queryBudget }, random }: RepairJob) {
  const auctions = Math.max(
    1,
    Math.min(AUCTIONS, Math.floor((queryBudget ?? Infinity) / 20), Math.floor(4e6 / (base.bidders * base.items))),
  );
  const draws = random.stream("base revenue");
  return {
    bids: drawProfiles(perBidder(mapPools(training, resampled)), auctions, draws),
    auctions,
    random: draws,
    queryBudget: queryBudget !== undefined && queryBudget > auctions ? queryBudget - auctions : queryBudget,
  };
}

/** What the base auction earns on resampled training rows, and the query budget that is left after finding out. */
export async function measureBase(job: RepairJob): Promise<{ baseRevenue: number; queryBudget?: number }> {
  const { bids, auctions, random, queryBudget } = baseProfiles(job);
  const { payments } = await unbiasedOutcomes(job.base, bids, random);
  return { baseRevenue: payments.reduce((sum, payment) => sum + payment, 0) / auctions, queryBudget };
}
