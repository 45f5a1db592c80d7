/** Content that can be read more than once and in parts, so that a huge file need not be held in memory. */
export interface Bytes {
  /** What messages call it. */
  readonly name: string;
  readonly size: number;
  /** Up to `length` bytes from `position`. */
  read(position: number, length: number): Uint8Array;
}

/** A table in any format that is read: its text, its bytes, or a way to read its bytes in parts. */
export type Source = string | Uint8Array | ArrayBuffer | Bytes;

export function bytesOf(source: Source, name = "The table"): Bytes {
  if (typeof source === "string") return bytesOf(new TextEncoder().encode(source), name);
  if ("read" in source) return source;
  const all = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  return { name, size: all.length, read: (position, length) => all.subarray(position, position + length) };
}

/** The same bytes, telling `onRead` where each read starts. */
export function watched(bytes: Bytes, onRead?: (position: number, size: number) => void): Bytes {
  return {
    name: bytes.name,
    size: bytes.size,
    read(position, length) {
      onRead?.(position, bytes.size);
      return bytes.read(position, length);
    },
  };
}

/** The first bytes in hexadecimal, by which formats and byte-order marks are known. */
export function signature(bytes: Bytes): string {
  return Array.from(bytes.read(0, 8), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
