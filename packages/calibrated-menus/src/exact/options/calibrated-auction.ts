import { InputError, option } from "@exactbic/distributions";
import { blackBox, hasLottery, type Mechanism, type ReferenceAuction } from "@exactbic/mechanisms";
import { demandOf, isAdditiveOn, requireReferenceRows, withMostItems } from "@exactbic/mechanisms/internal";
import { bagQueries, sealBags } from "./bag";
import { facing } from "./facing";
import { runner } from "./run";
import { type CalibratedSecret, type CalibratedTerms, referenceRowsOf, requireSecret, requireTerms } from "./terms";

/**
 * The base auction as calibration needs it. The auctions of one batch are independent, as a bag's must be. A bidder who
 * wants k items never wins more, so that she values what she keeps at the sum of its items. Others are refused.
 */
export function calibratable(base: Mechanism): Mechanism {
  const box = base.sharesDraws ? blackBox(base) : base;
  if (isAdditiveOn(box)) return box;
  const demand = demandOf(base.valuation);
  if (demand !== undefined) return withMostItems(box, demand);
  throw new InputError(
    "A calibrated menu promises each item on its own, so it needs additive, unit-demand or k-demand bidders, and " +
      `these are ${base.valuation.name}. Use one of the paper's methods (${option("method", "paper")}).`,
  );
}

function sealCostOf({ items, menus, bagSizes }: CalibratedTerms, base: Mechanism): ReferenceAuction["sealCost"] {
  const options = menus.map(({ prices }) => prices.length);
  const allOptions = options.reduce((sum, count) => sum + count);
  let [queries, comparisons] = [0, 0];
  bagSizes.forEach((size, bidder) => {
    queries += bagQueries(options, bidder, size + 1, hasLottery(base));
    comparisons += (size + 1) * (allOptions - options[bidder]);
  });
  // Beside its multiply-adds, an option costs a row about 4 operations, and a query is copied and checked.
  return { queries, operations: comparisons * (items + 4) + queries * menus.length * items * 8 };
}

/**
 * The auction in which each bidder chooses from her menu, `base` is run on the chosen surrogates, and calibration
 * makes the promises true. For any menus and any base auction it is exactly BIC over the draw of the reference rows,
 * and nobody pays more than her bid for what she keeps. Items may be correlated.
 *
 * Sealing takes, for each bidder, a query for each option and reference profile; a lottery is asked once about equal
 * profiles. A run takes two queries, and one for each option that can decide ρ: few, unless the bag is small.
 */
export function calibratedAuction(terms: CalibratedTerms, base: Mechanism): ReferenceAuction<CalibratedSecret> {
  const box = calibratable(base);
  requireTerms(terms, box);
  const { bidders, items, valuation, mostItems } = box;
  const guarantees = { truthful: "bic", rational: "ex-post" } as const;
  const declared = {
    name: `calibrated ${base.name}`,
    bidders,
    items,
    valuation,
    guarantees,
    ...(mostItems && { mostItems }),
  };
  const referenceRows = referenceRowsOf(terms);
  return {
    ...declared,
    referenceRows,
    sealCost: sealCostOf(terms, box),
    async seal(reference, random, control = {}) {
      requireReferenceRows({ items, referenceRows }, reference);
      return sealBags(terms, box, reference, random, control);
    },
    open(secret) {
      requireSecret(terms, secret);
      return {
        ...declared,
        sample: runner(terms, secret, box),
        facing: (bidder, profiles, random) => facing(terms, secret, box, bidder, profiles, random),
      };
    },
  };
}
