import { type Random, type Rows, rowAt, rowCount, rowsFrom, seededRandom, sliceRows } from "@exactbic/distributions";
import {
  addRow,
  emptyTable,
  expectedValue,
  hasValueLottery,
  type InterimTable,
  type Mechanism,
  prizeValues,
  tabulateAgainst,
} from "@exactbic/mechanisms";

/** How the outcome of a report is found: by `facing`, by `lottery`, or by `sample` under common seeds. */
export type Evaluation = "closed-form" | "lottery" | "samples";

/** One bidder's expected outcomes against rivals who stay the same from call to call: common random numbers. */
export type Rule = (reports: Rows) => Promise<InterimTable>;

/** The expected utility of a type from a report. Reports are known by identity. */
export type Utility = (values: Float64Array, report: Float64Array) => number;

export function evaluationOf(mechanism: Mechanism): Evaluation {
  if (mechanism.facing) return "closed-form";
  return hasValueLottery(mechanism) ? "lottery" : "samples";
}

/** Whether one profile of rivals gives a bidder's exact interim outcome. */
export function isCertain(mechanism: Mechanism): boolean {
  return mechanism.bidders === 1 && evaluationOf(mechanism) === "lottery";
}

function joined({ valuation, items }: Mechanism, reports: number, tables: readonly InterimTable[]): InterimTable {
  const whole = emptyTable(valuation, items, reports);
  for (const [row, table] of tables.entries()) addRow(whole, row, table, 0, 1);
  return whole;
}

/** The rule of `bidder` against the rivals' bids in `profiles`. It is unbiased for every report. */
export async function ruleAgainst(
  mechanism: Mechanism,
  bidder: number,
  profiles: Float64Array,
  random: Random,
): Promise<Rule> {
  if (mechanism.facing) {
    const rule = await mechanism.facing(bidder, profiles, random);
    return async (reports) => rule(reports);
  }
  const seed = random.uniform();
  const together: Rule = (reports) => tabulateAgainst(mechanism, bidder, reports, profiles, seededRandom(seed));
  if (hasValueLottery(mechanism) || mechanism.sharesDraws) return together;
  // Each report gets a call of its own, so that all of them meet the same coins.
  return async (reports) => {
    const tables: InterimTable[] = [];
    for (let row = 0; row < rowCount(reports); row++) tables.push(await together(sliceRows(reports, row, row + 1)));
    return joined(mechanism, tables.length, tables);
  };
}

export function meanRule({ valuation, items }: Mechanism, rules: readonly Rule[]): Rule {
  if (rules.length === 1) return rules[0];
  return async (reports) => {
    const mean = emptyTable(valuation, items, rowCount(reports));
    for (const rule of rules) {
      const table = await rule(reports);
      for (let row = 0; row < rowCount(reports); row++) addRow(mean, row, table, row, 1 / rules.length);
    }
    return mean;
  };
}

/** Evaluates each of `reports` once, after which any type can be tried with any of them. */
export async function utilityOf(
  { valuation }: Mechanism,
  rule: Rule,
  reports: readonly Float64Array[],
): Promise<Utility> {
  const distinct = [...new Set(reports)];
  const rowOf = new Map(distinct.map((report, row) => [report, row]));
  const table = await rule(rowsFrom(distinct));
  const worths = new Map<Float64Array, Float64Array>();
  return (values, report) => {
    const row = rowOf.get(report);
    if (row === undefined) throw new RangeError("This report was not evaluated.");
    let worth = worths.get(values);
    if (!worth) {
      worth = rowAt(prizeValues(valuation, { items: values.length, values }), 0);
      worths.set(values, worth);
    }
    return expectedValue(table, row, worth) - table.payments[row];
  };
}
