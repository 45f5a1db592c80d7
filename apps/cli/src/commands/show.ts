import type { PublicAuction, SavedAuction, Section } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import { termsPage, termsSections } from "@exactbic/report";
import { offerSections } from "@exactbic/report/internal";
import { listNames, matchItems, nameKey, quote, spelledNumber } from "@exactbic/tables/internal";
import { type Command, Option } from "commander";
import { outputFile, SHAREABLE } from "../files/output-file";
import { commaList, examples } from "../inputs/flags";
import { type AuctionFlags, addAuctionFlags, openAuction, readAuctionFile } from "../inputs/load-auction";
import { note, print, printJson, warn } from "../terminal/output";
import { formatSections, printSections } from "../terminal/sections";
import { summarySections } from "../terminal/summary-sections";

interface ShowFlags extends AuctionFlags {
  readonly bid?: readonly string[];
  readonly bidder?: string;
  readonly json?: boolean;
  readonly full?: boolean;
  readonly html?: string | true;
}

const MOST_LINES = 80;

/** Amounts in the order of the items, or each as `item=amount` in any order. */
function parseBid(entries: readonly string[], items: readonly string[]): number[] {
  const parts = entries.map((entry) => /^(?:(.+)=)?(.*)$/s.exec(entry) ?? []);
  const amounts = parts.map(([, , amount = ""]) => {
    const value = spelledNumber(amount.trim())?.point;
    if (value !== undefined) return value;
    throw new InputError(`--bid: ${quote(amount)} is not a number. Give one for each of ${listNames(items)}.`);
  });
  const names = parts.map(([, name = ""]) => name);
  return names.some(Boolean) ? matchItems("--bid", names, items, note).map((place) => amounts[place]) : amounts;
}

function findBidder({ names }: PublicAuction, wanted: string): number {
  const named = names.bidders.findIndex((name) => nameKey(name) === nameKey(wanted));
  if (named >= 0 || /^\d+$/.test(wanted)) return named >= 0 ? named : Number(wanted) - 1;
  throw new InputError(`There is no bidder ${quote(wanted)}. Give --bidder one of ${listNames(names.bidders)}.`);
}

function explainBid(auction: PublicAuction, entries: readonly string[], flags: ShowFlags, bidder = 0): Promise<void> {
  const { items, bidders } = auction.names;
  const bid = parseBid(entries, items);
  const offer = auction.explain(bidder, bid);
  if (flags.json) return printJson({ bidder: bidders[bidder], items, bid, ...offer });
  return printSections([...offerSections(auction.names, bidder, bid, offer), ...offer.details]);
}

function printAsJson(saved: SavedAuction): Promise<void> {
  const { method, bidders, items, names, summary, valuationName, baseName, baseFile, valuationFile } = saved;
  const base = baseName && { name: baseName, file: baseFile };
  const valuation = { name: valuationName, file: valuationFile };
  return printJson({ method, bidders, items, names, valuation, base, ...summary, terms: saved.describe() });
}

function printInFull(saved: SavedAuction): Promise<void> {
  const { valuationName, baseName, baseFile, valuationFile } = saved;
  const more: [string, string][] = [["Valuation", valuationFile?.path ?? valuationName]];
  if (baseName) more.push(["Base auction", baseName]);
  if (baseFile) more.push(["Its SHA-256 hash", baseFile.sha256]);
  return printSections([...summarySections(saved, more), ...saved.describe()]);
}

function printRules(saved: SavedAuction, bidder: number | undefined): Promise<void> {
  const fits = (sections: readonly Section[]): boolean => formatSections(sections).split("\n").length <= MOST_LINES;
  return printSections(termsSections(saved, { bidder, fits }));
}

async function writePage(path: string, saved: SavedAuction, target: string | true, bidder?: number): Promise<void> {
  const file = target === true || target === "-" ? undefined : outputFile("--html", target, [path], SHAREABLE);
  const page = await termsPage(saved, { bidder });
  if (!file) return print(page);
  await file.write(page);
  note(`Wrote ${target}. It holds nothing secret, so it may be handed to the bidders.`);
}

async function show(path: string, flags: ShowFlags): Promise<void> {
  if (flags.bidder !== undefined && !flags.bid && (flags.json || flags.full)) {
    throw new InputError(
      `${flags.json ? "--json" : "--full"} gives the terms of every bidder. Leave --bidder out, or give her --bid.`,
    );
  }
  const saved = await readAuctionFile(path);
  const bidder = flags.bidder === undefined ? undefined : findBidder(saved, flags.bidder);
  if (flags.bid) {
    return explainBid(saved.needsValuation ? await openAuction(path, saved, flags) : saved, flags.bid, flags, bidder);
  }
  saved.summary.warnings.forEach(warn);
  if (flags.html !== undefined) return writePage(path, saved, flags.html, bidder);
  if (flags.json) return printAsJson(saved);
  return flags.full ? printInFull(saved) : printRules(saved, bidder);
}

export function addShow(program: Command): void {
  const command = program
    .command("show")
    .description("print an auction's rules for its bidders, or explain one bid")
    .argument("<auction>", "a file that learn or repair wrote")
    .option("--bid <amounts>", "explain this bid: an amount for each item, in order or as item=amount", commaList)
    .option("--bidder <name>", "whose bid or whose amounts, by name or number")
    .option("--full", "print every table of the terms, with the seller's forecast")
    .addOption(
      new Option("--html [file]", "write a page to hand out, in which a bidder can try a bid").conflicts([
        "bid",
        "full",
        "json",
      ]),
    )
    .option("--json", "print JSON")
    .optionsGroup("Only to explain a bid under a valuation of your own:");
  addAuctionFlags(command)
    .addHelpText(
      "after",
      examples(
        "show auction.json",
        "show auction.json --html terms.html",
        "show auction.json --bid 0.4,0.9 --bidder 2",
      ),
    )
    .action(show);
}
