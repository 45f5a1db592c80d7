import { sliceRows } from "@exactbic/distributions";
import { requireValues } from "@exactbic/distributions/internal";
import { additive, type Mechanism, mapPools, perBidder, type ReferenceAuction } from "@exactbic/mechanisms";
import { requireReferenceRows, tieRule } from "@exactbic/mechanisms/internal";
import { bagCounts, fillBags, type PlanSecret, requireFittingSecret } from "./bags";
import { Chooser } from "./choice";
import { LevelAuction } from "./level-auction";
import { Supply } from "./supply";
import { type PlanTerms, requireSoundTerms } from "./terms";

/** Finding a bid's level under one plan for one item, and its surplus, in multiply-adds. */
const LEVEL_COST = 4;

/**
 * A plan menu on the level auction, for additive bidders. It is exactly BIC in expectation over the reference rows,
 * for any sound terms: a report is given its best offer, and calibration delivers every offer times one factor ρ
 * that the report cannot move. Nobody pays more than her bid for what she keeps.
 *
 * Sealing costs reference rows × plans × items. An auction costs plans × items for each bidder, and
 * items × levels × bidders² / 2 for each winner.
 */
export function planAuction(terms: PlanTerms): ReferenceAuction<PlanSecret> {
  requireSoundTerms(terms);
  const { items, levels, menus, bagRows } = terms;
  const bidders = menus.poolOf.length;
  const choosers = mapPools(menus, (menu) => new Chooser(terms, menu));
  const bags = bagCounts(menus.poolOf);
  const referenceRows = mapPools(menus, (_, pool) => bags[pool] * bagRows[pool]);
  const rule = tieRule(bidders - 1);
  const choices = menus.pools.reduce(
    (sum, { plans }, pool) => sum + (referenceRows.pools[pool] + bidders) * (plans.length + 2) * items * LEVEL_COST,
    0,
  );
  const supplies = Math.min(bidders, items) * items * levels * bidders * rule.nodes.length;
  const traits = {
    name: "plans",
    bidders,
    items,
    valuation: additive,
    // A lone bidder has no rivals to average over.
    guarantees: { truthful: bidders > 1 ? "bic" : "dsic", rational: "ex-post" },
  } as const;

  return {
    ...traits,
    referenceRows,
    sealCost: { operations: choices + supplies, queries: 0 },
    async seal(reference, _random, control = {}) {
      requireReferenceRows({ items, referenceRows }, reference);
      const filled: Float64Array[][] = [];
      for (const [pool, chooser] of choosers.pools.entries()) {
        requireValues("The reference rows", sliceRows(reference[pool], 0, referenceRows.pools[pool]));
        filled.push(await fillBags(terms, pool, chooser, reference[pool], control));
      }
      return { bags: filled };
    },
    open(secret): Mechanism {
      requireFittingSecret(terms, secret);
      const auction = new LevelAuction(terms, perBidder(choosers), new Supply(terms, secret, rule));
      return {
        ...traits,
        sample: async (bids, random) => auction.sample(bids, random),
        facing: async (bidder, profiles) => auction.facing(bidder, profiles),
      };
    },
  };
}
