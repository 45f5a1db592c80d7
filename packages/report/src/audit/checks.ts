import type { Audit } from "@exactbic/audit";
import { counted, percent, rounded, withError } from "../figures";

/** A property, whether it held, and what it means with the evidence. */
export interface Check {
  readonly label: string;
  /** `noted` is neither a pass nor a broken promise. */
  readonly outcome: "holds" | "fails" | "noted";
  readonly detail: string;
}

const outcomeOf = (holds: boolean): Check["outcome"] => (holds ? "holds" : "fails");

function feasibilityCheck({ feasibility: { holds, mean, stderr }, revenue }: Audit): Check {
  const detail = holds
    ? `No more was sold than there is, in ${counted(revenue.auctions, "auction")}.`
    : `A unit was split, or more was sold than there is, in ${percent(mean)} ± ${percent(stderr)} of auctions.`;
  return { label: "Feasibility", outcome: outcomeOf(holds), detail };
}

function interimCheck({ interimRationality: found }: Audit): Check {
  const detail =
    "A truthful bidder should never expect to pay more than her winnings are worth. That worth less her payment is " +
    `${withError(found)} for the one who was found to do worst.`;
  return { label: "Interim rationality", outcome: outcomeOf(found.holds), detail };
}

function exPostCheck({ exPostRationality: found, claims }: Audit): Check {
  const label = "Ex-post rationality";
  const limit = found.judgedOn === "lottery" ? "her chances of winning were worth" : "her value for what she won";
  if (found.holds) {
    return {
      label,
      outcome: "holds",
      detail: `Nobody paid more than ${limit}, in ${counted(found.auctions, "auction")}.`,
    };
  }
  const detail =
    `Somebody paid more than ${limit} in ${percent(found.mean)} ± ${percent(found.stderr)} of auctions, ` +
    `by up to ${rounded(found.largestOvercharge, 3)}.`;
  if (claims.rational === "ex-post") return { label, outcome: "fails", detail };
  return { label, outcome: "noted", detail: `${detail} The auction does not promise otherwise.` };
}

function closedFormCheck({ closedFormCheck: found }: Audit): Check[] {
  if (!found) return [];
  const detail =
    "Lies were valued by the chances and payments that the auction states. Its real runs differ from those by " +
    `${withError(found.payment)} in payment and ${withError(found.value)} in value, which is ` +
    `${found.agrees ? "within" : "beyond"} noise.`;
  return [{ label: "Closed form", outcome: outcomeOf(found.agrees), detail }];
}

export function checksOf(audit: Audit): Check[] {
  return [feasibilityCheck(audit), interimCheck(audit), exPostCheck(audit), ...closedFormCheck(audit)];
}
