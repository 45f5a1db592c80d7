// The SIMD form of src/plain-kernels.ts. `Kernels`, in src/kernels.ts, says what each function does.

const STEPS = 256;
/** 2^(k / STEPS) for each k below STEPS. */
const POWERS = memory.data(8 * STEPS, 16);
for (let step = 0; step < STEPS; step++) store<f64>(POWERS + 8 * step, 2 ** (<f64>step / STEPS));

/** Read from memory, since V8 rebuilds a vector literal from two integers at every use. */
const CONSTANTS = memory.data<f64>(
  [
    STEPS / Math.LN2,
    // Adding 1.5 · 2⁵² rounds to a whole number and leaves it in the low bits.
    6755399441055744,
    // ln 2 / STEPS in two parts. The first ends in zeros, so its products with whole numbers are exact.
    0.6931471803691238 / STEPS,
    1.9082149292705877e-10 / STEPS,
    1.0 / 24,
    1.0 / 6,
    0.5,
  ],
  16,
);

export function firstFreeByte(): usize {
  return __heap_base;
}

function largest(a: v128, b: v128): f64 {
  const both = f64x2.pmax(a, b);
  return max(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1));
}

function sum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function subtract(target: usize, source: usize, width: i32): f64 {
  let low = f64x2.splat(-Infinity);
  let high = low;
  for (const end = target + 8 * width; target < end; target += 32, source += 32) {
    const a = f64x2.sub(v128.load(target), v128.load(source));
    const b = f64x2.sub(v128.load(target, 16), v128.load(source, 16));
    v128.store(target, a);
    v128.store(target, b, 16);
    low = f64x2.pmax(low, a);
    high = f64x2.pmax(high, b);
  }
  return largest(low, high);
}

export function relax(target: usize, start: f64, losses: usize, prices: usize, width: i32): f64 {
  const starts = f64x2.splat(start);
  let low = f64x2.splat(-Infinity);
  let high = low;
  for (const end = target + 8 * width; target < end; target += 32, losses += 32, prices += 32) {
    const a = f64x2.pmax(v128.load(target), f64x2.sub(f64x2.sub(starts, v128.load(losses)), v128.load(prices)));
    const b = f64x2.pmax(
      v128.load(target, 16),
      f64x2.sub(f64x2.sub(starts, v128.load(losses, 16)), v128.load(prices, 16)),
    );
    v128.store(target, a);
    v128.store(target, b, 16);
    low = f64x2.pmax(low, a);
    high = f64x2.pmax(high, b);
  }
  return largest(low, high);
}

export function affine(target: usize, blocks: usize, point: usize, features: i32, width: i32): f64 {
  let low = f64x2.splat(-Infinity);
  let high = low;
  const pointEnd = point + 8 * features;
  for (const end = target + 8 * width; target < end; target += 64) {
    let a = v128.load(blocks);
    let b = v128.load(blocks, 16);
    let c = v128.load(blocks, 32);
    let d = v128.load(blocks, 48);
    blocks += 64;
    for (let at = point; at < pointEnd; at += 8, blocks += 64) {
      const factor = v128.load64_splat(at);
      a = f64x2.add(a, f64x2.mul(factor, v128.load(blocks)));
      b = f64x2.add(b, f64x2.mul(factor, v128.load(blocks, 16)));
      c = f64x2.add(c, f64x2.mul(factor, v128.load(blocks, 32)));
      d = f64x2.add(d, f64x2.mul(factor, v128.load(blocks, 48)));
    }
    v128.store(target, a);
    v128.store(target, b, 16);
    v128.store(target, c, 32);
    v128.store(target, d, 48);
    low = f64x2.pmax(low, f64x2.pmax(a, b));
    high = f64x2.pmax(high, f64x2.pmax(c, d));
  }
  return largest(low, high);
}

/** Writes an entry after the `count` kept so far, and counts it only if it passes: no branch to mispredict. */
function keep(kept: usize, values: usize, count: i32, index: i32, value: f64, floor: f64): i32 {
  store<i32>(kept + 4 * count, index);
  store<f64>(values + 8 * count, value);
  return count + <i32>(value >= floor);
}

