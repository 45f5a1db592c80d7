import type { Chart, Figure } from "./figure";
import { formatNumber } from "./format";

/** A chart and the same numbers as a table, with a row for each series. */
export function withTable(chart: Chart): Pick<Figure, "chart" | "table"> {
  return {
    chart,
    table: {
      columns: [chart.x.label, ...chart.xs.map(formatNumber)],
      rows: chart.series.map(({ name, readings }) => [name, ...readings]),
    },
  };
}
