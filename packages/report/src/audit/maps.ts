import type { OutcomeMap } from "@exactbic/audit";
import type { ColorScheme } from "@observablehq/plot";
import { rounded } from "../figures";
import { type Html, html } from "../page/html";
import { loadPlotter, type Plotter } from "../page/plotter";

type Cell = OutcomeMap["cells"][number];

/** One thing that is mapped, on a scale that all the auctions share. */
interface Quantity {
  readonly title: string;
  readonly domain: [number, number];
  readonly scheme: ColorScheme;
  of(cell: Cell): number;
}

export interface NamedMap {
  readonly name: string;
  readonly role: "audited" | "base";
  readonly map: OutcomeMap;
}

const FRAME = { width: 290, marginLeft: 42, marginRight: 14, marginTop: 8, marginBottom: 24 } as const;
const TICKS = { ticks: 4, label: null, tickSize: 3, tickFormat: shortTick } as const;

function shortTick(value: number): string {
  return Math.abs(value) < 1000
    ? rounded(value, 3)
    : value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 });
}

function quantitiesOf(maps: readonly NamedMap[], items: readonly string[]): Quantity[] {
  const prices = maps.flatMap(({ map }) => map.cells.map(({ price }) => price));
  const [least, most] = [Math.min(0, ...prices), Math.max(0, ...prices)];
  return [
    ...maps[0].map.items.map(
      (item): Quantity => ({
        title: `Chance of ${items[item]}`,
        domain: [0, 1],
        scheme: "ylgnbu",
        of: ({ chances }) => chances[item],
      }),
    ),
    { title: "Expected payment", domain: [least, most > least ? most : 1], scheme: "ylorbr", of: ({ price }) => price },
  ];
}

/** Plot's own ramp needs a canvas. */
function legend({ Plot }: Plotter, { domain, scheme }: Quantity): Html {
  const colours = Plot.scale({ color: { type: "linear", domain: [0, 8], scheme } });
  const stops = Array.from({ length: 9 }, (_, stop) => String(colours.apply(stop))).join(",");
  return html`<p class="legend">${rounded(domain[0], 2)}<i style="background:linear-gradient(90deg,${stops})"></i>${rounded(domain[1], 3)}</p>`;
}

function heatMap(plotter: Plotter, map: OutcomeMap, quantity: Quantity, items: readonly string[]): Html {
  const { Plot, draw } = plotter;
  const {
    axes: [across, up],
    items: [first, second],
    cells,
  } = map;
  const picture = draw({
    ...FRAME,
    height: 266,
    ariaLabel: "Heat map",
    x: { ...TICKS, domain: [across.low, across.high] },
    y: { ...TICKS, domain: [up.low, up.high] },
    color: { type: "linear", domain: quantity.domain, scheme: quantity.scheme, clamp: true },
    marks: [
      Plot.rect(cells, {
        x1: ({ bid }: Cell) => bid[first] - across.step / 2,
        x2: ({ bid }: Cell) => bid[first] + across.step / 2,
        y1: ({ bid }: Cell) => bid[second] - up.step / 2,
        y2: ({ bid }: Cell) => bid[second] + up.step / 2,
        fill: quantity.of,
        title: (cell: Cell) =>
          `${rounded(quantity.of(cell), 3)} at bids ${rounded(cell.bid[first], 3)}, ${rounded(cell.bid[second], 3)}`,
        shapeRendering: "crispEdges",
      }),
    ],
  });
  return html`<figure class="map"><figcaption>${quantity.title}</figcaption>${legend(plotter, quantity)}
<p class="axis">↑ bid on ${items[second]}</p>${picture}<p class="axis across">bid on ${items[first]} →</p></figure>`;
}

/** With one item there is one axis, and the auctions share a chart. */
function curves(
  { Plot, draw }: Plotter,
  maps: readonly NamedMap[],
  quantity: Quantity,
  items: readonly string[],
): Html {
  const [first] = maps[0].map.items;
  const picture = draw({
    ...FRAME,
    width: 400,
    height: 240,
    ariaLabel: "Line chart",
    x: { ...TICKS, domain: [maps[0].map.axes[0].low, maps[0].map.axes[0].high] },
    y: { ...TICKS, domain: quantity.domain, grid: true, nice: true },
    marks: maps.map(({ map, role }) =>
      Plot.line(map.cells, {
        x: ({ bid }: Cell) => bid[first],
        y: quantity.of,
        stroke: `var(--${role})`,
        strokeWidth: 2.2,
      }),
    ),
  });
  const key =
    maps.length > 1 &&
    html`<p class="legend">${maps.map(({ name, role }) => html`<i class="key" style="background:var(--${role})"></i>${name}`)}</p>`;
  return html`<figure class="map"><figcaption>${quantity.title}</figcaption>${key}${picture}<p class="axis across">bid on ${items[first]} →</p></figure>`;
}

/** A bidder's chances and payment over her bids, for each auction. */
export function outcomeMaps(plotter: Plotter, maps: readonly NamedMap[], items: readonly string[]): Html {
  const quantities = quantitiesOf(maps, items);
  if (maps[0].map.items.length === 1)
    return html`<div class="maps">${quantities.map((quantity) => curves(plotter, maps, quantity, items))}</div>`;
  return html`${maps.map(
    ({ name, map }) =>
      html`${maps.length > 1 && html`<h3>${name}</h3>`}<div class="maps">${quantities.map((quantity) => heatMap(plotter, map, quantity, items))}</div>`,
  )}`;
}

/** The markup of one auction's maps, for a page that has `MAP_STYLE`. */
export async function mapFigures(map: OutcomeMap, itemNames: readonly string[]): Promise<string> {
  return outcomeMaps(await loadPlotter(), [{ name: "", role: "audited", map }], itemNames).markup;
}
