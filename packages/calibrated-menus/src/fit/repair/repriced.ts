import { checkpoint, hasLottery } from "@exactbic/mechanisms";
import { unbiasedAllocation } from "@exactbic/mechanisms/internal";
import { submittedBids, tally } from "../../exact/options/choices";
import { scheduleAt } from "../shared/schedule";
import { type BaseQueries, spreadChoices } from "./chances";
import { REPAIR_DEFAULTS } from "./defaults";
import { type BidderModel, type Draft, type PricedDraft, revenueOf, TOKEN_SHARE, tryDrafts } from "./drafts";
import { type BidRange, tryWider } from "./place-surrogates";
import { PriceOptimizer } from "./price-optimizer";
import type { RepairSizes } from "./sizes";
import { distinctTypes } from "./synthetic-types";

/**
 * What each of a bidder's options wins against her rivals' demand, `[option, item]`, and what it costs the seller:
 * the virtual value of what the rivals then lose, against her staying out.
 */
async function chancesAndCosts(
  { base, random }: BaseQueries,
  drafts: readonly Draft[],
  bidder: number,
  profiles: number,
): Promise<{ chances: Float64Array; costs: Float64Array }> {
  const { bidders, items } = base;
  const options = drafts[bidder].shares.length;
  const demand = drafts.map(({ shares }, seat) => (seat === bidder ? Float64Array.of(1) : shares));
  const { choices, counts } = tally(spreadChoices(demand, profiles, random), bidders, hasLottery(base));
  const [chances, rivalsValue] = [new Float64Array((options + 1) * items), new Float64Array(options + 1)];
  for (let choice = 0; choice <= options; choice++) {
    for (let seat = bidder; seat < choices.length; seat += bidders) choices[seat] = choice;
    const allocation = await unbiasedAllocation(base, submittedBids(drafts, choices), random);
    choices.forEach((chosen, seat) => {
      const { virtualValues, shares } = drafts[seat % bidders];
      const weight = counts[Math.floor(seat / bidders)] / profiles;
      for (let item = 0; item < items; item++) {
        const won = weight * allocation[seat * items + item];
        if (seat % bidders === bidder) chances[choice * items + item] += won;
        else if (chosen < shares.length) rivalsValue[choice] += won * virtualValues[chosen * items + item];
      }
    });
  }
  const costs = rivalsValue.subarray(0, options).map((value) => rivalsValue[options] - value);
  return { chances: chances.subarray(0, options * items), costs };
}

/**
 * The drafts for bidders who want few items. A design assumes an auction for each item on its own, which misleads
 * where winning one item rules out another. So here the surrogates stay at the bidders' types, and prices are tuned for
 * revenue against what the base auction really gives them, one bidder at a time.
 */
export async function tryRepriced(
  queries: BaseQueries,
  sizes: RepairSizes,
  bidders: readonly BidderModel[],
  allowed: BidRange,
): Promise<PricedDraft[]> {
  const { base, control } = queries;
  const { rounds, stepShare } = REPAIR_DEFAULTS.repricing;
  const steps = Math.ceil((stepShare * sizes.design.steps) / rounds);

  /** The surrogates lie `range` times as far above the lowest values as the types that they stand for. */
  async function repriceIn(range: number): Promise<PricedDraft[]> {
    const starts = bidders.map(({ types }) => distinctTypes(types, sizes.design.options));
    const drafts = starts.map(({ ranks, shares }, bidder): Draft => {
      const outsideBid = Float64Array.from(allowed.values[bidder], (valueAt) => valueAt(0));
      const surrogates = ranks.map((rank, entry) => {
        const item = entry % base.items;
        return outsideBid[item] + range * (allowed.values[bidder][item](rank) - outsideBid[item]);
      });
      return { surrogates, outsideBid, shares, ceilings: ranks.map(() => 1), virtualValues: ranks.map(() => 0) };
    });
    const priced = await tryDrafts(queries, sizes, bidders, drafts, { bestFee: true });
    const optimizers = priced.map(({ menu, shares }, bidder) => {
      drafts[bidder] = { ...drafts[bidder], shares };
      const start = { ...menu, shares, centres: starts[bidder].values };
      return new PriceOptimizer(bidders[bidder].types, start, sizes.design.batch);
    });
    const meanGains = starts.map(({ ranks }) => new Float64Array(ranks.length));
    for (let round = 0; round < rounds; round++) {
      for (const [bidder, optimizer] of optimizers.entries()) {
        const { chances, costs } = await chancesAndCosts(queries, drafts, bidder, sizes.roughProfiles);
        optimizer.promise(chances);
        for (let step = round * steps; step < (round + 1) * steps; step++) {
          const { gains, weight } = optimizer.step(
            costs,
            scheduleAt(REPAIR_DEFAULTS.design.schedule, step, rounds * steps),
          );
          meanGains[bidder] = meanGains[bidder].map((mean, entry) => mean + weight * (gains[entry] - mean));
        }
        const { prices, shares: demand } = optimizer.menu;
        const shares = demand.map((share) => share + TOKEN_SHARE * (1 - share * demand.length));
        const virtualValues = meanGains[bidder].map(
          (gain, at) => Math.max(0, gain) / shares[Math.floor(at / base.items)],
        );
        drafts[bidder] = { ...drafts[bidder], shares, virtualValues, prices };
        await checkpoint(control, "Tuning the prices", round * bidders.length + bidder + 1, rounds * bidders.length);
      }
    }
    return tryDrafts(queries, sizes, bidders, drafts);
  }

  const inside = await repriceIn(1);
  const beyond = await tryWider(allowed, control, repriceIn);
  return beyond && revenueOf(beyond) > revenueOf(inside) ? beyond : inside;
}
