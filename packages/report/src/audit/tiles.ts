import { percent, rounded } from "../figures";
import { type Html, html } from "../page/html";
import { simpleName, standingOf } from "./earnings";
import { type AuditFindings, aimsAtWelfare } from "./findings";
import { outsideGain } from "./gains";
import { onWhichValues } from "./verdict";

function tile(label: string, figure: string, remark: string): Html {
  return html`<div><span>${label}</span><b>${figure}</b><span>${remark}</span></div>`;
}

function gainTile({ audit: { gainFromLying, verdict } }: AuditFindings): Html {
  const { withinRange } = gainFromLying;
  const label = "Gain from lying";
  if (verdict === "no-lie-found")
    return tile(label, "No lie found", `a gain under ${rounded(withinRange.noiseLimit, 2)} could go unseen`);
  if (verdict !== "lie-found") return tile(label, "Undecided", "see the verdict above");
  return withinRange.beyondNoise
    ? tile(label, rounded(withinRange.max, 3), "at least, within the range of the values")
    : tile(
        label,
        rounded(outsideGain(gainFromLying)?.max ?? 0, 3),
        "at least, by a bid outside the range of the values",
      );
}

function leadTile(findings: AuditFindings): Html | undefined {
  const standing = standingOf(findings);
  if (!standing) return undefined;
  const { figure, rival, share, place } = standing;
  const figures = { ahead: `${percent(share)} more`, level: "About the same", behind: `${percent(-share)} less` };
  const premise = findings.audit.verdict === "lie-found" ? `${figure}, only if nobody lies` : figure;
  return tile(`Beside ${simpleName(rival)}`, figures[place], premise);
}

/** The few figures that stand at the top of the page. */
export function tiles(findings: AuditFindings): Html {
  const { revenue } = findings.audit;
  const [aim, after, before] = aimsAtWelfare(findings)
    ? ["Welfare", revenue.welfare.mean, findings.base?.revenue.welfare.mean ?? 0]
    : ["Revenue", revenue.mean, findings.base?.revenue.mean ?? 0];
  return html`<div class="tiles">${[
    tile(aim, rounded(after), onWhichValues(findings) ?? "for one auction"),
    revenue.profit !== null && tile("Profit", rounded(revenue.profit.mean), "after the seller's costs"),
    gainTile(findings),
    before > 0 && tile(`${aim} kept`, percent(after / before), "of the auction that was repaired"),
    leadTile(findings),
  ]}</div>`;
}
