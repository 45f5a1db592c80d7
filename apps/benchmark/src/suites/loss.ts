import { difference } from "../estimate";
import { withTable } from "../report/chart-table";
import { both, exactly, type Figure, hasValue, type Series } from "../report/figure";
import { formatNumber } from "../report/format";
import type { RevenueCase } from "../tasks/revenue";
import { baseRevenue, builtIn, type Context, pooled, repairs, revenueRuns, type Suite, whyMissing } from "./suite";

const SHAPE = { bidders: 2, items: 1 };
/** Myerson's optimum for two bidders with values uniform on [0, 1]. */
const OPTIMUM = 5 / 12;

/** One point of a sweep, with the loss that no truthful auction can avoid there. */
interface Step extends Pick<RevenueCase, "base" | "values"> {
  readonly x: number;
  readonly unavoidable: number;
}

/**
 * The winner pays a share θ of her bid. A bidder of value 1 gains most, θ²/(2 + 2θ), by bidding 1/(1 + θ).
 * Truthful bids would earn θ/6 more than the optimum.
 */
export function untruthfulStep(ownBidShare: number): Step {
  return {
    base: { kind: "blend", name: `blend ${ownBidShare}`, ...SHAPE, ownBidShare },
    x: ownBidShare ** 2 / (2 + 2 * ownBidShare),
    unavoidable: ownBidShare / 6,
  };
}

/** Values shrink to [0, 1 − s]. They are then s/2 from those on [0, 1], and the optimum shrinks with them. */
function shiftedStep(step: number): Step {
  const shrinkage = 0.4 * step;
  return {
    base: builtIn("second-price:0.5", SHAPE),
    values: shrinkage > 0 ? `uniform:0,${1 - shrinkage}` : undefined,
    x: shrinkage / 2,
    unavoidable: shrinkage * OPTIMUM,
  };
}

/** The theorem leaves a constant open, so its shape is drawn through the greatest loss at the last step. */
function squareRoot(xs: readonly number[], series: readonly Series[]): Series[] {
  const last = xs.length - 1;
  const losses = series.map(({ readings }) => readings[last]).filter(hasValue);
  if (losses.length === 0) return [];
  const height = Math.max(...losses.map(({ mean }) => mean));
  const readings = xs.map((x) => exactly(height * Math.sqrt(x / xs[last])));
  return [{ name: "square root, scaled", readings, isReference: true }];
}

async function lossFigure(context: Context, name: string, label: string, steps: readonly Step[]): Promise<Figure> {
  const { seeds } = context;
  const { loss } = context.profile;
  const sweeps = [...repairs(["auto", "vcg", "paper"]), ...context.methods].map(async (method) => {
    const [before, runs] = await Promise.all([
      Promise.all(steps.map(({ base }) => baseRevenue(context, base))),
      Promise.all(
        steps.map(({ base, values }) => revenueRuns(context, { base, method, samples: loss.samples, values })),
      ),
    ]);
    const readings = runs.map((results, at) => both(before[at], pooled(results), difference));
    return { series: { name: method.name, readings }, notes: whyMissing(method.name, runs.flat()) };
  });
  const measured = await Promise.all(sweeps);
  const xs = steps.map(({ x }) => x);
  const losses = measured.map(({ series }) => series);
  const least = { name: "least possible", readings: steps.map((step) => exactly(step.unavoidable)), isReference: true };
  return {
    name,
    title: `Revenue lost against ${label}, from ${formatNumber(loss.samples)} samples`,
    seeds,
    ...withTable({
      x: { label },
      y: { label: "Revenue lost" },
      xs,
      series: [...losses, least, ...squareRoot(xs, losses)],
    }),
    notes: measured.flatMap(({ notes }) => notes),
  };
}

/** Revenue lost against the two terms of Theorem 6.1. */
export const lossSuite: Suite = (context) => {
  const { steps } = context.profile.loss;
  return Promise.all([
    lossFigure(context, "loss-epsilon", "ε", steps.map(untruthfulStep)),
    lossFigure(context, "loss-distance", "distance between D and D′", steps.map(shiftedStep)),
  ]);
};
