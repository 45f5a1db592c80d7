import type { Cell, Names } from "@exactbic/auctions";
import type { Estimate, Gain } from "@exactbic/audit";

/** Six significant digits, with thousands separators, and an exponent for what is very large or very small. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(3)).toExponential().replace("+", "");
  if (size < 1e4) return String(Number(value.toPrecision(6)));
  return value.toLocaleString("en", { maximumFractionDigits: 2 });
}

/** To `digits` significant digits. */
export function rounded(value: number, digits = 4): string {
  return formatNumber(Number(value.toPrecision(digits)));
}

/** A mean with its standard error, both to the error's second digit. An error of mere rounding is left out. */
export function withError({ mean, stderr }: Estimate): string {
  if (stderr <= 1e-6 * Math.abs(mean)) return rounded(mean);
  const place = Math.floor(Math.log10(stderr)) - 1;
  if (Math.abs(place) > 7) {
    if (Math.abs(mean) > 100 * stderr) return `${rounded(mean, 6)} ± ${rounded(stderr, 2)}`;
    const inUnits = (value: number): string => (value / 10 ** (place + 1)).toFixed(1);
    return `${inUnits(mean)}e${place + 1} ± ${inUnits(stderr)}e${place + 1}`;
  }
  const decimals = Math.max(0, -place);
  const format = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: "negative" } as const;
  return `${mean.toLocaleString("en", format)} ± ${stderr.toLocaleString("en", format)}`;
}

export function gainOf({ max, stderr }: Gain): Estimate {
  return { mean: max, stderr };
}

export function percent(share: number): string {
  return `${rounded(100 * share, share < 0.1 ? 2 : 3)}%`;
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * How to print these amounts as money: in cents, or with three digits of the largest where all are below 0.1. An
 * amount too large or too small for that keeps an exponent.
 */
export function moneyFormat(amounts: readonly number[]): (amount: number) => string {
  const largest = amounts.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
  if (largest >= 1e15 || (largest > 0 && largest < 1e-6)) return (amount) => rounded(amount, 3);
  const decimals = largest === 0 || largest >= 0.1 ? 2 : 2 - Math.floor(Math.log10(largest));
  const format = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: "negative" } as const;
  return (amount) => amount.toLocaleString("en", format);
}

/** A chance in percent, which is 0% or 100% only if the chance is. */
export function chanceInPercent(chance: number): string {
  if (chance > 1e-9 && chance < 0.0005) return "<0.1%";
  return chance < 1 - 1e-9 && chance >= 0.9995 ? ">99.9%" : `${Number((100 * chance).toFixed(1))}%`;
}

/** Whether a cell is a number, or money or a share as these functions print it. Such cells are aligned to the right. */
export function isFigure(cell: Cell): boolean {
  return typeof cell === "number" || /^[-<>]?[\d,]+(\.\d+%?|%)$/.test(cell);
}

/** The sentences that apply, as one paragraph. */
export function paragraph(...sentences: (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(" ");
}

/** What a sentence calls a bidder. */
export function bidderName({ bidders }: Names, bidder: number): string {
  return /^\d+$/.test(bidders[bidder]) ? `bidder ${bidders[bidder]}` : bidders[bidder];
}
