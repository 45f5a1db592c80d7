import type { Format, Job, Method, RepairJob } from "./method";
import { iid, paper } from "./methods/paper";
import { reductionFormat } from "./methods/reduction-format";
import { vcg, vcgFormat } from "./methods/vcg";

export const repairers: Readonly<Record<string, Method<RepairJob>>> = {
  paper,
  iid,
  vcg,
};

export const learners: Readonly<Record<string, Method<Job>>> = {};

export const formats: readonly Format[] = [reductionFormat, vcgFormat];

export const repairMethods: readonly string[] = Object.keys(repairers);
export const learnMethods: readonly string[] = Object.keys(learners);
