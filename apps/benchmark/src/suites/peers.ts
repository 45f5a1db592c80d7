import { ratio } from "../estimate";
import { both, type Reading } from "../report/figure";
import { formatNumber } from "../report/format";
import type { Result } from "../result";
import { SOLVERS } from "../tasks/solver-problems";
import { type Suite, whyMissing } from "./suite";
import { meanOf, timings } from "./timings";

const RIVALS = [
  ["duals", "pot", "POT"],
  ["matching", "scipy", "SciPy"],
] as const;

/** A speed means nothing unless both sides solved the problem. */
function agreement(own: readonly Result[], peer: readonly Result[]): string {
  const gaps = own.flatMap((ours, seed) => {
    const theirs = peer[seed];
    if (ours.status !== "measured" || theirs.status !== "measured") return [];
    const [a, b] = [ours.values, theirs.values];
    return ["value" in a ? Math.abs(a.value / b.value - 1) : Math.max(a.residual, b.residual)];
  });
  return gaps.length > 0 ? Math.max(...gaps).toExponential(1) : "";
}

/** The solvers beside POT and SciPy, on the same weights. */
export const peersSuite: Suite = async (context) => {
  const { seeds } = context;
  const { speed } = context.profile;
  const rows: Reading[][] = [];
  const notes: string[] = [];
  for (const [work, rival, rivalName] of RIVALS) {
    const own = await timings(context, { work }, speed[work]);
    const peer = await timings(context, { work: rival }, speed[work]);
    const names = new Set(peer.map((result) => ("choice" in result && result.choice) || rivalName));
    const [ours, theirs] = [meanOf(own, "seconds"), meanOf(peer, "seconds")];
    const name = `${work}, ${formatNumber(speed[work])} × ${SOLVERS.columns}`;
    rows.push([name, ours, [...names].join(" or "), theirs, both(theirs, ours, ratio), agreement(own, peer)]);
    notes.push(...whyMissing(work, own), ...whyMissing(rivalName, peer));
  }
  const columns = ["Work", "Seconds", "Peer", "Its seconds", "Times as fast", "Largest error"];
  const error =
    "The error is either side's residual for duals, and the relative gap between the two values for matching.";
  return [
    {
      name: "peers",
      title: "The solvers beside their peers",
      seeds,
      table: { columns, rows },
      notes: [error, ...notes],
    },
  ];
};
