import { BLOCK, type Kernels } from "./kernels";

/** The kernels without WebAssembly: the fallback, and the twin that tests hold the SIMD ones against. */
export function plainKernels(buffer: ArrayBuffer): Kernels {
  const floats = new Float64Array(buffer);
  const integers = new Int32Array(buffer);
  return {
    subtract(target, source, width) {
      let largest = -Infinity;
      for (let i = 0; i < width; i++) {
        floats[target / 8 + i] -= floats[source / 8 + i];
        largest = Math.max(largest, floats[target / 8 + i]);
      }
      return largest;
    },
    relax(target, start, losses, prices, width) {
      let largest = -Infinity;
      for (let i = 0, at = target / 8; i < width; i++, at++) {
        floats[at] = Math.max(floats[at], start - floats[losses / 8 + i] - floats[prices / 8 + i]);
        largest = Math.max(largest, floats[at]);
      }
      return largest;
    },
    affine(target, blocks, point, features, width) {
      let largest = -Infinity;
      for (let i = 0; i < width; i++) {
        const constant = blocks / 8 + (i - (i % BLOCK)) * (features + 1) + (i % BLOCK);
        let value = floats[constant];
        for (let f = 0; f < features; f++) value += floats[point / 8 + f] * floats[constant + (f + 1) * BLOCK];
        floats[target / 8 + i] = value;
        largest = Math.max(largest, value);
      }
      return largest;
    },
    select(kept, values, source, floor, width) {
      let count = 0;
      for (let i = 0; i < width; i++) {
        if (!(floats[source / 8 + i] >= floor)) continue;
        integers[kept / 4 + count] = i;
        floats[values / 8 + count++] = floats[source / 8 + i];
      }
      return count;
    },
    exponentiate(values, top, rate, count) {
      let total = 0;
      for (let at = values / 8; at < values / 8 + count; at++) {
        floats[at] = Math.exp((floats[at] - top) * rate);
        total += floats[at];
      }
      return total;
    },
    scatter(target, factor, kept, values, count) {
      for (let i = 0; i < count; i++) floats[target / 8 + integers[kept / 4 + i]] += factor * floats[values / 8 + i];
    },
    scale(target, factor, source, width) {
      for (let i = 0; i < width; i++) floats[target / 8 + i] = factor * floats[source / 8 + i];
    },
    substitute(target, triangle, count) {
      const x = floats.subarray(target / 8);
      let squares = 0;
      for (let i = 0, row = triangle / 8; i < count; row += ++i) {
        for (let before = 0; before < i; before++) x[i] -= x[before] * floats[row + before];
        x[i] /= floats[row + i];
        squares += x[i] * x[i];
      }
      return squares;
    },
  };
}
