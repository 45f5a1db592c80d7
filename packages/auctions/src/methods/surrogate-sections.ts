import { type Rows, rowAt } from "@exactbic/distributions";
import type { InterimTable, Valuation } from "@exactbic/mechanisms";
import { offers } from "@exactbic/meta-framework";
import type { Quote } from "../method";
import type { Names, Section } from "../section";

/** Each item's chance under a mixture of the table's rows, whether the table is over items or over bundles. */
export function itemChances({ prizes, chances }: InterimTable, items: number, mixture: ArrayLike<number>): number[] {
  const holds = (prize: number, item: number): boolean =>
    prizes === items ? prize === item : (((prize + 1) >> item) & 1) === 1;
  const mixed = new Array<number>(items).fill(0);
  for (let row = 0; row < mixture.length; row++) {
    for (let prize = 0; prize < prizes && mixture[row] > 0; prize++) {
      for (let item = 0; item < items; item++)
        if (holds(prize, item)) mixed[item] += mixture[row] * chances[row * prizes + prize];
    }
  }
  return mixed;
}

/** A mixture that is all row `row`. */
export function only(row: number): Float64Array {
  return new Float64Array(row + 1).fill(1, row);
}

/** For each bidder, a table of her surrogates: what each bids, wins, pays in the base auction, and costs. */
export function surrogateSections(
  bidders: readonly { surrogates: Rows; table: InterimTable; prices: Float64Array }[],
  names: Names,
  note: string,
): Section[] {
  const columns = [
    "surrogate",
    ...names.items.map((item) => `bid ${item}`),
    ...names.items.map((item) => `chance ${item}`),
    "base payment",
    "price",
  ];
  return bidders.map(({ surrogates, table, prices }, bidder) => ({
    title: `Surrogates of bidder ${names.bidders[bidder]}`,
    ...(bidder === 0 && { note }),
    table: {
      columns,
      rows: Array.from(prices, (price, row) => [
        `${row + 1}`,
        ...rowAt(surrogates, row),
        ...itemChances(table, surrogates.items, only(row)),
        table.payments[row],
        price,
      ]),
    },
  }));
}

/** The surrogates that a bid is matched to with a chance worth printing, the likeliest first. */
export function matchesSection(
  chances: Float64Array,
  bidOf: (surrogate: number) => Float64Array,
  names: Names,
  note: string,
): Section {
  const likely = [...chances.keys()]
    .filter((surrogate) => chances[surrogate] >= 1e-3)
    .sort((a, b) => chances[b] - chances[a]);
  return {
    title: "Matches",
    note,
    facts: [
      ["chance of a dummy, which wins nothing", Math.max(0, 1 - chances.reduce((sum, chance) => sum + chance, 0))],
    ],
    table: {
      columns: ["surrogate", "chance", ...names.items.map((item) => `bid ${item}`)],
      rows: likely.map((surrogate) => [`${surrogate + 1}`, chances[surrogate], ...bidOf(surrogate)]),
    },
  };
}

/** The most that an ex-post rational auction can charge this bid. */
export function valueOfEverything(valuation: Valuation, bid: Float64Array): number {
  const everything = bid.map(() => 1);
  return valuation.value(bid, everything);
}

/** The public parameters of a market in which a softmax picks her surrogate. */
interface SoftmaxRule {
  readonly temperature: number;
  readonly discount: number;
  readonly dummies?: boolean;
  readonly rebate?: boolean;
  readonly edgeSamples?: number;
}

export function softmaxRuleInWords({ discount, dummies = true, edgeSamples }: SoftmaxRule): string {
  return (
    "A bid's weight for a surrogate is its value for the chances" +
    (dummies ? `, less ${1 - discount} times the base payment; a dummy's is 0. ` : ". ") +
    "She is matched with chance ∝ exp((weight − price) / temperature)." +
    (edgeSamples ? " Chances and base payments are estimates; the races use the true ones." : "")
  );
}

/** What a bid is offered in such a market. `value` is her expected value, by that bid. */
export function softmaxQuote(
  market: SoftmaxRule & { surrogates: Rows; table: InterimTable; prices: Float64Array; valuation: Valuation },
  bid: Float64Array,
  names: Names,
  note: string,
): { quote: Quote; value: number } {
  const { table, surrogates } = market;
  const { real, phaseOnePayment, phaseTwoPayment, value } = offers({ ...market, edges: market })(bid);
  const quote = {
    chances: itemChances(table, surrogates.items, real),
    price: phaseOnePayment + phaseTwoPayment,
    details: [matchesSection(real, (surrogate) => rowAt(surrogates, surrogate), names, note)],
  };
  return { quote, value };
}
