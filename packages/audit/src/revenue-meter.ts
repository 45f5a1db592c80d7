import type { Random } from "@exactbic/distributions";
import { hasLottery, type Mechanism, type Outcomes } from "@exactbic/mechanisms";
import { isAdditiveOn } from "@exactbic/mechanisms/internal";
import { type Estimate, estimateFrom } from "./estimate";
import { FileNoise } from "./file-noise";
import type { RunPlan } from "./plan";
import type { Runs } from "./runs";
import type { Basis, Task } from "./subject";

/** What a simple DSIC auction earns on the very same values. */
export interface SimpleRevenue extends Estimate {
  /**
   * `myerson` sells each item by Myerson's auction, and `bundle` sells them all as one. `vcg` is VCG with reserves,
   * which takes their place with units, costs or values that are not additive.
   */
  readonly name: string;
  /** The measured auction's revenue less this one's. Its error is that of a paired difference. */
  readonly lead: Estimate;
  readonly welfare: Estimate;
  /** Its profit, and the measured auction's lead in profit. `null` if the seller has no costs. */
  readonly profit: (Estimate & { readonly lead: Estimate }) | null;
}

/**
 * The mean revenue of one auction among truthful bidders, from real runs. Where the values were observed, every
 * standard error here includes the noise of that sample.
 */
export interface Revenue extends Estimate {
  readonly referenceRows: Basis;
  readonly auctions: number;
  /** The independent batches that the error bar comes from. On `fresh` rows each has a seal of its own. */
  readonly rounds: number;
  /** The fewest observed values of any bidder and item. `null` if all the values come from distributions. */
  readonly sampleSize: number | null;
  /** The part of the standard error that more runs would shrink. It is all of it, unless values were observed. */
  readonly simulationStderr: number;
  /** Revenue less the cost of the units that were sold. `null` if the seller has no costs. */
  readonly profit: Estimate | null;
  /** The bidders' values for what they won, less the cost of those units. */
  readonly welfare: Estimate;
  /** What the bidders keep: their values for what they won, less their payments. */
  readonly surplus: Estimate;
  /** The welfare lost where a unit stays unsold or misses whoever values it most. `null` if values are not additive. */
  readonly unrealised: Estimate | null;
  readonly simple: readonly SimpleRevenue[];
}

type Earning = "revenue" | "profit";
/** A figure of the measured auction, or of the simple auction at some place in the list. */
type Figure =
  Earning | "welfare" | "surplus" | "unrealised" | `${Earning | "welfare"} of ${number}` | `${Earning} over ${number}`;

const less = (series: Float64Array, other: Float64Array): Float64Array => series.map((each, at) => each - other[at]);

/** What the seller takes in, what she keeps, and the welfare, in each auction. `outcomes` may hold chances. */
function resultsOf(
  mechanism: Mechanism,
  bids: Float64Array,
  outcomes: Outcomes,
): Record<Earning | "welfare", Float64Array> {
  const { bidders, items, costs } = mechanism;
  const { allocation, payments } = outcomes;
  const isAdditive = isAdditiveOn(mechanism);
  const [revenue, cost, value] = [0, 0, 0].map(() => new Float64Array(payments.length / bidders));
  for (let seat = 0, start = 0; seat < payments.length; seat++, start += items) {
    const auction = Math.floor(seat / bidders);
    revenue[auction] += payments[seat];
    for (let item = 0; item < items; item++) {
      if (costs) cost[auction] += costs[item] * allocation[start + item];
      if (isAdditive) value[auction] += bids[start + item] * allocation[start + item];
    }
    if (isAdditive) continue;
    value[auction] += mechanism.valuation.value(
      bids.subarray(start, start + items),
      allocation.subarray(start, start + items),
    );
  }
  return { revenue, profit: less(revenue, cost), welfare: less(value, cost) };
}

