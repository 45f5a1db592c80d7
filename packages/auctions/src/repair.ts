import { InputError } from "@exactbic/distributions";
import { type BlackBox, blackBox, countQueries, namedValuation, type Valuation } from "@exactbic/mechanisms";
import { type Auction, describeBase } from "./auction";
import { fitBuiltIn, openBuiltIn } from "./built-in";
import { finishJob, type JobOptions, pickMethod, settingsOf, startJob } from "./job";
import { repairers } from "./registry";
import { baseDistribution, withDistances } from "./trained-on";
import type { ValuesOfBidders } from "./values";

export interface RepairOptions extends JobOptions {
  /** Needed for a built-in base auction; otherwise checked against the base auction's. */
  readonly bidders?: number;
  /** One of `repairMethods`. Default `auto`. */
  readonly method?: string;
  /** The values that the base auction was made for (the paper's D′), where they differ from the bidders'. */
  readonly trainedOn?: ValuesOfBidders;
  /** A `Valuation` or its name, such as `unit-demand`. Default: the base auction's, or additive. */
  readonly valuation?: Valuation | string;
}

const NOT_FITTED =
  "This is exact only if the base auction was not fitted to these same samples, since half of them are reference rows.";

function agreed(what: "bidders" | "items", base: BlackBox | string, given?: number): number | undefined {
  if (typeof base === "string") return given;
  if (given === undefined || given === base[what]) return base[what];
  throw new InputError(
    `The base auction is for ${base[what]} ${what}, not ${given}. Give --${what} ${base[what]}, or another auction.`,
  );
}

/**
 * Turns any auction into an exactly Bayesian-truthful one, from samples of the bidders' values. `auction` is a
 * black box or the name of a built-in auction.
 *
 * @example
 * const auction = await repair("first-price", { values: "uniform:0,1", bidders: 2, items: 2, samples: 10_000 });
 * const { allocation, payments } = await auction.mechanism.sample(bids, secureRandom());
 */
export async function repair(auction: BlackBox | string, options: RepairOptions): Promise<Auction> {
  const { bidders: givenBidders, method = "auto", trainedOn, valuation: named, ...jobOptions } = options;
  const repairer = pickMethod(repairers, method, settingsOf(jobOptions));
  const bidders = agreed("bidders", auction, givenBidders);
  if (bidders === undefined) throw new InputError("A built-in auction needs the number of bidders. Give --bidders.");
  const started = startJob("repair", bidders, { ...jobOptions, items: agreed("items", auction, options.items) });
  const origin = trainedOn === undefined ? undefined : baseDistribution(started, trainedOn, options.samples);

  const builtIn =
    typeof auction === "string" ? fitBuiltIn(auction, () => origin?.training ?? started.job.training) : undefined;
  const checked = blackBox(
    builtIn ? openBuiltIn(builtIn, { bidders, items: started.names.items.length }) : (auction as BlackBox),
  );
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
