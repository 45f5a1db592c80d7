export { type Audit, audit, type Verdict } from "./audit";
export type { Estimate } from "./estimate";
export type { Gain, GainFromLying, Lie } from "./gain-from-lying";
export { type MapOptions, mapOutcomes, type OutcomeMap } from "./outcome-map";
export { measureRevenue, type RevenueOptions } from "./revenue";
export type { Revenue } from "./revenue-meter";
export type { MeasureOptions, Subject } from "./subject";
export { type UtilityCurve, type UtilityCurveOptions, utilityCurve } from "./utility-curve";
