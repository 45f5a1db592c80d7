// Races that all read one lazily extended sequence of batches from its start. Each race sees independent batches, and
// what it reads depends on its own type alone, so the replicas stay exchangeable.
import { clippedRace, raceOnBatches } from "@exactbic/bernoulli-factory";
import type { Random } from "@exactbic/distributions";
import type { InterimTable } from "@exactbic/mechanisms";
import { addRow } from "@exactbic/mechanisms/internal";
import { batchSizeFor, type RaceSizes } from "./race-cost";
import type { Market } from "./types";

/** Runs one type's race. `weigh` gives her weight for each runner in a batch, and `range` is their r. */
export type Racer = (weigh: (batch: InterimTable) => Float64Array, range: number) => Promise<number>;

/** Reads `batches` from the start, and has `make` supply each one that no earlier race has read. */
function reader(
  batches: InterimTable[],
  make: (index: number) => Promise<InterimTable>,
  weigh: (batch: InterimTable) => Float64Array,
): () => Float64Array | Promise<Float64Array> {
  let read = 0;
  return () => {
    const index = read++;
    if (index < batches.length) return weigh(batches[index]);
    return make(index).then((batch) => {
      batches.push(batch);
      return weigh(batch);
    });
  };
}

function meanOf(parts: readonly InterimTable[]): InterimTable {
  const [{ prizes, chances, payments }] = parts;
  const mean = { prizes, chances: new Float64Array(chances.length), payments: new Float64Array(payments.length) };
  for (const part of parts) {
    for (let surrogate = 0; surrogate < payments.length; surrogate++) {
      addRow(mean, surrogate, part, surrogate, 1 / parts.length);
    }
  }
  return mean;
}

/** Lemma 4.7's races. A type whose range is wider than the `usual` one reads the means of `span` batches at a time. */
export function fastRacer({ edges, temperature }: Market, prices: number[], usual: RaceSizes, random: Random): Racer {
  const batchSize = batchSizeFor(usual);
  const batches: InterimTable[] = [];
  const meansBySpan = new Map<number, InterimTable[]>();
  return async (weigh, range) => {
    const span = Math.max(1, Math.round(batchSizeFor({ ...usual, range }) / batchSize));
    const means = meansBySpan.get(span) ?? [];
    meansBySpan.set(span, means);
    const make = async (index: number): Promise<InterimTable> => {
      while (batches.length < (index + 1) * span) batches.push(await edges.sample(batchSize, random));
      return meanOf(batches.slice(index * span, (index + 1) * span));
    };
    const nextBatch = reader(means, make, weigh);
    return (await raceOnBatches({ nextBatch, prices, temperature, range }, random)).winner;
  };
}

/** Clipped races. A type whose range is many times the `usual` one reads a sequence of longer batches, to save memory. */
export function clippedRacer(
  { edges, temperature }: Market,
  prices: number[],
  usual: RaceSizes,
  random: Random,
): Racer {
  const batchesBySize = new Map<number, InterimTable[]>();
  return (weigh, range) => {
    let batchSize = batchSizeFor(usual);
    while (4 * batchSize <= batchSizeFor({ ...usual, range })) batchSize *= 4;
    const batches = batchesBySize.get(batchSize) ?? [];
    batchesBySize.set(batchSize, batches);
    const nextBatch = reader(batches, () => edges.sample(batchSize, random), weigh);
    return clippedRace({ nextBatch, prices, temperature, range, batchSize }, random);
  };
}
