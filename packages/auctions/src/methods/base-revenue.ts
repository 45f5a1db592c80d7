import { resampled } from "@exactbic/distributions";
import { drawProfiles, mapPools, perBidder } from "@exactbic/mechanisms";
import { unbiasedOutcomes } from "@exactbic/mechanisms/internal";
import type { RepairJob } from "../method";

const AUCTIONS = 50_000;

/** What the base auction earns on resampled training rows, and the query budget that is left after finding out. */
export async function measureBase({
  base,
  training,
  settings,
  random,
}: RepairJob): Promise<{ baseRevenue: number; queryBudget?: number }> {
  const { queryBudget } = settings;
  const auctions = Math.max(
    1,
    Math.min(AUCTIONS, Math.floor((queryBudget ?? Infinity) / 20), Math.floor(4e6 / (base.bidders * base.items))),
  );
  const draws = random.stream("base revenue");
  const { payments } = await unbiasedOutcomes(
    base,
    drawProfiles(perBidder(mapPools(training, resampled)), auctions, draws),
    draws,
  );
  return {
    baseRevenue: payments.reduce((sum, payment) => sum + payment, 0) / auctions,
    queryBudget: queryBudget !== undefined && queryBudget > auctions ? queryBudget - auctions : queryBudget,
  };
}
