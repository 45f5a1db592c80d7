import { interimChances as chancesOfTypes } from "./optimal/optimal-terms";

export { type EstimateOptions, empiricalMechanism, lpPayments } from "./est-mechanisms";
export { optimalAuction } from "./optimal/optimal-auction";
export { type OptimalTerms, optimalProgramLoad, optimalTerms, type TypeMenu } from "./optimal/optimal-terms";

/** @deprecated A step of `optimalTerms`. Each menu's `table` holds the interim chances that it gives. */
export const interimChances = chancesOfTypes;
