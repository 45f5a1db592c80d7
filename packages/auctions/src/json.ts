/** Longer arrays are packed: half the size, and many times as fast to read. */
const LONGEST_LIST = 16_384;
const BYTES_AT_ONCE = 3 * 4096;

/** Base64 of the numbers as little-endian IEEE 754 doubles. */
function packFloats(values: Float64Array): string {
  const view = new DataView(new ArrayBuffer(values.length * 8));
  for (let index = 0; index < values.length; index++) view.setFloat64(index * 8, values[index], true);
  const bytes = new Uint8Array(view.buffer);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
    pieces.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + BYTES_AT_ONCE))));
  }
  return pieces.join("");
}

/** The inverse of packing, or nothing if the text is damaged. */
export function unpackFloats(base64: string): Float64Array | undefined {
  let text: string;
  try {
    text = atob(base64);
  } catch {
    return undefined;
  }
  if (text.length % 8 !== 0) return undefined;
  const view = new DataView(new ArrayBuffer(text.length));
  for (let index = 0; index < text.length; index++) view.setUint8(index, text.charCodeAt(index));
  return new Float64Array(text.length / 8).map((_, index) => view.getFloat64(index * 8, true));
}

function replacer(key: string, value: unknown): unknown {
  if (value instanceof Float64Array) {
    return value.length > LONGEST_LIST ? { float64: packFloats(value) } : Array.from(value);
  }
  // JSON would write null, and the file would not open again.
  if (typeof value === "number" && !Number.isFinite(value)) throw new RangeError(`Cannot save ${key} = ${value}.`);
  return value;
}

/** Indented JSON, with each list of numbers on one line. */
export function toJson(data: unknown): string {
  const oneLine = (list: string): string => list.replace(/\s+/g, "");
  return `${JSON.stringify(data, replacer, 2).replace(/\[\n[-+\d\s,.e]+\]/g, oneLine)}\n`;
}
