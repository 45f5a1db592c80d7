import { createReadStream, statSync } from "node:fs";
import { requireSize } from "@exactbic/tables/internal";
import { unreadable } from "./file-error";

/** Just under the longest string that Node can hold. */
const MOST_BYTES = 500 * 2 ** 20;

/** The whole of an auction file, a model or a module. It may come through a pipe. */
export async function readWhole(path: string): Promise<Buffer> {
  const requireFits = (bytes: number): void =>
    requireSize(path, bytes, MOST_BYTES, "an auction, a model or a module", "Check that it is the right file");
  try {
    requireFits(statSync(path).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
      size += chunk.length;
      requireFits(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw unreadable(path, error);
  }
}
