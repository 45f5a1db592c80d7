import type { Valuation } from "@exactbic/mechanisms";
import { demandOf } from "@exactbic/mechanisms/internal";
import { additiveBase } from "./additive-base";
import type { BaseAuction } from "./base-auction";
import { enumeratedBase } from "./enumerated-base";
import { matchingBase } from "./matching-base";
import type { BaseTerms } from "./terms";
import { withWinnerCost } from "./winner-cost";

/** How the best allocation is found. Each way is exact. */
export type Solver =
  { readonly kind: "additive" | "enumeration" } | { readonly kind: "matching"; readonly demand: number };

export function solverFor(valuation: Valuation, units: readonly number[]): Solver {
  const demand = demandOf(valuation) ?? Infinity;
  if (valuation.additive || (demand >= units.length && demand < Infinity)) return { kind: "additive" };
  const matches = demand === 1 || (demand < Infinity && units.every((count) => count === 1));
  return matches ? { kind: "matching", demand } : { kind: "enumeration" };
}

/** The base auction with these terms, for bidders of this valuation. */
export function baseFor(terms: BaseTerms, valuation: Valuation): BaseAuction {
  const solver = solverFor(valuation, terms.units);
  if (solver.kind === "matching") return withWinnerCost(matchingBase(terms, solver.demand), terms);
  return withWinnerCost(solver.kind === "additive" ? additiveBase(terms) : enumeratedBase(terms, valuation), terms);
}
