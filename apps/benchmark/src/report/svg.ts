import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { type Chart, type Figure, hasValue, type Series } from "./figure";
import { formatNumber, provenance } from "./format";

const SIZE = { width: 860, height: 440, marginLeft: 64, marginRight: 270, marginTop: 64, marginBottom: 72 };
const COLOURS = ["#4269d0", "#e69f00", "#d6402b", "#009e73", "#a463f2", "#56b4e9", "#9c6b4e", "#e377c2", "#7a8a00"];
const DASHES = ["7 4", "2 3", "10 3 2 3", "14 6", "1 6", "4 2"];
const LEGEND_LINE = 19;

interface Style {
  readonly stroke: string;
  readonly strokeDasharray?: string;
}

function styleOf(series: Series, all: readonly Series[]): Style {
  const { grid } = series;
  if (grid) return { stroke: COLOURS[grid.group % COLOURS.length], strokeDasharray: DASHES[grid.member - 1] };
  const index = all.filter((other) => !other.isReference === !series.isReference).indexOf(series);
  if (series.isReference) return { stroke: "#555", strokeDasharray: DASHES[index % DASHES.length] };
  return { stroke: COLOURS[index % COLOURS.length], ...(index >= COLOURS.length && { strokeDasharray: DASHES[0] }) };
}

function marksOf(series: Series, { xs, y: axis, series: all }: Chart): Plot.Markish[] {
  const points = series.readings.map((reading, at) => {
    const { mean, stderr } = hasValue(reading) ? reading : { mean: Number.NaN, stderr: 0 };
    return { x: xs[at], y: mean, low: Math.max(mean - stderr, axis.log ? mean / 10 : -Infinity), high: mean + stderr };
  });
  const style = styleOf(series, all);
  const line = Plot.line(points, { x: "x", y: "y", clip: true, ...style });
  if (series.isReference) return [line];
  return [
    line,
    Plot.ruleX(points, {
      x: "x",
      y1: "low",
      y2: "high",
      stroke: style.stroke,
      strokeWidth: 1.5,
      marker: "tick",
      clip: true,
    }),
    Plot.dot(points, { x: "x", y: "y", fill: style.stroke, r: 2.5, clip: true }),
  ];
}

/** Plot's own legend is HTML, which an SVG file cannot hold. */
function legendOf(all: readonly Series[]): Plot.Markish[] {
  const left = SIZE.width - SIZE.marginRight + 16;
  return all.flatMap((series, line) => {
    const dy = line * LEGEND_LINE;
    const { stroke, strokeDasharray = "none" } = styleOf(series, all);
    const key: Plot.RenderFunction = (_index, _scales, _values, _dimensions, { document }) => {
      const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
      const attributes = { d: `M${left},${SIZE.marginTop + dy + 6}h28`, stroke, "stroke-dasharray": strokeDasharray };
      for (const [name, value] of Object.entries({ ...attributes, "stroke-width": "2" }))
        path.setAttribute(name, value);
      return path;
    };
    const place = { frameAnchor: "top-right", textAnchor: "start", dx: 50, dy } as const;
    return [key, Plot.text([series.name], { ...place, lineWidth: 18, textOverflow: "ellipsis" })];
  });
}

/** A standalone SVG file, which names its seeds and hardware. */
export function svgOf({ title, seeds }: Figure, chart: Chart, hardware: string): string {
  const { x, y, xs, series } = chart;
  const dx = 12 - SIZE.marginLeft;
  const svg = Plot.plot({
    ...SIZE,
    document: parseHTML("<!doctype html><html></html>").document,
    x: { type: x.log ? "log" : "linear", inset: 16 },
    y: {
      label: null,
      type: y.log ? "log" : "linear",
      domain: y.range,
      grid: true,
      nice: !y.range,
      inset: 6,
      ticks: y.log ? 5 : 8,
    },
    marks: [
      // With `tickFormat`, a log scale would leave some ticks blank.
      Plot.axisX(xs, {
        text: formatNumber,
        label: x.label,
        labelOffset: 38,
        labelAnchor: "center",
        labelArrow: "none",
      }),
      ...series.flatMap((one) => marksOf(one, chart)),
      ...legendOf(series),
      Plot.text([title], { frameAnchor: "top-left", dx, dy: -52, fontSize: 15, fontWeight: "bold" }),
      Plot.text([`↑ ${y.label}`], { frameAnchor: "top-left", dx, dy: -26 }),
      Plot.text([provenance(seeds, hardware)], { frameAnchor: "bottom-left", dx, dy: 62, fontSize: 11, fill: "#555" }),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  // Plot's `style` option sets a property that linkedom does not let it.
  svg.setAttribute("style", "background: white; color: black; font-size: 12px");
  return `${svg.outerHTML}\n`;
}
