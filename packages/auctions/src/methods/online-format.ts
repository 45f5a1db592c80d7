import type { Rows } from "@exactbic/distributions";
import { type OnlineTerms, onlineAuction } from "@exactbic/meta-framework";
import { onlineRules } from "@exactbic/meta-framework/internal";
import { z } from "zod";
import type { Format, Quote } from "../method";
import { count, floats, interimTable, positiveCount, rows } from "../schemas";
import { surrogateRules } from "./surrogate-rules";
import { softmaxQuote, softmaxRuleInWords, surrogateSections, valueOfEverything } from "./surrogate-sections";

const TYPICAL =
  "Prices here are typical ones, from training rows. The real ones, and the surrogates that have a seat left, follow " +
  "from the secret reference rows and her random position among them.";

export const onlineFormat: Format<OnlineTerms, readonly Rows[]> = {
  kind: "online",
  terms: z.object({
    parameters: z.object({
      replicas: positiveCount.max(5e7),
      temperature: z.number(),
      discount: z.number(),
      dummies: z.boolean(),
      priceScale: z.number(),
      learningRate: z.number(),
      edgeSamples: positiveCount.optional(),
      raceRange: z.number().nonnegative().optional(),
      raceVariance: z.number().nonnegative().optional(),
    }),
    bidders: z.array(z.object({ surrogates: rows, table: interimTable, prices: floats })),
    poolOf: z.array(count),
  }),
  secret: z.array(rows),
  needsBase: () => true,
  build: (terms, { base }) => onlineAuction(terms, base()),

  describe: ({ parameters, bidders }, names) =>
    surrogateSections(bidders, names, `${softmaxRuleInWords(parameters)} ${TYPICAL}`),

  rules(terms, bidder, names, valuation) {
    const quote = (bid: Float64Array): Quote => onlineFormat.quote(terms, bidder, bid, names, valuation);
    const exPost = terms.parameters.edgeSamples === undefined;
    return surrogateRules({ surrogates: terms.bidders[bidder].surrogates, exPost, quote }, names, valuation);
  },

  quote({ parameters, bidders }, bidder, bid, names, valuation) {
    const market = { ...parameters, ...onlineRules(parameters), ...bidders[bidder], valuation };
    const { quote } = softmaxQuote(market, bid, names, TYPICAL);
    if (parameters.edgeSamples !== undefined || valuation.name === "custom") return quote;
    return { ...quote, mostPaid: valueOfEverything(valuation, bid) };
  },
};
