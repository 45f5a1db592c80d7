import type { Format, Job, Method, RepairJob } from "./method";
import { auto } from "./methods/auto";
import { calibrated } from "./methods/calibrated";
import { calibratedFormat } from "./methods/calibrated-format";
import { defaultRepair } from "./methods/default-repair";
import { lpFormat } from "./methods/lp-format";
import { lpLearner } from "./methods/lp-learn";
import { paperExPost, paperLp } from "./methods/lp-repair";
import { iid, paper } from "./methods/paper";
import { plans } from "./methods/plans";
import { plansFormat } from "./methods/plans-format";
import { reductionFormat } from "./methods/reduction-format";
import { bundle, myerson } from "./methods/simple";
import { simpleFormat } from "./methods/simple-format";
import { vcg } from "./methods/vcg";
import { vcgFormat } from "./methods/vcg-format";

export const repairers: Readonly<Record<string, Method<RepairJob>>> = {
  auto: defaultRepair,
  calibrated,
  paper,
  "paper-lp": paperLp,
  "paper-ex-post": paperExPost,
  iid,
  vcg,
};

export const learners: Readonly<Record<string, Method<Job>>> = { auto, plans, lp: lpLearner, myerson, bundle };

export const formats: readonly Format[] = [
  calibratedFormat,
  plansFormat,
  lpFormat,
  simpleFormat,
  reductionFormat,
  vcgFormat,
];

export const repairMethods: readonly string[] = Object.keys(repairers);
export const learnMethods: readonly string[] = Object.keys(learners);
