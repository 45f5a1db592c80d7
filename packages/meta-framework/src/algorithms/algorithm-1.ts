import { InputError, pickRows, type Random, type Rows, rowCount, type Training } from "@exactbic/distributions";
import type { Control } from "@exactbic/mechanisms";
import type { Edges } from "../edges";
import type { Market, Matcher, MetaInputs, ReplicaProblem, RunInputs } from "../meta-inputs/types";
import type { BidderTerms } from "../terms";
import type { Selector } from "./selection";

/** One bidder's inputs to Algorithm 1, with the results of `preprocessAndPrice`. */
export interface BidderInputs<State> extends ReplicaProblem<State> {
  readonly market: Market;
  /** λ */
  readonly dropRate: number;
}

/**
 * Algorithm 1 (MetaRS), which selects one bidder's surrogate. It does the work that needs no report at once, and
 * returns the function that finishes it for a report, so that the auctions of a batch can share that work.
 *
 * Given a true flag, every surrogate ends with exactly R / S replicas, and she is exchangeable with the other
 * replicas. So her surrogate is uniform, which is what her rivals' edge weights assume.
 */
export async function algorithmOne<State>(
  bidder: BidderInputs<State>,
  inputs: RunInputs<State>,
  random: Random,
): Promise<Selector> {
  // Steps 0 to 2: 𝒢 ← PREPROCESS, and α̂ ← COMPUTE-α. They see no report, so `preprocessAndPrice`, below, ran them
  // once when the auction was prepared. The dummy of surrogate j has the index S + j.
  const { state, market, reference, replicas: total, dropRate } = bidder;
  const size = market.prices.length;
  const capacity = total / size;

  // Step 3: DRAW-R.
  const draw = inputs.drawReplicas({ reference, state, replicas: total }, random);

  // Step 4: drop each replica with chance λ, and MATCH the rest. First come those that her report does not touch.
  const match = inputs.match(market, random);
  const othersDemand = new Int32Array(size);
  await dropAndMatch(draw.others, dropRate, match, othersDemand, random);

  return async (report) => {
    const { replicas, flag: drawFlag } = draw.withReport(report);
    requireReplicaCount(rowCount(draw.others) + rowCount(replicas), total);
    const demand = othersDemand.slice();
    const hers = await dropAndMatch(replicas, dropRate, match, demand, random);

    // Step 5: the flag is false if DRAW-R's is, or if a surrogate is overdemanded.
    const flag = drawFlag && demand.every((count) => count <= capacity);

    // Step 6: the dropped replicas take the dummies of the seats that are left. Only her own seat is needed.
    const matched = hers ?? size + leftoverSeat(demand, capacity, random);

    // Step 7: return her surrogate.
    return { flag, kept: hers !== undefined, surrogate: matched % size, dummy: matched >= size, market };
  };
}

/** Steps 0 to 2. */
export async function preprocessAndPrice<State>(
  { preprocess, computePrices }: Pick<MetaInputs<State>, "preprocess" | "computePrices">,
  { training, edges, temperature }: { training: Training; edges: Edges; temperature: number },
  random: Random,
  control: Control,
): Promise<BidderTerms<State>> {
  const state = preprocess(training, random.stream("preprocess"));
  const prices = await computePrices({ training, state, edges, temperature }, random.stream("prices"), control);
  return { surrogates: edges.surrogates, table: edges.table, state, prices };
}

function requireReplicaCount(drawn: number, wanted: number): void {
  if (drawn !== wanted) throw new InputError(`DRAW-R returned ${drawn} replicas, and must return ${wanted}.`);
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

/**
 * Step 6, for one dropped replica. The dropped replicas are shuffled, and take the free seats from the lowest
 * surrogate up. The paper omits the shuffle, without which she is the last replica and always takes the last seat.
 */
function leftoverSeat(demand: Int32Array, capacity: number, random: Random): number {
  const dropped = demand.reduce((rest, count) => rest - count, capacity * demand.length);
  let surrogate = 0;
  for (let before = random.integer(dropped); before >= capacity - demand[surrogate]; surrogate++) {
    before -= Math.max(0, capacity - demand[surrogate]);
  }
  return surrogate;
}
