import { columnsOf, InputError, type Random, type Rows, rowCount } from "@exactbic/distributions";
import type { DrawReplicas } from "@exactbic/meta-framework";
import { draw, oversampling, type Support, supportTest } from "./preprocess";

/** Gives the next replica's index into each item's N_R values. Hers are the last. */
type NextIndex = () => number;

/** DRAW-R with the first R − 1 replicas picked by `indices`, and her own as the last. */
function replicasBy(
  indices: (perItem: number, items: number, replicas: number, random: Random) => NextIndex,
): DrawReplicas<Support> {
  return ({ reference, state, replicas }, random) => {
    const { items } = reference;
    const hers = Math.floor(rowCount(reference) / oversampling(state.buckets !== undefined));
    const tests = Array.from({ length: items }, (_, item) => supportTest(state, item));
    const drawn = columnsOf(reference).map((column, item) => draw(column, hers, tests[item]));
    const next = indices(hers + 1, items, replicas, random);

    // Replicas that hold one of her values fill the table from the end, with NaN in its place.
    const table = new Float64Array(replicas * items).fill(Number.NaN, (replicas - 1) * items);
    const replica = new Float64Array(items);
    let [free, touched] = [0, replicas - 1];
    while (free < touched) {
      let touches = false;
      for (let item = 0; item < items; item++) {
        const index = next();
        touches ||= index === hers;
        replica[item] = index === hers ? Number.NaN : drawn[item].values[index];
      }
      const start = items * (touches ? --touched : free++);
      for (let item = 0; item < items; item++) table[start + item] = replica[item];
    }
    const template = table.subarray(touched * items);
    return {
      others: { items, values: table.subarray(0, free * items) },
      withReport: (report): { replicas: Rows; flag: boolean } => ({
        replicas: {
          items,
          values: template.map((value, index) => (Number.isNaN(value) ? report[index % items] : value)),
        },
        flag: drawn.every(({ flag }, item) => flag && tests[item](report[item])),
      }),
    };
  };
}

/** Algorithm 7, DRAW-R: each item's N_R − 1 reference values and hers, in every combination. R must be N_R^m. */
export const fullProduct: DrawReplicas<Support> = replicasBy((perItem, items, replicas) => {
  if (perItem ** items !== replicas) {
    throw new InputError(
      `The full product of ${perItem} values for each item has ${perItem ** items} replicas, not ${replicas}.`,
    );
  }
  let position = 0;
  return () => {
    const [replica, item] = [Math.floor(position / items), position++ % items];
    return Math.floor(replica / perItem ** (items - 1 - item)) % perItem;
  };
});

/**
 * DRAW-R with R − 1 combinations drawn uniformly and independently, so that R is free of m. They range over all N_R
 * values of an item, hers included, and repeats are kept. Since an item's values are exchangeable, her own
 * combination is then one more uniform draw, and is exchangeable with the rest.
 */
export const sampledProduct: DrawReplicas<Support> = replicasBy(
  (perItem, _items, _replicas, random) => () => random.integer(perItem),
);
