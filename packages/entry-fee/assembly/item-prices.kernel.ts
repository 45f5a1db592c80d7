// The SIMD form of `respondPlainly` in src/exact/item-prices.ts. It adds in the same order, so the two agree to the bit.

export function firstFreeByte(): usize {
  return __heap_base;
}

/** `types` is [block, item, type of the block], with four types in a block. `prices` is [item, (price, margin)]. */
export function respond(types: usize, blocks: i32, prices: usize, items: i32, utilities: usize, profits: usize): void {
  for (let block = 0; block < blocks; block++, utilities += 32, profits += 32) {
    let lowUtility = f64x2.splat(0);
    let highUtility = lowUtility;
    let lowProfit = lowUtility;
    let highProfit = lowUtility;
    for (let at = prices, end = prices + 16 * items; at < end; at += 16, types += 32) {
      const price = v128.load64_splat(at);
      const margin = v128.load64_splat(at, 8);
      const low = v128.load(types);
      const high = v128.load(types, 16);
      const lowBuys = f64x2.ge(low, price);
      const highBuys = f64x2.ge(high, price);
      lowUtility = f64x2.add(lowUtility, v128.and(lowBuys, f64x2.sub(low, price)));
      highUtility = f64x2.add(highUtility, v128.and(highBuys, f64x2.sub(high, price)));
      lowProfit = f64x2.add(lowProfit, v128.and(lowBuys, margin));
      highProfit = f64x2.add(highProfit, v128.and(highBuys, margin));
    }
    v128.store(utilities, lowUtility);
    v128.store(utilities, highUtility, 16);
    v128.store(profits, lowProfit);
    v128.store(profits, highProfit, 16);
  }
}