export function select(kept: usize, values: usize, source: usize, floor: f64, width: i32): i32 {
  const floors = f64x2.splat(floor);
  let count = 0;
  for (let index = 0; index < width; index += 8, source += 64) {
    const low = f64x2.pmax(v128.load(source), v128.load(source, 16));
    const high = f64x2.pmax(v128.load(source, 32), v128.load(source, 48));
    if (!v128.any_true(f64x2.ge(f64x2.pmax(low, high), floors))) continue;
    count = inline.always(keep(kept, values, count, index, load<f64>(source), floor));
    count = inline.always(keep(kept, values, count, index + 1, load<f64>(source, 8), floor));
    count = inline.always(keep(kept, values, count, index + 2, load<f64>(source, 16), floor));
    count = inline.always(keep(kept, values, count, index + 3, load<f64>(source, 24), floor));
    count = inline.always(keep(kept, values, count, index + 4, load<f64>(source, 32), floor));
    count = inline.always(keep(kept, values, count, index + 5, load<f64>(source, 40), floor));
    count = inline.always(keep(kept, values, count, index + 6, load<f64>(source, 48), floor));
    count = inline.always(keep(kept, values, count, index + 7, load<f64>(source, 56), floor));
  }
  return count;
}

/**
 * With x = k · ln 2 / STEPS + r and |r| ≤ ln 2 / 512, exp(x) is a power of two, times a table entry, times
 * exp(r). The series for exp(r) stops at r⁴, which leaves out less than 4e-17.
 */
export function exponentiate(values: usize, top: f64, rate: f64, count: i32): f64 {
  const tops = f64x2.splat(top);
  const rates = f64x2.splat(rate);
  const perStep = v128.load64_splat(CONSTANTS);
  const rounder = v128.load64_splat(CONSTANTS, 8);
  const stepHigh = v128.load64_splat(CONSTANTS, 16);
  const stepLow = v128.load64_splat(CONSTANTS, 24);
  const fourth = v128.load64_splat(CONSTANTS, 32);
  const third = v128.load64_splat(CONSTANTS, 40);
  const second = v128.load64_splat(CONSTANTS, 48);
  const end = values + 8 * count;
  store<f64>(end, top);
  let total = f64x2.splat(0);
  let terms = total;
  for (; values < end; values += 16) {
    total = f64x2.add(total, terms);
    const x = f64x2.mul(f64x2.sub(v128.load(values), tops), rates);
    const bits = f64x2.add(f64x2.mul(x, perStep), rounder);
    const k = f64x2.sub(bits, rounder);
    const r = f64x2.sub(f64x2.sub(x, f64x2.mul(k, stepHigh)), f64x2.mul(k, stepLow));
    const square = f64x2.mul(r, r);
    const upper = f64x2.add(f64x2.add(second, f64x2.mul(r, third)), f64x2.mul(square, fourth));
    const series = f64x2.add(r, f64x2.mul(square, upper));
    const entry = v128.load64_lane(
      POWERS + 8 * (i32x4.extract_lane(bits, 2) & (STEPS - 1)),
      v128.load64_zero(POWERS + 8 * (i32x4.extract_lane(bits, 0) & (STEPS - 1))),
      1,
    );
    terms = i64x2.add(f64x2.add(entry, f64x2.mul(entry, series)), i64x2.shl(i64x2.shr_u(bits, 8), 52));
    v128.store(values, terms);
  }
  return sum(total) + (count & 1 ? f64x2.extract_lane(terms, 0) : sum(terms));
}

export function scatter(target: usize, factor: f64, kept: usize, values: usize, count: i32): void {
  for (const end = kept + 4 * count; kept < end; kept += 4, values += 8) {
    const at = target + 8 * load<i32>(kept);
    store<f64>(at, load<f64>(at) + factor * load<f64>(values));
  }
}

export function scale(target: usize, factor: f64, source: usize, width: i32): void {
  const factors = f64x2.splat(factor);
  for (const end = target + 8 * width; target < end; target += 32, source += 32) {
    v128.store(target, f64x2.mul(factors, v128.load(source)));
    v128.store(target, f64x2.mul(factors, v128.load(source, 16)), 16);
  }
}

function dot(left: usize, right: usize, count: i32): f64 {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  const end = left + 8 * count;
  for (; left + 64 <= end; left += 64, right += 64) {
    a = f64x2.add(a, f64x2.mul(v128.load(left), v128.load(right)));
    b = f64x2.add(b, f64x2.mul(v128.load(left, 16), v128.load(right, 16)));
    c = f64x2.add(c, f64x2.mul(v128.load(left, 32), v128.load(right, 32)));
    d = f64x2.add(d, f64x2.mul(v128.load(left, 48), v128.load(right, 48)));
  }
  let total = sum(f64x2.add(f64x2.add(a, b), f64x2.add(c, d)));
  for (; left < end; left += 8, right += 8) total += load<f64>(left) * load<f64>(right);
  return total;
}

export function substitute(target: usize, triangle: usize, count: i32): f64 {
  for (let index = 0; index < count; triangle += 8 * ++index) {
    const rest = load<f64>(target + 8 * index) - inline.always(dot(target, triangle, index));
    store<f64>(target + 8 * index, rest / load<f64>(triangle + 8 * index));
  }
  return dot(target, target, count);
}
