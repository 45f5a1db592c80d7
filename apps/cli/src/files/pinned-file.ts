import { createHash } from "node:crypto";
import { realpathSync, statSync } from "node:fs";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import type { PinnedFile } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import { readWhole } from "./read-whole";

/** A model or a module, read and not yet run. */
export interface HashedFile {
  readonly path: string;
  readonly content: Buffer;
  readonly sha256: string;
}

export async function readHashed(path: string): Promise<HashedFile> {
  const content = await readWhole(path);
  return { path, content, sha256: createHash("sha256").update(content).digest("hex") };
}

/** How the auction file at the absolute `auctionPath` refers to `file`. */
export function pin({ path, sha256 }: HashedFile, auctionPath: string): PinnedFile {
  const absolute = resolve(realpathSync(dirname(path)), posix.basename(path.split(sep).join("/")));
  return { path: relative(dirname(auctionPath), absolute).split(sep).join("/"), sha256 };
}

/** Refuses a file whose content is not the pinned one. */
export function requirePinned(file: HashedFile, pinned: PinnedFile | undefined, flag: string): HashedFile {
  if (!pinned || pinned.sha256 === file.sha256) return file;
  throw new InputError(
    `${file.path} is not the file that this auction was made with: its SHA-256 hash starts ` +
      `${file.sha256.slice(0, 12)}, not ${pinned.sha256.slice(0, 12)}. Give ${flag} the original, or repair again.`,
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The files that `pinned` may mean, likeliest first: where it says; the same way down from each folder above the
 * auction, which finds a model that stayed while the auction moved; beside the auction; in the working folder.
 */
export function placesOf(pinned: PinnedFile, auctionPath: string): string[] {
  const folder = dirname(isFile(auctionPath) ? realpathSync(auctionPath) : resolve(auctionPath));
  const places = [join(folder, pinned.path)];
  for (let above = folder, below = ""; above !== below; below = above, above = dirname(above)) {
    places.push(join(above, pinned.path.replace(/^(\.\.\/)+/, "")));
  }
  const name = posix.basename(pinned.path);
  return [...new Set([...places, join(folder, name), resolve(name)])].filter(isFile);
}
