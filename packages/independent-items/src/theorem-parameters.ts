import { InputError, option } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";

/** One of Theorem 6.1's parameters. */
export interface TheoremParameter {
  readonly symbol: string;
  readonly meaning: string;
  /** `Infinity` or 0 where a double cannot hold it. */
  readonly value: number;
  readonly log10: number;
  /** To three digits, also beyond the range of a double, such as `1.68e+22`. */
  readonly text: string;
}

export interface TheoremSetting {
  readonly bidders: number;
  readonly items: number;
  /** ε, in the units of the values. */
  readonly epsilon: number;
  /** H, the greatest value of an item. Default 1. */
  readonly maxValue?: number;
  /** L. Default 1. */
  readonly lipschitz?: number;
  /** d_prod^W between D and D′, in the units of the values. Default 0. */
  readonly distance?: number;
}

function parameter(symbol: string, meaning: string, log10: number): TheoremParameter {
  const value = Number((10 ** log10).toPrecision(12));
  const exponent = Math.floor(log10 + 2e-4);
  const text =
    Math.abs(log10) < 300
      ? value.toPrecision(3)
      : `${(10 ** (log10 - exponent)).toFixed(2)}e${exponent < 0 ? "" : "+"}${exponent}`;
  return { symbol, meaning, value, log10, text };
}

/**
 * The parameters in the proof of Theorem 6.1, with the constants hidden in O(·) set to 1. They are for reading: no
 * computer can run them. For other H and L the paper's units are restored by dividing by H·L.
 */
export function theoremParameters(setting: TheoremSetting): TheoremParameter[] {
  const { bidders, items, epsilon, maxValue = 1, lipschitz = 1, distance = 0 } = setting;
  requireWholeNumber("The number of bidders", bidders);
  requireWholeNumber("The number of items", items);
  const unit = maxValue * lipschitz;
  if (!(maxValue > 0 && lipschitz > 0 && unit < Infinity && distance >= 0)) {
    throw new InputError(
      "The greatest value and the Lipschitz constant must be positive, and the distance zero or more.",
    );
  }
  if (!(epsilon > 0 && epsilon < unit))
    throw new InputError(`${option("epsilon")} must be above 0 and below ${unit}, but is ${epsilon}.`);
  const [n, m, e, u] = [bidders, items, epsilon / unit, unit].map(Math.log10);
  const surrogateValues = 3 * m + n - 3 * e;
  const replicaValues = 15 * m + 9 * n - 15 * e;
  const preprocessValues = Math.log10(2) + 7 * m + 5 * n - 7 * e;
  return [
    parameter("η", "bucket width", Math.log10(maxValue) - surrogateValues),
    parameter("τ", "bucket threshold", 2 * (n + m - e)),
    parameter("N_P", "samples for PREPROCESS", preprocessValues),
    parameter("N_S", "surrogate values of each item", surrogateValues),
    parameter("N_R", "replica values of each item", replicaValues),
    parameter("N_EDGE", "samples for each edge weight", 6 * m + 3 * n - 9 * e),
    parameter("S", "surrogates", items * surrogateValues),
    parameter("R", "replicas", items * replicaValues),
    parameter("A", "cap on prices", Math.log10(2 * epsilon + 4 * unit)),
    parameter("δ", "temperature", u + e - Math.log10(items * surrogateValues * Math.LN10)),
    parameter("β", "discount", Math.log10((epsilon + distance) / unit) / 2),
    parameter("λ", "drop rate", e),
    parameter("N(D′)", "samples of D′", surrogateValues),
    parameter(
      "N(D)",
      "samples of D",
      replicaValues + Math.log10(4 + 10 ** (preprocessValues - replicaValues) - 2 * 10 ** -replicaValues),
    ),
  ];
}
