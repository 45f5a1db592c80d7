import { InputError } from "@exactbic/distributions";

/** The quantities of Section 5.3.1, for values and payments in [0, 1]. */
export interface RevenueBoundTerms {
  /** ε: what a lie gains in the base auction. */
  readonly epsilon: number;
  /** β_k and Δ_COUPLE^(k), for each bidder. */
  readonly bidders: readonly { readonly discount: number; readonly couplingDistance: number }[];
  /** S */
  readonly surrogates: number;
  /** R */
  readonly replicas: number;
  /** λ */
  readonly dropRate: number;
  /** d */
  readonly closeness: number;
  /** q_LB */
  readonly leastPayment: number;
  /** Δ_MATCH */
  readonly unmatchedShare: number;
  /** Δ_MWM */
  readonly matchingLoss: number;
  /** Δ_D-S */
  readonly surrogateRevenueLoss: number;
  /** ε_D-S */
  readonly surrogateIncentiveLoss: number;
  /** δ_D-S */
  readonly surrogateFailure: number;
  /** δ_DEMAND */
  readonly demandFailure: number;
  /** δ_D-R */
  readonly replicaFailure: number;
}

/**
 * Theorem 5.1's Δ_REV: the most revenue that Algorithm 2 loses if its meta-inputs meet the conditions with these
 * values. It is the formula that Appendix A.2 proves; Section 5.4 prints it without three factors of 2.
 */
export function revenueLossBound(terms: RevenueBoundTerms): number {
  const { epsilon, bidders, surrogates, replicas, dropRate, surrogateFailure } = terms;
  if (!bidders.every(({ discount }) => discount > 0))
    throw new InputError("The revenue bound needs a positive discount for each bidder.");
  const overdemand = surrogates * Math.exp((-(dropRate ** 4) / 6) * (replicas / surrogates));
  const flagFailure = terms.demandFailure + terms.replicaFailure + overdemand;
  const direct =
    (bidders.length + 1) * flagFailure + surrogateFailure + terms.unmatchedShare - Math.min(terms.leastPayment, 0);
  const incentives =
    terms.matchingLoss +
    2 * (epsilon + terms.surrogateIncentiveLoss + surrogateFailure) +
    3 * (terms.closeness + flagFailure);
  return bidders.reduce(
    (loss, { discount, couplingDistance }) => loss + discount + direct + (incentives + 2 * couplingDistance) / discount,
    terms.surrogateRevenueLoss,
  );
}
