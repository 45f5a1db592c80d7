import * as Plot from "@observablehq/plot";
import { rounded, withError } from "../figures";
import { type Html, html } from "../page/html";
import { draw } from "./draw";
import type { Compared } from "./wording";

/** A bar, and perhaps the level up to which it is mere noise. */
export type Bar = Compared & { readonly noiseLimit?: number };

const FRAME = { width: 520, marginLeft: 1, marginRight: 1, marginTop: 0, marginBottom: 0 } as const;
/** Whiskers reach this many standard errors either way. */
const WHISKER = 2;

function domainOf(bars: readonly Bar[], least: number): [number, number] {
  const low = Math.min(0, ...bars.map(({ mean }) => mean));
  const high = Math.max(0, least, ...bars.map(({ mean, stderr }) => mean + WHISKER * stderr));
  // A noise limit that dwarfs the bars is cut off at the frame.
  const limit = Math.max(...bars.map(({ noiseLimit = 0 }) => noiseLimit));
  const reach = Math.max(high, high > 0 ? Math.min(limit, 3 * high) : limit);
  return [low, reach > low ? reach : 1];
}

function barOf(bar: Bar, domain: [number, number]): Html {
  const { mean, stderr, role, noiseLimit = 0 } = bar;
  const whisker = stderr > 0 ? [mean - WHISKER * stderr, mean + WHISKER * stderr] : [];
  return draw({
    ...FRAME,
    height: 22,
    ariaLabel: withError(bar),
    x: { domain, clamp: true, axis: null },
    y: { type: "linear", domain: [0, 1], axis: null },
    marks: [
      Plot.rect([noiseLimit], { x1: 0, x2: (limit) => limit, y1: 0, y2: 1, fill: "var(--noise)" }),
      Plot.rect([mean], { x1: 0, x2: (end) => end, y1: 0.15, y2: 0.85, fill: `var(--${role})` }),
      Plot.ruleX([0], { strokeOpacity: 0.5 }),
      Plot.lineX(whisker, { y: () => 0.5, strokeWidth: 1.5 }),
      Plot.ruleX(whisker, { y1: 0.25, y2: 0.75, strokeWidth: 1.5 }),
    ],
  });
}

/** Bars on one scale from 0 to `least` or beyond, each under its label and its figure. */
export function bars(rows: readonly Bar[], caption: string, least = 0): Html {
  const domain = domainOf(rows, least);
  const limitOf = ({ noiseLimit }: Bar): Html | false =>
    noiseLimit !== undefined && html`<small>noise limit ${rounded(noiseLimit, 2)}</small>`;
  return html`<figure class="bars">${rows.map(
    (row) =>
      html`<div class="bar ${row.role}"><p><span>${row.label}</span><b>${withError(row)}</b></p>${barOf(row, domain)}${limitOf(row)}</div>`,
  )}<figcaption>${caption}</figcaption></figure>`;
}
