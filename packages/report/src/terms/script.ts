// The script of the bidders' page. tooling/scripts/terms-script.mjs bundles it into script.generated.js.
import { readPublicTerms } from "@exactbic/auctions/internal";
import { html } from "../page/html";
import { sectionBlocks } from "../page/tables";
import { offerSections } from "./offer";

/** The little of the DOM that is used here. Libraries are compiled without the DOM's own types. */
interface PageElement {
  innerHTML: string;
  readonly textContent: string;
  readonly value: string;
  readonly validity: { readonly valid: boolean };
  addEventListener(type: string, listener: (event: Event) => void): void;
}
declare const document: { querySelectorAll(selector: string): Iterable<PageElement> };

const all = (selector: string): PageElement[] => [...document.querySelectorAll(selector)];
const terms = readPublicTerms(all("#terms")[0].textContent);

function showOffer(): void {
  const [[result], [who], fields] = [all("#offer"), all("#bidder"), all("#try input")];
  if (!fields.every(({ validity }) => validity.valid)) {
    result.innerHTML = html`<p class="note">Each bid must be a number, zero or more.</p>`.markup;
    return;
  }
  const [bidder, bid] = [Number(who?.value ?? 0), fields.map(({ value }) => Number(value))];
  const quote = terms.explain(bidder, bid);
  const [chances, payment] = offerSections(terms.names, bidder, bid, quote);
  result.innerHTML = html`${sectionBlocks([payment, chances])}${sectionBlocks(quote.details, 0)}`.markup;
}

const [form] = all("#try form");
form.addEventListener("input", showOffer);
form.addEventListener("submit", (event) => event.preventDefault());
showOffer();
