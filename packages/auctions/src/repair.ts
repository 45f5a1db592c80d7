import { InputError, option } from "@exactbic/distributions";
import {
  type BlackBox,
  blackBox,
  countQueries,
  namedValuation,
  type ProfileAuction,
  type ProfileLottery,
  profileMechanism,
  type Shape,
  type Valuation,
} from "@exactbic/mechanisms";
import { type Auction, describeBase } from "./auction";
import { fitBuiltIn, nameIfFittedTo, openBuiltIn } from "./built-in";
import type { GivenValues } from "./given-values";
import { finishJob, type JobOptions, pickMethod, settingsOf, startJob } from "./job";
import { repairers } from "./registry";
import { baseDistribution, withDistances } from "./trained-on";

export interface RepairOptions extends JobOptions {
  /** Needed unless the base auction states it, and then checked against that. */
  readonly bidders?: number;
  /** One of `repairMethods`. Default `auto`. */
  readonly method?: string;
  /** The values that the base auction was made for (the paper's D′), where they differ from the bidders'. */
  readonly trainedOn?: GivenValues;
  /** A `Valuation` or its name, such as `unit-demand`. Default: the base auction's, or additive. */
  readonly valuation?: Valuation | string;
}

const NOT_FITTED =
  "This is exact only if the base auction was not fitted to these same samples, since half of them are reference rows.";

/** The name of a built-in auction, a batched black box, or an auction that answers one profile at a time. */
type BaseAuction = string | BlackBox | ProfileAuction | ProfileLottery;

/** As in a module's default export, an object is batched if it states both its bidders and its items. */
function isBatched(auction: BaseAuction): auction is BlackBox {
  return statedSize(auction, "bidders") !== undefined && statedSize(auction, "items") !== undefined;
}

function statedSize(auction: BaseAuction, what: keyof Shape): number | undefined {
  return typeof auction === "string" ? undefined : (auction as Partial<Shape>)[what];
}

function agreed(what: keyof Shape, auction: BaseAuction, given?: number): number | undefined {
  const stated = statedSize(auction, what);
  if (stated === undefined || given === undefined || given === stated) return stated ?? given;
  throw new InputError(
    `The base auction is for ${stated} ${what}, not ${given}. Give ${option(what, stated)}, or another auction.`,
  );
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
  const { bidders: givenBidders, method = "auto", trainedOn, valuation: named, ...jobOptions } = options;
  const repairer = pickMethod(repairers, method, settingsOf(jobOptions));
  const bidders = agreed("bidders", auction, givenBidders);
  if (bidders === undefined)
    throw new InputError(`The base auction leaves the number of bidders open. Give ${option("bidders")}.`);
  const started = startJob("repair", bidders, { ...jobOptions, items: agreed("items", auction, options.items) });
  const origin = trainedOn === undefined ? undefined : baseDistribution(started, trainedOn, options.samples);

  const given = nameIfFittedTo(auction, started.sources.pools) ?? auction;
  const builtIn =
    typeof given === "string" ? fitBuiltIn(given, () => origin?.training ?? started.job.training) : undefined;
  const shape = { bidders, items: started.names.items.length };
  const checked =
    typeof given === "string"
      ? blackBox(openBuiltIn(builtIn ?? { name: given }, shape))
      : isBatched(given)
        ? blackBox(given)
        : profileMechanism(given, shape);
  const valuation = typeof named === "string" ? namedValuation(named) : (named ?? checked.valuation);
  const { mechanism: base, queries } = countQueries({ ...checked, valuation });

  const prepared = await repairer.prepare({ ...started.job, base, trainedOn: origin?.training });
  const found = origin ? withDistances(prepared.findings, started, origin.training, valuation) : prepared.findings;
  const mayBeFitted = !builtIn && started.sources.pools.some(({ kind }) => kind !== "distribution");
  const findings = mayBeFitted ? { ...found, notes: [...found.notes, NOT_FITTED] } : found;
  const record = { ...describeBase(base), builtIn };
  return finishJob(started, { ...prepared, findings }, valuation, {
    base,
    record,
    otherSources: origin?.sources ?? [],
    queries,
  });
}
