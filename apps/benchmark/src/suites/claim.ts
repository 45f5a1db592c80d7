import { estimateOf } from "../estimate";
import { withTable } from "../report/chart-table";
import { exactly, type Figure } from "../report/figure";
import { type ClaimCase, GOAL } from "../tasks/claim";
import { readingOf, type Suite } from "./suite";

const METHODS: readonly ClaimCase["method"][] = ["paper", "iid", "online"];

/** The paper's claim, isolated: every type of two-valued items is a surrogate, so only the replicas differ. */
export const claimSuite: Suite = async ({ profile, seeds, measure }) => {
  const { items: counts, draws, mostItemsOnline } = profile.claim;
  const runsOf = (method: ClaimCase["method"], items: number) =>
    method === "online" && items > mostItemsOnline
      ? undefined
      : Promise.all(seeds.map((seed) => measure({ task: "claim", method, items, draws, seed })));
  const runs = await Promise.all(METHODS.map((method) => Promise.all(counts.map((items) => runsOf(method, items)))));

  const figureOf = (quantity: "samples" | "replicas", title: string, label: string, notes: string[]): Figure => {
    const series = METHODS.map((name, method) => ({
      name,
      readings: runs[method].map((results) =>
        results
          ? readingOf(results, (values) =>
              values.length > 1 ? estimateOf(values.map((one) => one[quantity])) : exactly(values[0][quantity]),
            )
          : "not run",
      ),
    }));
    const readings = counts.map((items) => exactly(2 * (2 ** items - 1)));
    const floor = quantity === "samples" ? [{ name: "the least for online", readings, isReference: true }] : [];
    const chart = { x: { label: "Items" }, y: { label, log: true }, xs: counts, series: [...series, ...floor] };
    return { name: `claim-${quantity}`, title, seeds, ...withTable(chart), notes };
  };
  return [
    figureOf("samples", `Samples needed to keep ${100 * GOAL.share}% of the revenue, two-valued items`, "Samples", [
      `paper and iid take half for training, and a flag is false for ${100 * GOAL.flagRate}% of the draws of their rows.`,
      "Their demand is drawn from its exact law. They are not run, since an auction would take minutes at the most items.",
      "online has no flags and takes no training rows. Each bidder needs a row for every seat but her own.",
    ]),
    figureOf("replicas", "Replicas of each bidder at those samples", "Replicas", [
      "An auction matches each replica against all 2^m surrogates.",
    ]),
  ];
};
