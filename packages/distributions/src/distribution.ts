import { InputError } from "./input-error";
import { checkedChances, type FiniteMarginal, type Marginal } from "./marginal";
import type { Random } from "./random";
import { columnsOf, pickRows, productRows, type Rows, requireValues, rowAt, rowCount } from "./rows";

/** The distribution of a bidder's type: her values for all the items. */
export interface Distribution {
  readonly items: number;
  /** The least and the greatest value of each item. */
  readonly support: readonly (readonly [number, number])[];
  /**
   * Set on the empirical distribution of observed values, so that an error bar can include their own noise. It has
   * the number of rows, or for items that were observed apart, the number of values of each.
   */
  readonly sampleSizes?: readonly number[];
  /** `count` independent rows. */
  sample(count: number, random: Random): Rows;
}

/** A distribution whose items are independent. */
export interface ProductDistribution<M extends Marginal = Marginal> extends Distribution {
  readonly marginals: readonly M[];
}

/** A distribution on finitely many types, whose items may be correlated. */
export interface FiniteDistribution extends Distribution {
  readonly types: Rows;
  readonly chances: Float64Array;
}

export function product<M extends Marginal>(marginals: readonly M[]): ProductDistribution<M> {
  const items = marginals.length;
  if (items === 0) throw new InputError("A product needs a marginal for at least one item.");
  return {
    items,
    marginals,
    support: marginals.map(({ support }) => support),
    sample(count, random) {
      const values = new Float64Array(count * items);
      for (let index = 0; index < values.length; index++) values[index] = marginals[index % items].sample(random);
      return { items, values };
    },
  };
}

/** Each row of `types` with its chance. By default all are equally likely: the rows' empirical distribution. */
export function finiteDistribution(types: Rows, chances?: ArrayLike<number>): FiniteDistribution {
  requireValues("The types", types);
  const size = rowCount(types);
  const checked = checkedChances(size, chances);
  const support = Array.from(rowAt(types, 0), (value): [number, number] => [value, value]);
  types.values.forEach((value, index) => {
    const range = support[index % types.items];
    range[0] = Math.min(range[0], value);
    range[1] = Math.max(range[1], value);
  });
  return {
    items: types.items,
    types,
    chances: checked,
    support,
    sample(count, random) {
      const indices = new Uint32Array(count);
      for (let row = 0; row < count; row++) {
        indices[row] = chances ? random.weightedIndex(checked) : random.integer(size);
      }
      return pickRows(types, indices);
    },
  };
}

/** The product of finite marginals with every type listed, so only for small cases. */
export function finiteProduct(marginals: readonly FiniteMarginal[]): FiniteDistribution {
  const factors = columnsOf(productRows(marginals.map(({ chances }) => chances)));
  const chances = factors.reduce((joint, factor) => joint.map((chance, row) => chance * factor[row]));
  return finiteDistribution(productRows(marginals.map(({ values }) => values)), chances);
}
