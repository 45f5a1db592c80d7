export { type Coupling, composeCouplings, couplingFrom, productCoupling } from "./coupling";
export { type Dependence, findDependence } from "./dependence";
export * from "./deprecated";
export {
  type Distribution,
  type FiniteDistribution,
  finiteDistribution,
  finiteProduct,
  type ProductDistribution,
  product,
} from "./distribution";
export { type EveryBranchOptions, type ExactLaw, everyBranch, exactLaw } from "./every-branch";
export { InputError } from "./input-error";
export { beta, discrete, empirical, type FiniteMarginal, type Marginal, uniform } from "./marginal";
export { option, rewordOptions } from "./option-names";
export { additiveProductDistance } from "./product-distance";
export { quantileCoupling } from "./quantile-coupling";
export { multinomial, type Random, secureRandom, seededRandom, standardNormal } from "./random";
export { replicaCoupling } from "./replica-coupling";
export { bucketOf, roundDown, roundedDown } from "./rounding";
export {
  columnsOf,
  pickRows,
  productRows,
  type Rows,
  rowAt,
  rowCount,
  rowsFrom,
  sliceRows,
} from "./rows";
export { distributionSource, rowSource, type SampleSource, SamplesExhaustedError } from "./sample-source";
export { type Split, splitColumns, splitDraws, splitRows } from "./split";
export {
  resampled,
  setAside,
  type Training,
  trainingCount,
  trainingFrom,
  trainingRows,
} from "./training";
export { typeDistance, wasserstein } from "./wasserstein";
