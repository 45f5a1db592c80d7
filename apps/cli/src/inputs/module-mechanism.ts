import { basename } from "node:path";
import { InputError, type Random } from "@exactbic/distributions";
import { type Answer, type BlackBox, blackBox, type Mechanism, type Shape } from "@exactbic/mechanisms";
import { describeProfile, overBatches } from "@exactbic/mechanisms/internal";
import { type Exports, importUserModule, moduleFailure } from "./user-module";

type OneProfile = (bids: number[][], random?: Random) => unknown;
type Batched = (bids: Float64Array, random?: Random) => Promise<Answer>;

function overProfiles(path: string, shape: Shape, answerOne: OneProfile): Batched {
  return overBatches(shape, answerOne, (error, profile) => moduleFailure(path, `the bids ${profile}`, error));
}

function guarded(path: string, shape: Shape, answerBatch: Batched): Batched {
  return async (bids, random) => {
    try {
      return await answerBatch(bids, random);
    } catch (error) {
      throw moduleFailure(path, `a flat batch that starts with the bids ${describeProfile(shape, bids, 0)}`, error);
    }
  };
}

function dimension(path: string, what: keyof Shape, declared: unknown, given: number | undefined): number | undefined {
  if (declared === undefined || given === undefined || declared === given) return (declared as number) ?? given;
  throw new InputError(`${path} is for ${declared} ${what}, not ${given}. Use ${declared}, or another auction.`);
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
    typeof answer === "function" ? (isBatched ? guarded : overProfiles)(path, shape, answer.bind(source)) : undefined;
  const box: BlackBox = {
    name: basename(path),
    ...source,
    ...shape,
    lottery: adapted(source.lottery),
    sample: adapted(source.sample),
  };
  return blackBox(box);
}
