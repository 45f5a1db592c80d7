import { type CalibratedSecret, calibratedAuction } from "@exactbic/calibrated-menus";
import { optimalAuction } from "@exactbic/lp-estmechanism";
import type { LpTerms } from "@exactbic/lp-estmechanism/internal";
import { z } from "zod";
import type { Format } from "../method";
import { floats, interimTable, poolsOf, rows } from "../schemas";
import { calibratedFormat } from "./calibrated-format";

export const lpFormat: Format<LpTerms, CalibratedSecret> = {
  kind: "lp",
  terms: z.object({
    optimal: z.object({
      menus: poolsOf(z.object({ types: rows, typeChances: floats, table: interimTable })),
      shares: floats,
      revenue: z.number(),
    }),
    calibrated: calibratedFormat.terms,
  }),
  secret: calibratedFormat.secret,
  needsBase: () => false,
  build: ({ optimal, calibrated }) => calibratedAuction(calibrated, optimalAuction(optimal)),
  describe: ({ calibrated }, names) => [
    {
      title: "Base auction",
      note:
        "The auction with the most revenue for the rounded training values, found by linear programming. Each " +
        "option's surrogate is one of its types.",
    },
    ...calibratedFormat.describe(calibrated, names),
  ],
  rules: ({ calibrated }, ...request) => calibratedFormat.rules(calibrated, ...request),
  quote: ({ calibrated }, ...request) => calibratedFormat.quote(calibrated, ...request),
};
