import type { Random } from "@exactbic/distributions";
import { LANES, NEVER_CHOSEN, type SoftChoice, slotOf } from "./soft-choice";
import type { ValueGrid } from "./value-grid";

/**
 * One pool's menu, made smooth: a plan is chosen by a softmax, and a cut inside a bin takes that fraction of it.
 * Its objective is the mean *profit* from a bidder: her fee plus, for each level that she reaches, cut × rise in promise
 * less the level's shadow price, which is what her being there costs the seller in her rivals' promises.
 *
 * Money is in multiples of `unit`, so that float32 holds any currency.
 */
export class Relaxation {
  /** The plans that are still on the menu. */
  live: readonly number[];
  /** `[plan, item, level]`, ascending with the level. */
  readonly positions: Float64Array;
  readonly fees: Float64Array;
  /** `[item, level]`: how much more each level promises than the one below, and its shadow price. */
  readonly rises: Float64Array;
  readonly shadowPrices: Float64Array;
  /** The value that stands for each bin of each item in this batch. */
  readonly samples: Float64Array[];

  /** Of the last batch: each plan's share, and the share that reaches each `[item, level]`. */
  readonly shares: Float64Array;
  readonly reach: Float64Array;
  /** `[plan, item, level]`: the share that takes the plan and reaches the level. */
  readonly planReach: Float64Array;
  /** The objective's derivatives by each position, fee and rise. */
  readonly byPosition: Float64Array;
  readonly byFee: Float64Array;
  readonly byRise: Float64Array;

  /** `[plan, item, level]`: each position's bin, its fraction of that bin, its value, and that value's slope. */
  readonly bins: Int32Array;
  readonly fractions: Float64Array;
  readonly cuts: Float64Array;
  readonly cutSlopes: Float64Array;

  private readonly edges: Float64Array[];
  private readonly perLength: Float64Array[];
  /** Where each item's bins start in the kernel's tables. */
  private readonly offsets: number[] = [];

  constructor(
    readonly grids: readonly ValueGrid[],
    readonly plans: number,
    readonly levels: number,
    readonly unit: number,
    private readonly kernel: SoftChoice,
  ) {
    const cells = grids.length * levels;
    const floats = (length: number): Float64Array => new Float64Array(length);
    this.live = Array.from({ length: plans }, (_, plan) => plan);
    this.positions = floats(plans * cells);
    this.fees = floats(plans);
    this.rises = floats(cells);
    this.shadowPrices = floats(cells);
    this.shares = floats(plans);
    this.reach = floats(cells);
    this.planReach = floats(plans * cells);
    this.byPosition = floats(plans * cells);
    this.byFee = floats(plans);
    this.byRise = floats(cells);
    this.bins = new Int32Array(plans * cells);
    this.fractions = floats(plans * cells);
    this.cuts = floats(plans * cells);
    this.cutSlopes = floats(plans * cells);
    this.edges = grids.map(({ edges }) => edges.map((edge) => edge / unit));
    this.perLength = grids.map(({ knots, masses }) => masses.map((_, bin) => 1 / (knots[bin + 1] - knots[bin])));
    this.samples = grids.map(({ masses }) => floats(masses.length));
    for (let item = 0, bins = 0; item < grids.length; bins += grids[item++].masses.length) {
      this.offsets.push(bins * kernel.width);
    }
  }

  /** What the kernel's rows hold for a value in this bin. */
  addressOf(item: number, bin: number): number {
    return (this.offsets[item] + bin * this.kernel.width) * Float32Array.BYTES_PER_ELEMENT;
  }

  /** Draws a new value in each bin, spread by the golden ratio. Training would fit the fees to fixed values. */
  resample(random: Random): void {
    this.samples.forEach((samples, item) => {
      const edges = this.edges[item];
      for (let bin = 0, at = random.uniform(); bin < samples.length; bin++, at += at < 0.382 ? 0.618 : -0.382) {
        samples[bin] = edges[bin] + at * (edges[bin + 1] - edges[bin]);
      }
    });
  }

