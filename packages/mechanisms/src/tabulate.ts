import { InputError, type Random, type Rows, rowCount } from "@exactbic/distributions";
import { type Control, checkpoint } from "./control";
import { addOutcome, addSingleItems, emptyTable, type InterimTable } from "./interim-table";
import {
  entriesOf,
  hasValueLottery,
  isAdditiveOn,
  type LotteryMechanism,
  type Mechanism,
  type Outcomes,
} from "./mechanism";

const BATCH = 8192;

function copyRow({ items, values }: Rows, row: number, bids: Float64Array, start: number): void {
  for (let item = 0; item < items; item++) bids[start + item] = values[row * items + item];
}

/** How one bidder's outcome, from a sample of `mechanism` or from its value lottery, is added to a table. */
function outcomeAdder(mechanism: Mechanism): typeof addOutcome {
  return isAdditiveOn(mechanism) ? addSingleItems : addOutcome;
}

/** The number of profiles that take one row from each bidder's types. */
export function profileCount(types: readonly Rows[]): number {
  return types.reduce((count, rows) => count * rowCount(rows), 1);
}

/**
 * Every bidder's exact interim table over her own `types`, when each rival's bid is drawn from his: uniformly, or
 * with `chances`. It asks for the lottery of every profile once.
 */
export async function enumerateInterim(
  mechanism: LotteryMechanism,
  types: readonly Rows[],
  { chances, ...control }: Control & { readonly chances?: readonly ArrayLike<number>[] } = {},
): Promise<InterimTable[]> {
  if (!hasValueLottery(mechanism)) {
    throw new InputError("This mechanism's lottery does not give the chances of bundles. Sample it instead.");
  }
  const { bidders, items, valuation } = mechanism;
  const sizes = types.map(rowCount);
  const tables = sizes.map((size) => emptyTable(valuation, items, size));
  const [total, add] = [profileCount(types), outcomeAdder(mechanism)];
  for (let start = 0; start < total; start += BATCH) {
    const count = Math.min(BATCH, total - start);
    const bids = new Float64Array(count * bidders * items);
    const rows = new Uint32Array(count * bidders);
    for (let profile = 0; profile < count; profile++) {
      for (let bidder = bidders - 1, rest = start + profile; bidder >= 0; bidder--) {
        const seat = profile * bidders + bidder;
        rows[seat] = rest % sizes[bidder];
        rest = Math.floor(rest / sizes[bidder]);
        copyRow(types[bidder], rows[seat], bids, seat * items);
      }
    }
    const { allocation, payments } = await mechanism.lottery(bids);
    for (let profile = 0; profile < count; profile++) {
      for (let bidder = 0; bidder < bidders; bidder++) {
        let weight = 1;
        for (let rival = 0; rival < bidders; rival++) {
          if (rival !== bidder) weight *= chances?.[rival][rows[profile * bidders + rival]] ?? 1 / sizes[rival];
        }
        const seat = profile * bidders + bidder;
        add(tables[bidder], rows[seat], entriesOf(mechanism, allocation, profile, bidder), payments[seat], weight);
      }
    }
    await checkpoint(control, "Enumerating interim outcomes", start + count, total);
  }
  return tables;
}

/** The lottery where it gives expected values, and otherwise a sample. Either is an unbiased draw of the outcome. */
export function unbiasedOutcomes(mechanism: Mechanism, bids: Float64Array, random: Random): Promise<Outcomes> {
  return hasValueLottery(mechanism) ? mechanism.lottery(bids) : mechanism.sample(bids, random);
}

/**
 * The mean outcome of each of a bidder's `reports` against the rivals' bids in `profiles`, whose entries for her
 * are ignored. With `weights`, one for each profile, it is their weighted sum. One query for each report and profile.
 */
export async function tabulateAgainst(
  mechanism: Mechanism,
  bidder: number,
  reports: Rows,
  profiles: Float64Array,
  random: Random,
  { weights, ...control }: Control & { readonly weights?: ArrayLike<number> } = {},
): Promise<InterimTable> {
  const { bidders, items, valuation } = mechanism;
  const size = bidders * items;
  const [reportCount, rivalCount] = [rowCount(reports), profiles.length / size];
  const table = emptyTable(valuation, items, reportCount);
  const [total, add] = [reportCount * rivalCount, outcomeAdder(mechanism)];
  for (let start = 0; start < total; start += BATCH) {
    const count = Math.min(BATCH, total - start);
    const bids = new Float64Array(count * size);
    for (let query = 0; query < count; query++) {
      copyRow({ items: size, values: profiles }, Math.floor((start + query) / reportCount), bids, query * size);
      copyRow(reports, (start + query) % reportCount, bids, query * size + bidder * items);
    }
    const { allocation, payments } = await unbiasedOutcomes(mechanism, bids, random);
    for (let query = 0; query < count; query++) {
      const weight = weights?.[Math.floor((start + query) / reportCount)] ?? 1 / rivalCount;
      const shares = entriesOf(mechanism, allocation, query, bidder);
      add(table, (start + query) % reportCount, shares, payments[query * bidders + bidder], weight);
    }
    await checkpoint(control, "Estimating interim outcomes", start + count, total);
  }
  return table;
}
