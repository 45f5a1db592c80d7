import { rowAt } from "@exactbic/distributions";
import { softmaxAllocation } from "@exactbic/entropy-regularized-matching";
import { expectedValue, type InterimTable, prizeValues } from "@exactbic/mechanisms";
import { edgeWeights, type Weighing } from "./edges";
import type { MarketRules } from "./meta-inputs/types";

/** A market as far as closed forms need it. */
export interface TabulatedMarket extends MarketRules {
  readonly edges: Weighing & { readonly table: InterimTable };
  readonly prices: Float64Array;
  readonly temperature: number;
}

/** A report's expected outcome in a market, given that she is kept and her rivals' flags are true. */
export interface Offer {
  /** x*: her chance of each real surrogate. */
  readonly real: Float64Array;
  /** y*: her chance of each dummy. */
  readonly dummy: Float64Array;
  /** E[q] of Algorithm 10. */
  readonly phaseOnePayment: number;
  /** Her expected discounted payment in the base auction. */
  readonly phaseTwoPayment: number;
  /** The expected value of what she wins, by her report. */
  readonly value: number;
}

/**
 * The constant C of Condition E1. Algorithm 10 implies δ log Σ exp(−α/δ), which is the surplus of weights of 0 without
 * dummies. Without its rebate, C is the surplus of a bid of 0.
 */
function paymentConstant({ edges, prices, temperature, dummies, rebate = true }: TabulatedMarket): number {
  const weights = edges.table.payments.map((payment) => (rebate ? 0 : -(1 - edges.discount) * payment));
  return softmaxAllocation(weights, prices, temperature, { dummies: rebate ? false : dummies }).surplus;
}

/** The closed forms of footnote 36, as a function of the report. They are as exact as the market's table. */
export function offers(market: TabulatedMarket): (report: Float64Array) => Offer {
  const { edges, prices, temperature, dummies } = market;
  const { table, valuation, discount } = edges;
  const constant = paymentConstant(market);
  const entropyTerm = (chance: number): number => (chance > 0 ? temperature * chance * Math.log(chance) : 0);
  return (report) => {
    const type = { items: report.length, values: report };
    const { real, dummy } = softmaxAllocation(edgeWeights(edges, table, type), prices, temperature, { dummies });
    const values = rowAt(prizeValues(valuation, type), 0);
    let [phaseOnePayment, phaseTwoPayment, value] = [constant, 0, 0];
    for (let surrogate = 0; surrogate < prices.length; surrogate++) {
      const [x, y] = [real[surrogate], dummy[surrogate]];
      phaseOnePayment += prices[surrogate] * (x + y) + entropyTerm(x) + entropyTerm(y);
      if (x === 0) continue;
      phaseTwoPayment += x * (1 - discount) * table.payments[surrogate];
      value += x * expectedValue(table, surrogate, values);
    }
    return { real, dummy, phaseOnePayment, phaseTwoPayment, value };
  };
}
