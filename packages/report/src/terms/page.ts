import type { PublicAuction } from "@exactbic/auctions";
import { section, wholePage } from "../page/frame";
import { Html, html } from "../page/html";
import { sectionBlocks } from "../page/tables";
import { amountSections } from "./amounts";
import { forSale, heading, howToBid } from "./wording";

/** Sections of amounts beyond this many are folded under their titles. */
const OPEN_AMOUNTS = 6;

function bidForm({ names }: PublicAuction, bidder: number): Html {
  const choices = names.bidders.map(
    (name, place) => html`<option value="${place}"${place === bidder && html` selected`}>${name}</option>`,
  );
  const fields = names.items.map(
    (name) =>
      html`<label><span>${name}</span><input type="number" inputmode="decimal" min="0" step="any" placeholder="0"></label>`,
  );
  return html`<p class="note">Type a bid to see what it can expect, on average over rivals like the people whom the seller sampled. This places no bid, and nothing that you type leaves this page.</p>
<div class="split even"><form>${choices.length > 1 && html`<label><span>Bidder</span><select id="bidder">${choices}</select></label>`}${fields}</form>
<div id="offer" aria-live="polite"><noscript><p class="note">Trying a bid needs JavaScript.</p></noscript></div></div>`;
}

/** JSON that can stand in a script element: no `<` is left to end the element or to open a comment. */
function inert(json: string): Html {
  return new Html(json.replaceAll("<", "\\u003c"));
}

/**
 * An auction's rules as one self-contained HTML page to hand out, in which a bidder can try a bid. It is made from
 * the public terms alone, and makes no request. With `bidder`, counted from 0, it lists only her amounts.
 */
export async function termsPage(
  auction: PublicAuction,
  { bidder }: { readonly bidder?: number } = {},
): Promise<string> {
  const rules = auction.rules(bidder ?? 0);
  const amounts = amountSections(auction, bidder === undefined ? [...auction.names.bidders.keys()] : [bidder]);
  // A user's own valuation is code, which the page does not hold.
  const bundle = auction.valuationName === "custom" ? undefined : await import("./script.generated.js");
  const [bid, promise] = howToBid(auction, rules);
  const body = html`<main><header><p class="eyebrow">Terms for bidders</p><h1>${heading(auction)}</h1>
<p class="note">${forSale(auction)}</p><p class="verdict holds">${bid}</p><p class="note">${promise}</p></header>
${[
  section("steps", "What happens to your bid", html`<ol>${rules.steps.map((step) => html`<li>${step}</li>`)}</ol>`),
  bundle && section("try", "Try a bid", bidForm(auction, bidder ?? 0)),
  amounts.length > 0 &&
    section("amounts", "Amounts", html`<p class="note">These are rounded.</p>${sectionBlocks(amounts, OPEN_AMOUNTS)}`),
  section("menu", "The terms in full", sectionBlocks(auction.describe(), 0)),
]}</main>${
    bundle &&
    html`<script id="terms" type="application/json">${inert(auction.publicTerms())}</script>
<script>${new Html(bundle.script)}</script>`
  }`;
  return wholePage(heading(auction), body, bundle?.hash);
}
