import { InputError, option } from "@exactbic/distributions";
import { countQueries, type Mechanism, type Valuation } from "@exactbic/mechanisms";
import type { Objective } from "@exactbic/meta-framework";
import { type Auction, describeBase } from "./auction";
import { agreedSize, type BaseAuction, openBase, refuseUnitsAndCosts } from "./base-auction";
import { nameIfFittedTo } from "./built-in";
import type { GivenValues } from "./given-values";
import { finishJob, type JobOptions, pickMethod, settingsOf, startJob } from "./job";
import { repairersFor } from "./registry";
import { baseDistribution, withDistances } from "./trained-on";
import type { Source } from "./values";

export interface RepairOptions extends JobOptions {
  /** Needed unless the base auction states it, and then checked against that. */
  readonly bidders?: number;
  /** One of `repairMethods`. Default `auto`. */
  readonly method?: string;
  /**
   * What to keep of the base auction. Default `revenue`. For `welfare` its payments are ignored, and may be missing, and
   * the methods are `auto`, `vcg` and `online`.
   */
  readonly objective?: Objective;
  /** The values that the base auction was made for (the paper's D′), where they differ from the bidders'. */
  readonly trainedOn?: GivenValues;
  /** A `Valuation` or its name, such as `unit-demand`. Default: the base auction's, or additive. */
  readonly valuation?: Valuation | string;
  /**
   * Your word that a bidder's values for different items are independent. It lets the default use product replicas
   * on observed rows, and the auction is then exact only if it is true.
   */
  readonly independentItems?: boolean;
}

const NOT_FITTED =
  "This is exact only if the base auction was not fitted to these same samples, since half of them are reference rows.";

/** Whether the form of the values makes the items independent: a product distribution, or a long file. */
function isProduct(source: Source): boolean {
  if (source.items === 1 || source.kind === "columns") return true;
  return source.kind === "distribution" && "marginals" in source.distribution;
}

function notesOnDrawing({ mostItems }: Mechanism): string[] {
  if (mostItems === undefined) return [];
  const most = mostItems === 1 ? "one item" : `${mostItems} items`;
  return [`The base auction's chances are drawn as matchings, so that no bidder gets more than ${most}.`];
}

/**
 * Turns any auction into an exactly Bayesian-truthful one, from samples of the bidders' values. `auction` is
 * the name of a built-in auction, a function of one profile as for `profileMechanism`, or a batched black box.
 *
 * @example
 * const auction = await repair("first-price", { values: "uniform:0,1", bidders: 2, items: 2, samples: 10_000 });
 * const { allocation, payments } = await auction.mechanism.sample(bids, secureRandom());
 */
export async function repair(auction: BaseAuction, options: RepairOptions): Promise<Auction> {
  const {
    bidders: givenBidders,
    method = "auto",
    objective,
    trainedOn,
    valuation,
    independentItems,
    ...jobOptions
  } = options;
  refuseUnitsAndCosts(auction, options);
  const repairer = pickMethod(repairersFor(method, objective), method, settingsOf(jobOptions));
  const bidders = agreedSize("bidders", auction, givenBidders);
  if (bidders === undefined)
    throw new InputError(`The base auction leaves the number of bidders open. Give ${option("bidders")}.`);
  const started = startJob("repair", bidders, { ...jobOptions, items: agreedSize("items", auction, options.items) });
  const origin = trainedOn === undefined ? undefined : baseDistribution(started, trainedOn, options.samples);

  const given = nameIfFittedTo(auction, started.sources.pools) ?? auction;
  const opened = await openBase(given, origin?.training ?? started.job.training, valuation);
  const { builtIn } = opened;
  const { mechanism: base, queries } = countQueries(opened.base);

  const prepared = await repairer.prepare({
    ...started.job,
    base,
    trainedOn: origin?.training,
    independentItems: independentItems === true || started.sources.pools.every(isProduct),
  });
  const found = origin ? withDistances(prepared.findings, started, origin.training, base.valuation) : prepared.findings;
  const mayBeFitted = !builtIn && started.sources.pools.some(({ kind }) => kind !== "distribution");
  const findings = { ...found, notes: [...notesOnDrawing(base), ...found.notes, ...(mayBeFitted ? [NOT_FITTED] : [])] };
  const record = { ...describeBase(base), builtIn };
  return finishJob(started, { ...prepared, findings }, base.valuation, {
    base,
    record,
    otherSources: origin?.sources ?? [],
    queries,
  });
}
