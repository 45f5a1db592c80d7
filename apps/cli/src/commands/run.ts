import type { Auction } from "@exactbic/auctions";
import { type Random, secureRandom, seededRandom } from "@exactbic/distributions";
import { type Control, emptyOutcomes, type Mechanism, type Outcomes } from "@exactbic/mechanisms";
import { type Bids, type BidsOptions, readBids, type ValuesOptions } from "@exactbic/tables";
import type { Command } from "commander";
import { withBytes } from "../files/open-bytes";
import { addTableFlags, commaList, examples, repeated, seedText } from "../inputs/flags";
import { type AuctionFlags, addAuctionFlags, openAuction, readAuctionFile } from "../inputs/load-auction";
import { loadValues } from "../inputs/load-values";
import { note, print, tell } from "../terminal/output";
import { withProgress } from "../terminal/progress";
import { csvResults, jsonResults, type ResultFormat } from "../terminal/results";

interface RunFlags extends AuctionFlags, BidsOptions, ValuesOptions {
  readonly bids: string;
  readonly seed?: string;
  readonly freshFrom?: readonly string[];
  readonly json?: boolean;
}

type BatchRunner = (bids: Float64Array, control: Control) => Promise<Outcomes>;

/** Calls start small and grow, so that progress shows even when one auction takes seconds. */
const [FIRST_CALL, LARGEST_CALL] = [8, 4096];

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

/** Runs batch after batch on one stream of randomness, and reports progress out of `total` auctions. */
function batchRunner(mechanism: Mechanism, random: Random, total: number): BatchRunner {
  const size = mechanism.bidders * mechanism.items;
  let done = 0;
  return async (bids, control) => {
    const count = bids.length / size;
    const outcomes = emptyOutcomes(mechanism, count);
    for (let start = 0; start < count; ) {
      control.onProgress?.({ stage: "Running auctions", done, total });
      const end = Math.min(count, start + Math.min(LARGEST_CALL, Math.max(FIRST_CALL, done)));
      const part = await mechanism.sample(bids.subarray(start * size, end * size), random);
      outcomes.allocation.set(part.allocation, start * size);
      outcomes.payments.set(part.payments, start * mechanism.bidders);
      done += end - start;
      start = end;
    }
    return outcomes;
  };
}

async function printResults(
  bids: Bids,
  format: ResultFormat,
  outcomesOf: (bids: Float64Array) => Promise<Outcomes>,
): Promise<void> {
  let opening = format.opening;
  for (const batch of bids.batches(LARGEST_CALL)) {
    const outcomes = await outcomesOf(batch.bids);
    for (let start = 0; start < batch.rows.length; start += LARGEST_CALL) {
      const lines = batch.rows.slice(start, start + LARGEST_CALL).map((row) => format.line(row, outcomes));
      await print(opening + lines.join(format.separator));
      opening = format.separator;
    }
  }
  await print(format.closing);
}

async function run(path: string, flags: RunFlags): Promise<void> {
  const auction = await openAuction(path, await readAuctionFile(path), flags);
  const alike = auction.design.referenceRows.pools.length === 1;
  await withBytes(flags.bids, async (bytes) => {
    const bids = await readBids(
      bytes,
      { ...auction.names, alike },
      { ...flags, onNote: ({ kind, message }) => tell(kind, message) },
    );
    const mechanism = await chooseMechanism(auction, bids.auctions, flags);
    const random = (flags.seed === undefined ? secureRandom() : seededRandom(flags.seed)).stream("run");
    const format = (flags.json ? jsonResults : csvResults)(bids.items);
    const runBatch = batchRunner(mechanism, random, bids.auctions);
    // Where the results go to the terminal too, the bar must be wiped before each batch of them.
    if (process.stdout.isTTY) await printResults(bids, format, (batch) => withProgress((bar) => runBatch(batch, bar)));
    else await withProgress((bar) => printResults(bids, format, (batch) => runBatch(batch, bar)));
  });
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
    .option("--json", "print JSON");
  addTableFlags(addAuctionFlags(command))
    .addHelpText(
      "after",
      examples(
        "run auction.json --bids bids.csv > results.csv",
        "run auction.json --bids bids.xlsx --fresh-from new-values.csv",
        "run auction.json --bids bids.csv --mechanism my-auction.mjs",
      ),
    )
    .action(run);
}
