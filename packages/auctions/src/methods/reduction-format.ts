import type { Rows } from "@exactbic/distributions";
import { independentItems, type Support } from "@exactbic/independent-items";
import { iidInputs, type ReductionTerms, type RunInputs, reductionAuction } from "@exactbic/meta-framework";
import { type ZodType, z } from "zod";
import type { Format, Quote } from "../method";
import { count, floats, interimTable, positiveCount, rows } from "../schemas";
import { surrogateRules } from "./surrogate-rules";
import { softmaxQuote, softmaxRuleInWords, surrogateSections, valueOfEverything } from "./surrogate-sections";

/** How replicas are made of reference rows. */
export type ReplicaKind = "sampled-product" | "full-product" | "whole-rows";

export interface SavedReduction extends ReductionTerms<Support | null> {
  readonly replicaKind: ReplicaKind;
}

const support = z.object({ bucketWidth: z.number().positive(), buckets: z.array(floats).optional() });

/** What ESTMECHANISM returned. */
export const estimateSchema = z.object({
  flag: z.boolean(),
  message: z.string().optional(),
  payments: z.array(floats).optional(),
  allocation: z.object({ draws: positiveCount, winners: floats }).optional(),
  facts: z.record(z.string(), z.number()).optional(),
});

const terms: ZodType<SavedReduction> = z
  .object({
    replicaKind: z.enum(["sampled-product", "full-product", "whole-rows"]),
    parameters: z.object({
      replicas: positiveCount.max(5e7),
      referenceRows: count,
      temperature: z.number(),
      discount: z.number(),
      dropRate: z.number(),
      edgeSamples: positiveCount.optional(),
      raceRange: z.number().nonnegative().optional(),
      raceVariance: z.number().nonnegative().optional(),
      clippedRaces: z.boolean().optional(),
      rebate: z.boolean().optional(),
      exPost: z.boolean().optional(),
    }),
    estimate: estimateSchema,
    bidders: z.array(z.object({ surrogates: rows, table: interimTable, state: support.nullable(), prices: floats })),
    poolOf: z.array(count),
  })
  .refine(
    ({ replicaKind, parameters: { replicas, referenceRows }, bidders }) =>
      replicaKind === "whole-rows"
        ? referenceRows === replicas - 1
        : bidders.every(({ state, surrogates: { items } }) => {
            const values = Math.floor(referenceRows / (state?.buckets ? 2 : 1)) + 1;
            return (
              state &&
              (state.buckets?.length ?? items) === items &&
              (replicaKind === "sampled-product" || values ** items === replicas)
            );
          }),
    "the replicas do not fit the reference rows",
  );

function runInputs({ replicaKind, parameters }: SavedReduction): RunInputs<Support | null> {
  const race = parameters.edgeSamples !== undefined;
  const preset = independentItems({ surrogatesPerItem: 1, fullProduct: replicaKind === "full-product", race });
  const wholeRows = iidInputs({ surrogates: 1 }).drawReplicas;
  return {
    ...preset,
    drawReplicas: ({ state, ...problem }, random) =>
      state && replicaKind !== "whole-rows"
        ? preset.drawReplicas({ ...problem, state }, random)
        : wholeRows({ ...problem, state: null }, random),
  };
}

/** Algorithms 1 to 3, with any of the built-in meta-inputs. */
export const reductionFormat: Format<SavedReduction, readonly Rows[]> = {
  kind: "reduction",
  terms,
  secret: z.array(rows),
  needsBase: ({ estimate }) => !estimate.allocation,
  build: (saved, surroundings) => reductionAuction(saved, runInputs(saved), surroundings),

  describe: ({ parameters, bidders }, names) =>
    surrogateSections(bidders, names, softmaxRuleInWords({ ...parameters, discount: Number(parameters.discount) })),

  rules(saved, bidder, names, valuation) {
    const { exPost = false, dropRate } = saved.parameters;
    const quote = (bid: Float64Array): Quote => reductionFormat.quote(saved, bidder, bid, names, valuation);
    return surrogateRules({ surrogates: saved.bidders[bidder].surrogates, exPost, dropRate, quote }, names, valuation);
  },

  quote({ parameters, bidders }, bidder, bid, names, valuation) {
    const market = { ...parameters, discount: Number(parameters.discount), ...bidders[bidder], valuation };
    const note = `She takes part unless she is dropped, with chance ${parameters.dropRate}, or a rival's flag is false.`;
    const { quote, value } = softmaxQuote(market, bid, names, note);
    if (!parameters.exPost || valuation.name === "custom") return quote;
    const { price } = quote;
    return { ...quote, mostPaid: price > 0 ? (valueOfEverything(valuation, bid) * price) / value : price };
  },
};
