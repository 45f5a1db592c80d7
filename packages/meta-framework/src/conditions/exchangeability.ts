import { type Rows, rowAt, rowCount } from "@exactbic/distributions";
import type { Check, Reading } from "./finding";
import { equalTo, ROUNDING, sampleMean, tryEveryBranch } from "./measure";
import { type Checking, type Drawn, drawOnce, type PreparedBidder } from "./preparation";

/** How often each row occurs, by its text. */
export function rowCounts(rows: Rows): Map<string, number> {
  const counts = new Map<string, number>();
  for (let row = 0; row < rowCount(rows); row++) {
    const key = rowAt(rows, row).join();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** The total variation between the laws of (the replicas as a multiset, her report) and (that multiset, any member). */
async function exactGap<State>(checking: Checking<State>, one: PreparedBidder<State>): Promise<Reading | undefined> {
  if (one.types.chances.length ** (checking.parameters.referenceRows + 1) > checking.maxBranches) return undefined;
  const gaps = new Map<string, number>();
  const record = ({ report, replicas, flag }: Drawn, chance: number): void => {
    if (!flag) return;
    const counts = rowCounts(replicas);
    const multiset = [...counts].sort().join(" ");
    const add = (member: string, mass: number): void => {
      gaps.set(`${multiset} ${member}`, (gaps.get(`${multiset} ${member}`) ?? 0) + mass);
    };
    add(report.join(), chance);
    for (const [member, count] of counts) add(member, (-chance * count) / rowCount(replicas));
  };
  if (!(await tryEveryBranch((random) => drawOnce(checking, one, random), record, checking.maxBranches)))
    return undefined;
  const measured = [...gaps.values()].reduce((sum, gap) => sum + Math.abs(gap) / 2, 0);
  return { measured, allowed: 0, noise: ROUNDING, exact: true };
}

/** Features of her report, less their means over the replicas: which type it is, how common, and how it ranks. */
function contrasts({ report, replicas, flag }: Drawn, types: readonly string[]): number[] {
  const counts = rowCounts(replicas);
  const total = rowCount(replicas);
  const shareOf = (type: string): number => (counts.get(type) ?? 0) / total;
  const own = report.join();
  const commonness = shareOf(own) - [...counts.keys()].reduce((sum, type) => sum + shareOf(type) ** 2, 0);
  const ranks = Array.from(report, (value, item) => {
    let lead = 0;
    for (let row = 0; row < total; row++) lead += Math.sign(value - replicas.values[row * report.length + item]);
    return lead / total;
  });
  const all = [...types.map((type) => (type === own ? 1 : 0) - shareOf(type)), commonness, ...ranks];
  return flag ? all : all.map(() => 0);
}

function sampledGaps(one: PreparedBidder<unknown>, draws: readonly Drawn[]): Reading[] {
  const types = [...rowCounts(one.types.types).keys()];
  const features = draws.map((drawn) => contrasts(drawn, types));
  return features[0].map((_, feature) =>
    equalTo(
      sampleMean(
        features.map((numbers) => numbers[feature]),
        1,
      ),
      0,
    ),
  );
}

/**
 * Condition B2, in the form that makes her surrogate uniform: given a true flag and the replicas as a multiset, a
 * truthful report is a uniform member of it. The paper's statement, on single replicas, follows from that.
 */
export async function checkExchangeability<State>(
  checking: Checking<State>,
  prepared: readonly PreparedBidder<State>[],
  draws: readonly (readonly Drawn[])[],
): Promise<Check> {
  const readings: Reading[] = [];
  for (const [bidder, one] of prepared.entries()) {
    const exact = await exactGap(checking, one);
    readings.push(...(exact ? [exact] : sampledGaps(one, draws[bidder])));
  }
  return {
    condition: "B2",
    title: "replica indistinguishability",
    metaInputs: ["drawReplicas"],
    protects: "exactness",
    quantity: "the gap between her report and a random replica",
    readings,
  };
}