/** The welfare of each auction if each unit went to whoever values it most above its cost, among additive bidders. */
function bestWelfare({ bidders, items, units, costs }: Mechanism, bids: Float64Array): Float64Array {
  const totals = new Float64Array(bids.length / (bidders * items));
  const gains = new Float64Array(bidders);
  for (let auction = 0; auction < totals.length; auction++) {
    for (let item = 0; item < items; item++) {
      for (let bidder = 0; bidder < bidders; bidder++) {
        gains[bidder] = bids[(auction * bidders + bidder) * items + item] - (costs?.[item] ?? 0);
      }
      for (let left = Math.min(bidders, units?.[item] ?? 1); left > 0; left--) {
        let best = 0;
        for (let bidder = 1; bidder < bidders; bidder++) if (gains[bidder] > gains[best]) best = bidder;
        totals[auction] += Math.max(0, gains[best]);
        gains[best] = 0;
      }
    }
  }
  return totals;
}

/** Gathers rounds of real runs into a `Revenue`. */
export class RevenueMeter {
  private readonly means = new Map<Figure, number[]>();
  private readonly fileNoise: FileNoise<Figure>;
  private readonly earnings: readonly Earning[];

  constructor(
    private readonly task: Task,
    private readonly plan: RunPlan,
    private readonly simple: readonly Mechanism[],
  ) {
    this.fileNoise = new FileNoise(task.values, plan.rounds);
    this.earnings = task.mechanism.costs ? ["revenue", "profit"] : ["revenue"];
  }

  async add(runs: Runs, random: Random): Promise<void> {
    const figures = await this.figuresIn(runs, random);
    this.fileNoise.add(runs.bids, figures);
    for (const [figure, series] of figures) {
      const means = this.means.get(figure) ?? [];
      means.push(series.reduce((sum, each) => sum + each) / runs.auctions);
      this.means.set(figure, means);
    }
  }

  result(): Revenue {
    const { basis, rounds, auctions } = this.plan;
    const ifMeasured = (figure: Figure): Estimate | null => (this.means.has(figure) ? this.estimate(figure) : null);
    const sizes = this.task.values.flatMap(({ sampleSizes = [] }) => sampleSizes);
    return {
      ...this.estimate("revenue"),
      referenceRows: basis,
      auctions: rounds * auctions,
      rounds,
      sampleSize: sizes.length > 0 ? sizes.reduce((least, size) => Math.min(least, size)) : null,
      simulationStderr: estimateFrom(this.means.get("revenue") ?? []).stderr,
      profit: ifMeasured("profit"),
      welfare: this.estimate("welfare"),
      surplus: this.estimate("surplus"),
      unrealised: ifMeasured("unrealised"),
      simple: this.simple.map(({ name }, index) => {
        const profit = ifMeasured(`profit of ${index}`);
        return {
          name,
          ...this.estimate(`revenue of ${index}`),
          lead: this.estimate(`revenue over ${index}`),
          welfare: this.estimate(`welfare of ${index}`),
          profit: profit && { ...profit, lead: this.estimate(`profit over ${index}`) },
        };
      }),
    };
  }

  private estimate(figure: Figure): Estimate {
    const { mean, stderr } = estimateFrom(this.means.get(figure) ?? []);
    return { mean, stderr: Math.hypot(stderr, this.fileNoise.stderr(figure)) };
  }

  /** Each figure in each auction of one round. */
  private async figuresIn(runs: Runs, random: Random): Promise<Map<Figure, Float64Array>> {
    const { mechanism } = this.task;
    const own = resultsOf(mechanism, runs.bids, runs.outcomes);
    const { welfare } = own;
    const figures = new Map<Figure, Float64Array>([
      ["surplus", less(welfare, own.profit)],
      ["welfare", welfare],
      ...this.earnings.map((earning) => [earning, own[earning]] as const),
    ]);
    if (mechanism.valuation.additive) figures.set("unrealised", less(bestWelfare(mechanism, runs.bids), welfare));
    for (const [index, simple] of this.simple.entries()) {
      const outcomes = await (hasLottery(simple) && isAdditiveOn(simple)
        ? simple.lottery(runs.bids)
        : simple.sample(runs.bids, random.stream("simple runs")));
      const theirs = resultsOf(simple, runs.bids, outcomes);
      figures.set(`welfare of ${index}`, theirs.welfare);
      for (const earning of this.earnings) {
        figures.set(`${earning} of ${index}`, theirs[earning]);
        figures.set(`${earning} over ${index}`, less(own[earning], theirs[earning]));
      }
    }
    return figures;
  }
}