  /** Brings one plan's `bins`, `fractions` and `cuts` for one item up to date with its positions. */
  place(plan: number, item: number): void {
    const { positions, bins, fractions, cuts, cutSlopes, levels } = this;
    const [knots, edges, perLength] = [this.grids[item].knots, this.edges[item], this.perLength[item]];
    const first = (plan * this.grids.length + item) * levels;
    for (let at = first; at < first + levels; at++) {
      const position = positions[at];
      let bin = bins[at];
      while (position < knots[bin]) bin--;
      while (bin + 1 < perLength.length && position >= knots[bin + 1]) bin++;
      const width = edges[bin + 1] - edges[bin];
      bins[at] = bin;
      fractions[at] = (position - knots[bin]) * perLength[bin];
      cuts[at] = edges[bin] + fractions[at] * width;
      cutSlopes[at] = width * perLength[bin];
    }
  }

  /** Writes each bin's utility and profit under one plan. The first item carries the fee. */
  private tabulate(plan: number, item: number): void {
    const { bins, fractions, cuts, rises, shadowPrices, levels } = this;
    const { table, width } = this.kernel;
    const samples = this.samples[item];
    let at = (plan * this.grids.length + item) * levels;
    const end = at + levels;
    let cell = item * levels;
    let promise = 0;
    let price = item === 0 ? this.fees[plan] : 0;
    let profit = price;
    for (let bin = 0, slot = this.offsets[item] + slotOf(plan); bin < samples.length; bin++, slot += width) {
      const value = samples[bin];
      let binUtility = promise * value - price;
      let binProfit = profit;
      for (; at < end && bins[at] === bin; at++, cell++) {
        const step = rises[cell] * cuts[at];
        if (value > cuts[at]) binUtility += rises[cell] * value - step;
        binProfit += (1 - fractions[at]) * (step - shadowPrices[cell]);
        promise += rises[cell];
        price += step;
        profit += step - shadowPrices[cell];
      }
      table[slot] = binUtility;
      table[slot + LANES] = binProfit;
    }
  }

  /** Back-propagates the bins' shares and gradients, times `weight`, through `tabulate`. */
  private differentiate(plan: number, item: number, weight: number): void {
    const { bins, fractions, cuts, cutSlopes, rises, shadowPrices, levels, reach, planReach, byPosition, byRise } =
      this;
    const { sums, width } = this.kernel;
    const [samples, perLength] = [this.samples[item], this.perLength[item]];
    const first = (plan * this.grids.length + item) * levels;
    let at = first + levels - 1;
    let cell = (item + 1) * levels - 1;
    // Sums over the bins above the one in hand.
    let shareAbove = 0;
    let gradientAbove = 0;
    let valueGradientAbove = 0;
    let slot = this.offsets[item] + (samples.length - 1) * width + slotOf(plan);
    for (let bin = samples.length - 1; bin >= 0 && (item === 0 || at >= first); bin--, slot -= width) {
      const value = samples[bin];
      const share = sums[slot] * weight;
      const gradient = sums[slot + LANES] * weight;
      for (; at >= first && bins[at] === bin; at--, cell--) {
        const cut = cuts[at];
        const reached = shareAbove + (1 - fractions[at]) * share;
        const ownGradient = value > cut ? gradient : 0;
        const byPrice = reached - gradientAbove - ownGradient;
        planReach[at] = reached;
        reach[cell] += reached;
        byRise[cell] += cut * byPrice + valueGradientAbove + ownGradient * value;
        byPosition[at] =
          rises[cell] * byPrice * cutSlopes[at] - share * (rises[cell] * cut - shadowPrices[cell]) * perLength[bin];
      }
      shareAbove += share;
      gradientAbove += gradient;
      valueGradientAbove += gradient * value;
    }
    if (item > 0) return;
    this.shares[plan] = shareAbove;
    this.byFee[plan] = shareAbove - gradientAbove;
  }

  /** Takes a plan off the menu for good. */
  remove(plan: number): void {
    this.live = this.live.filter((other) => other !== plan);
    this.fees[plan] = -NEVER_CHOSEN;
    this.tabulate(plan, 0);
  }

  /** Fills in the shares and the slopes from the `count` rows that start at `first`. The cuts must be placed. */
  evaluate(first: number, count: number, temperature: number): void {
    const items = this.grids.length;
    for (let item = 0; item < items; item++) for (const plan of this.live) this.tabulate(plan, item);
    this.kernel.run(first, count, 1 / temperature);
    this.reach.fill(0);
    this.byRise.fill(0);
    for (let item = 0; item < items; item++) {
      for (const plan of this.live) this.differentiate(plan, item, 1 / count);
    }
  }
}
