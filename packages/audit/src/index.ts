export { type Audit, audit, type Verdict } from "./audit";
export type { Estimate } from "./estimate";
export { mapOutcomes, type OutcomeMap } from "./outcome-map";
export { measureRevenue, type Revenue, type RevenueOptions } from "./revenue";
export type { MeasureOptions, Subject } from "./subject";
export type { GainFromLying, Lie } from "./trial";
