import { blackBox } from "./black-box";
import { wrapLottery } from "./lottery";
import {
  emptyOutcomes,
  hasLottery,
  type LotteryMechanism,
  type Mechanism,
  type Outcomes,
  type Shape,
} from "./mechanism";

type Ask = (bids: Float64Array) => Promise<Outcomes>;

/** A profile of bids and its answer. */
interface Entry {
  readonly bids: readonly number[];
  /** The allocation and then the payments. Empty until the answer has come. */
  answer: readonly number[];
  /** An earlier entry with the same key. */
  readonly next?: Entry;
}

function keyOf(words: Int32Array, start: number, end: number): number {
  let key = 0;
  for (let at = start; at < end; at++) key = Math.imul(key ^ (key >>> 15) ^ words[at], 0x85ebca6b);
  return key >> 2;
}

function remembering(shape: Shape, ask: Ask): Ask {
  const { bidders } = shape;
  const size = bidders * shape.items;
  const known = new Map<number, Entry>();
  const entryAt = (bids: Float64Array, words: Int32Array, start: number): Entry => {
    const key = keyOf(words, 2 * start, 2 * (start + size));
    const first = known.get(key);
    for (let entry = first; entry; entry = entry.next) {
      let same = 0;
      while (same < size && entry.bids[same] === bids[start + same]) same++;
      if (same === size) return entry;
    }
    const entry = { bids: [...bids.subarray(start, start + size)], answer: [], next: first };
    known.set(key, entry);
    return entry;
  };
  return async (bids) => {
    const words = new Int32Array(bids.buffer, bids.byteOffset, 2 * bids.length);
    const entries: Entry[] = [];
    for (let start = 0; start < bids.length; start += size) entries.push(entryAt(bids, words, start));
    const unknown = [...new Set(entries.filter(({ answer }) => answer.length === 0))];
    if (unknown.length > 0) {
      const batch = new Float64Array(unknown.length * size);
      for (const [at, entry] of unknown.entries()) batch.set(entry.bids, at * size);
      const { allocation, payments } = await ask(batch);
      for (const [at, entry] of unknown.entries()) {
        entry.answer = [
          ...allocation.subarray(at * size, (at + 1) * size),
          ...payments.subarray(at * bidders, (at + 1) * bidders),
        ];
      }
    }
    const { allocation, payments } = emptyOutcomes(shape, entries.length);
    for (let at = 0; at < entries.length; at++) {
      const { answer } = entries[at];
      for (let entry = 0; entry < size; entry++) allocation[at * size + entry] = answer[entry];
      for (let seat = 0; seat < bidders; seat++) payments[at * bidders + seat] = answer[size + seat];
    }
    return { allocation, payments };
  };
}

/**
 * The same mechanism, whose lottery is asked once about each profile of bids. A lottery is a function of one profile,
 * so no answer changes. Every answer is kept, so use it only where the bids come from a short list.
 */
export function withRememberedLottery(mechanism: Mechanism): Mechanism {
  if (!hasLottery(mechanism)) return mechanism;
  const { bidders, items, statesChancesOnly } = mechanism;
  const lottery = wrapLottery(mechanism, (ask) => remembering(mechanism, ask));
  // Where the author gave chances alone, a sample is drawn from the lottery, and so from the remembered one.
  const { sample } = statesChancesOnly ? blackBox({ bidders, items, lottery }) : mechanism;
  const remembered: LotteryMechanism = { ...mechanism, lottery, sample };
  return remembered;
}
