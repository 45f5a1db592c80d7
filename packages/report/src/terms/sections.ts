import type { PublicAuction, Section } from "@exactbic/auctions";
import { option } from "@exactbic/distributions";
import { paragraph } from "../figures";
import { amountSections } from "./amounts";
import { shortened } from "./shorten";
import { forSale, heading, howToBid } from "./wording";

export interface TermsOptions {
  /** Whose amounts are given, counted from 0. Default: everyone's. */
  readonly bidder?: number;
  /** Says whether the sections are short enough. The tables of amounts are cut until they are. Default: any are. */
  readonly fits?: (sections: readonly Section[]) => boolean;
}

/** Rules that must be cut start from this many lines of amounts. The list of items shrinks with them. */
const FIRST_CUT = 64;

/** An auction's rules in plain words, with its amounts as money. They hold nothing secret. */
export function termsSections(auction: PublicAuction, { bidder, fits = () => true }: TermsOptions = {}): Section[] {
  const rules = auction.rules(bidder ?? 0);
  const amounts = amountSections(auction, bidder === undefined ? [...auction.names.bidders.keys()] : [bidder]);
  const within = (lines: number): Section[] => {
    const { sections, isWhole } = shortened(amounts, lines);
    const closing = paragraph(
      isWhole ? "Amounts are rounded." : "Amounts are rounded, and some are left out for want of room.",
      !isWhole && bidder === undefined && auction.bidders > 1 && `${option("bidder")} gives those of one bidder.`,
      `${option("bid")} says what a bid is offered, and ${option("full")} gives the terms in full.`,
    );
    return [
      { title: heading(auction), note: forSale(auction, Math.ceil((lines + 1) / 3)) },
      { title: "How to bid", note: howToBid(auction, rules).join("\n") },
      { title: "What happens to your bid", note: rules.steps.map((step, at) => `${at + 1}. ${step}`).join("\n") },
      ...sections,
      { title: "More", note: closing },
    ];
  };
  let sections = within(Infinity);
  for (let lines = FIRST_CUT; lines >= 0 && !fits(sections); lines--) sections = within(lines);
  return sections;
}
