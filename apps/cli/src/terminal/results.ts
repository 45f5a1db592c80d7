import type { Outcomes } from "@exactbic/mechanisms";
import type { BidRow } from "@exactbic/tables";
import { printable, toJson } from "./output";

/** How results are printed: the opening, lines with the separator between them, and the closing. */
export interface ResultFormat {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
  line(row: BidRow, outcomes: Outcomes): string;
}

/** A name as a CSV cell. A leading apostrophe keeps a spreadsheet from running it as a formula. */
function csvText(name: string): string {
  if (/^\w*$/.test(name)) return name;
  const text = printable(name).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Payments keep all their digits: rounding one up could take it above the bid. */
export function csvResults(items: readonly string[]): ResultFormat {
  return {
    opening: `auction,bidder,${items.map(csvText).join(",")},payment\n`,
    separator: "\n",
    closing: "\n",
    line({ auction, bidder, seat }, { allocation, payments }) {
      let line = `${csvText(auction)},${csvText(bidder)},`;
      for (let item = 0; item < items.length; item++) line += allocation[seat * items.length + item] ? "1," : "0,";
      return line + payments[seat];
    },
  };
}

export function jsonResults(items: readonly string[]): ResultFormat {
  return {
    opening: "[\n",
    separator: ",\n",
    closing: "\n]\n",
    line({ auction, bidder, seat }, { allocation, payments }) {
      const won = items.filter((_, item) => allocation[seat * items.length + item]);
      return toJson({ auction, bidder, won, payment: payments[seat] });
    },
  };
}
