import { type Rows, rowAt } from "@exactbic/distributions";
import { edgeWeights, type VcgTerms, vcgAuction } from "@exactbic/meta-framework";
import { z } from "zod";
import type { Format, Quote } from "../method";
import { count, floats, interimTable, positiveCount, rows } from "../schemas";
import { estimateSchema } from "./reduction-format";
import { surrogateRules } from "./surrogate-rules";
import { itemChances, matchesSection, only, surrogateSections, valueOfEverything } from "./surrogate-sections";

const TYPICAL =
  "Prices here are typical ones, from training rows. The real ones follow from the secret reference rows.";

export const vcgFormat: Format<VcgTerms, readonly Rows[]> = {
  kind: "vcg",
  terms: z.object({
    replicas: positiveCount,
    discount: z.number(),
    bidders: z.array(z.object({ surrogates: rows, table: interimTable, prices: floats })),
    poolOf: z.array(count),
    estimate: estimateSchema.optional(),
  }),
  secret: z.array(rows),
  needsBase: ({ estimate }) => !estimate?.allocation,
  build: vcgAuction,

  describe: ({ bidders, discount }, names) =>
    surrogateSections(
      bidders,
      names,
      `She gets the surrogate whose chances are worth most to her, less its price and ${1 - discount} times its base ` +
        `payment, or nothing if that is better. ${TYPICAL}`,
    ),

  rules(terms, bidder, names, valuation) {
    const quote = (bid: Float64Array): Quote => vcgFormat.quote(terms, bidder, bid, names, valuation);
    return surrogateRules({ surrogates: terms.bidders[bidder].surrogates, exPost: true, quote }, names, valuation);
  },

  quote({ bidders, discount }, bidder, bid, names, valuation) {
    const { table, prices, surrogates } = bidders[bidder];
    const utilities = edgeWeights({ valuation, discount }, table, { items: bid.length, values: bid }).map(
      (weight, seat) => weight - prices[seat],
    );
    const best = utilities.reduce((leader, utility, seat) => (utility > utilities[leader] ? seat : leader), 0);
    const match = utilities[best] >= 0 ? only(best) : new Float64Array(0);
    return {
      chances: itemChances(table, surrogates.items, match),
      price: match.length > 0 ? prices[best] + (1 - discount) * table.payments[best] : 0,
      ...(valuation.name !== "custom" && { mostPaid: valueOfEverything(valuation, bid) }),
      details: [matchesSection(match, (surrogate) => rowAt(surrogates, surrogate), names, TYPICAL)],
    };
  },
};
