import { rowsFrom } from "@exactbic/distributions";
import { additive, budgetAdditive, customValuation, kDemand, unitDemand, type Valuation } from "@exactbic/mechanisms";
import fc from "fast-check";
import type { EntryFeeTerms } from "./terms";

/** The first two items are complements, and the third spoils a bundle, so this is not even monotone. */
const awkward = customValuation((type, bundle) => {
  const pair = bundle[0] * (bundle[1] ?? 0) * Math.min(type[0], type[1] ?? 0);
  return (additive.value(type, bundle) + pair) / (bundle[2] ? 2 : 1);
}, 2);

export const valuations: readonly Valuation[] = [additive, unitDemand, kDemand(2), budgetAdditive(5), awkward];

/** Small whole numbers, so that bids often tie with each other, with reserves and with costs for winners. */
export const amounts = (items: number, most = 6): fc.Arbitrary<number[]> =>
  fc.array(fc.nat(most), { minLength: items, maxLength: items });

/** Any sound DSIC terms for these bidders and items. */
export function anyTerms(bidders: number, items: number): fc.Arbitrary<EntryFeeTerms> {
  const pool = fc.record({
    weight: fc.constantFrom(1, 0.5, 2),
    markups: amounts(items, 2),
    types: fc.array(amounts(items), { minLength: 1, maxLength: 5 }),
  });
  return fc
    .record({
      pools: fc.array(pool, { minLength: 1, maxLength: Math.min(2, bidders) }),
      extraUnits: fc.oneof(amounts(items, 0), amounts(items, 2)),
      costs: amounts(items, 1),
      winnerCost: fc.nat(3),
      chargesFee: fc.constantFrom(true, true, false),
    })
    .map(({ pools, extraUnits, costs, winnerCost, chargesFee }) => ({
      units: extraUnits.map((extra) => extra + 1),
      costs,
      winnerCost,
      chargesFee,
      bagSize: 1,
      bidders: {
        poolOf: Array.from({ length: bidders }, (_, bidder) => bidder % pools.length),
        pools: pools.map(({ weight, markups, types }) => ({
          weight,
          reserves: Float64Array.from(markups, (markup, item) => markup + costs[item]),
          types: rowsFrom(types),
        })),
      },
    }));
}

/** Terms and a profile of bids, for a number of bidders in `turnouts`. */
export function anyAuction(turnouts: readonly number[]) {
  return fc.tuple(fc.constantFrom(...turnouts), fc.integer({ min: 1, max: 3 })).chain(([bidders, items]) =>
    fc.record({
      terms: anyTerms(bidders, items),
      bids: fc.array(amounts(items), { minLength: bidders, maxLength: bidders }),
      lies: fc.array(amounts(items, 12), { minLength: 3, maxLength: 3 }),
    }),
  );
}
