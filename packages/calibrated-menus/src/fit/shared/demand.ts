import { type Rows, rowAt, rowCount } from "@exactbic/distributions";
import { offerTo, type Tariff } from "../../exact/options/menu";

/** What some types choose from a menu of options, on average. Prices are before the common scale ρ. */
export interface Demand {
  /** The share that takes each option. The rest stays out. */
  readonly shares: Float64Array;
  /** The part of the revenue that comes from those who take each option. */
  readonly payments: Float64Array;
  readonly revenue: number;
}

/** The demand of `types`, which have equal chances unless `chances` are given. */
export function demandFor(menu: Tariff, types: Rows, chances?: Float64Array): Demand {
  const count = rowCount(types);
  const [shares, payments] = [new Float64Array(menu.prices.length), new Float64Array(menu.prices.length)];
  for (let type = 0; type < count; type++) {
    const { options, weights, price } = offerTo(menu, rowAt(types, type));
    for (let index = 0; index < options.length; index++) {
      const share = weights[index] * (chances?.[type] ?? 1 / count);
      shares[options[index]] += share;
      payments[options[index]] += share * price;
    }
  }
  return { shares, payments, revenue: total(payments) };
}

export function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}
