import {
  type EveryBranchOptions,
  everyBranch,
  type FiniteDistribution,
  type Random,
  rowAt,
  rowCount,
  rowsFrom,
} from "@exactbic/distributions";
import { addOutcome, emptyTable, expectedValue, type InterimTable, prizeValues } from "./interim-table";
import { entriesOf, type Mechanism, type Outcomes } from "./mechanism";
import { zipProfiles } from "./profiles";

export interface ExactIncentivesOptions extends EveryBranchOptions {
  /** More reports to try beside the types, such as ones outside the support. Each also counts as a true type. */
  readonly reports?: readonly ArrayLike<number>[];
  /** The bidders to examine. Default: all. */
  readonly bidders?: readonly number[];
}

export interface ExactIncentives {
  /** The most that any type gains in expectation by any report. BIC means 0. */
  readonly gainFromLying: number;
  /** The least expected utility of a truthful type. Interim IR means 0 or more. */
  readonly leastUtility: number;
  /** The most that a bidder pays, on any branch, beyond her bid for what she won. Ex-post IR means 0. */
  readonly overcharge: number;
  /** The most copies of one item handed out on any branch. */
  readonly mostCopies: number;
  /** The expected payments of the examined bidders. */
  readonly revenue: number;
  /** For each examined bidder, a row for each of her types and then for each extra report. */
  readonly tables: readonly InterimTable[];
  readonly branches: number;
}

/**
 * Every interim utility of a tiny auction, exact up to floating point. It walks every branch of the real
 * `mechanism.sample` and of the rivals' types. To include the reference rows, pass `withFreshRows(…)`.
 */
export async function exactIncentives(
  mechanism: Mechanism,
  types: readonly FiniteDistribution[],
  { reports = [], bidders = types.map((_, bidder) => bidder), ...walk }: ExactIncentivesOptions = {},
): Promise<ExactIncentives> {
  const { items, valuation } = mechanism;
  const found = { gainFromLying: 0, leastUtility: Infinity, overcharge: 0, mostCopies: 0, revenue: 0, branches: 0 };
  const tables: InterimTable[] = [];
  for (const bidder of bidders) {
    const own = types[bidder];
    const tried = [...Array.from({ length: rowCount(own.types) }, (_, type) => rowAt(own.types, type)), ...reports];
    const table = emptyTable(valuation, items, tried.length);
    for (const [row, report] of tried.entries()) {
      const run = (random: Random): Promise<Outcomes> => {
        const bids = types.map((rival, index) => (index === bidder ? rowsFrom([report]) : rival.sample(1, random)));
        return mechanism.sample(zipProfiles(bids), random);
      };
      const record = ({ allocation, payments }: Outcomes, chance: number): void => {
        const won = entriesOf(mechanism, allocation, 0, bidder);
        addOutcome(table, row, won, payments[bidder], chance);
        found.overcharge = Math.max(found.overcharge, payments[bidder] - valuation.value(report, won));
        for (let item = 0; item < items; item++) {
          const copies = types.reduce((sum, _, holder) => sum + allocation[holder * items + item], 0);
          found.mostCopies = Math.max(found.mostCopies, copies);
        }
      };
      found.branches += await everyBranch(run, record, walk);
    }
    const values = prizeValues(valuation, rowsFrom(tried));
    tried.forEach((_, type) => {
      const utilities = tried.map((_, row) => expectedValue(table, row, rowAt(values, type)) - table.payments[row]);
      found.gainFromLying = Math.max(found.gainFromLying, Math.max(...utilities) - utilities[type]);
      found.leastUtility = Math.min(found.leastUtility, utilities[type]);
      found.revenue += (own.chances[type] ?? 0) * table.payments[type];
    });
    tables.push(table);
  }
  return { ...found, tables };
}
