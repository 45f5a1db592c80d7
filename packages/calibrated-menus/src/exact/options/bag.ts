import { type Random, type Rows, rowAt } from "@exactbic/distributions";
import { type Control, checkpoint, hasLottery, type Mechanism } from "@exactbic/mechanisms";
import { tally } from "./choices";
import { choiceOf } from "./menu";
import { scanOptions } from "./scan";
import { type CalibratedSecret, type CalibratedTerms, rivalsIn } from "./terms";

const ROWS_BETWEEN_CHECKPOINTS = 2 ** 14;

/**
 * The choices in a bidder's reference profiles. Each row chooses from its rival's menu exactly as that rival does,
 * and her rivals in one pool read disjoint blocks of its rows. So every profile has the law of the real rivals'
 * profile, independently of it and of the others.
 */
async function referenceChoices(
  { menus, poolOf, bagSizes }: CalibratedTerms,
  bidder: number,
  reference: readonly Rows[],
  random: Random,
  control: Control,
): Promise<Uint32Array> {
  const [bidders, size] = [menus.length, bagSizes[bidder]];
  const choices = new Uint32Array(size * bidders);
  for (const [rival, pool] of poolOf.entries()) {
    if (rival === bidder) continue;
    const firstRow = size * rivalsIn(poolOf.slice(0, rival), bidder, pool);
    for (let profile = 0; profile < size; profile++) {
      choices[profile * bidders + rival] = choiceOf(menus[rival], rowAt(reference[pool], firstRow + profile), random);
      if (profile % ROWS_BETWEEN_CHECKPOINTS === 0) await checkpoint(control, "Reading reference rows", profile, size);
    }
  }
  return choices;
}

/** Sums, for every bidder and option, what its surrogate wins against her reference profiles. */
export async function sealBags(
  terms: CalibratedTerms,
  base: Mechanism,
  reference: readonly Rows[],
  random: Random,
  control: Control,
): Promise<CalibratedSecret> {
  const { menus } = terms;
  const wins = menus.map(({ promises }) => new Float64Array(promises.length));
  for (const [bidder, sums] of wins.entries()) {
    const drawn = await referenceChoices(terms, bidder, reference, random, control);
    const { choices, counts } = tally(drawn, menus.length, hasLottery(base));
    const add = (won: Float64Array, profile: number): void => {
      for (let entry = 0; entry < sums.length; entry++) sums[entry] += counts[profile] * won[entry];
    };
    await scanOptions({ base, menus, bidder, choices, stage: "Filling the bags" }, add, random, control);
  }
  return { wins };
}

/** The most queries that sealing one bidder's bag takes, given the number of options on each menu. */
export function bagQueries(options: readonly number[], bidder: number, bagSize: number, lottery: boolean): number {
  const distinct = options.reduce((product, count, rival) => (rival === bidder ? product : product * (count + 1)), 1);
  return options[bidder] * (lottery ? Math.min(bagSize, distinct) : bagSize);
}

/**
 * The options that can decide ρ. The real profile adds from 0 to 1 to each sum of wins, so ρ·(T + 1) is at most the
 * least (wins + 1) ÷ promise. An option whose every wins ÷ promise is above that bound is never the minimum, and ρ
 * over the rest *is* ρ over the whole menu. In a large bag few options remain, so a run takes few queries.
 */
export function decisiveOptions(promises: Float64Array, wins: Float64Array, items: number): number[] {
  const bound = promises.reduce(
    (least, promise, entry) => (promise > 0 ? Math.min(least, (wins[entry] + 1) / promise) : least),
    Infinity,
  );
  const decisive = new Set<number>();
  promises.forEach((promise, entry) => {
    if (promise > 0 && wins[entry] / promise <= bound) decisive.add(Math.floor(entry / items));
  });
  return [...decisive];
}
