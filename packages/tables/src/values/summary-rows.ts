import { type Rows, rowCount } from "@exactbic/distributions";
import {
  ALL_STATISTICS,
  COMMON_STATISTICS,
  ENOUGH_EVIDENCE,
  evidenceOf,
  ORDER_STATISTICS,
  type Statistic,
  type Statistics,
  statisticsOf,
  totalEvidence,
} from "./statistics";

/** Why a row may be a summary: its label can mean one, as "Max" can, or it has none where other rows do. */
export type Suspicion = "label" | "blank";

/** The most summaries that are looked for at either end of a table, and the fewest rows that they summarise. */
const [MOST_IN_A_BLOCK, FEWEST_SUMMARISED] = [8, 3];
/** Each test takes a pass over the table, so a larger table, which no spreadsheet made, gets only the quick one. */
const [MOST_ROWS, MOST_SUSPECTS] = [20_000, 50];
const BLANK_EVIDENCE = 6;

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, at) => from + at);

class SummarySearch {
  readonly found = new Set<number>();

  constructor(
    private readonly rows: Rows,
    private readonly suspects: ReadonlyMap<number, Suspicion>,
  ) {}

  /** Takes all of `block` as summaries if each is a different statistic of the rest of `scope`, and chance is ruled out. */
  tryBlock(block: readonly number[], scope: readonly number[]): void {
    const others = scope.filter((row) => !block.includes(row) && !this.found.has(row));
    if (others.length < FEWEST_SUMMARISED) return;
    const known: Statistics[] = [];
    const statisticsAt = (item: number): Statistics => {
      known[item] ??= statisticsOf(others.map((row) => this.valueAt(row, item)));
      return known[item];
    };
    const used = new Set<Statistic>();
    let evidence = -Math.log(2 * MOST_IN_A_BLOCK);
    for (const row of block.filter((each) => !this.found.has(each))) {
      const suspicion = this.suspects.get(row);
      const tried = suspicion === "label" ? ALL_STATISTICS : [...COMMON_STATISTICS, ...ORDER_STATISTICS];
      const weigh = (statistic: Statistic): number => this.evidence(row, statistic, statisticsAt);
      const match = tried.find((statistic) => !used.has(statistic) && weigh(statistic) >= 0);
      if (!match) return;
      used.add(match);
      if (suspicion === "label") evidence = Infinity;
      else if (suspicion === "blank") evidence += BLANK_EVIDENCE + weigh(match);
      else if (COMMON_STATISTICS.includes(match)) evidence += weigh(match);
    }
    if (evidence >= ENOUGH_EVIDENCE) for (const row of block) this.found.add(row);
  }

  /** Finds a row, anywhere, that is the total of all the others. Its values are half of their columns' sums. */
  tryTotal(): void {
    const { items, values } = this.rows;
    const count = rowCount(this.rows);
    const sums = new Float64Array(items);
    for (let row = 0; row < count; row++)
      for (let item = 0; item < items; item++) sums[item] += values[row * items + item] || 0;
    const item = sums.indexOf(Math.max(...sums));
    for (let row = 0; row < count; row++) {
      if (Math.abs(this.valueAt(row, item) / sums[item] - 0.5) < 0.01) this.tryBlock([row], range(0, count));
    }
  }

  private evidence(row: number, statistic: Statistic, statisticsAt: (item: number) => Statistics): number {
    return totalEvidence(this.rows.items, (item) => evidenceOf(this.valueAt(row, item), statistic, statisticsAt(item)));
  }

  private valueAt(row: number, item: number): number {
    return this.rows.values[row * this.rows.items + item];
  }
}

/**
 * The rows that their arithmetic shows to summarise others: a block at either end, `suspects` wherever they stand,
 * also as subtotals, and any row that is the total of the rest. `breaks` are the rows that follow a summary which
 * is already left out.
 */
export function summaryRows(
  rows: Rows,
  suspects: ReadonlyMap<number, Suspicion>,
  breaks: readonly number[],
): Set<number> {
  const count = rowCount(rows);
  const search = new SummarySearch(rows, suspects);
  if (count <= MOST_ROWS) {
    const all = range(0, count);
    const marked = [...suspects.keys()].slice(-MOST_SUSPECTS);
    for (const row of marked) {
      const starts = [...breaks, ...Array.from(search.found, (found) => found + 1)].filter((start) => start <= row);
      search.tryBlock(
        [row],
        range(
          starts.reduce((last, start) => Math.max(last, start), 0),
          row,
        ),
      );
    }
    for (let size = MOST_IN_A_BLOCK; size > 0; size--) {
      search.tryBlock(all.slice(-size), all);
      search.tryBlock(all.slice(0, size), all);
    }
    search.tryBlock(marked, all);
    for (const row of marked) search.tryBlock([row], all);
  }
  if (search.found.size === 0) search.tryTotal();
  return search.found;
}
