import { columnsOf, type Random, type Rows, type Training } from "@exactbic/distributions";
import { indicesUpTo, productPoints, zipColumns } from "@exactbic/distributions/internal";
import { fitCopula } from "./dependence";
import { fitMarginal } from "./marginals";
import { midpoints, normalQuantile } from "./statistics";

/** A smooth model of one distribution. Few rows thus give as many different types as the search needs. */
export interface Population {
  /** For each item, evenly spaced quantiles of its value. */
  readonly marginals: readonly Float64Array[];
  /** `count` evenly spread types. Each item's values are evenly spaced quantiles, in the order that the copula gives. */
  types(count: number, random: Random): Rows;
}

const NORMAL = midpoints(4096).map(normalQuantile);

/** Replaces each latent value by the quantile of its rank. */
function byRank(latent: Float64Array, quantiles: Float64Array): Float64Array {
  const values = new Float64Array(latent.length);
  indicesUpTo(latent.length)
    .sort((a, b) => latent[a] - latent[b])
    .forEach((type, rank) => {
      values[type] = quantiles[Math.floor(((rank + 0.5) / latent.length) * quantiles.length)];
    });
  return values;
}

export function fitPopulation(training: Training): Population {
  const { scores, rowWeight, correlation } = fitCopula(training);
  const marginals = training.columns.map(fitMarginal);
  const [ofRow, shared, own] = [rowWeight, (1 - rowWeight) * correlation, (1 - rowWeight) * (1 - correlation)].map(
    Math.sqrt,
  );
  return {
    marginals,
    types(count, random) {
      const normals = { columns: new Array<Float64Array>(marginals.length + 1).fill(NORMAL), aligned: false };
      const [level, ...noises] = columnsOf(productPoints(normals, count, random));
      const rows = indicesUpTo(Math.max(count, scores[0]?.length ?? 0));
      random.shuffle(rows);
      const columns = noises.map((noise, item) => {
        const observed = (type: number): number => (ofRow > 0 ? scores[item][rows[type] % scores[item].length] : 0);
        const latent = noise.map((draw, type) => ofRow * observed(type) + shared * level[type] + own * draw);
        return byRank(latent, marginals[item]);
      });
      return zipColumns(columns, count);
    },
  };
}
