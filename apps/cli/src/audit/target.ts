import { existsSync } from "node:fs";
import { type Auction, builtInMechanism, type SavedAuction, type Values } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import type { Mechanism } from "@exactbic/mechanisms";
import type { ExamineOptions } from "@exactbic/report";
import type { ValuesOptions } from "@exactbic/tables";
import { placesOf, readHashed } from "../files/pinned-file";
import { type AuctionFlags, openAuction, readAuctionFile } from "../inputs/load-auction";
import { isMechanismArgument, loadMechanism, readMechanismFile } from "../inputs/load-mechanism";
import { isModelPath } from "../inputs/load-model";
import { loadValuation } from "../inputs/load-valuation";
import { loadValues } from "../inputs/load-values";
import { note } from "../terminal/output";

export interface TargetFlags extends AuctionFlags, ValuesOptions {
  readonly values: readonly string[];
  readonly bidders?: number;
}

/** What the command was asked to audit. */
interface Target extends Pick<ExamineOptions, "title" | "itemNames" | "fittedToValues"> {
  readonly subject: Auction | Mechanism;
  readonly values: readonly Values[];
}

async function mechanismTarget(argument: string, flags: TargetFlags): Promise<Target> {
  if (flags.mechanism !== undefined) throw new InputError("--mechanism is only for an auction file. Leave it out.");
  const file = await readMechanismFile(argument, flags);
  const { valuation } = await loadValuation(flags);
  const { values, items, itemNames } = await loadValues(flags.values, flags);
  const bidders = flags.bidders ?? (values.length > 1 ? values.length : undefined);
  const builtIn = (): Mechanism => {
    if (bidders === undefined) throw new InputError(`${argument} runs with any number of bidders. Give --bidders.`);
    return builtInMechanism(argument, values, bidders, items);
  };
  const loaded = file ? (await loadMechanism(file, { ...flags, bidders, items })).mechanism : builtIn();
  // What a mechanism promises, it promises to bidders of its own valuation.
  const mechanism: Mechanism =
    valuation && valuation !== loaded.valuation
      ? { ...loaded, valuation, guarantees: { truthful: "no", rational: "no" } }
      : loaded;
  const fittedToValues = !file && ["myerson", "bundle"].includes(argument);
  return { title: file ? mechanism.name : argument, subject: mechanism, values, itemNames, fittedToValues };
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
  const auction = await openAuction(path, saved, {
    ...flags,
    mechanism: flags.mechanism ?? (await spareModel(path, saved)),
  });
  if (saved.baseName !== undefined && !auction.base) {
    note(`Give --mechanism to audit ${saved.baseName} too, the auction that was repaired.`);
  }
  const title = saved.baseName === undefined ? undefined : `Repair of ${saved.baseName} (${saved.method})`;
  return { title, subject: auction, values };
}

export function loadTarget(argument: string, flags: TargetFlags): Promise<Target> {
  // A bare word that is no file is a misspelt name, and its message lists the real ones.
  const isName = /^[a-z][\w-]+(:[^/\\]*)?$/i.test(argument) && !existsSync(argument);
  return isName || isMechanismArgument(argument) ? mechanismTarget(argument, flags) : auctionTarget(argument, flags);
}
