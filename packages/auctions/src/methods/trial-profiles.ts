import { type Random, rowAt, rowCount, type Training } from "@exactbic/distributions";
import type { Pools } from "@exactbic/mechanisms";
import { type Fold, fewestRows, foldsOf } from "./folds";

/** A mean with its standard error. */
export interface TrialMean {
  readonly mean: number;
  readonly stderr: number;
}

/** Profiles of bids made of training rows. Every candidate of a job is judged on the same ones. */
export interface TrialProfiles {
  readonly folds: readonly Fold[];
  readonly count: number;
  /** `[profile, bidder, item]`. */
  readonly bids: Float64Array;
  /** `[profile, bidder]`: the fold that set this row aside. */
  readonly foldOf: Uint8Array;
  /** The mean of an amount over the first profiles. Its error includes that of the rows, which profiles share. */
  estimate(amounts: Float64Array): TrialMean;
}

/** Between `usual` and `most`, there are enough profiles to use each row that is set aside `uses` times. */
const PROFILES = { fewest: 16, usual: 2500, most: 20_000, uses: 4 };
const MOST_VALUES = 2e6;

/** Deals rows so that each is used equally often. A profile holds no row twice, unless there are too few for that. */
function dealer(rows: number, seats: number, random: Random): () => number[] {
  if (2 * seats > rows) return () => Array.from({ length: seats }, () => random.integer(rows));
  const order = Array.from({ length: rows }, (_, row) => row);
  let dealt = rows;
  return () => {
    if (dealt + seats > rows) {
      random.shuffle(order);
      dealt = 0;
    }
    dealt += seats;
    return order.slice(dealt - seats, dealt);
  };
}

export function trialProfiles(training: Pools<Training>, random: Random): TrialProfiles {
  const { pools, poolOf } = training;
  const [bidders, items] = [poolOf.length, pools[0].columns.length];
  const wanted = Math.max(PROFILES.usual, Math.min(PROFILES.most, (PROFILES.uses * fewestRows(training)) / bidders));
  const count = Math.floor(Math.max(PROFILES.fewest, Math.min(wanted, MOST_VALUES / bidders / items)));
  const folds = foldsOf(training, count * bidders);
  const bids = new Float64Array(count * bidders * items);
  const [foldOf, rowOf] = [new Uint8Array(count * bidders), new Uint32Array(count * bidders)];

  const groups = pools.map((_, pool) => {
    const seats = [...poolOf.keys()].filter((bidder) => poolOf[bidder] === pool);
    const rows = folds.flatMap(({ aside }, fold) =>
      Array.from({ length: rowCount(aside[pool]) }, (_, row) => ({ fold, row })),
    );
    const deal = dealer(rows.length, seats.length, random);
    for (let profile = 0; profile < count; profile++) {
      deal().forEach((dealt, place) => {
        const [seat, { fold, row }] = [profile * bidders + seats[place], rows[dealt]];
        bids.set(rowAt(folds[fold].aside[pool], row), seat * items);
        foldOf[seat] = fold;
        rowOf[seat] = dealt;
      });
    }
    return { seats, rows: rows.length };
  });

  /** The variance of a U-statistic: each profile's own, and the covariance of each two profiles that share a row. */
  function estimate(amounts: Float64Array): TrialMean {
    const mean = amounts.reduce((sum, amount) => sum + amount / amounts.length, 0);
    const own = amounts.reduce((sum, amount) => sum + (amount - mean) ** 2, 0);
    const shared = groups.map(({ seats, rows }) => {
      const byRow = new Float64Array(rows);
      amounts.forEach((amount, profile) => {
        for (const seat of seats) byRow[rowOf[profile * bidders + seat]] += amount - mean;
      });
      // The mean holds a part of each row's own effect, which matters where a profile holds many of the rows.
      const unseen = 2 * seats.length > rows ? 1 : 1 - seats.length / rows;
      return Math.max(0, byRow.reduce((sum, total) => sum + total * total, 0) - seats.length * own) / unseen ** 2;
    });
    return { mean, stderr: Math.sqrt(shared.reduce((sum, part) => sum + part, own)) / amounts.length };
  }

  return { folds, count, bids, foldOf, estimate };
}
