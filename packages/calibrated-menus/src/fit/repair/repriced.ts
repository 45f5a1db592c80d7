import { checkpoint, hasLottery } from "@exactbic/mechanisms";
import { unbiasedAllocation } from "@exactbic/mechanisms/internal";
import { submittedBids, tally } from "../../exact/options/choices";
import { type Draft, spreadChoices } from "./draft";
import { PriceTuner, strides } from "./price-tuner";
import { REPRICING } from "./sizes";
import { distinctTypes } from "./training-types";
import { revenueOf, type Trial, tryDrafts } from "./trial";
import type { Ground } from "./tuned";
import type { Workshop } from "./workshop";

/** Demand that keeps an option on the menu although no type took it. */
const LEAST_SHARE = 1e-5;

/**
 * What each of a bidder's options wins against her rivals' demand, `[option, item]`, and what it costs the seller:
 * the virtual value of what the rivals then lose, against her staying out.
 */
async function chancesAndCosts(
  { base, plan, random }: Workshop,
  drafts: readonly Draft[],
  bidder: number,
): Promise<{ chances: Float64Array; costs: Float64Array }> {
  const { bidders, items } = base;
  const options = drafts[bidder].shares.length;
  const demand = drafts.map(({ shares }, seat) => (seat === bidder ? Float64Array.of(1) : shares));
  const { choices, counts } = tally(spreadChoices(demand, plan.roughProfiles, random), bidders, hasLottery(base));
  const [chances, rivalsValue] = [new Float64Array((options + 1) * items), new Float64Array(options + 1)];
  for (let choice = 0; choice <= options; choice++) {
    for (let seat = bidder; seat < choices.length; seat += bidders) choices[seat] = choice;
    const allocation = await unbiasedAllocation(base, submittedBids(drafts, choices), random);
    choices.forEach((chosen, seat) => {
      const { worths, shares } = drafts[seat % bidders];
      const weight = counts[Math.floor(seat / bidders)] / plan.roughProfiles;
      for (let item = 0; item < items; item++) {
        const won = weight * allocation[seat * items + item];
        if (seat % bidders === bidder) chances[choice * items + item] += won;
        else if (chosen < shares.length) rivalsValue[choice] += won * worths[chosen * items + item];
      }
    });
  }
  const costs = rivalsValue.subarray(0, options).map((value) => rivalsValue[options] - value);
  return { chances: chances.subarray(0, options * items), costs };
}

/** The trial whose surrogates lie `reach` times as far above the lowest values as the types that they stand for. */
async function tryReach(workshop: Workshop, { quantiles }: Ground, reach: number): Promise<Trial> {
  const { base, bidders, plan, control } = workshop;
  const starts = bidders.map(({ types }) => distinctTypes(types, plan.design.options));
  const drafts = starts.map(({ ranks, shares }, bidder): Draft => {
    const outsideBid = Float64Array.from(quantiles[bidder], (valueAt) => valueAt(0));
    const surrogates = ranks.map((rank, entry) => {
      const item = entry % base.items;
      return outsideBid[item] + reach * (quantiles[bidder][item](rank) - outsideBid[item]);
    });
    return { surrogates, outsideBid, shares, ceilings: ranks.map(() => 1), worths: ranks.map(() => 0) };
  });
  const tuners = (await tryDrafts(workshop, drafts, { bestFee: true })).map(({ menu, shares }, bidder) => {
    drafts[bidder] = { ...drafts[bidder], shares };
    return new PriceTuner(bidders[bidder].types, { ...menu, shares, centres: starts[bidder].values });
  });

  const { rounds, stepShare, firstTemperature, lastTemperature } = REPRICING;
  const steps = Math.ceil((stepShare * plan.design.steps) / rounds);
  const schedule = strides(rounds * steps, plan.design.batch, firstTemperature, lastTemperature);
  const meanGains = starts.map(({ ranks }) => new Float64Array(ranks.length));
  for (let round = 0; round < rounds; round++) {
    for (const [bidder, tuner] of tuners.entries()) {
      const { chances, costs } = await chancesAndCosts(workshop, drafts, bidder);
      tuner.promise(chances);
      for (const stride of schedule.slice(round * steps, (round + 1) * steps)) {
        const { gains, memory } = tuner.step(costs, stride);
        meanGains[bidder] = meanGains[bidder].map((mean, entry) => mean + memory * (gains[entry] - mean));
      }
      const shares = tuner.shares.map((share) => share + LEAST_SHARE * (1 - share * tuner.shares.length));
      const worths = meanGains[bidder].map((gain, entry) => Math.max(0, gain) / shares[Math.floor(entry / base.items)]);
      drafts[bidder] = { ...drafts[bidder], shares, worths, prices: tuner.prices };
      await checkpoint(control, "Tuning the prices", round * tuners.length + bidder + 1, rounds * tuners.length);
    }
  }
  return tryDrafts(workshop, drafts);
}

/**
 * The trial for bidders who want few items. A design imagines an auction for each item on its own, which misleads
 * where winning one item rules out another. So here the surrogates stay at the bidders' types, and prices are tuned for
 * revenue against what the base auction really gives them, one bidder at a time.
 */
export async function tryRepriced(workshop: Workshop, ground: Ground): Promise<Trial> {
  const inside = await tryReach(workshop, ground, 1);
  if (ground.confined) return inside;
  // An auction that fails on bids above its range is simply not given any.
  const beyond = await tryReach(workshop, ground, REPRICING.reach).catch(() =>
    workshop.control.signal?.throwIfAborted(),
  );
  return beyond && revenueOf(beyond) > revenueOf(inside) ? beyond : inside;
}
