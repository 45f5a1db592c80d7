import { pickRows, type Rows, rowCount } from "./rows";

/** Recognises samples that were seen before, in whatever order. It guards against mistakes, not against attacks. */
export interface Fingerprint {
  /** Of each item's values, however they are paired into rows. Auction files store it, so it must never change. */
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

const bits = new DataView(new ArrayBuffer(8));

/** A hash of one item's value, whose bytes stay in `bits`. Adding 0 turns −0 into 0. */
function hashOfValue(value: number, item: number): number {
  bits.setFloat64(0, value + 0);
  return mix(mix(mix(item + 1) ^ bits.getInt32(0)) ^ bits.getInt32(4));
}

const hex = (words: Uint32Array): string => Array.from(words, (word) => word.toString(16).padStart(8, "0")).join("");

/** `blocks` is one table stored row by row with `width` items, or one block of width 1 for each item. */
export function fingerprint(blocks: readonly Float64Array[], width: number): Fingerprint {
  const [values, rows] = [new Uint32Array(2), new Uint32Array(2)];
  blocks.forEach((block, firstItem) => {
    for (let start = 0; start < block.length; start += width) {
      let row = 0;
      for (let item = 0; item < width; item++) {
        const hash = hashOfValue(block[start + item], firstItem + item);
        values[0] += hash;
        values[1] += mix(hash + bits.getInt32(0));
        row = mix(row + hash);
      }
      rows[0] += row;
      rows[1] += mix(row + 1);
    }
  });
  return { values: hex(values), rows: hex(rows) };
}

/** A sort key holds a 24-bit hash of a row above the row's index, which is below this. Together they fit a double. */
const INDEX_LIMIT = 2 ** 29;

/**
 * A copy of the rows in an order that depends on their content alone: by a hash, and lexicographically where hashes
 * are equal. Sorting plain numbers first makes it several times as fast as comparing rows throughout.
 */
export function inCanonicalOrder(rows: Rows): Rows {
  const { items, values } = rows;
  const keys = new Float64Array(rowCount(rows)).map((_, row) => {
    let hash = 0;
    for (let item = 0; item < items; item++) hash ^= hashOfValue(values[row * items + item], item);
    return (hash >>> 8) * INDEX_LIMIT + row;
  });
  const order = keys.sort().map((key) => key % INDEX_LIMIT);
  const compareRows = (first: number, second: number): number => {
    let item = 0;
    while (item < items - 1 && values[first * items + item] === values[second * items + item]) item++;
    return values[first * items + item] - values[second * items + item];
  };
  const hashAt = (place: number): number => Math.floor(keys[place] / INDEX_LIMIT);
  for (let start = 0, end = 1; start < keys.length; start = end++) {
    while (hashAt(end) === hashAt(start)) end++;
    if (end - start > 1) order.subarray(start, end).sort(compareRows);
  }
  return pickRows(rows, order);
}
