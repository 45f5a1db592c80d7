import { finiteDistribution, type Random, type Rows, rowCount } from "@exactbic/distributions";
import {
  type Control,
  drawProfiles,
  enumerateInterim,
  hasValueLottery,
  type InterimTable,
  type Mechanism,
  tabulateAgainst,
} from "@exactbic/mechanisms";
import { profileCount } from "@exactbic/mechanisms/internal";

const MOST_DEFAULT_SAMPLES = 10_000;

/**
 * ESTVALUES: each surrogate's mean allocation against `rivalSamples` profiles of uniformly drawn rival surrogates, the
 * same profiles for all of a bidder's surrogates. Where a lottery can be enumerated in no more queries, it is.
 */
export async function estimateValues(
  base: Mechanism,
  surrogates: readonly Rows[],
  { rivalSamples, queries }: { rivalSamples?: number; queries: number },
  random: Random,
  control: Control,
): Promise<InterimTable[]> {
  const reports = surrogates.reduce((sum, rows) => sum + rowCount(rows), 0);
  const samples = rivalSamples ?? Math.min(MOST_DEFAULT_SAMPLES, Math.ceil(queries / reports));
  if (hasValueLottery(base) && profileCount(surrogates) <= samples * reports) {
    return enumerateInterim(base, surrogates, control);
  }
  const uniform = surrogates.map((rows) => finiteDistribution(rows));
  const tables: InterimTable[] = [];
  for (const [bidder, own] of surrogates.entries()) {
    tables.push(await tabulateAgainst(base, bidder, own, drawProfiles(uniform, samples, random), random, control));
  }
  return tables;
}
