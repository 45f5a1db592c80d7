import { readFileSync } from "node:fs";
import { learn, type PinnedFile, parseDistribution } from "@exactbic/auctions";
import {
  InputError,
  pickRows,
  type Random,
  type Rows,
  rowCount,
  seededRandom,
  sliceRows,
  trainingFrom,
} from "@exactbic/distributions";
import { shuffledRows } from "@exactbic/distributions/internal";
import { entryFeeAuction, learnVcgWithReserves } from "@exactbic/entry-fee";
import { drawProfiles, type Mechanism, namedValuation, type Shape } from "@exactbic/mechanisms";
import { readValues } from "@exactbic/tables";
import { estimateOf } from "../estimate";
import type { Measured } from "../result";
import { UNIT_VALUES } from "./base-auction";

/** `textbook` is second price, or VCG, with reserves. The others are `learn`, with the weakest promise that it may make. */
export type Learning = "textbook" | "dsic" | "bic";

/** Values from a distribution, or people from a user's file. */
export type Bidders =
  | (Shape & { readonly samples: number; readonly values?: string; readonly valuation?: string })
  | { readonly bidders: number; readonly people: PinnedFile };

export interface LearningCase {
  readonly task: "learning";
  readonly among: Bidders;
  readonly learning: Learning;
  readonly auctions: number;
  readonly seed: number;
}

/** The share of a file's people that an auction is learned from. The others bid. */
const LEARNED_SHARE = 2 / 3;

export async function peopleIn(path: string): Promise<Rows> {
  const table = await readValues(readFileSync(path));
  if ("rows" in table) return table.rows;
  throw new InputError(
    `${path} is a long file, which does not say whose values belong together. Give a row for each person.`,
  );
}

/** Profiles of different people, who all bid about equally often. */
function profilesOf(people: Rows, bidders: number, auctions: number, random: Random): Float64Array {
  const order = Array.from({ length: rowCount(people) }, (_, person) => person);
  if (order.length < bidders) {
    throw new InputError(`Only ${order.length} people are left to bid, for ${bidders} bidders. Give a larger file.`);
  }
  const seats: number[] = [];
  while (seats.length < auctions * bidders) {
    random.shuffle(order);
    for (const person of order.slice(order.length % bidders)) seats.push(person);
  }
  return pickRows(people, seats.slice(0, auctions * bidders)).values;
}

/** The samples and the bids of one draw. Every way of learning meets the same ones. */
async function drawOf({ among, auctions, seed }: LearningCase): Promise<{ samples: Rows; bids: Float64Array }> {
  if ("people" in among) {
    const random = seededRandom(`people ${seed}`);
    const people = shuffledRows(await peopleIn(among.people.path), random);
    const learned = Math.round(LEARNED_SHARE * rowCount(people));
    return {
      samples: sliceRows(people, 0, learned),
      bids: profilesOf(sliceRows(people, learned), among.bidders, auctions, random),
    };
  }
  const random = seededRandom(JSON.stringify([among, seed]));
  const values = parseDistribution(among.values ?? UNIT_VALUES, among.items);
  return {
    samples: values.sample(among.samples, random),
    bids: drawProfiles(new Array(among.bidders).fill(values), auctions, random),
  };
}

async function auctionFrom(
  { among, learning, seed }: LearningCase,
  samples: Rows,
): Promise<{ mechanism: Mechanism; method?: string }> {
  const valuation = namedValuation(("valuation" in among && among.valuation) || "additive");
  if (learning !== "textbook")
    return learn({ values: samples, bidders: among.bidders, valuation, truthful: learning, seed });
  const training = { pools: [trainingFrom(samples)], poolOf: new Array<number>(among.bidders).fill(0) };
  const terms = await learnVcgWithReserves(training, seededRandom(seed), { valuation });
  return { mechanism: entryFeeAuction(terms, valuation).open({ rows: [] }) };
}

/** Learns from one draw of the samples, and runs the auction on values, or people, that it has never seen. */
export async function measureLearning(item: LearningCase): Promise<Measured> {
  const { samples, bids } = await drawOf(item);
  const { mechanism, method } = await auctionFrom(item, samples);
  const { payments } = await mechanism.sample(bids, seededRandom(item.seed));
  const revenues = Array.from({ length: item.auctions }, (_, auction) =>
    payments.subarray(auction * mechanism.bidders, (auction + 1) * mechanism.bidders).reduce((sum, paid) => sum + paid),
  );
  const { mean, stderr } = estimateOf(revenues);
  return { status: "measured", values: { mean, stderr }, ...(method && { choice: method }) };
}
