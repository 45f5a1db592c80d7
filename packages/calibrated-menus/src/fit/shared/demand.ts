import { type Rows, rowCount } from "@exactbic/distributions";
import { forEachSoftmax, type RowSoftmax } from "@exactbic/entropy-regularized-matching/internal";
import type { Tariff } from "../../exact/options/menu";

export function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Hands `visit` each type's softmax over the options. Weights below `negligible` of the largest are left out. */
export function forEachChoice(
  { promises, prices, temperature }: Tariff,
  { items, values }: Rows,
  negligible: number,
  visit: (softmax: RowSoftmax, type: number) => void,
): void {
  const menu = { offers: promises, costs: new Float64Array(prices.length), prices, dummies: false };
  const problem = { ...menu, types: values, features: items, temperature: Math.max(temperature, 1e-300) };
  forEachSoftmax(problem, negligible, visit);
}

/** Hands `visit` each type's utility U and price as `offerTo` defines them, also where U < 0 and she stays out. */
export function forEachOffer(
  menu: Tariff,
  types: Rows,
  visit: (utility: number, price: number, softmax: RowSoftmax, type: number) => void,
): void {
  const { prices, temperature } = menu;
  forEachChoice(menu, types, 1e-12, (softmax, type) => {
    const { kept, terms, count, top, total } = softmax;
    let price = 0;
    for (let at = 0; at < count; at++) {
      price += (terms[at] / total) * (prices[kept[at]] + temperature * Math.log(terms[at] / total));
    }
    visit(top + temperature * Math.log(total), price, softmax, type);
  });
}

/** What some types choose from a menu of options, on average. Prices are before the common scale ρ. */
export interface OptionDemand {
  /** The share that takes each option. The rest stays out. */
  readonly shares: Float64Array;
  /** The part of the revenue that comes from those who take each option. */
  readonly payments: Float64Array;
  readonly revenue: number;
}

/** The demand of `types`, which have equal chances unless `chances` are given. */
export function demandFor(menu: Tariff, types: Rows, chances?: Float64Array): OptionDemand {
  const [shares, payments] = [new Float64Array(menu.prices.length), new Float64Array(menu.prices.length)];
  const even = 1 / rowCount(types);
  forEachOffer(menu, types, (utility, price, { kept, terms, count, total }, type) => {
    for (let at = 0; at < count && utility >= 0; at++) {
      const share = (terms[at] / total) * (chances?.[type] ?? even);
      shares[kept[at]] += share;
      payments[kept[at]] += share * price;
    }
  });
  return { shares, payments, revenue: total(payments) };
}
