import { bidderName, counted, paragraph, percent } from "../figures";
import { section, wholePage } from "../page/frame";
import { type Html, html } from "../page/html";
import { loadPlotter, type Plotter } from "../page/plotter";
import { sectionBlocks } from "../page/tables";
import { type Bar, bars } from "./bars";
import { checksOf } from "./checks";
import { compared, PROFIT_NOTE, revenueNote, welfareNote } from "./earnings";
import { type AuditFindings, aimsAtWelfare } from "./findings";
import { gainNote, gainRemark, gains, lieSections, OUTSIDE_NOTE, regretNote, regrets } from "./gains";
import { type NamedMap, outcomeMaps } from "./maps";
import { tiles } from "./tiles";
import { faultsOf, isWeak, verdictSentence } from "./verdict";

export interface PageOptions {
  /** Rewords a text that may name an option, as `rewordOptions` does for a program with names of its own. */
  readonly reword?: (text: string) => string;
}

/** The findings, and the means to draw and word them. */
interface Page extends AuditFindings {
  readonly plotter: Plotter;
  prose(text: string): string;
}

const WHISKERS = "± is one standard error, the typical size of a figure's own noise. Whiskers reach two.";
/** Gains and losses are drawn on a scale that reaches this share of the revenue, so that a trifle looks like one. */
const LEAST_SCALE = { gain: 0.02, loss: 0.1 };

function header(page: Page): Html {
  const { verdict, bidders, items, valuation } = page.audit;
  const isFaulty = verdict === "lie-found" || faultsOf(page.audit).length > 0;
  const tone = isFaulty ? "fails" : verdict === "no-lie-found" && !isWeak(page.audit) ? "holds" : "noted";
  return html`<header><p class="eyebrow">exactbic audit</p><h1>${page.title}</h1>
<p class="note">${counted(bidders, "bidder")} with ${valuation} values, and ${counted(items, "item")}</p>
<p class="verdict ${tone}">${page.prose(verdictSentence(page))}</p>${tiles(page)}</header>`;
}

/** A chart with its explanation beside it. */
function explained(page: Page, chart: Html | false, note: string, more?: Html): Html {
  const paragraphs = note.split("\n").map((line) => html`<p class="note">${page.prose(line)}</p>`);
  return html`<div class="split">${chart}<div>${paragraphs}${more}</div></div>`;
}

function revenue(page: Page): Html {
  const profits = compared(page, "profit");
  return html`${explained(page, bars(page.plotter, compared(page, "revenue"), WHISKERS), revenueNote(page))}${
    profits.length > 0 && html`<h3>Profit</h3>${explained(page, bars(page.plotter, profits, ""), PROFIT_NOTE)}`
  }`;
}

function lying(page: Page): Html {
  const least = LEAST_SCALE.gain * page.audit.revenue.mean;
  const part = (where: "within" | "outside", note: string): Html => {
    const rows = gains(page, where).map((row) => ({ ...row, remark: gainRemark(row) }));
    const chart = bars(page.plotter, rows, "A dashed line marks each noise limit.", least);
    return explained(page, chart, note, sectionBlocks(lieSections(page, where)));
  };
  const regret = regrets(page);
  return html`${[
    part("within", gainNote(page)),
    gains(page, "outside").length > 0 && html`<h3>Outside the range of the values</h3>${part("outside", OUTSIDE_NOTE)}`,
    html`<h3>Ex-post regret</h3>`,
    explained(page, regret.length > 0 && bars(page.plotter, regret, "", least), regretNote(page)),
  ]}`;
}

function checks({ audit, terms, prose }: Page): Html {
  const words = { holds: "holds", fails: "fails", noted: "note" };
  const warnings = (terms?.summary.warnings ?? []).map((detail) => ({
    label: "When prepared",
    outcome: "noted" as const,
    detail,
  }));
  return html`<dl class="checks">${[...checksOf(audit), ...warnings].map(
    ({ label, outcome, detail }) =>
      html`<dt class="${outcome}"><span>${words[outcome]}</span>${label}</dt><dd>${prose(detail)}</dd>`,
  )}</dl>`;
}

