export { type Coupling, composeCouplings, couplingFrom, productCoupling } from "./coupling";
export { type Dependence, findDependence } from "./dependence";
export {
  type Distribution,
  type FiniteDistribution,
  finiteDistribution,
  finiteProduct,
  type ProductDistribution,
  product,
} from "./distribution";
export { type EveryBranchOptions, type ExactLaw, everyBranch, exactLaw } from "./every-branch";
export { InputError, requireWholeNumber } from "./input-error";
export { beta, discrete, empirical, type FiniteMarginal, type Marginal, uniform } from "./marginal";
export { option, rewordOptions } from "./option-names";
export { additiveProductDistance } from "./product-distance";
export { quantileCoupling } from "./quantile-coupling";
export { multinomial, type Random, secureRandom, seededRandom, standardNormal } from "./random";
export { replicaCoupling } from "./replica-coupling";
export { bucketOf, roundDown, roundedDown } from "./rounding";
export {
  columnsOf,
  indicesUpTo,
  pickRows,
  productRows,
  type Rows,
  requireValues,
  rowAt,
  rowCount,
  rowsFrom,
  sliceRows,
  zipColumns,
} from "./rows";
export { distributionSource, rowSource, type SampleSource, SamplesExhaustedError } from "./sample-source";
export { type Split, splitColumns, splitDraws, splitRows } from "./split";
export {
  productPoints,
  resampled,
  setAside,
  sortedColumn,
  type Training,
  trainingCount,
  trainingFrom,
  trainingRows,
} from "./training";
export { typeDistance, wasserstein } from "./wasserstein";
