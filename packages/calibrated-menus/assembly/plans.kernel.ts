// The learner's inner loop, four plans at a time. src/fit/plans/soft-choice.ts states what it computes, and is its twin.

/** eˣ for x ≤ 0, to about 3e-6 of itself, and 0 below e⁻²⁰, which keeps denormal numbers out of every later sum. */
function exponential(x: v128): v128 {
  const inTwos = f32x4.mul(f32x4.pmax(x, f32x4.splat(-21)), f32x4.splat(<f32>Math.LOG2E));
  // Adding 1.5 · 2²³ rounds to a whole number, and leaves that number in the low bits.
  const rounded = f32x4.add(inTwos, f32x4.splat(12582912));
  const rest = f32x4.sub(inTwos, f32x4.sub(rounded, f32x4.splat(12582912)));
  let power = f32x4.add(f32x4.mul(rest, f32x4.splat(0.001333356)), f32x4.splat(0.009618129));
  power = f32x4.add(f32x4.mul(rest, power), f32x4.splat(0.05550411));
  power = f32x4.add(f32x4.mul(rest, power), f32x4.splat(0.24022651));
  power = f32x4.add(f32x4.mul(rest, power), f32x4.splat(<f32>Math.LN2));
  power = f32x4.add(f32x4.mul(rest, power), f32x4.splat(1));
  return v128.and(i32x4.add(power, i32x4.shl(rounded, 23)), f32x4.gt(x, f32x4.splat(-20)));
}

function greatest(x: v128): v128 {
  const pairs = f32x4.pmax(x, f32x4.shuffle(x, x, 2, 3, 0, 1));
  return f32x4.pmax(pairs, f32x4.shuffle(pairs, pairs, 1, 0, 3, 2));
}

function total(x: v128): v128 {
  const pairs = f32x4.add(x, f32x4.shuffle(x, x, 2, 3, 0, 1));
  return f32x4.add(pairs, f32x4.shuffle(pairs, pairs, 1, 0, 3, 2));
}

/**
 * Every address is in bytes. A row holds, for each item, the offset of its bin in `table` and in `sums`. A bin is
 * `width` bytes: for each four plans, four utilities and then four profits, or four shares and then four gradients.
 * `scratch` has room for a bin and 32 bytes more.
 */
export function softChoice(
  rows: usize,
  count: i32,
  items: i32,
  width: usize,
  table: usize,
  sums: usize,
  scratch: usize,
  inverseTemperature: f32,
): void {
  const rate = f32x4.splat(inverseTemperature);
  const rowBytes = (<usize>items) << 2;
  for (let row = rows, last = rows + <usize>count * rowBytes; row < last; row += rowBytes) {
    const end = row + rowBytes;
    let best = f32x4.splat(0);
    for (let block: usize = 0; block < width; block += 32) {
      let utility = f32x4.splat(0);
      let profit = f32x4.splat(0);
      for (let entry = row; entry < end; entry += 4) {
        const bin = table + block + load<u32>(entry);
        utility = f32x4.add(utility, v128.load(bin));
        profit = f32x4.add(profit, v128.load(bin, 16));
      }
      v128.store(scratch + block, utility);
      v128.store(scratch + block, profit, 16);
      best = f32x4.pmax(best, utility);
    }
    best = greatest(best);

    // Staying out is one more block, of one plan with no utility and no profit.
    v128.store(scratch + width, f32x4(0, -1e20, -1e20, -1e20));
    v128.store(scratch + width, f32x4.splat(0), 16);
    let weights = f32x4.splat(0);
    let profits = f32x4.splat(0);
    for (let at = scratch; at <= scratch + width; at += 32) {
      const weight = exponential(f32x4.mul(f32x4.sub(v128.load(at), best), rate));
      v128.store(at, weight);
      weights = f32x4.add(weights, weight);
      profits = f32x4.add(profits, f32x4.mul(weight, v128.load(at, 16)));
    }
    const norm = f32x4.div(f32x4.splat(1), total(weights));
    const meanProfit = f32x4.mul(total(profits), norm);

    for (let block: usize = 0; block < width; block += 32) {
      const share = f32x4.mul(v128.load(scratch + block), norm);
      if (!v128.any_true(share)) continue;
      const gradient = f32x4.mul(f32x4.mul(share, rate), f32x4.sub(v128.load(scratch + block, 16), meanProfit));
      for (let entry = row; entry < end; entry += 4) {
        const bin = sums + block + load<u32>(entry);
        v128.store(bin, f32x4.add(v128.load(bin), share));
        v128.store(bin, f32x4.add(v128.load(bin, 16), gradient), 16);
      }
    }
  }
}
