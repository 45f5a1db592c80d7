import { saveAuction } from "@exactbic/auctions";
import { mapOutcomes, measureRevenue, utilityCurve } from "@exactbic/audit";
import { columnsOf, InputError, seededRandom } from "@exactbic/distributions";
import { type Control, firstPrice } from "@exactbic/mechanisms";
import { termsPage } from "@exactbic/report";
import { numberedItems } from "@exactbic/tables/internal";
import { type Order, type Prepared, prepare, readTable, type TableInput } from "./prepare";

const PREVIEW_ROWS = 5;
/** A share of the command line's work, for figures that come within a second or two. */
const EFFORT = 0.05;

let prepared: Prepared | undefined;

function current(): Prepared {
  if (!prepared) throw new InputError("There is no auction yet. Learn one first.");
  return prepared;
}

/** Bids to start from. Bidder 1 bids the best of several draws, since lying matters little to one who seldom wins. */
function exampleBids({ values }: Prepared): number[][] {
  const random = seededRandom("example bids");
  const best = (column: Float64Array): number => Number(Math.max(...column).toPrecision(3));
  return values.map((distribution, bidder) => columnsOf(distribution.sample(bidder === 0 ? 4 : 1, random)).map(best));
}

/** What the page can ask of its worker. Inputs and results are plain data. */
export const jobs = {
  async read(input: TableInput) {
    const table = await readTable(input);
    const columns = "rows" in table ? columnsOf(table.rows) : table.columns;
    return {
      items: table.items ?? numberedItems(columns.length),
      isLong: "columns" in table,
      counts: columns.map(({ length }) => length),
      firstValues: columns.map((column) => [...column.subarray(0, PREVIEW_ROWS)]),
      notes: table.notes,
    };
  },

  async prepare(order: Order, control: Control) {
    prepared = await prepare(order, control);
    const { method, names, summary, design } = prepared.auction;
    const anyTurnout = design.forTurnout !== undefined;
    return { method, names, summary, guarantees: design.guarantees, anyTurnout, bids: exampleBids(prepared) };
  },

  async revenue(_: undefined) {
    const { auction, values } = current();
    return measureRevenue(auction, values, { effort: EFFORT });
  },

  async map(items: readonly number[]) {
    const { auction, values } = current();
    return mapOutcomes(auction.mechanism, values, { items, effort: 3 * EFFORT });
  },

  async run(bids: readonly (readonly number[])[]) {
    return current().auction.run(bids, { roundTo: 0.01 });
  },

  /** Bidder 1's expected utility over her bids on one item, here and in a first-price auction. */
  async curves(line: { readonly type: readonly number[]; readonly item: number }) {
    const { auction, values } = current();
    const options = { ...line, effort: EFFORT };
    // A DSIC auction peaks at the truth against any draw of rivals. A BIC one does so on its terms, which are slower.
    const source = auction.design.guarantees.truthful === "dsic" ? auction.mechanism : auction;
    const untruthful = { ...firstPrice(auction), valuation: auction.design.valuation };
    return {
      own: await utilityCurve(source, values, options),
      untruthful: await utilityCurve(untruthful, values, options),
    };
  },

  async auctionFile(_: undefined) {
    const { auction, baseFile } = current();
    return saveAuction(auction, { baseFile });
  },

  async terms(_: undefined) {
    return termsPage(current().auction);
  },
};

export type Result<Job extends keyof typeof jobs> = Awaited<ReturnType<(typeof jobs)[Job]>>;
