import type { Estimate, GainFromLying } from "@exactbic/audit";
import { formatNumber } from "../terminal/sections";

/** To `digits` significant digits. */
export function rounded(value: number, digits = 4): string {
  return formatNumber(Number(value.toPrecision(digits)));
}

/** A mean with its standard error, both to the error's second digit. An error of mere rounding is left out. */
export function withError({ mean, stderr }: Estimate): string {
  if (stderr <= 1e-6 * Math.abs(mean)) return rounded(mean);
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(stderr)));
  if (decimals > 7 || stderr >= 1e9) return `${rounded(mean, 3)} ± ${rounded(stderr, 2)}`;
  const format = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: "negative" } as const;
  return `${mean.toLocaleString("en", format)} ± ${stderr.toLocaleString("en", format)}`;
}

export function gainOf({ max, stderr }: GainFromLying): Estimate {
  return { mean: max, stderr };
}

export function percent(share: number): string {
  return `${rounded(100 * share, share < 0.1 ? 2 : 3)}%`;
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
