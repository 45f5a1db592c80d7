import type { PublicAuction, SavedAuction, Section } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import { listNames, matchItems, nameKey, quote, spelledNumber } from "@exactbic/tables/internal";
import type { Command } from "commander";
import { commaList, examples } from "../inputs/flags";
import { type AuctionFlags, addAuctionFlags, openAuction, readAuctionFile } from "../inputs/load-auction";
import { note, printJson, warn } from "../terminal/output";
import { printSections } from "../terminal/sections";
import { summarySections } from "../terminal/summary-sections";

interface ShowFlags extends AuctionFlags {
  readonly bid?: readonly string[];
  readonly bidder?: string;
  readonly json?: boolean;
}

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

function explainBid(auction: PublicAuction, entries: readonly string[], flags: ShowFlags): Promise<void> {
  const { items, bidders } = auction.names;
  const bidder = flags.bidder === undefined ? 0 : findBidder(auction, flags.bidder);
  const bid = parseBid(entries, items);
  const offer = auction.explain(bidder, bid);
  if (flags.json) return printJson({ bidder: bidders[bidder], items, bid, ...offer });
  const { chances, price, mostPaid = "not bounded by this method", details } = offer;
  const rows = items.map((item, index) => [item, bid[index], chances[index]]);
  return printSections([
    { title: `The offer to bidder ${bidders[bidder]}`, table: { columns: ["Item", "Bid", "Chance"], rows } },
    {
      title: "Payment",
      facts: [
        ["Expected price", price],
        ["The most that she can pay", mostPaid],
      ],
    },
    ...details,
  ]);
}

function showTerms(saved: SavedAuction, json: boolean | undefined): Promise<void> {
  const { method, bidders, items, names, summary, valuationName, baseName, baseFile, valuationFile } = saved;
  const terms: Section[] = saved.describe();
  summary.warnings.forEach(warn);
  if (json) {
    const base = baseName && { name: baseName, file: baseFile };
    const valuation = { name: valuationName, file: valuationFile };
    return printJson({ method, bidders, items, names, valuation, base, ...summary, terms });
  }
  const more: [string, string][] = [["Valuation", valuationFile?.path ?? valuationName]];
  if (baseName) more.push(["Base auction", baseName]);
  if (baseFile) more.push(["Its SHA-256 hash", baseFile.sha256]);
  return printSections([...summarySections(saved, more), ...terms]);
}

async function show(path: string, flags: ShowFlags): Promise<void> {
  if (flags.bidder !== undefined && !flags.bid) throw new InputError("--bidder says whose --bid it is. Give both.");
  const saved = await readAuctionFile(path);
  if (!flags.bid) return showTerms(saved, flags.json);
  return explainBid(saved.needsValuation ? await openAuction(path, saved, flags) : saved, flags.bid, flags);
}

export function addShow(program: Command): void {
  const command = program
    .command("show")
    .description("print an auction's public terms, or explain one bid")
    .argument("<auction>", "a file that learn or repair wrote")
    .option("--bid <amounts>", "explain this bid: an amount for each item, in order or as item=amount", commaList)
    .option("--bidder <name>", "whose bid it is, by name or number (default: the first)")
    .option("--json", "print JSON")
    .optionsGroup("Only to explain a bid under a valuation of your own:");
  addAuctionFlags(command)
    .addHelpText("after", examples("show auction.json", "show auction.json --bid 0.4,0.9 --bidder 2"))
    .action(show);
}
