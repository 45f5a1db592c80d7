import { option } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import {
  closedFormMatch,
  closedFormPayment,
  implicitPayment,
  keepMechanism,
  type MetaInputs,
  raceMatch,
} from "@exactbic/meta-framework";
import { productPrices } from "./compute-prices";
import { fullProduct, sampledProduct } from "./draw-replicas";
import { drawnSurrogates, quantileSurrogates } from "./draw-surrogates";
import { effectiveSupport, type Support } from "./preprocess";

export interface PresetOptions {
  /** N_S */
  readonly surrogatesPerItem: number;
  /** Draw the surrogate values, as Algorithm 4 does. Default: take quantiles. */
  readonly drawSurrogates?: boolean;
  /** Take every combination as a replica, as Algorithm 7 does. Default: sample R of them. */
  readonly fullProduct?: boolean;
  /** η. It matters only with a threshold. Default 1. */
  readonly bucketWidth?: number;
  /** The training values that a bucket needs. Default 0, which keeps every bucket. */
  readonly bucketThreshold?: number;
  /** The most training replicas in COMPUTE-α. Default 16,384. */
  readonly trainingReplicas?: number;
  /** Algorithms 9 and 10 by races, for parameters with `edgeSamples`. Default: their closed forms. */
  readonly race?: boolean;
}

/** Algorithms 4 to 10 as meta-inputs. The reduction is exact only if each bidder's items are independent. */
export function independentItems(options: PresetOptions): MetaInputs<Support> {
  const { surrogatesPerItem, bucketWidth = 1, bucketThreshold = 0, trainingReplicas = 16_384, race } = options;
  requireWholeNumber(option("surrogatesPerItem"), surrogatesPerItem);
  return {
    drawSurrogates: (options.drawSurrogates ? drawnSurrogates : quantileSurrogates)(surrogatesPerItem),
    estMechanism: keepMechanism,
    preprocess: effectiveSupport(bucketWidth, bucketThreshold),
    computePrices: productPrices(trainingReplicas),
    drawReplicas: options.fullProduct ? fullProduct : sampledProduct,
    match: race ? raceMatch : closedFormMatch,
    payment: race ? implicitPayment : closedFormPayment,
  };
}
