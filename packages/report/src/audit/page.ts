import { counted, percent, rounded } from "../figures";
import { type Html, html } from "../page/html";
import { style } from "../page/style";
import { sectionBlocks } from "../page/tables";
import { type Bar, bars } from "./bars";
import { checksOf } from "./checks";
import type { Findings, Maps } from "./findings";
import { type NamedMap, outcomeMaps } from "./maps";
import { lieSections } from "./sections";
import {
  bidderName,
  faultsOf,
  gainNote,
  gains,
  isWeak,
  revenueNote,
  revenues,
  simpleName,
  verdictSentence,
} from "./wording";

const WHISKERS = "Figures are ± one standard error, and whiskers reach two.";

/** Keeps each figure on one line with its error. */
function unbroken(text: string): string {
  return text.replaceAll(" ± ", "\u00a0±\u00a0");
}

function tile(label: string, figure: string, remark: string): Html {
  return html`<div><span>${label}</span><b>${figure}</b><span>${remark}</span></div>`;
}

function tiles({ audit: { revenue, gainFromLying: gain }, base }: Findings): Html {
  const [best] = revenue.simple.filter(({ mean }) => mean > 0).sort((a, b) => b.mean - a.mean);
  const lead = best && best.lead.mean / best.mean;
  const baseRevenue = base?.revenue.mean ?? 0;
  return html`<div class="tiles">${[
    tile("Revenue", rounded(revenue.mean), "for one auction"),
    tile(
      "Gain from lying",
      gain.beyondNoise ? rounded(gain.max, 3) : "None found",
      gain.beyondNoise ? "at least" : `above the noise limit of ${rounded(gain.noiseLimit, 2)}`,
    ),
    baseRevenue > 0 && tile("Revenue kept", percent(revenue.mean / baseRevenue), "of the base auction's"),
    best &&
      tile("Lead in revenue", `${lead < 0 ? "−" : "+"}${percent(Math.abs(lead))}`, `over ${simpleName(best.name)}`),
  ]}</div>`;
}

function header(report: Findings): Html {
  const { verdict, bidders, items, valuation } = report.audit;
  const isFaulty = verdict === "lie-found" || faultsOf(report.audit).length > 0;
  const tone = isFaulty ? "fails" : verdict === "no-lie-found" && !isWeak(report.audit) ? "holds" : "noted";
  return html`<header><p class="eyebrow">exactbic audit</p><h1>${report.title}</h1>
<p class="note">${counted(bidders, "bidder")} with ${valuation} values, and ${counted(items, "item")}</p>
<p class="verdict ${tone}">${unbroken(verdictSentence(report))}</p>${tiles(report)}</header>`;
}

function beside(chart: Html, note: string, more?: Html): Html {
  return html`<div class="split">${chart}<div><p class="note">${note}</p>${more}</div></div>`;
}

function lossesByCause({ audit: { revenue }, terms }: Findings): Html | false {
  const causes = (terms?.summary.losses ?? []).map(({ cause, amount }): Bar => {
    const share = revenue.mean > 0 && amount > 0 ? `: ${percent(amount / revenue.mean)} of revenue` : "";
    return {
      label: cause.replace(/^[a-z]/, (first) => first.toUpperCase()) + share,
      mean: amount,
      stderr: 0,
      role: "base",
    };
  });
  const caption = causes.some(({ mean }) => mean < 0) ? "A negative amount is a gain." : "";
  // On a scale of their own, trifling losses would fill the chart.
  return (
    causes.length > 0 &&
    beside(
      bars(causes, caption, 0.1 * revenue.mean),
      "What the method gave up to be exactly truthful, by cause. These are its own estimates, from the training values.",
    )
  );
}

function sharesOfValue({ audit: { revenue } }: Findings): Html {
  const shares: Bar[] = [
    { ...revenue, label: "Paid to the seller", role: "audited" },
    { ...revenue.surplus, label: "Kept by the bidders", role: "other" },
  ];
  if (revenue.unrealised)
    shares.push({ ...revenue.unrealised, label: "Lost on items unsold or misallocated", role: "other" });
  return beside(
    bars(shares, WHISKERS),
    "Where the value of the items went in the real runs. A truthful auction must leave bidders enough that lying does not pay, and earns most by leaving some items unsold.",
  );
}

function maps({ audited: map, base: baseMap }: Maps, { terms, names }: Findings): Html {
  const named: NamedMap[] = [{ name: "This auction", role: "audited", map }];
  if (baseMap) named.push({ name: "Base auction", role: "base", map: baseMap });
  const note = [
    `What ${bidderName(names, 0)} can expect for each bid, on average over truthful rivals.`,
    names.items.length > 2 && " Her bids on the other items are held at their medians.",
    terms && " This auction is drawn from its public terms, before any common factor that a bid cannot move.",
  ];
  return html`<p class="note">${note}</p>${outcomeMaps(named, names.items)}`;
}

function checks({ audit, terms }: Findings): Html {
  const words = { holds: "holds", fails: "fails", noted: "note" };
  const warnings = (terms?.summary.warnings ?? []).map((detail) => ({
    label: "When prepared",
    outcome: "noted" as const,
    detail,
  }));
  return html`<dl class="checks">${[...checksOf(audit), ...warnings].map(
    ({ label, outcome, detail }) =>
      html`<dt class="${outcome}"><span>${words[outcome]}</span>${label}</dt><dd>${unbroken(detail)}</dd>`,
  )}</dl>`;
}

/** One self-contained page. It has no script, and its policy forbids any script and any request. */
export function reportPage(report: Findings): string {
  const { terms } = report;
  const section = (id: string, title: string, body: Html): Html =>
    html`<section id="${id}"><h2>${title}</h2>${body}</section>\n`;
  const gainChart = bars(gains(report), `${WHISKERS} The pale band is noise.`);
  const noMenu = html`<p class="note">This mechanism was audited as a black box, and publishes no menu. The maps above show what it offers.</p>`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Audit: ${report.title}</title><style>${style}</style></head>
<body><main>${header(report)}
${[
  section("revenue", "Revenue", beside(bars(revenues(report), WHISKERS), revenueNote(report))),
  section("lying", "Gain from lying", beside(gainChart, gainNote(report), sectionBlocks(lieSections(report)))),
  section("checks", "Other checks", checks(report)),
  report.maps && section("maps", "Allocation and payment", maps(report.maps, report)),
  section("losses", "Where revenue was lost", html`${lossesByCause(report)}${sharesOfValue(report)}`),
  section("menu", "The menu", terms ? sectionBlocks(terms.menu) : noMenu),
]}<footer><p class="note">An audit can find a lie, and cannot prove that there is none. Its figures hold for the values that it was given, among risk-neutral bidders whose values are independent of each other.</p></footer>
</main></body></html>
`.markup;
}
