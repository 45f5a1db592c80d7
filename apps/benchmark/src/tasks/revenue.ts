import type { PinnedFile } from "@exactbic/auctions";
import { type Auction, parseDistribution, repair } from "@exactbic/auctions";
import { measureRevenue, type Subject } from "@exactbic/audit";
import { seededRandom } from "@exactbic/distributions";
import { loadPlugin } from "../plugin";
import type { Measured } from "../result";
import { type BaseSpec, openBase, UNIT_VALUES } from "./base-auction";
import { repairWithMetaInputs } from "./meta-inputs";

/** How an auction is made from the base auction and samples. */
export type MethodSpec = { readonly name: string } & (
  | { readonly kind: "unchanged" | "repair" }
  | { readonly kind: "methods" | "metaInputs"; readonly file: PinnedFile }
);

export interface RevenueCase {
  readonly task: "revenue";
  readonly base: BaseSpec;
  readonly method: MethodSpec;
  readonly samples: number;
  /** The bidders' values, where they are not those that the base auction was made for. */
  readonly values?: string;
  /** `effort` sets how often reference rows are redrawn, and the number of auctions if each is dear. */
  readonly runs: { readonly auctions: number; readonly effort: number };
  readonly seed: number;
}

async function prepare({ base: spec, method, samples, values, seed }: RevenueCase): Promise<Subject | Auction> {
  const { items } = spec;
  const job = { values: parseDistribution(values ?? UNIT_VALUES, items), samples, seed };
  const base = await openBase(spec);
  const options = { ...job, trainedOn: values ? parseDistribution(UNIT_VALUES, items) : undefined };
  if (!("file" in method)) return method.kind === "repair" ? repair(base, { ...options, method: method.name }) : base;
  const { methods, metaInputs } = await loadPlugin(method.file.path);
  if (method.kind === "metaInputs") return repairWithMetaInputs(metaInputs[method.name], { ...options, base });
  const own = methods[method.name];
  return typeof own === "function" ? own({ ...options, base }) : repair(base, { ...own, ...options });
}

/** Prepares the auction on the seed's own samples, and runs it on values that it has never seen. */
export async function measureRevenueCase(item: RevenueCase): Promise<Measured> {
  const { base, values = UNIT_VALUES, runs, seed } = item;
  const subject = await prepare(item);
  const bidders = new Array(base.bidders).fill(parseDistribution(values, base.items));
  // Cases share no values, so that their errors add as independent ones.
  const random = seededRandom(JSON.stringify([base.name, item.method.name, item.samples, values, seed]));
  const { auctionCost } = "design" in subject ? subject.mechanism : subject;
  const options = { ...runs, ...(auctionCost && { auctions: undefined }), random };
  const { mean, stderr, auctions } = await measureRevenue(subject, bidders, options);
  const summary = "summary" in subject ? subject.summary : undefined;
  return {
    status: "measured",
    values: { mean, stderr, auctions, ...(summary && { queries: summary.queries, forecast: summary.revenue }) },
    ...("method" in subject && subject.method !== item.method.name && { choice: subject.method }),
  };
}
