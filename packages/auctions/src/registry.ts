import { InputError, option } from "@exactbic/distributions";
import type { Objective } from "@exactbic/meta-framework";
import type { Learner } from "./learn-job";
import type { Format, Method, RepairJob } from "./method";
import { auto } from "./methods/auto";
import { calibrated } from "./methods/calibrated";
import { calibratedFormat } from "./methods/calibrated-format";
import { defaultRepair } from "./methods/default-repair";
import { entryFee, entryFeeBic } from "./methods/entry-fee";
import { entryFeeFormat } from "./methods/entry-fee-format";
import { lpFormat } from "./methods/lp-format";
import { lpLearner } from "./methods/lp-learn";
import { paperExPost, paperLp } from "./methods/lp-repair";
import { online } from "./methods/online";
import { onlineFormat } from "./methods/online-format";
import { iid, paper } from "./methods/paper";
import { plans } from "./methods/plans";
import { plansFormat } from "./methods/plans-format";
import { reductionFormat } from "./methods/reduction-format";
import { bundle, myerson } from "./methods/simple";
import { simpleFormat } from "./methods/simple-format";
import { vcg } from "./methods/vcg";
import { vcgFormat } from "./methods/vcg-format";
import { welfareRepairers } from "./methods/welfare";

export const repairers: Readonly<Record<string, Method<RepairJob>>> = {
  auto: defaultRepair,
  calibrated,
  paper,
  "paper-lp": paperLp,
  "paper-ex-post": paperExPost,
  iid,
  vcg,
  online,
};

/** The methods that can keep `objective`. It refuses a `method` that exists only for another objective. */
export function repairersFor(method: string, objective: Objective = "revenue"): typeof repairers {
  if (objective === "revenue") return repairers;
  if (objective !== "welfare") {
    throw new InputError(`${option("objective")} must be revenue or welfare, but is "${objective}".`);
  }
  if (Object.hasOwn(welfareRepairers, method) || !Object.hasOwn(repairers, method)) return welfareRepairers;
  throw new InputError(
    `The method ${method} keeps only revenue. For welfare, use ${option("method", "vcg or online")}.`,
  );
}

export const learners: Readonly<Record<string, Learner>> = {
  auto,
  "entry-fee": entryFee,
  "entry-fee-bic": entryFeeBic,
  plans,
  lp: { ...lpLearner, bayesian: true },
  myerson,
  bundle,
};

export const formats: readonly Format[] = [
  calibratedFormat,
  entryFeeFormat,
  plansFormat,
  lpFormat,
  simpleFormat,
  reductionFormat,
  vcgFormat,
  onlineFormat,
];

export const repairMethods: readonly string[] = Object.keys(repairers);
export const learnMethods: readonly string[] = Object.keys(learners);
