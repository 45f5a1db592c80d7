import { InputError, option, productRows } from "@exactbic/distributions";
import { sortedColumn } from "@exactbic/distributions/internal";
import type { DrawSurrogates } from "@exactbic/meta-framework";

/** Algorithm 4, DRAW-S: `perItem` (N_S) independent draws of each item, and every combination of them. */
export function drawnSurrogates(perItem: number): DrawSurrogates {
  return ({ columns }, random) =>
    productRows(
      columns.map((column) => {
        if (column.length < perItem) {
          throw new InputError(
            `Too few samples: ${perItem} surrogate values of an item need ${2 * perItem}. Give more, or lower ${option("surrogatesPerItem")}.`,
          );
        }
        const order = column.slice();
        random.shuffle(order);
        return order.subarray(0, perItem);
      }),
    );
}

/** DRAW-S with the middles of `perItem` equal slices of each item in place of draws. It covers the types more evenly. */
export function quantileSurrogates(perItem: number): DrawSurrogates {
  return ({ columns }) =>
    productRows(
      columns.map((column) => {
        const sorted = sortedColumn(column);
        return Float64Array.from(
          { length: perItem },
          (_, slice) => sorted[Math.floor(((slice + 0.5) / perItem) * sorted.length)],
        );
      }),
    );
}