function maps({ maps: found, terms, names, plotter }: Page): Html | undefined {
  if (!found) return undefined;
  const named: NamedMap[] = [{ name: "This auction", role: "audited", map: found.audited }];
  if (found.base) named.push({ name: "Base auction", role: "base", map: found.base });
  const note = paragraph(
    `What ${bidderName(names, found.audited.bidder)} can expect for each bid, on average over truthful rivals.`,
    names.items.length > found.audited.items.length && "Her bids on the other items are held at their medians.",
    terms && "This auction is drawn as its public terms describe it.",
  );
  return html`<p class="note">${note}</p>${outcomeMaps(plotter, named, names.items)}`;
}

function welfare(page: Page): Html {
  const { revenue: found } = page.audit;
  const shares: Bar[] = [
    { ...(found.profit ?? found), label: "Goes to the seller", role: "audited" },
    { ...found.surplus, label: "Stays with the bidders", role: "other" },
  ];
  if (found.unrealised) shares.push({ ...found.unrealised, label: "Is never realised", role: "other" });
  const note = paragraph(
    "A truthful auction must leave bidders enough that lying does not pay.",
    found.unrealised !== null &&
      "Value is never realised where an item stays unsold, or misses whoever values it most.",
  );
  return html`${explained(page, bars(page.plotter, compared(page, "welfare"), ""), welfareNote(page))}
<h3>Where the value of the items goes</h3>${explained(page, bars(page.plotter, shares, ""), note)}`;
}

function losses(page: Page): Html | undefined {
  const [aim, { mean: earned }] = aimsAtWelfare(page)
    ? ["welfare", page.audit.revenue.welfare]
    : ["revenue", page.audit.revenue];
  const causes = (page.terms?.summary.losses ?? []).map(({ cause, amount }): Bar => {
    const share = earned > 0 && amount > 0 ? `: ${percent(amount / earned)} of ${aim}` : "";
    return {
      label: cause.replace(/^[a-z]/, (first) => first.toUpperCase()) + share,
      mean: amount,
      stderr: 0,
      role: "base",
    };
  });
  if (causes.length === 0) return undefined;
  const caption = causes.some(({ mean }) => mean < 0) ? "A negative amount is a gain." : "";
  return explained(
    page,
    bars(page.plotter, causes, caption, LEAST_SCALE.loss * earned),
    "What the method gave up to be exactly truthful, by cause. These are its own estimates, from the samples that it was fitted to.",
  );
}

/** An audit as one self-contained HTML page. It has no script, makes no request, and holds nothing secret. */
export async function auditPage(
  findings: AuditFindings,
  { reword = (text) => text }: PageOptions = {},
): Promise<string> {
  // A figure stays on one line with its error.
  const prose = (text: string): string => reword(text).replaceAll(" ± ", "\u00a0±\u00a0");
  const page: Page = { ...findings, plotter: await loadPlotter(), prose };
  const parts = [
    ["revenue", "Revenue", revenue(page)],
    ["lying", "Gain from lying", lying(page)],
    ["checks", "Other checks", checks(page)],
    ["maps", "Allocation and payment", maps(page)],
    ["welfare", "Welfare", welfare(page)],
    ["losses", `Where ${aimsAtWelfare(page) ? "welfare" : "revenue"} was lost`, losses(page)],
    ["menu", "The terms in full", page.terms && sectionBlocks(page.terms.menu, 0)],
  ] as const;
  const body = html`<main>${header(page)}
${parts.map(([id, title, content]) => content && section(id, title, content))}<footer><p class="note">An audit can find a lie, and cannot prove that there is none. Its figures hold for the values that it was given, among risk-neutral bidders whose values are independent of each other.</p></footer>
</main>`;
  return wholePage(`Audit: ${findings.title}`, body);
}
