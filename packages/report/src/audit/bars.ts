import { withError } from "../figures";
import { type Html, html } from "../page/html";
import type { Plotter } from "../page/plotter";
import type { Compared } from "./earnings";

/** A bar, perhaps with the level up to which it is mere noise, and a remark to go under it. */
export type Bar = Compared & { readonly noiseLimit?: number; readonly remark?: string };

const FRAME = { width: 520, marginLeft: 1, marginRight: 1, marginTop: 0, marginBottom: 0 } as const;
/** Whiskers reach this many standard errors either way. */
const WHISKER = 2;

function domainOf(bars: readonly Bar[], least: number): [number, number] {
  const low = Math.min(0, ...bars.map(({ mean }) => mean));
  const high = Math.max(
    least,
    ...bars.map(({ mean, stderr, noiseLimit = 0 }) => Math.max(mean + WHISKER * stderr, noiseLimit)),
  );
  return [low, high > low ? high : 1];
}

function barOf({ Plot, draw }: Plotter, bar: Bar, domain: [number, number]): Html {
  const { mean, stderr, role, noiseLimit } = bar;
  const whisker = stderr > 0 ? [mean - WHISKER * stderr, mean + WHISKER * stderr] : [];
  return draw({
    ...FRAME,
    height: 22,
    ariaLabel: withError(bar),
    x: { domain, clamp: true, axis: null },
    y: { type: "linear", domain: [0, 1], axis: null },
    marks: [
      Plot.rect([mean], { x1: 0, x2: (end) => end, y1: 0.15, y2: 0.85, fill: `var(--${role})` }),
      Plot.ruleX([0], { strokeOpacity: 0.5 }),
      Plot.ruleX(noiseLimit === undefined ? [] : [noiseLimit], { strokeDasharray: "3 3", strokeOpacity: 0.7 }),
      Plot.lineX(whisker, { y: () => 0.5, strokeWidth: 1.5 }),
      Plot.ruleX(whisker, { y1: 0.25, y2: 0.75, strokeWidth: 1.5 }),
    ],
  });
}

/** Bars on one scale from 0 to `least` or beyond, each under its label and its figure. */
export function bars(plotter: Plotter, rows: readonly Bar[], caption: string, least = 0): Html {
  const domain = domainOf(rows, least);
  return html`<figure class="bars">${rows.map(
    (row) =>
      html`<div class="bar ${row.role}"><p><span>${row.label}</span><b>${withError(row)}</b></p>${barOf(plotter, row, domain)}${row.remark && html`<small>${row.remark}</small>`}</div>`,
  )}<figcaption>${caption}</figcaption></figure>`;
}
