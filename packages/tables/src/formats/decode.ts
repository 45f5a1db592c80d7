import { InputError, option } from "@exactbic/distributions";
import { type Bytes, signature } from "../bytes";
import type { Notes } from "../notes";

const CHUNK = 2 ** 16;

/** UTF-16 shows by its byte-order mark, or else by a zero in every other byte. */
function wideEncoding(bytes: Bytes): string | undefined {
  const start = bytes.read(0, 256);
  const mark = signature(bytes).slice(0, 4);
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

function asUtf8(chunk: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(chunk);
  } catch {
    return undefined;
  }
}

/** Each run of bytes beyond ASCII is read on its own, so one stray letter does not garble a UTF-8 file. */
function decodeMixed(chunk: Uint8Array): string {
  const [windows, lenient] = [new TextDecoder("windows-1252"), new TextDecoder()];
  // Without `stream`, some releases of Node read this code page as Latin-1, which has no euro sign.
  return windows.decode(chunk, { stream: true }).replace(/[^\p{ASCII}]{2,}/gu, (letters, at: number) => {
    const text = lenient.decode(chunk.subarray(at, at + letters.length));
    return text.includes("\ufffd") ? letters : text;
  });
}

function* decodeUtf8OrWindows(bytes: Bytes, notes: Notes): Generator<string> {
  for (let position = signature(bytes).startsWith("efbbbf") ? 3 : 0; position < bytes.size; ) {
    let chunk = bytes.read(position, CHUNK);
    // A byte that starts a character is never 10xxxxxx.
    const lastStart = chunk.findLastIndex((byte) => byte >> 6 !== 2);
    if (position + CHUNK < bytes.size && lastStart > 0) chunk = chunk.subarray(0, lastStart);
    position += chunk.length;
    const text = asUtf8(chunk);
    if (text === undefined) {
      notes.note(
        `${bytes.name} is not UTF-8, and was read as Windows-1252. If names look wrong, give ${option("encoding")}.`,
      );
    }
    yield text ?? decodeMixed(chunk);
  }
}

/** The text, in pieces and without a byte-order mark. */
export function decode(bytes: Bytes, encoding: string | undefined, notes: Notes): Iterable<string> {
  const known = encoding ?? wideEncoding(bytes);
  return known ? decodeAs(bytes, known) : decodeUtf8OrWindows(bytes, notes);
}
