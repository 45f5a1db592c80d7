import { isUtf8 } from "node:buffer";
import { InputError } from "@exactbic/distributions";
import type { Bytes } from "./bytes";
import type { Note } from "./options";

const CHUNK = 2 ** 16;

/** UTF-16 shows by its byte-order mark, or else by a zero in every other byte. */
function wideEncoding(start: Buffer): string | undefined {
  const mark = start.toString("hex", 0, 2);
  if (mark === "fffe") return "utf-16le";
  if (mark === "feff") return "utf-16be";
  const zeros = [0, 0];
  start.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (Math.max(...zeros) <= start.length / 4 || Math.min(...zeros) > start.length / 16) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function* decodeAs(bytes: Bytes, encoding: string): Generator<string> {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new InputError(`Unknown encoding "${encoding}". Use a name such as utf-8, windows-1251, gbk or shift_jis.`);
  }
  for (let position = 0; position < bytes.size; position += CHUNK) {
    yield decoder.decode(bytes.read(position, CHUNK), { stream: true });
  }
  yield decoder.decode();
}

/** Each run of bytes beyond ASCII is read on its own, so one stray letter does not garble a UTF-8 file. */
function decodeMixed(chunk: Buffer): string {
  const windows = new TextDecoder("windows-1252");
  return chunk.toString("latin1").replace(/[\x80-\xff]+/g, (letters) => {
    const run = Buffer.from(letters, "latin1");
    // Without `stream`, some releases of Node read this code page as Latin-1, which has no euro sign.
    return isUtf8(run) ? run.toString() : windows.decode(run, { stream: true });
  });
}

function* decodeUtf8OrWindows(bytes: Bytes, note: Note): Generator<string> {
  for (let position = bytes.read(0, 3).toString("hex") === "efbbbf" ? 3 : 0; position < bytes.size; ) {
    let chunk = bytes.read(position, CHUNK);
    // A byte that starts a character is never 10xxxxxx.
    const lastStart = chunk.findLastIndex((byte) => byte >> 6 !== 2);
    if (position + CHUNK < bytes.size && lastStart > 0) chunk = chunk.subarray(0, lastStart);
    position += chunk.length;
    if (isUtf8(chunk)) {
      yield chunk.toString();
    } else {
      note(`${bytes.name} is not UTF-8, and was read as Windows-1252. If names look wrong, give --encoding.`);
      yield decodeMixed(chunk);
    }
  }
}

/** The text, in pieces and without a byte-order mark. */
export function decode(bytes: Bytes, encoding: string | undefined, note: Note): Iterable<string> {
  const known = encoding ?? wideEncoding(bytes.read(0, 256));
  return known ? decodeAs(bytes, known) : decodeUtf8OrWindows(bytes, note);
}
