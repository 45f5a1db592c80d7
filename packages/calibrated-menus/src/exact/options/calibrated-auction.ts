import { InputError } from "@exactbic/distributions";
import {
  additive,
  blackBox,
  hasLottery,
  type Mechanism,
  type ReferenceAuction,
  requireReferenceRows,
} from "@exactbic/mechanisms";
import { bagQueries, sealBags } from "./bag";
import { facing } from "./facing";
import { runner } from "./run";
import { type CalibratedSecret, type CalibratedTerms, referenceRowsOf, requireSecret, requireTerms } from "./terms";

/** Refuses bidders who are not additive, and makes the auctions of one batch independent, as a bag's must be. */
export function calibratable(base: Mechanism): Mechanism {
  if (!base.valuation.additive) {
    throw new InputError(
      `A calibrated menu promises each item on its own, so it needs additive bidders, and these are ` +
        `${base.valuation.name}. Use one of the paper's methods (--method paper).`,
    );
  }
  return base.sharesDraws ? blackBox(base) : base;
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
  const { bidders, items } = box;
  const guarantees = { truthful: "bic", rational: "ex-post" } as const;
  const declared = { name: `calibrated ${base.name}`, bidders, items, valuation: additive, guarantees };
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
