import { relative } from "node:path";
import { type Auction, type PinnedFile, readAuction, type SavedAuction } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import type { Mechanism, Valuation } from "@exactbic/mechanisms";
import type { Command } from "commander";
import { type HashedFile, placesOf, readHashed, requirePinned } from "../files/pinned-file";
import { readWhole } from "../files/read-whole";
import { note } from "../terminal/output";
import { reloadMechanism } from "./load-mechanism";
import { isModelPath, type ModelFlags, refuseOutputFlags } from "./load-model";
import { moduleValuation, type ValuationFlags } from "./load-valuation";

export interface AuctionFlags extends ValuationFlags, ModelFlags {
  readonly mechanism?: string;
}

export function addMechanismFlag(command: Command): Command {
  return command.option("--mechanism <file>", "the module that was repaired, or the model if it has moved");
}

export function addAuctionFlags(command: Command): Command {
  return addMechanismFlag(command).option("--valuation <file>", "the valuation module that the auction was made with");
}

/** Reads and checks an auction file. It runs no code and opens no other file. */
export async function readAuctionFile(path: string): Promise<SavedAuction> {
  const text = (await readWhole(path)).toString();
  try {
    return readAuction(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

/** An auction file may be somebody else's, so JavaScript that it names is never run on its word alone. */
function mustName(path: string, what: string, flag: string, pinned: PinnedFile | undefined): InputError {
  const [found] = pinned ? placesOf(pinned, path) : [];
  return new InputError(
    `${path} needs ${what} in JavaScript, which runs only when you name it. ` +
      `If you trust it, give ${flag} ${found ? relative(".", found) : (pinned?.path ?? "FILE")}.`,
  );
}

async function findModel(path: string, pinned: PinnedFile): Promise<HashedFile> {
  let changed: HashedFile | undefined;
  for (const place of placesOf(pinned, path)) {
    const file = await readHashed(place);
    if (file.sha256 === pinned.sha256) return file;
    changed ??= file;
  }
  if (changed) return requirePinned(changed, pinned, "--mechanism");
  throw new InputError(`${path} needs the model ${pinned.path}, which is not there. Give its path with --mechanism.`);
}

async function baseOf(
  path: string,
  saved: SavedAuction,
  { mechanism: named, threads }: AuctionFlags,
): Promise<Mechanism | undefined> {
  const { baseFile, needsBase } = saved;
  if (named !== undefined && (needsBase || baseFile)) {
    return reloadMechanism(requirePinned(await readHashed(named), baseFile, "--mechanism"), saved, threads);
  }
  if (named !== undefined) note(`${path} needs no model or module, so --mechanism was not used.`);
  if (!needsBase) return undefined;
  if (baseFile && isModelPath(baseFile.path)) return reloadMechanism(await findModel(path, baseFile), saved, threads);
  throw mustName(path, "its base auction", "--mechanism", baseFile);
}

async function valuationOf(
  path: string,
  saved: SavedAuction,
  named: string | undefined,
): Promise<Valuation | undefined> {
  if (!saved.needsValuation) {
    if (named === undefined || named === saved.valuationName) return undefined;
    throw new InputError(`${path} is for ${saved.valuationName} bidders. Leave --valuation out.`);
  }
  if (named === undefined) throw mustName(path, "its bidders' valuation", "--valuation", saved.valuationFile);
  requirePinned(await readHashed(named), saved.valuationFile, "--valuation");
  // `open` puts back the constant that the auction was made with.
  return moduleValuation(named, 1);
}

/** Makes the auction that was read from `path` ready to run, with the files that it pins. */
export async function openAuction(path: string, saved: SavedAuction, flags: AuctionFlags): Promise<Auction> {
  refuseOutputFlags(flags);
  const base = await baseOf(path, saved, flags);
  const isBasesOwn = saved.needsValuation && !saved.valuationFile && base && !base.valuation.additive;
  return saved.open({ base, valuation: isBasesOwn ? base.valuation : await valuationOf(path, saved, flags.valuation) });
}
