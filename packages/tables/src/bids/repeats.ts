import { NumberList } from "../number-list";

/** 53 bits from two runs of FNV-1a with different primes. */
function hash(text: string): number {
  let [high, low] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    high = Math.imul(high ^ text.charCodeAt(at), 0x01000193);
    low = Math.imul(low ^ text.charCodeAt(at), 0x5bd1e995);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/**
 * Counts `entries`, and finds the first whose key came before. Only hashes are kept, and the entries are read again
 * if two of those are equal.
 */
export function firstRepeat<T>(entries: () => Iterable<T>, keyOf: (entry: T) => string): { count: number; repeat?: T } {
  const hashes = new NumberList();
  for (const entry of entries()) hashes.push(hash(keyOf(entry)));
  const count = hashes.length;
  const sorted = hashes.values().sort();
  const suspects = new Set(sorted.filter((value, index) => value === sorted[index - 1]));
  const seen = new Set<string>();
  for (const entry of suspects.size > 0 ? entries() : []) {
    const key = keyOf(entry);
    if (seen.has(key)) return { count, repeat: entry };
    if (suspects.has(hash(key))) seen.add(key);
  }
  return { count };
}
