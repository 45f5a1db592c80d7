import { existsSync } from "node:fs";
import { type Auction, builtInMechanism, distributionsOf, type SavedAuction, type Values } from "@exactbic/auctions";
import { type Distribution, InputError } from "@exactbic/distributions";
import type { Mechanism } from "@exactbic/mechanisms";
import { placesOf, readHashed } from "../files/pinned-file";
import { type AuctionFlags, openAuction, readAuctionFile } from "../inputs/load-auction";
import { isMechanismArgument, isModelPath, loadMechanism, readMechanismFile } from "../inputs/load-mechanism";
import { loadValuation } from "../inputs/load-valuation";
import { loadValues } from "../inputs/load-values";
import type { ValuesOptions } from "../tables/options";
import { note } from "../terminal/output";
import type { Findings } from "./findings";

export interface TargetFlags extends AuctionFlags, ValuesOptions {
  readonly values: readonly string[];
  readonly bidders?: number;
}

/** What the command was asked to audit. */
export interface Target extends Pick<Findings, "title" | "names" | "observed"> {
  readonly mechanism: Mechanism;
  /** Present if it came from an auction file. */
  readonly auction?: Auction;
  readonly values: readonly Distribution[];
}

function areObserved(values: readonly Values[]): boolean {
  return values.some((given) => typeof given !== "string");
}

async function mechanismTarget(argument: string, flags: TargetFlags): Promise<Target> {
  if (flags.mechanism !== undefined) throw new InputError("--mechanism is only for an auction file. Leave it out.");
  const file = await readMechanismFile(argument);
  const { valuation } = await loadValuation(flags);
  const { values, items, itemNames } = await loadValues(flags.values, flags);
  const bidders = flags.bidders ?? (values.length > 1 ? values.length : undefined);
  const builtIn = (): Mechanism => {
    if (bidders === undefined) throw new InputError(`${argument} runs with any number of bidders. Give --bidders.`);
    return builtInMechanism(argument, values, bidders, items);
  };
  const loaded = file ? await loadMechanism(file, { bidders, items }) : builtIn();
  // What a mechanism promises, it promises to bidders of its own valuation.
  const mechanism: Mechanism =
    valuation && valuation !== loaded.valuation
      ? { ...loaded, valuation, guarantees: { truthful: "no", rational: "no" } }
      : loaded;
  return {
    title: file ? mechanism.name : argument,
    mechanism,
    values: distributionsOf(values, mechanism.bidders, mechanism.items),
    observed: areObserved(values),
    names: {
      items: itemNames ?? Array.from({ length: mechanism.items }, (_, item) => `item${item + 1}`),
      bidders: Array.from({ length: mechanism.bidders }, (_, bidder) => String(bidder + 1)),
    },
  };
}

/** A model that was repaired and that running no longer needs is still wanted here, for before and after. */
async function spareModel(path: string, { needsBase, baseFile }: SavedAuction): Promise<string | undefined> {
  if (needsBase || !baseFile || !isModelPath(baseFile.path)) return undefined;
  for (const place of placesOf(baseFile, path)) {
    if ((await readHashed(place)).sha256 === baseFile.sha256) return place;
  }
  return undefined;
}

async function auctionTarget(path: string, flags: TargetFlags): Promise<Target> {
  const saved = await readAuctionFile(path);
  for (const what of ["bidders", "items"] as const) {
    if (flags[what] === undefined || flags[what] === saved[what]) continue;
    throw new InputError(`${path} is for ${saved[what]} ${what}, not ${flags[what]}. Leave --${what} out.`);
  }
  if (flags.lipschitz !== undefined)
    throw new InputError(`${path} has its own Lipschitz constant. Leave --lipschitz out.`);
  const { values } = await loadValues(flags.values, flags, saved.names.items);
  const distributions = distributionsOf(values, saved.bidders, saved.items);
  const auction = await openAuction(path, saved, {
    ...flags,
    mechanism: flags.mechanism ?? (await spareModel(path, saved)),
  });
  if (saved.baseName !== undefined && !auction.base) {
    note(`Give --mechanism to audit ${saved.baseName} too, the auction that was repaired.`);
  }
  return {
    title:
      saved.baseName === undefined
        ? `Learned auction (${saved.method})`
        : `Repair of ${saved.baseName} (${saved.method})`,
    mechanism: auction.mechanism,
    auction,
    values: distributions,
    observed: areObserved(values),
    names: auction.names,
  };
}

export function loadTarget(argument: string, flags: TargetFlags): Promise<Target> {
  // A bare word that is no file is a misspelt name, and its message lists the real ones.
  const isName = /^[a-z][\w-]+(:[^/\\]*)?$/i.test(argument) && !existsSync(argument);
  return isName || isMechanismArgument(argument) ? mechanismTarget(argument, flags) : auctionTarget(argument, flags);
}
