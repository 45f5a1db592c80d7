/** The filter takes 16 MB. Up to ten million auctions, it mistakes fewer than 1 in 200 for one that came before. */
const [FILTER_BITS, PROBES] = [2 ** 27, 4];

/** A Bloom filter: it may take a new text for one that it has seen, and never the reverse. */
class SeenTexts {
  private readonly bits = new Uint8Array(FILTER_BITS / 8);

  /** Adds the text, and tells whether it may have been there already. */
  add(text: string): boolean {
    // Two runs of FNV-1a with different primes.
    let [first, step] = [0x811c9dc5, 0x9e3779b9];
    for (let at = 0; at < text.length; at++) {
      first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
      step = Math.imul(step ^ text.charCodeAt(at), 0x5bd1e995);
    }
    let seen = true;
    for (let probe = 0; probe < PROBES; probe++) {
      const bit = (first + Math.imul(probe, (step >>> 5) | 1)) & (FILTER_BITS - 1);
      if (!(this.bits[bit >> 3] & (1 << (bit & 7)))) seen = false;
      this.bits[bit >> 3] |= 1 << (bit & 7);
    }
    return seen;
  }
}

/**
 * The last line of each auction whose rows may not be adjacent. Any other auction ends where the next one begins, so
 * memory does not grow with a file that keeps each auction's rows together.
 */
export function scatteredAuctions<R extends { readonly line: number }>(
  rows: Iterable<R>,
  keyOf: (row: R) => string,
): Map<string, number> {
  const seen = new SeenTexts();
  const lastLines = new Map<string, number>();
  let [current, isScattered]: [string | undefined, boolean] = [undefined, false];
  for (const row of rows) {
    const key = keyOf(row);
    if (key !== current) [current, isScattered] = [key, seen.add(key)];
    // A slice of a string may keep all of that string in memory, and a copy does not.
    if (isScattered) lastLines.set(lastLines.has(key) ? key : structuredClone(key), row.line);
  }
  return lastLines;
}
