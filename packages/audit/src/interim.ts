import { type Random, type Rows, rowCount, rowsFrom, seededRandom, sliceRows } from "@exactbic/distributions";
import {
  additive,
  entriesOf,
  expectedValue,
  hasValueLottery,
  type InterimTable,
  type LotteryMechanism,
  type Mechanism,
  prizeValues,
  tabulateAgainst,
  type Valuation,
} from "@exactbic/mechanisms";
import { isAdditiveOn } from "@exactbic/mechanisms/internal";

/** How the outcome of a report is found: by `facing`, by `lottery`, or by `sample` under common seeds. */
export type Evaluation = "closed-form" | "lottery" | "samples";

/** A bidder's expected outcomes from some reports, which are known by their places in the list. */
export interface Prospects {
  payment(report: number): number;
  /** What the outcome of each report is worth to a bidder of this type. */
  valueTo(type: Float64Array): (report: number) => number;
}

/** One bidder's prospects against rivals who stay the same from call to call: common random numbers. */
export type Rule = (reports: Rows) => Promise<Prospects>;

/** The expected utility of a type from each report. Reports are known by identity. */
export type Utility = (values: Float64Array) => (report: Float64Array) => number;

/** A lottery is valued through a table of all bundles, unless values add up. Such a table ends at this many items. */
export const MOST_TABLED_ITEMS = 12;

export function evaluationOf(mechanism: Mechanism): Evaluation {
  if (mechanism.facing) return "closed-form";
  return hasUsableLottery(mechanism) ? "lottery" : "samples";
}

export function hasUsableLottery(mechanism: Mechanism): mechanism is LotteryMechanism {
  return hasValueLottery(mechanism) && (isAdditiveOn(mechanism) || mechanism.items <= MOST_TABLED_ITEMS);
}

/** Whether one profile of rivals gives a bidder's exact interim outcome. */
export function isCertain(mechanism: Mechanism): boolean {
  return mechanism.bidders === 1 && evaluationOf(mechanism) === "lottery";
}

/** A table has a column for each item, or else one for each bundle. */
export function prospectsIn(table: InterimTable, valuation: Valuation): Prospects {
  return {
    payment: (report) => table.payments[report],
    valueTo(type) {
      const worths = prizeValues(valuation, { items: type.length, values: type }).values;
      return (report) => expectedValue(table, report, worths);
    },
  };
}

/** The prospects of one report from real runs. They list the bundles that she won, so any number of items will do. */
async function sampledBundles(
  mechanism: Mechanism,
  bidder: number,
  report: Rows,
  profiles: Float64Array,
  random: Random,
): Promise<Prospects> {
  const { bidders, items, valuation } = mechanism;
  const [bids, runs] = [profiles.slice(), profiles.length / (bidders * items)];
  for (let run = 0; run < runs; run++) bids.set(report.values, (run * bidders + bidder) * items);
  const { allocation, payments } = await mechanism.sample(bids, random);
  const won = new Map<string, { readonly bundle: Float64Array; share: number }>();
  let paid = 0;
  for (let run = 0; run < runs; run++) {
    const bundle = entriesOf(mechanism, allocation, run, bidder);
    const key = bundle.reduce((held, share, item) => (share > 0 ? `${held} ${item}` : held), "");
    const entry = won.get(key) ?? { bundle: bundle.slice(), share: 0 };
    entry.share += 1 / runs;
    won.set(key, entry);
    paid += payments[run * bidders + bidder] / runs;
  }
  const bundles = [...won.values()];
  return {
    payment: () => paid,
    valueTo: (type) => () => bundles.reduce((sum, { bundle, share }) => sum + share * valuation.value(type, bundle), 0),
  };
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
    return async (reports) => prospectsIn(rule(reports), mechanism.valuation);
  }
  const seed = random.uniform();
  const tabled = isAdditiveOn(mechanism) ? { ...mechanism, valuation: additive } : mechanism;
  const together: Rule = async (reports) =>
    prospectsIn(await tabulateAgainst(tabled, bidder, reports, profiles, seededRandom(seed)), tabled.valuation);
  if (hasUsableLottery(mechanism) || mechanism.sharesDraws) return together;
  // Each report gets a call of its own, so that all of them meet the same coins.
  const alone: Rule = isAdditiveOn(mechanism)
    ? together
    : (report) => sampledBundles(mechanism, bidder, report, profiles, seededRandom(seed));
  return async (reports) => {
    const each: Prospects[] = [];
    while (each.length < rowCount(reports)) each.push(await alone(sliceRows(reports, each.length, each.length + 1)));
    return {
      payment: (report) => each[report].payment(0),
      valueTo: (type) => (report) => each[report].valueTo(type)(0),
    };
  };
}

export function meanRule(rules: readonly Rule[]): Rule {
  if (rules.length === 1) return rules[0];
  return async (reports) => {
    const all: Prospects[] = [];
    for (const rule of rules) all.push(await rule(reports));
    return {
      payment: (report) => all.reduce((sum, { payment }) => sum + payment(report), 0) / all.length,
      valueTo(type) {
        const values = all.map(({ valueTo }) => valueTo(type));
        return (report) => values.reduce((sum, value) => sum + value(report), 0) / all.length;
      },
    };
  };
}

/** Evaluates each of `reports` once, after which any type can be tried with any of them. */
export async function utilityOf(rule: Rule, reports: readonly Float64Array[]): Promise<Utility> {
  const distinct = [...new Set(reports)];
  const rowOf = new Map(distinct.map((report, row) => [report, row]));
  const prospects = await rule(rowsFrom(distinct));
  const payments = distinct.map((_, row) => prospects.payment(row));
  return (values) => {
    const value = prospects.valueTo(values);
    return (report) => {
      const row = rowOf.get(report);
      if (row === undefined) throw new RangeError("This report was not evaluated.");
      return value(row) - payments[row];
    };
  };
}

/** What `report` gains over the truth for a bidder of type `values`. Both must have been evaluated. */
export function gainOf(utility: Utility, values: Float64Array, report: Float64Array): number {
  const from = utility(values);
  return from(report) - from(values);
}
