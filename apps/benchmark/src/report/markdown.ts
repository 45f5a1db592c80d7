import type { Figure, Table } from "./figure";
import { formatReading, provenance } from "./format";

/** Names and messages may come from a user's file, and stay text. */
function escaped(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|&]/g, "\\$&");
}

function tableOf({ columns, rows }: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(escaped).join(" | ")} |`;
  const rule = `|${"---|".repeat(columns.length)}`;
  return [line(columns), rule, ...rows.map((row) => line(row.map(formatReading)))].join("\n");
}

/** `plots` is the path from the page to the folder of SVG files. */
export function markdownOf(figures: readonly Figure[], hardware: string, plots: string): string {
  const blocks = figures.flatMap(({ name, title, seeds, table, chart, notes = [] }, at) => [
    `### ${escaped(title)}`,
    ...(chart ? [`![${escaped(title)}](${encodeURI(plots)}/${name}.svg)`] : []),
    ...(table ? [tableOf(table)] : []),
    ...(notes.length > 0 ? [notes.map((note) => `- ${escaped(note)}`).join("\n")] : []),
    // Figures in a row that share their seeds share this line.
    ...(String(seeds) === String(figures[at + 1]?.seeds) ? [] : [escaped(provenance(seeds, hardware))]),
  ]);
  return blocks.join("\n\n");
}
