import type { Reading } from "./figure";

function plain(value: number, decimals: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: decimals, minimumFractionDigits: decimals });
}

function scientific(value: number, digits: number): string {
  return Number(value.toPrecision(digits)).toExponential().replace("+", "");
}

/** Whole numbers in full, and others to four digits. */
export function formatNumber(value: number): string {
  if (Math.abs(value) >= 1e7) return scientific(value, 2);
  return Math.abs(value) >= 1000 ? plain(value, 0) : String(Number(value.toPrecision(4)));
}

/** A mean to the digit of its error, which keeps one digit, or two if it starts with a 1. */
export function formatReading(reading: Reading | number): string {
  if (typeof reading === "string") return reading;
  if (typeof reading === "number") return formatNumber(reading);
  const { mean, stderr } = reading;
  if (!(stderr > 0)) return formatNumber(mean);
  if (Math.abs(mean) >= 1e5) return `${scientific(mean, 2)} ± ${scientific(stderr, 1)}`;
  const decimals = Math.min(4, Math.max(0, -Math.floor(Math.log10(stderr / 2))));
  return `${plain(mean, decimals)} ± ${plain(Math.max(stderr, 10 ** -decimals), decimals)}`;
}

/** What every figure says of where it came from. */
export function provenance(seeds: readonly number[], hardware: string): string {
  return `Seeds ${seeds.length > 2 ? `${seeds[0]} to ${seeds.at(-1)}` : seeds.join(", ")}; ± one standard error. ${hardware}.`;
}
