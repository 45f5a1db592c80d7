import { type LpTerms, learnByLp } from "@exactbic/lp-estmechanism/internal";
import type { Job, Method, Prepared } from "../method";
import { lpFormat } from "./lp-format";

async function prepare({ training, referenceCounts, settings, random, control }: Job): Promise<Prepared<LpTerms>> {
  const learned = await learnByLp(training, referenceCounts, random, settings, control);
  const { terms, revenue, listRevenue, surrogatesPerItem, margin } = learned;
  const types = Math.max(...terms.optimal.menus.pools.map(({ typeChances }) => typeChances.length));
  return {
    method: "lp",
    format: lpFormat,
    terms,
    findings: {
      revenue,
      losses: [{ cause: "calibration", amount: listRevenue - revenue }],
      parameters: { surrogatesPerItem, types, lpRevenue: terms.optimal.revenue, margin },
      notes: [],
      warnings: [],
    },
  };
}

/** The LP of the paper's corollary on rounded training values, repaired by a calibrated menu. */
export const lpLearner: Method<Job> = { settings: ["surrogatesPerItem", "margin"], prepare };
