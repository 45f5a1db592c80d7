import type { Rows } from "@exactbic/distributions";
import { growTo, kernelLoader } from "@exactbic/entropy-regularized-matching/internal";
import { wasmBase64 } from "../item-prices.generated";
import type { Responses } from "./base-auction";

/** Each additive type buys every item that she values at its price or more. */
export function respondPlainly(
  prices: Float64Array,
  costs: readonly number[],
  types: Rows,
  responses: Responses,
): void {
  const { items, values } = types;
  const { utilities, profits } = responses;
  for (let type = 0; type < utilities.length; type++) {
    utilities[type] = 0;
    profits[type] = 0;
    for (let item = 0; item < items; item++) {
      if (values[type * items + item] < prices[item]) continue;
      utilities[type] += values[type * items + item] - prices[item];
      profits[type] += prices[item] - costs[item];
    }
  }
}

interface Kernel {
  readonly memory: WebAssembly.Memory;
  firstFreeByte(): number;
  respond(types: number, blocks: number, prices: number, items: number, utilities: number, profits: number): void;
}

const BLOCK = 4;

const blocked = new WeakMap<Rows, Float64Array>();

/** The types in the kernel's order. It is worked out once, so `types` must not be changed. */
function inBlocks(types: Rows): Float64Array {
  const known = blocked.get(types);
  if (known) return known;
  const { items, values } = types;
  const arranged = new Float64Array(Math.ceil(values.length / items / BLOCK) * BLOCK * items);
  values.forEach((value, index) => {
    const type = Math.floor(index / items);
    arranged[(type - (type % BLOCK)) * items + (index % items) * BLOCK + (type % BLOCK)] = value;
  });
  blocked.set(types, arranged);
  return arranged;
}

/** Copies the types into the kernel's memory, and lays out its other arrays behind them. */
function load({ memory, firstFreeByte }: Kernel, types: Rows) {
  const arranged = inBlocks(types);
  const padded = arranged.length / types.items;
  const start = 32 * Math.ceil(firstFreeByte() / 32);
  growTo(memory, start + 8 * (arranged.length + 2 * padded + 2 * types.items));
  const view = (offset: number, length: number): Float64Array =>
    new Float64Array(memory.buffer, start + 8 * offset, length);
  const count = types.values.length / types.items;
  view(0, arranged.length).set(arranged);
  return {
    types,
    start,
    blocks: padded / BLOCK,
    utilities: view(arranged.length, count),
    profits: view(arranged.length + padded, count),
    pairs: view(arranged.length + 2 * padded, 2 * types.items),
  };
}

const instantiate = kernelLoader<Kernel>(wasmBase64);
let kernel: Kernel | undefined;
let loaded: ReturnType<typeof load> | undefined;

/** `respondPlainly`, on the SIMD kernel where the platform has one. */
export function respondToItemPrices(
  prices: Float64Array,
  costs: readonly number[],
  types: Rows,
  responses: Responses,
): void {
  kernel ??= instantiate();
  if (!kernel) {
    respondPlainly(prices, costs, types, responses);
    return;
  }
  if (loaded?.types !== types) loaded = load(kernel, types);
  const { start, blocks, utilities, profits, pairs } = loaded;
  for (let item = 0; item < prices.length; item++) {
    pairs[2 * item] = prices[item];
    pairs[2 * item + 1] = prices[item] - costs[item];
  }
  kernel.respond(start, blocks, pairs.byteOffset, prices.length, utilities.byteOffset, profits.byteOffset);
  responses.utilities.set(utilities);
  responses.profits.set(profits);
}
