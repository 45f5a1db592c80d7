import type { Format, Job, Method, RepairJob } from "./method";

export const repairers: Readonly<Record<string, Method<RepairJob>>> = {};

export const learners: Readonly<Record<string, Method<Job>>> = {};

export const formats: readonly Format[] = [];

export const repairMethods: readonly string[] = Object.keys(repairers);
export const learnMethods: readonly string[] = Object.keys(learners);
