import { additiveProductDistance, empirical, type Training } from "@exactbic/distributions";
import { mapPools, type Pools, type Valuation } from "@exactbic/mechanisms";
import type { GivenValues } from "./given-values";
import type { StartedJob } from "./job";
import { rowsHeld, splitSource } from "./samples";
import type { Findings } from "./summary";
import { type Source, toSources } from "./values";

/** Also true of a wide and a long file of the same values. */
function sameValues(first: Source, second: Source): boolean {
  if (first.kind === "distribution" || second.kind === "distribution") return first.identity === second.identity;
  return first.fingerprint.values === second.fingerprint.values;
}

/**
 * Training values of the paper's D′. Values that are also a bidder's keep the split that they have there, so that
 * none of her reference rows comes back as a training value.
 */
export function baseDistribution(
  started: StartedJob,
  trainedOn: GivenValues,
  samples: number | undefined,
): { training: Pools<Training>; sources: readonly Source[] } {
  const { names, job, random } = started;
  const sources = toSources(trainedOn, names.bidders.length, names.items.length, names.items);
  const training = mapPools(sources, (source, pool) => {
    const same = started.sources.pools.findIndex((other) => sameValues(other, source));
    if (same >= 0) return job.training.pools[same];
    const wanted = samples === undefined ? undefined : Math.min(samples, rowsHeld(source));
    return splitSource(source, wanted, random.stream(`trained on ${pool}`)).training;
  });
  return { training, sources: sources.pools };
}

/** Adds the product-restricted Wasserstein distance between D and D′, for each distinct pair of the two. */
export function withDistances(
  findings: Findings,
  { job, names }: StartedJob,
  trainedOn: Pools<Training>,
  valuation: Valuation,
): Findings {
  const pairs = new Map<string, number[]>();
  job.training.poolOf.forEach((pool, bidder) => {
    const key = `${pool} ${trainedOn.poolOf[bidder]}`;
    pairs.set(key, [...(pairs.get(key) ?? []), bidder]);
  });
  const notes = [...pairs.values()].map((bidders) => {
    const marginals = ({ pools, poolOf }: Pools<Training>) => pools[poolOf[bidders[0]]].columns.map(empirical);
    const bounds = additiveProductDistance(marginals(job.training), marginals(trainedOn));
    // An item's change moves any value by L times as much, and additive distance is at least half the changes' sum.
    const [lower, upper] = (
      valuation.additive ? [bounds.lower, bounds.upper] : [0, 2 * valuation.lipschitz * bounds.upper]
    ).map((bound) => Number(bound.toPrecision(3)));
    const distance = lower === upper ? `${upper}` : `between ${lower} and ${upper}`;
    const whose = pairs.size > 1 ? ` of bidder ${bidders.map((bidder) => names.bidders[bidder]).join(", ")}` : "";
    return `The distance between the values${whose} and those the base auction was trained on is ${distance} (product-restricted Wasserstein, between training samples).`;
  });
  return { ...findings, notes: [...findings.notes, ...notes] };
}
