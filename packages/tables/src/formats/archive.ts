import { InputError } from "@exactbic/distributions";
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import type { Bytes } from "../bytes";
import { LIMITS, requireSize } from "../limits";

const FIX = "Unpack it, or save it as CSV";
/** A sheet's XML packs some 10 to 30 times. Small files may pack better, and do no harm. */
const [MOST_PACKING, HARMLESS_BYTES] = [200, 2 ** 24];
/** Packed bytes are fed in steps, each of which unpacks to at most 17 MB. */
const STEP = 2 ** 14;

function bomb(name: string): InputError {
  return new InputError(`${name} unpacks to far more than a file of its size, like a zip bomb. ${FIX}.`);
}

/** Refuses to unpack `size` bytes from this file, if that is too many. */
export function requireUnpackedSize({ name, size: packed }: Bytes, size: number): void {
  if (size > HARMLESS_BYTES && size > MOST_PACKING * packed) throw bomb(name);
  requireSize(`${name}, unpacked,`, size, LIMITS.unpackedBytes, "a packed file", FIX);
}

/** Hands all the bytes of a packed file to `unpack`, and words whatever goes wrong there as damage to `what`. */
export async function unpacking<T>(
  bytes: Bytes,
  what: string,
  unpack: (packed: Uint8Array) => T | Promise<T>,
): Promise<T> {
  requireSize(bytes.name, bytes.size, LIMITS.packedBytes, "a packed file", FIX);
  try {
    return await unpack(bytes.read(0, bytes.size));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw new InputError(`${bytes.name} is not ${what} that can be read (${reason}). Save it again, or as CSV.`);
  }
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    all.set(piece, at);
    at += piece.length;
  }
  return all;
}

/** The entries of a zip archive that are `wanted`. It unpacks a little at a time, since declared sizes may be false. */
export function unzip(bytes: Bytes, archive: Uint8Array, wanted: RegExp): Map<string, Uint8Array> {
  const declared = new Map<string, number>();
  unzipSync(archive, {
    filter({ name, originalSize }) {
      if (wanted.test(name)) declared.set(name, originalSize);
      return false;
    },
  });
  let allowed = [...declared.values()].reduce((sum, size) => sum + size, 0);
  requireUnpackedSize(bytes, allowed);
  const entries = new Map<string, Uint8Array[]>();
  const stream = new Unzip((entry) => {
    if (!declared.has(entry.name)) return;
    const pieces: Uint8Array[] = [];
    entries.set(entry.name, pieces);
    entry.ondata = (error, piece) => {
      if (error) throw error;
      allowed -= piece.length;
      pieces.push(piece);
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += STEP) {
    stream.push(archive.subarray(at, at + STEP), at + STEP >= archive.length);
    if (allowed < 0) throw bomb(bytes.name);
  }
  if (allowed > 0) throw new Error("it is cut short");
  return new Map(Array.from(entries, ([name, pieces]) => [name, joined(pieces)]));
}

/** Unpacks gzip with the platform's own decoder, which also checks the checksum. */
export function gunzip(bytes: Bytes): Promise<Uint8Array> {
  return unpacking(bytes, "a gzip file", async (packed) => {
    let [at, size] = [0, 0];
    const steps = new ReadableStream<BufferSource>({
      pull(controller) {
        if (at < packed.length) controller.enqueue(new Uint8Array(packed.subarray(at, at + STEP)));
        else controller.close();
        at += STEP;
      },
    });
    const reader = steps.pipeThrough(new DecompressionStream("gzip")).getReader();
    const pieces: Uint8Array[] = [];
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        size += next.value.length;
        requireUnpackedSize(bytes, size);
        pieces.push(next.value);
      }
    } finally {
      await reader.cancel();
    }
    return joined(pieces);
  });
}
