import type { Audit } from "@exactbic/audit";
import { option } from "@exactbic/distributions";
import { bidderName, counted, gainOf, percent, rounded, withError } from "../figures";
import { type AuditFindings, aimsAtWelfare } from "./findings";
import { outsideGain } from "./gains";

/** Promises broken in ways other than a lie. */
export function faultsOf({ feasibility, interimRationality, exPostRationality, claims }: Audit): string[] {
  const faults: [boolean, string][] = [
    [!feasibility.holds, "it oversells items"],
    [!interimRationality.holds, "a truthful bidder can expect to lose"],
    [!exPostRationality.holds && claims.rational === "ex-post", "it charges more than a bid"],
  ];
  return faults.flatMap(([found, fault]) => (found ? [fault] : []));
}

/** Whether the noise limit is so high, beside the revenue, that finding no lie says little. */
export function isWeak({ gainFromLying, revenue }: Audit): boolean {
  return revenue.mean > 0 && gainFromLying.withinRange.noiseLimit > 0.05 * revenue.mean;
}

function liesFound({ audit: { gainFromLying }, names }: AuditFindings): string {
  const [within, outside] = [gainFromLying.withinRange, outsideGain(gainFromLying)];
  const [first, second] = [within, outside ?? within].map(
    (gain) => `${bidderName(names, gain.lie?.bidder ?? 0)} gains at least ${withError(gainOf(gain))}`,
  );
  if (!within.beyondNoise) return `no lie was found within the range of the values, but ${second} by a bid outside it`;
  const inRange = `${first} by lying within the range of the values`;
  return outside ? `${inRange} (a bid outside it gains ${withError(gainOf(outside))})` : inRange;
}

function incentiveClause(findings: AuditFindings): string {
  const { verdict, gainFromLying } = findings.audit;
  switch (verdict) {
    case "lie-found":
      return `Not truthful: ${liesFound(findings)}`;
    case "no-lie-found":
      return isWeak(findings.audit)
        ? `No lie was found, though at this ${option("effort")} noise could hide a gain of ${rounded(gainFromLying.withinRange.noiseLimit, 2)}`
        : "No lie was found that gains more than noise";
    case "stored-rows-only":
      return (
        `Undecided: a bidder who knew the auction's secret samples would gain ${withError(gainOf(gainFromLying))}, ` +
        `which exactness allows, and trying new samples needs more ${option("effort")}`
      );
    case "closed-form-disagrees":
      return "Undecided: the outcomes that the auction states disagree with its real runs";
  }
}

/** Which observed values the revenue was measured on, if any. */
export function onWhichValues({ audit: { revenue }, learnedFromValues }: AuditFindings): string | undefined {
  if (revenue.sampleSize === null) return undefined;
  const rows = counted(revenue.sampleSize, "row");
  return learnedFromValues ? `on the ${rows} that it was learned from` : `on ${rows} of observed values`;
}

function welfareKept({ audit, base }: AuditFindings): string {
  const before = base?.revenue.welfare.mean ?? 0;
  return before > 0 ? ` (${percent(audit.revenue.welfare.mean / before)} of the base auction's)` : "";
}

export function verdictSentence(findings: AuditFindings): string {
  const { verdict, revenue } = findings.audit;
  const faults = faultsOf(findings.audit);
  const rest = faults.length > 0 ? `, ${verdict === "no-lie-found" ? "but" : "and"} ${faults.join(" and ")}` : "";
  const earned = [
    aimsAtWelfare(findings)
      ? `Welfare is ${withError(revenue.welfare)}${welfareKept(findings)} and revenue`
      : "Revenue is",
    withError(revenue),
    revenue.profit && `and profit ${withError(revenue.profit)}`,
    verdict === "lie-found" && "if nobody lies",
    onWhichValues(findings),
  ];
  const warning = findings.learnedFromValues ? ", so expect less from new people" : "";
  return `${incentiveClause(findings)}${rest}. ${earned.filter(Boolean).join(" ")}${warning}.`;
}
