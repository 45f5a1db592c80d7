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

/** What the results show. */
interface Columns {
  readonly items: readonly string[];
  /** With the seller's costs, each row also has her profit from it. */
  readonly costs?: readonly number[];
  /** Of payments that were rounded. Others keep all their digits, since rounding one up could take it above the bid. */
  readonly decimals?: number;
}

/** What the items won in this seat cost the seller. */
export function costAt(seat: number, allocation: Float64Array, costs: readonly number[] = []): number {
  return costs.reduce((sum, cost, item) => sum + cost * allocation[seat * costs.length + item], 0);
}

/** Without the errors of floating point, by which 12.3 - 4.5 is 7.800000000000001. */
export function difference(amount: number, less: number): number {
  const decimals = 11 - Math.floor(Math.log10(Math.max(Math.abs(amount), less, 1e-9)));
  return Number((amount - less).toFixed(Math.max(0, decimals))) + 0;
}

export function csvResults({ items, costs, decimals }: Columns): ResultFormat {
  const money = (amount: number): string => {
    const padded = decimals === undefined ? "" : amount.toFixed(decimals);
    return padded && Number(padded) === amount ? padded : `${amount}`;
  };
  return {
    opening: `auction,bidder,${items.map(csvText).join(",")},payment${costs ? ",profit" : ""}\n`,
    separator: "\n",
    closing: "\n",
    line({ auction, bidder, seat }, { allocation, payments }) {
      let line = `${csvText(auction)},${csvText(bidder)},`;
      for (let item = 0; item < items.length; item++) line += allocation[seat * items.length + item] ? "1," : "0,";
      line += money(payments[seat]);
      return costs ? `${line},${money(difference(payments[seat], costAt(seat, allocation, costs)))}` : line;
    },
  };
}

export function jsonResults({ items, costs }: Columns): ResultFormat {
  return {
    opening: "[\n",
    separator: ",\n",
    closing: "\n]\n",
    line({ auction, bidder, seat }, { allocation, payments }) {
      const won = items.filter((_, item) => allocation[seat * items.length + item]);
      const profit = costs && difference(payments[seat], costAt(seat, allocation, costs));
      return toJson({ auction, bidder, won, payment: payments[seat], profit });
    },
  };
}
