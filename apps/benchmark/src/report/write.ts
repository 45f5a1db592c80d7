import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "@exactbic/distributions";
import type { Entry } from "../journal";
import type { Figure } from "./figure";
import { markdownOf } from "./markdown";
import { svgOf } from "./svg";

/** All that one suite found. */
interface Report {
  readonly suite: string;
  readonly profile: string;
  readonly hardware: string;
  readonly figures: readonly Figure[];
}

function writeWhole(path: string, text: string): void {
  writeFileSync(`${path}.part`, text);
  renameSync(`${path}.part`, path);
}

function writePlots(folder: string, { figures, hardware }: Report): void {
  mkdirSync(folder, { recursive: true });
  for (const figure of figures) {
    if (figure.chart) writeWhole(join(folder, `${figure.name}.svg`), svgOf(figure, figure.chart, hardware));
  }
}

/** Writes SUITE.json, with every case behind the figures, SUITE.md and the plots. Returns the Markdown. */
export function writeReport(folder: string, report: Report, cases: readonly Entry[]): string {
  const markdown = `${markdownOf(report.figures, report.hardware, ".")}\n`;
  writePlots(folder, report);
  writeWhole(join(folder, `${report.suite}.json`), `${JSON.stringify({ ...report, cases }, null, 1)}\n`);
  writeWhole(join(folder, `${report.suite}.md`), markdown);
  return markdown;
}

/** The page's text before and after the place of a suite's figures. */
export function aroundSuite(page: string, suite: string): [before: string, after: string] {
  const text = readFileSync(page, "utf8");
  const [opening, closing] = [`<!-- ${suite} -->`, `<!-- /${suite} -->`];
  const [start, end] = [text.indexOf(opening), text.indexOf(closing)];
  if (start < 0 || end < start)
    throw new InputError(`${page} needs the lines ${opening} and ${closing}, in that order.`);
  return [text.slice(0, start + opening.length), text.slice(end)];
}

/** Replaces the suite's figures in NAME.md, and puts its plots in the folder NAME beside it. */
export function updatePage(page: string, report: Report): void {
  const [before, after] = aroundSuite(page, report.suite);
  const folder = page.replace(/\.md$/, "");
  writePlots(folder, report);
  writeWhole(page, [before, markdownOf(report.figures, report.hardware, basename(folder)), after].join("\n\n"));
}
