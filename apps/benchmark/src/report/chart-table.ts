import { type Chart, hasValue, type Table } from "./figure";
import { formatNumber } from "./format";

/** A chart and the same numbers as a table, with a row for each series. A chart with no point is left out. */
export function withTable(chart: Chart): { chart?: Chart; table: Table } {
  return {
    ...(chart.series.some(({ readings }) => readings.some(hasValue)) && { chart }),
    table: {
      columns: [chart.x.label, ...chart.xs.map(formatNumber)],
      rows: chart.series.map(({ name, readings }) => [name, ...readings]),
    },
  };
}
