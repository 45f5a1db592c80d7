import type { Cell, Section } from "@exactbic/auctions";
import { formatNumber, isFigure } from "@exactbic/report/internal";
import { withFlags } from "./flag-names";
import { print, printable } from "./output";

const PAGE_WIDTH = 100;
const INDENT = "  ";

const formatCell = (cell: Cell): string => (typeof cell === "number" ? formatNumber(cell) : printable(cell));

/** Columns on a terminal: East Asian letters and emoji take two, accents none. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return Array.from(text.replace(/[\p{M}\p{Cf}]/gu, "").replace(wide, "..")).length;
}

function wrap(text: string): string[] {
  const width = Math.max(40, Math.min(PAGE_WIDTH, process.stdout.columns || PAGE_WIDTH)) - INDENT.length;
  return printable(withFlags(text)).match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "gu")) ?? [];
}

function align(rows: readonly (readonly Cell[])[], toRight: (column: number) => boolean): string[] {
  const texts = rows.map((row) => row.map(formatCell));
  const widths: number[] = [];
  for (const row of texts) {
    for (const [column, text] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(text));
  }
  const padded = (text: string, column: number): string => {
    const padding = " ".repeat(widths[column] - widthOf(text));
    return toRight(column) ? padding + text : text + padding;
  };
  return texts.map((row) => row.map(padded).join("  ").trimEnd());
}

function tableLines({ columns, rows }: NonNullable<Section["table"]>): string[] {
  const numeric = columns.map((_, column) => rows.some((row) => isFigure(row[column] ?? "")));
  return align([columns, ...rows], (column) => numeric[column]);
}

function formatSection({ title, note = "", facts = [], table }: Section): string {
  const lines = [...note.split("\n").flatMap(wrap), ...align(facts, () => false), ...(table ? tableLines(table) : [])];
  return `${[printable(title), ...lines].join(`\n${INDENT}`)}\n`;
}

export function formatSections(sections: readonly Section[]): string {
  return sections.map(formatSection).join("\n");
}

export function printSections(sections: readonly Section[]): Promise<void> {
  return print(formatSections(sections));
}
