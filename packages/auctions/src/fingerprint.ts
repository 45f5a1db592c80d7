/** Recognises samples that were seen before, in whatever order. It guards against mistakes, not against attacks. */
export interface Fingerprint {
  /** Of each item's values, however they are paired into rows. */
  readonly values: string;
  /** Of the whole rows. */
  readonly rows: string;
}

/** MurmurHash3's finaliser. */
function mix(word: number): number {
  let bits = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

const hex = (words: Uint32Array): string => Array.from(words, (word) => word.toString(16).padStart(8, "0")).join("");

/** `blocks` is one table stored row by row with `width` items, or one block of width 1 for each item. */
export function fingerprint(blocks: readonly Float64Array[], width: number): Fingerprint {
  const [values, rows] = [new Uint32Array(2), new Uint32Array(2)];
  const bits = new DataView(new ArrayBuffer(8));
  blocks.forEach((block, firstItem) => {
    for (let start = 0; start < block.length; start += width) {
      let row = 0;
      for (let item = 0; item < width; item++) {
        bits.setFloat64(0, block[start + item] + 0);
        const first = mix(mix(mix(firstItem + item + 1) ^ bits.getInt32(0)) ^ bits.getInt32(4));
        values[0] += first;
        values[1] += mix(first + bits.getInt32(0));
        row = mix(row + first);
      }
      rows[0] += row;
      rows[1] += mix(row + 1);
    }
  });
  return { values: hex(values), rows: hex(rows) };
}
