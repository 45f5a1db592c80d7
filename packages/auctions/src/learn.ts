import { InputError, option, type Training } from "@exactbic/distributions";
import { allSamples } from "@exactbic/distributions/internal";
import { requireSupply } from "@exactbic/entry-fee/internal";
import { additive, mapPools, namedValuation, type Pools, type Valuation } from "@exactbic/mechanisms";
import type { Auction } from "./auction";
import { amountsByItem, type ItemAmounts } from "./item-amounts";
import { finishJob, type JobOptions, pickMethod, settingsOf, startJob } from "./job";
import type { Learner, LearnJob } from "./learn-job";
import { learners } from "./registry";

export interface LearnOptions extends JobOptions {
  readonly bidders: number;
  /** One of `learnMethods`. Default `auto`. */
  readonly method?: string;
  /** `dsic` accepts only an auction that is truthful whatever the others bid. The default, `bic`, accepts either. */
  readonly truthful?: "dsic" | "bic";
  /** A `Valuation` or its name, such as `unit-demand`. Default additive. */
  readonly valuation?: Valuation | string;
  /** Identical units of each item, of which a bidder wants at most one, such as `{ Mug: 3 }`. Default 1. */
  readonly units?: ItemAmounts;
  /** What a unit of each item costs the seller. The auction is fitted for profit, and never sells below cost. */
  readonly costs?: ItemAmounts;
}

function requireServed(method: string, { bayesian, general }: Learner, job: LearnJob): void {
  const { valuation, units, costs, truthful, training } = job;
  const fix = `Use ${option("method", "entry-fee")}, or leave the method out.`;
  if (truthful !== "dsic" && truthful !== "bic") {
    throw new InputError(`${option("truthful")} must be dsic or bic, but is ${truthful}.`);
  }
  if (truthful === "dsic" && bayesian && (training.poolOf.length > 1 || method === "lp")) {
    throw new InputError(`The method ${method} is BIC, so it cannot serve ${option("truthful", "dsic")}. ${fix}`);
  }
  const unserved = [
    !valuation.additive && option("valuation", valuation.name),
    units.some((count) => count > 1) && option("units"),
    costs.some((cost) => cost > 0) && option("costs"),
  ].filter(Boolean);
  if (!general && unserved.length > 0)
    throw new InputError(`The method ${method} cannot serve ${unserved.join(" or ")}. ${fix}`);
}

/**
 * Learns an exactly truthful auction from the bidders' values alone. Nobody pays more than her bid for what she won.
 *
 * @example
 * const auction = await learn({ values: [[12.5, 180], [31, 95], [20, 140], [8, 210]], bidders: 2 });
 * const results = await auction.run([[20, 150], [35, 0]]);
 */
export async function learn(options: LearnOptions): Promise<Auction> {
  const {
    bidders,
    method = "auto",
    truthful = "bic",
    valuation: named = additive,
    units,
    costs,
    ...jobOptions
  } = options;
  pickMethod(learners, method, settingsOf(jobOptions));
  const valuation = typeof named === "string" ? namedValuation(named) : named;
  const started = startJob("learn", bidders, jobOptions);
  const { items } = started.names;
  let all: Pools<Training> | undefined;
  const job: LearnJob = {
    ...started.job,
    valuation,
    truthful,
    units: amountsByItem("units", units, items, 1),
    costs: amountsByItem("costs", costs, items, 0),
    allSamples() {
      all ??= mapPools(started.splits, allSamples);
      return all;
    },
  };
  requireSupply(job, items.length);
  requireServed(method, learners[method], job);
  const prepared = await learners[method].prepare(job);
  if (!all) return finishJob(started, prepared, valuation);

  // Every sample has now trained the auction, so it is sealed on none: one that needed reference rows would be refused.
  const none = { items: items.length, values: new Float64Array() };
  const splits = mapPools(all, (training) => ({ training, reference: none }));
  return finishJob({ ...started, splits }, prepared, valuation);
}
