import type { Auction } from "@exactbic/auctions";
import { randomFor } from "@exactbic/auctions/internal";
import type { Control, Mechanism, Outcomes } from "@exactbic/mechanisms";
import { decimalsOfStep, roundPayments } from "@exactbic/mechanisms/internal";
import {
  type BidBatch,
  type Bids,
  type BidsOptions,
  type Note,
  readBids,
  type Seating,
  type ValuesOptions,
} from "@exactbic/tables";
import type { Command } from "commander";
import { withBytes } from "../files/open-bytes";
import { addTableFlags, commaList, decimalNumber, examples, repeated, seedText } from "../inputs/flags";
import { type AuctionFlags, addAuctionFlags, openAuction, readAuctionFile } from "../inputs/load-auction";
import { loadValues } from "../inputs/load-values";
import { note, print, tell } from "../terminal/output";
import { withProgress } from "../terminal/progress";
import { costAt, csvResults, difference, jsonResults, type ResultFormat } from "../terminal/results";
import { batchRunner, LARGEST_CALL } from "./run-batches";

interface RunFlags extends AuctionFlags, BidsOptions, ValuesOptions {
  readonly bids: string;
  readonly seed?: string;
  readonly freshFrom?: readonly string[];
  readonly roundTo?: number;
  readonly json?: boolean;
}

/** What the reader of bids must know of the auction. */
function seatingOf(auction: Auction): Seating {
  const { referenceRows, guarantees, forTurnout } = auction.design;
  return {
    ...auction.names,
    alike: referenceRows.pools.length === 1,
    dsic: guarantees.truthful === "dsic",
    anyTurnout: forTurnout !== undefined,
    requireTurnout: auction.forTurnout,
  };
}

function noteTurnouts({ bidders }: Auction, { turnouts, auctions }: Bids): void {
  const others = [...turnouts.keys()].filter((count) => count !== bidders).sort((a, b) => a - b);
  if (others.length === 0) return;
  const counts = others.length > 1 ? `${others[0]} to ${others.at(-1)}` : others[0];
  const which = auctions > 1 ? `${auctions - (turnouts.get(bidders) ?? 0)} of the ${auctions} auctions` : "The auction";
  note(
    `${which} had a turnout of ${counts}, where ${bidders} were expected. Truthful bidding is best for any turnout.`,
  );
}

async function chooseMechanism(auction: Auction, auctions: number, flags: RunFlags): Promise<Mechanism> {
  const fresh = flags.freshFrom && (await loadValues(flags.freshFrom, flags, auction.names.items));
  if (auction.design.referenceRows.pools.every((rows) => rows === 0)) {
    if (fresh) note("This auction takes no reference rows, so --fresh-from was not used.");
    return auction.mechanism;
  }
  if (fresh) return auction.onFreshValues(fresh.values, auctions);
  note(
    `${auctions > 1 ? `These ${auctions} auctions reuse` : "Every run reuses"} the stored reference rows. That is ` +
      "exact as long as no bidder has seen an earlier outcome on them; otherwise give --fresh-from.",
  );
  return auction.mechanism;
}

async function printResults(
  bids: Bids,
  format: ResultFormat,
  outcomesOf: (batch: BidBatch) => Promise<Outcomes>,
): Promise<void> {
  let opening = format.opening;
  for (const batch of bids.batches(LARGEST_CALL)) {
    const outcomes = await outcomesOf(batch);
    for (let start = 0; start < batch.rows.length; start += LARGEST_CALL) {
      const lines = batch.rows.slice(start, start + LARGEST_CALL).map((row) => format.line(row, outcomes));
      await print(opening + lines.join(format.separator));
      opening = format.separator;
    }
  }
  await print(format.closing);
}

async function runBids(auction: Auction, bids: Bids, flags: RunFlags, decimals?: number): Promise<void> {
  const usual = await chooseMechanism(auction, bids.auctions, flags);
  const mechanisms = Array.from(bids.turnouts.keys(), (count) =>
    count === usual.bidders ? usual : auction.forTurnout(count),
  );
  noteTurnouts(auction, bids);
  const random = randomFor(flags.seed);
  const runBatch = batchRunner(mechanisms, random.stream("run"), bids.auctions);
  const { costs } = usual;
  const totals = { revenue: 0, cost: 0 };
  const settle = async (batch: BidBatch, control: Control): Promise<Outcomes> => {
    const { allocation, payments: exact } = await runBatch(batch, control);
    const payments = flags.roundTo === undefined ? exact : roundPayments(exact, flags.roundTo, random.stream("round"));
    for (const { seat } of costs ? batch.rows : []) {
      totals.revenue += payments[seat];
      totals.cost += costAt(seat, allocation, costs);
    }
    return { allocation, payments };
  };
  const format = (flags.json ? jsonResults : csvResults)({ items: bids.items, costs, decimals });
  // Where the results go to the terminal too, the bar must be wiped before each batch of them.
  if (process.stdout.isTTY) await printResults(bids, format, (batch) => withProgress((bar) => settle(batch, bar)));
  else await withProgress((bar) => printResults(bids, format, (batch) => settle(batch, bar)));
  if (!costs) return;
  const [revenue, cost] = [difference(totals.revenue, 0), difference(totals.cost, 0)];
  note(`Revenue ${revenue}, cost ${cost}, profit ${difference(revenue, cost)}.`);
}

async function run(path: string, flags: RunFlags): Promise<void> {
  const decimals = flags.roundTo === undefined ? undefined : decimalsOfStep(flags.roundTo);
  const auction = await openAuction(path, await readAuctionFile(path), flags);
  const options = { ...flags, onNote: ({ kind, message }: Note) => tell(kind, message) };
  await withBytes(flags.bids, async (bytes) =>
    runBids(auction, await readBids(bytes, seatingOf(auction), options), flags, decimals),
  );
}

export function addRun(program: Command): void {
  const command = program
    .command("run")
    .description("run an auction on bids, and print who wins and pays what as CSV")
    .argument("<auction>", "a file that learn or repair wrote")
    .requiredOption("--bids <file>", "columns auction, bidder and one for each item; - for standard input")
    .option("--fresh-from <values>", "draw new reference rows for every auction from a file or distribution", repeated)
    .option("--seed <seed>", "makes the outcomes reproducible (default: secure randomness)", seedText)
    .option("--bidder-names <names>", "the names in the bids of bidders 1, 2, …, such as Ann,Bob", commaList)
    .option("--bidder-column <name>", "the column that names the bidder")
    .option("--auction-column <names>", "the column that names the auction, or several that do so together", commaList)
    .option("--absent-as-zero", "read a missing bid as 0")
    .option("--round-to <step>", "round payments to a step such as 0.01, at random and without bias", decimalNumber)
    .option("--json", "print JSON");
  addTableFlags(addAuctionFlags(command))
    .addHelpText(
      "after",
      examples(
        "run auction.json --bids bids.csv --round-to 0.01 > results.csv",
        "run auction.json --bids bids.xlsx --fresh-from new-values.csv",
        "run auction.json --bids bids.csv --mechanism my-auction.mjs",
      ),
    )
    .action(run);
}
