import { randomUUID } from "node:crypto";
import { closeSync, createReadStream, openSync, readSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@exactbic/distributions";
import type { Bytes } from "@exactbic/tables";
import { LIMITS, requireSize } from "@exactbic/tables/internal";
import { unreadable } from "./file-error";

interface OpenBytes extends Bytes {
  close(): void;
}

function requireTextSize(name: string, size: number): void {
  requireSize(name, size, LIMITS.textBytes, "a file of values or bids", "Use fewer rows");
}

function bytesOf(name: string, descriptor: number, size: number): OpenBytes {
  return {
    name,
    size,
    read(position, length) {
      const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)));
      if (readSync(descriptor, buffer, 0, buffer.length, position) === buffer.length) return buffer;
      throw new InputError(`${name} changed while it was being read. Try again once it is written.`);
    },
    close: () => closeSync(descriptor),
  };
}

/** Copies a pipe to a file that has no name, and so vanishes however the process ends. */
async function spool(name: string, pipe: AsyncIterable<Buffer>): Promise<OpenBytes> {
  const path = join(tmpdir(), `exactbic-${randomUUID()}`);
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  let size = 0;
  for await (const chunk of pipe) {
    size += chunk.length;
    requireTextSize(name, size);
    writeFileSync(descriptor, chunk);
  }
  return bytesOf(name, descriptor, size);
}

async function openBytes(path: string): Promise<OpenBytes> {
  if (path === "-") return spool("standard input", process.stdin);
  try {
    const status = statSync(path);
    if (!status.isFile()) return await spool(path, createReadStream(path));
    requireTextSize(path, status.size);
    return bytesOf(path, openSync(path, "r"), status.size);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Opens a path, or standard input for `-`, for as long as `use` takes. */
export async function withBytes<T>(path: string, use: (bytes: Bytes) => Promise<T>): Promise<T> {
  const bytes = await openBytes(path);
  try {
    return await use(bytes);
  } finally {
    bytes.close();
  }
}
