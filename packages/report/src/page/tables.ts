import type { Cell, Section } from "@exactbic/auctions";
import { counted, formatNumber, isFigure } from "../figures";
import { type Html, html } from "./html";

/** A longer table is folded. */
const OPEN_ROWS = 12;

const textOf = (cell: Cell): string => (typeof cell === "number" ? formatNumber(cell) : cell);

function tableOf({ columns, rows }: NonNullable<Section["table"]>, folds: boolean): Html {
  const isText = columns.map((_, column) => !rows.some((row) => isFigure(row[column] ?? "")));
  const cellOf = (cell: Cell, column: number): Html =>
    isText[column] ? html`<td class="text">${cell}</td>` : html`<td>${textOf(cell)}</td>`;
  const head = columns.map((name, column) => html`<th${isText[column] && html` class="text"`}>${name}</th>`);
  const table = html`<div class="scroll" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${rows.map(
    (row) => html`<tr>${row.map(cellOf)}</tr>\n`,
  )}</tbody></table></div>`;
  return folds && rows.length > OPEN_ROWS
    ? html`<details><summary>Show all ${counted(rows.length, "row")}</summary>${table}</details>`
    : table;
}

function bodyOf({ note, facts, table }: Section, folds: boolean): Html {
  const list = facts?.map(([label, value]) => html`<dt>${label}</dt><dd>${textOf(value)}</dd>`);
  return html`${note?.split("\n").map((line) => html`<p class="note">${line}</p>`)}${list && html`<dl>${list}</dl>`}${table && tableOf(table, folds)}`;
}

/** Sections of a description. All but the first `open` are folded under their titles. */
export function sectionBlocks(sections: readonly Section[], open = Infinity): Html {
  return html`${sections.map((section, index) =>
    index < open
      ? html`<div class="block"><h3>${section.title}</h3>${bodyOf(section, true)}</div>`
      : html`<details class="block"><summary>${section.title}</summary>${bodyOf(section, false)}</details>`,
  )}`;
}
