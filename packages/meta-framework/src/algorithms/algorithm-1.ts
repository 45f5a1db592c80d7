import { InputError, pickRows, type Random, type Rows, rowCount } from "@exactbic/distributions";
import type { Market, Matcher, ReplicaProblem, RunInputs } from "../meta-inputs/types";

/** What Algorithm 1 returns for one bidder. */
export interface Selection {
  /** FLAG: whether her matching is perfect, so that her surrogate is uniform. It bears on her rivals, never on her. */
  readonly flag: boolean;
  /** COIN: false if she was dropped. */
  readonly kept: boolean;
  /** The surrogate that bids in her place. */
  readonly surrogate: number;
  /** Whether she holds only its dummy, and gets nothing of its outcome. */
  readonly dummy: boolean;
}

export type Selector = (report: Float64Array) => Promise<Selection>;

export interface BidderMarket<State> extends Market, ReplicaProblem<State> {
  /** λ */
  readonly dropRate: number;
}

/** Step 4. Adds the matches of the kept replicas to `demand`, and returns the last replica's, if it was kept. */
async function dropAndMatch(
  replicas: Rows,
  dropRate: number,
  match: Matcher,
  demand: Int32Array,
  random: Random,
): Promise<number | undefined> {
  const count = rowCount(replicas);
  const kept = new Uint32Array(count);
  let size = 0;
  for (let replica = 0; replica < count; replica++) if (random.coin(1 - dropRate)) kept[size++] = replica;
  if (size === 0) return undefined;
  const matches = await match(pickRows(replicas, kept.subarray(0, size)));
  if (matches.length !== size) throw new InputError(`MATCH returned ${matches.length} matches for ${size} replicas.`);
  if (matches.some((matched) => !(matched >= 0 && matched < 2 * demand.length))) {
    throw new InputError(`MATCH must return a surrogate or a dummy, from 0 to ${2 * demand.length - 1}.`);
  }
  for (let index = 0; index < size; index++) demand[matches[index] % demand.length]++;
  return kept[size - 1] === count - 1 ? matches[size - 1] : undefined;
}

/** Step 6. The dropped replicas take the free slots from the lowest surrogate up; this is the slot of one of them. */
function freeSlot(demand: Int32Array, capacity: number, position: number): number {
  let surrogate = 0;
  for (let before = position; before >= capacity - demand[surrogate]; surrogate++) {
    before -= Math.max(0, capacity - demand[surrogate]);
  }
  return surrogate;
}

/**
 * Algorithm 1 (MetaRS) for one bidder, from step 3. The replicas that no report touches are matched at once, and the
 * function that is returned finishes the algorithm for a report.
 *
 * Stationarity: given a true flag, every surrogate ends with exactly R / S replicas, and she is exchangeable with
 * the rest, so her surrogate is uniform. That needs the dropped replicas shuffled before step 6, which the paper
 * omits: she is the last replica, and would always take the last free slot.
 */
export async function metaRS<State>(
  market: BidderMarket<State>,
  inputs: RunInputs<State>,
  random: Random,
): Promise<Selector> {
  const { reference, state, replicas: total, dropRate, edges, prices, temperature } = market;
  const size = prices.length;
  const capacity = total / size;
  const draw = inputs.drawReplicas({ reference, state, replicas: total }, random);
  const match = inputs.match({ edges, prices, temperature }, random);
  const othersDemand = new Int32Array(size);
  await dropAndMatch(draw.others, dropRate, match, othersDemand, random);

  return async (report) => {
    const { replicas, flag: drawFlag } = draw.withReport(report);
    const drawn = rowCount(draw.others) + rowCount(replicas);
    if (drawn !== total) throw new InputError(`DRAW-R returned ${drawn} replicas, and must return ${total}.`);
    const demand = othersDemand.slice();
    const hers = await dropAndMatch(replicas, dropRate, match, demand, random);
    const flag = drawFlag && demand.every((count) => count <= capacity);
    if (hers !== undefined) return { flag, kept: true, surrogate: hers % size, dummy: hers >= size };
    const dropped = demand.reduce((rest, count) => rest - count, total);
    const positionAfterShuffle = random.integer(dropped);
    return { flag, kept: false, surrogate: freeSlot(demand, capacity, positionAfterShuffle), dummy: true };
  };
}
