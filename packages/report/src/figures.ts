import type { Estimate, GainFromLying } from "@exactbic/audit";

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

export function gainOf({ max, stderr }: GainFromLying): Estimate {
  return { mean: max, stderr };
}

export function percent(share: number): string {
  return `${rounded(100 * share, share < 0.1 ? 2 : 3)}%`;
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
