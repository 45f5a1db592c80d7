import { basename } from "node:path";
import { InputError, type Random, seededRandom } from "@exactbic/distributions";
import {
  type Answer,
  type BlackBox,
  blackBox,
  emptyOutcomes,
  hasLottery,
  type Mechanism,
  type Shape,
} from "@exactbic/mechanisms";
import { type Exports, importUserModule, moduleFailure } from "./user-module";

type OneProfile = (bids: number[][], random?: Random) => unknown;
type Batched = (bids: Float64Array, random?: Random) => Promise<Answer>;

const PROBES = 32;

function nested({ bidders, items }: Shape, bids: Float64Array, auction: number): number[][] {
  const profile: number[][] = [];
  for (let bidder = 0, at = auction * bidders * items; bidder < bidders; bidder++) {
    const bid: number[] = [];
    for (let item = 0; item < items; item++) bid.push(bids[at++]);
    profile.push(bid);
  }
  return profile;
}

function describe(shape: Shape, bids: Float64Array, auction: number): string {
  const rounded = (_: string, bid: unknown): unknown => (typeof bid === "number" ? Number(bid.toPrecision(6)) : bid);
  return `the bids ${JSON.stringify(nested(shape, bids, auction), rounded)}`;
}

function isList(value: unknown, length: number): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && "length" in value && value.length === length;
}

/** False unless `from` is a list of that length. What is no number becomes NaN, which `blackBox` refuses. */
function copyList(from: unknown, length: number, into: Float64Array, start: number): boolean {
  if (!isList(from, length)) return false;
  for (let index = 0; index < length; index++) {
    const value = from[index];
    into[start + index] = typeof value === "number" ? value : Number.NaN;
  }
  return true;
}

/** A function of one profile on nested arrays, as a function of a batch. */
function overBatches(path: string, shape: Shape, answerOne: OneProfile): Batched {
  const { bidders, items } = shape;
  return async (bids, random) => {
    const auctions = bids.length / (bidders * items);
    const outcomes = emptyOutcomes(shape, auctions);
    for (let auction = 0; auction < auctions; auction++) {
      let answer: unknown;
      try {
        answer = answerOne(nested(shape, bids, auction), random);
        if (answer instanceof Promise) answer = await answer;
      } catch (error) {
        throw moduleFailure(path, describe(shape, bids, auction), error);
      }
      const { allocation, payments } = (answer ?? {}) as Exports;
      let fits = isList(allocation, bidders) && copyList(payments, bidders, outcomes.payments, auction * bidders);
      for (let bidder = 0; fits && bidder < bidders; bidder++) {
        fits = copyList(
          (allocation as unknown[])[bidder],
          items,
          outcomes.allocation,
          (auction * bidders + bidder) * items,
        );
      }
      if (fits) continue;
      throw new InputError(
        `On ${describe(shape, bids, auction)} ${path} returned the wrong shape. Return { allocation, payments }, ` +
          `with ${bidders} arrays of ${items} numbers as the allocation and ${bidders} numbers as the payments.`,
      );
    }
    return outcomes;
  };
}

function guarded(path: string, shape: Shape, answerBatch: Batched): Batched {
  return async (bids, random) => {
    try {
      return await answerBatch(bids, random);
    } catch (error) {
      throw moduleFailure(path, `a flat batch that starts with ${describe(shape, bids, 0)}`, error);
    }
  };
}

function dimension(path: string, what: keyof Shape, declared: unknown, given: number | undefined): number | undefined {
  if (declared === undefined || given === undefined || declared === given) return (declared as number) ?? given;
  throw new InputError(`${path} is for ${declared} ${what}, not ${given}. Use ${declared}, or another auction.`);
}

/** A lottery is used as an exact expectation, so one that draws at random would void exactness unseen. */
async function requireRepeatable(path: string, mechanism: Mechanism): Promise<void> {
  if (!hasLottery(mechanism)) return;
  const random = seededRandom("probe");
  const size = mechanism.bidders * mechanism.items;
  // Every other profile is a tie, where a coin is most often hidden.
  const bids = Float64Array.from({ length: PROBES * size }, (_, at) =>
    Math.floor(at / size) % 2 ? 1 : random.uniform(),
  );
  // These bids may lie outside what the module was made for, so a failure on them proves nothing.
  const ask = (): Promise<string> => mechanism.lottery(bids).then(JSON.stringify, () => "");
  const first = await ask();
  if (first === (await ask())) return;
  throw new InputError(
    `The lottery of ${path} gave two answers to the same bids. ` +
      "Return chances and expected payments, or export it as sample(bids, random).",
  );
}

/**
 * The auction in a JavaScript module: `lottery` or `sample` of one profile on nested arrays, or as the default
 * export a batched `BlackBox`, known by its `bidders` and `items`.
 */
export async function moduleMechanism(path: string, given: Partial<Shape>): Promise<Mechanism> {
  const exported = await importUserModule(path);
  const main = (typeof exported.default === "function" ? { lottery: exported.default } : exported.default) as Exports;
  const hasAuction = (from?: Exports): boolean => typeof (from?.lottery ?? from?.sample) === "function";
  const isBatched = hasAuction(main) && main.bidders !== undefined && main.items !== undefined;
  const source = isBatched ? main : hasAuction(exported) ? exported : { ...exported, ...main };
  if (!hasAuction(source)) {
    throw new InputError(`${path} exports no auction. Export a function lottery(bids) or sample(bids, random).`);
  }
  const bidders = dimension(path, "bidders", source.bidders, given.bidders);
  if (bidders === undefined) throw new InputError(`${path} leaves the number of bidders open. Give --bidders.`);
  const shape = { bidders, items: dimension(path, "items", source.items, given.items) ?? 1 };
  const adapted = (answer: unknown): Batched | undefined =>
    typeof answer === "function" ? (isBatched ? guarded : overBatches)(path, shape, answer.bind(source)) : undefined;
  const box: BlackBox = {
    name: basename(path),
    ...source,
    ...shape,
    lottery: adapted(source.lottery),
    sample: adapted(source.sample),
  };
  const mechanism = blackBox(box);
  await requireRepeatable(path, mechanism);
  return mechanism;
}
