import type { Audit } from "@exactbic/audit";
import { option } from "@exactbic/distributions";
import { counted, percent, rounded, withError } from "../figures";

/** A property, whether it held, and the evidence. */
export interface Check {
  readonly label: string;
  /** `noted` is neither a pass nor a broken promise. */
  readonly outcome: "holds" | "fails" | "noted";
  readonly detail: string;
}

const outcomeOf = (holds: boolean): Check["outcome"] => (holds ? "holds" : "fails");

function exPostCheck({ exPostRationality: found, claims, revenue }: Audit): Check {
  const label = "Ex-post rationality";
  if (found.holds)
    return {
      label,
      outcome: "holds",
      detail: `Nobody paid more than her value in ${counted(revenue.auctions, "auction")}.`,
    };
  const detail =
    `Somebody paid more than her value for what she won in ${percent(found.mean)} ± ${percent(found.stderr)} ` +
    `of auctions, by up to ${rounded(found.largestOvercharge, 3)}.`;
  if (claims.rational === "ex-post") return { label, outcome: "fails", detail };
  return { label, outcome: "noted", detail: `${detail} The auction does not promise otherwise.` };
}

function closedFormCheck({ closedFormCheck: found, gainFromLying }: Audit): Check[] {
  if (!found) return [];
  const form = gainFromLying.evaluation === "lottery" ? "lottery" : "formula";
  const detail =
    `Lies were valued by the auction's own ${form}. Real runs differ from it by ` +
    `${withError(found.payment)} in payment and ${withError(found.value)} in value.`;
  return [{ label: "Closed form", outcome: outcomeOf(found.agrees), detail }];
}

function regretDetail({ exPostRegret: regret }: Audit): string {
  if (!regret) return `Not measured: it needs more ${option("effort")}.`;
  if (regret.mean === 0) return "No gain was found even for a bidder who saw her rivals' bids.";
  return (
    `A bidder who saw her rivals' bids would gain at least ${withError(regret)} on average. ` +
    "Bayesian truthfulness does not bound this."
  );
}

export function checksOf(audit: Audit): Check[] {
  const { feasibility, interimRationality, revenue } = audit;
  return [
    {
      label: "Feasibility",
      outcome: outcomeOf(feasibility.holds),
      detail: feasibility.holds
        ? `No item was oversold in ${counted(revenue.auctions, "auction")}.`
        : `An item was split or oversold in ${percent(feasibility.mean)} ± ${percent(feasibility.stderr)} of auctions.`,
    },
    {
      label: "Interim rationality",
      outcome: outcomeOf(interimRationality.holds),
      detail: `The worst-off truthful type found expects a utility of ${withError(interimRationality)}.`,
    },
    exPostCheck(audit),
    ...closedFormCheck(audit),
    { label: "Ex-post regret", outcome: "noted", detail: regretDetail(audit) },
  ];
}
