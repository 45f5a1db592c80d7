// survivors/GROUP.txt says why no test catches each survivor: a reason on lines that start with "#", and under it one
// line for each mutant that it explains. A line holds no line number, so it outlasts changes elsewhere in its file.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";

const LONGEST_CODE = 60;

function shortened(code) {
  const line = code.replace(/\s+/g, " ");
  return line.length > LONGEST_CODE ? `${line.slice(0, LONGEST_CODE - 1)}…` : line;
}

/** A mutant of `source` as a line of those lists. Lines and columns count from 1. */
export function lineFor({ fileName, location: { start, end }, replacement }, source) {
  const lines = source.split("\n");
  const offsetOf = ({ line, column }) =>
    lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  const [before, after] = [source.slice(offsetOf(start), offsetOf(end)), replacement].map(shortened);
  return `${basename(fileName, ".ts")}: ${before} → ${after}`;
}

export function explainedIn(group) {
  const file = new URL(`survivors/${group}.txt`, import.meta.url);
  const lines = existsSync(file) ? readFileSync(file, "utf8").split(/\r?\n/) : [];
  return lines.filter((line) => line !== "" && !line.startsWith("#"));
}

/** Pairs survivors, each with its `line`, with the explained lines. One line explains one survivor. */
export function compare(survivors, explained) {
  const outdated = [...explained];
  const unexplained = [];
  for (const survivor of survivors) {
    const at = outdated.indexOf(survivor.line);
    if (at < 0) unexplained.push(survivor);
    else outdated.splice(at, 1);
  }
  return { unexplained, outdated };
}
