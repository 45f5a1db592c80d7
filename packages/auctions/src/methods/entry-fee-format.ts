import { rowCount } from "@exactbic/distributions";
import { type EntryFeeSecret, type EntryFeeTerms, entryFeeAuction } from "@exactbic/entry-fee";
import { expectedOutcome, MOST_BIDDERS_WITH_WINNER_COST, typicalFees } from "@exactbic/entry-fee/internal";
import type { Valuation } from "@exactbic/mechanisms";
import { z } from "zod";
import type { Format, Quote } from "../method";
import { PAYS_ONLY_FOR_WINS, type Rules } from "../rules";
import { floats, poolsOf, positiveCount, rows } from "../schemas";
import type { Cell, Names, Section } from "../section";
import { forBidders } from "./pool-names";

const ESTIMATED = "These are estimates, against rivals with values like the samples.";

function reservesOf({ bidders, units }: EntryFeeTerms, pool: number, names: Names): NonNullable<Section["table"]> {
  const several = units.some((count) => count > 1);
  const { reserves } = bidders.pools[pool];
  return {
    columns: ["Item", ...(several ? ["Units"] : []), "Reserve"],
    rows: names.items.map((name, item) => [name, ...(several ? [String(units[item])] : []), reserves[item]]),
  };
}

function winnerCostFacts({ winnerCost }: EntryFeeTerms): [string, Cell][] {
  return winnerCost > 0 ? [["Deduction for each winner", winnerCost]] : [];
}

function describe(terms: EntryFeeTerms, names: Names): Section[] {
  const { bidders, chargesFee, bagSize } = terms;
  const against =
    bagSize > 1 ? `on average over ${bagSize} profiles of rivals, one of them real` : "against her rivals";
  const base =
    "The allocation maximises the sum over bidders of weight × (her bid for her items − their reserves), less a " +
    `deduction for each winner, which applies with up to ${MOST_BIDDERS_WITH_WINNER_COST} bidders. Ties are settled by ` +
    "lot. Each winner's base price is her externality, as in VCG.";
  const fee =
    `A bidder's fee is the one that would earn most from the auction's synthetic types ${against}. She enters if her ` +
    `bid's utility in the base auction ${against} reaches the fee. Otherwise what she would have won stays unsold.`;
  return [
    { title: "Base auction", note: base, facts: winnerCostFacts(terms) },
    { title: "Entry fee", note: chargesFee ? fee : "There is none." },
    ...bidders.pools.map(({ weight, types }, pool): Section => {
      const facts: [string, Cell][] = [["Weight", weight]];
      if (chargesFee) facts.push(["Synthetic types", rowCount(types)]);
      return { title: `Reserves${forBidders(bidders, pool, names)}`, facts, table: reservesOf(terms, pool, names) };
    }),
  ];
}

function feeSteps({ chargesFee, bagSize }: EntryFeeTerms): string[] {
  if (!chargesFee) return [];
  const margin = "Your margin is your bid for what you would win, less that price.";
  if (bagSize === 1) {
    return [
      "A winner also pays an entry fee. It is set from your rivals' bids, and your own bid cannot move it.",
      `${margin} If it is below the fee, you win nothing and pay nothing, and those items stay unsold.`,
    ];
  }
  return [
    "There is also an entry fee. It is set from a list of possible rivals that includes the real ones, and your own bid cannot move it.",
    `${margin} If its average over that list is below the fee, you win nothing and pay nothing. Otherwise you pay a ` +
      "share of your margin, which comes to the fee on average.",
  ];
}

function rules(terms: EntryFeeTerms, bidder: number, names: Names, valuation: Valuation): Rules {
  const { pools, poolOf } = terms.bidders;
  const weighted = pools.some(({ weight }) => weight !== 1);
  const facts = winnerCostFacts(terms);
  if (weighted) facts.push(["Your weight", pools[poolOf[bidder]].weight.toPrecision(3)]);
  if (terms.chargesFee) {
    const [low, middle, high] = typicalFees(terms, valuation, bidder, [0.1, 0.5, 0.9]);
    facts.push(
      ["Typical entry fee", middle],
      ["In 1 auction of 10 it is below", low],
      ["In 1 of 10 it is above", high],
    );
  }
  const deduction =
    terms.winnerCost > 0
      ? [
          `With up to ${MOST_BIDDERS_WITH_WINNER_COST} bidders, a fixed deduction is made from that total for each winner. So you may win an item without its highest bid, or lose it with that bid.`,
        ]
      : [];
  return {
    truthful: terms.bagSize === 1 ? "dsic" : "bic",
    steps: [
      `The items are shared out so that the total of the winning bids above the reserves${weighted ? ", each times its bidder's weight," : ""} is as high as possible. A tie is settled by lot.`,
      ...deduction,
      "Your price is the least that you could have bid for your items together and still won them.",
      ...feeSteps(terms),
      PAYS_ONLY_FOR_WINS,
    ],
    amounts: [
      ...(facts.length > 0 ? [{ title: "Your terms", facts }] : []),
      { title: "Reserves", table: reservesOf(terms, poolOf[bidder], names) },
    ],
  };
}

function quote(terms: EntryFeeTerms, bidder: number, bid: Float64Array, names: Names, valuation: Valuation): Quote {
  const { chances, price, chanceToWin } = expectedOutcome(terms, valuation, bidder, bid);
  const { reserves } = terms.bidders.pools[terms.bidders.poolOf[bidder]];
  const rows = names.items.map((name, item) => [name, bid[item], reserves[item], chances[item]]);
  const details: Section = {
    title: "Entry-fee auction",
    note: ESTIMATED,
    facts: [["chance to win anything", chanceToWin]],
    table: { columns: ["item", "bid", "reserve", "chance"], rows },
  };
  // A valuation of the user's own need not be monotone, so no single bundle bounds her payment.
  const winnable = bid.map((value, item) => +(value >= reserves[item] || !valuation.additive));
  const bound =
    valuation.name === "custom" ? {} : { mostPaid: Math.min(Number.MAX_VALUE, valuation.value(bid, winnable)) };
  return { chances, price, ...bound, details: [details] };
}

export const entryFeeFormat: Format<EntryFeeTerms, EntryFeeSecret> = {
  kind: "entry-fee",
  terms: z.object({
    units: z.array(positiveCount),
    costs: z.array(z.number()),
    winnerCost: z.number(),
    chargesFee: z.boolean(),
    bagSize: positiveCount,
    bidders: poolsOf(z.object({ weight: z.number(), reserves: floats, types: rows })),
  }),
  secret: z.object({ rows: z.array(rows) }),
  needsBase: () => false,
  build: (terms, { valuation }) => entryFeeAuction(terms, valuation),
  describe,
  rules,
  quote,
};
