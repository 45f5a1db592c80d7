export { type EstimateOptions, empiricalMechanism, lpPayments } from "./est-mechanisms";
export { optimalAuction } from "./optimal/optimal-auction";
export {
  interimChances,
  type OptimalTerms,
  optimalProgramLoad,
  optimalTerms,
  type TypeMenu,
} from "./optimal/optimal-terms";
