import { type Rows, rowAt } from "@exactbic/distributions";
import { independentItems, type Support } from "@exactbic/independent-items";
import { iidInputs, offers, type ReductionTerms, type RunInputs, reductionAuction } from "@exactbic/meta-framework";
import { type ZodType, z } from "zod";
import type { Format, Quote } from "../method";
import { count, floats, interimTable, positiveCount, rows } from "../schemas";
import { surrogateRules } from "./surrogate-rules";
import { itemChances, matchesSection, surrogateSections } from "./surrogate-sections";

/** How replicas are made of reference rows. */
export type ReplicaKind = "sampled-product" | "full-product" | "whole-rows";

export interface SavedReduction extends ReductionTerms<Support | null> {
  readonly replicaKind: ReplicaKind;
}

const support = z.object({ bucketWidth: z.number().positive(), buckets: z.array(floats).optional() });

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
      exPost: z.boolean().optional(),
    }),
    estimate: z.object({
      flag: z.boolean(),
      message: z.string().optional(),
      payments: z.array(floats).optional(),
      allocation: z.object({ draws: positiveCount, winners: floats }).optional(),
      facts: z.record(z.string(), z.number()).optional(),
    }),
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
    surrogateSections(
      bidders,
      names,
      `A bid's weight for a surrogate is its value for the chances, less ${1 - Number(parameters.discount)} times the ` +
        "base payment; a dummy's is 0. She is matched with chance ∝ exp((weight − price) / temperature)." +
        (parameters.edgeSamples ? " Chances and base payments are estimates; the races use the true ones." : ""),
    ),

  rules(saved, bidder, names, valuation) {
    const { exPost = false, dropRate } = saved.parameters;
    const quote = (bid: Float64Array): Quote => reductionFormat.quote(saved, bidder, bid, names, valuation);
    return surrogateRules({ surrogates: saved.bidders[bidder].surrogates, exPost, dropRate, quote }, names, valuation);
  },

  quote({ parameters, bidders }, bidder, bid, names, valuation) {
    const { table, prices, surrogates } = bidders[bidder];
    const edges = { table, valuation, discount: Number(parameters.discount) };
    const { real, phaseOnePayment, phaseTwoPayment, value } = offers({
      edges,
      prices,
      temperature: parameters.temperature,
    })(bid);
    const price = phaseOnePayment + phaseTwoPayment;
    const everything = valuation.value(
      bid,
      bid.map(() => 1),
    );
    const note = `She takes part unless she is dropped, with chance ${parameters.dropRate}, or a rival's flag is raised.`;
    return {
      chances: itemChances(table, surrogates.items, real),
      price,
      ...(parameters.exPost &&
        valuation.name !== "custom" && { mostPaid: price > 0 ? (everything * price) / value : price }),
      details: [matchesSection(real, (surrogate) => rowAt(surrogates, surrogate), names, note)],
    };
  },
};
