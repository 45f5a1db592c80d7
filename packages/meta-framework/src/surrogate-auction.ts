import { InputError, option, pickRows, type Random, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import {
  type Control,
  emptyOutcomes,
  entriesOf,
  enumerateInterim,
  hasValueLottery,
  type InterimTable,
  type Mechanism,
  type Outcomes,
  type Shape,
  tabulateAgainst,
  type Valuation,
} from "@exactbic/mechanisms";
import { addOutcome, emptyTable, zipProfiles } from "@exactbic/mechanisms/internal";
import {
  type EmpiricalAllocation,
  type Estimate,
  empiricalInterim,
  requireEstimate,
} from "./meta-inputs/est-mechanism";

/** The base auction, or a way to get it that is not used if the estimate holds an allocation rule of its own. */
export type BaseAuction = Mechanism | { readonly valuation: Valuation; base(): Mechanism };

/** A batch of profiles of surrogates: `[bidder][profile]` is the index of the surrogate that bids for her. */
export type SurrogateProfiles = readonly Uint32Array[];

/** M̂′: the auction among the surrogates. It takes their indices, so equal surrogates stay distinct. */
export interface SurrogateAuction extends Shape {
  readonly valuation: Valuation;
  /** For each bidder. */
  readonly surrogates: readonly Rows[];
  /** Runs one auction on each profile. */
  sample(profiles: SurrogateProfiles, random: Random): Promise<Outcomes>;
  /** Every bidder's exact interim table, against uniform rival surrogates. Absent if M̂′ can only be sampled. */
  enumerate?(control: Control): Promise<InterimTable[]>;
  /** The mean outcome of each of a bidder's surrogates against the rivals in `profiles`. Her own entries are ignored. */
  tabulate(bidder: number, profiles: SurrogateProfiles, random: Random, options: TableOptions): Promise<InterimTable>;
  /** Bounds on what a surrogate of this bidder pays in one auction. */
  paymentRange(bidder: number): readonly [number, number];
}

interface TableOptions {
  /** One for each profile. The table is then their weighted sum. */
  readonly weights?: readonly number[];
  /** Refuse a payment of hers that lies outside these bounds. */
  readonly paymentsIn?: readonly [number, number];
}

/** Room for float32 rounding in a payment that equals the bid. */
const ROUNDING = 1e-5;

/** A race is exact only if every sample is in its range, so a payment outside it is refused, not clipped. */
function withPaymentsIn(base: Mechanism, bidder: number, [least, most]: readonly [number, number]): Mechanism {
  const check = (outcomes: Outcomes): Outcomes => {
    for (let seat = bidder; seat < outcomes.payments.length; seat += base.bidders) {
      if (outcomes.payments[seat] >= least && outcomes.payments[seat] <= most) continue;
      throw new InputError(
        `The base auction charged ${outcomes.payments[seat]}, outside its range of payments. Declare its paymentRange, ` +
          `or use ${option("method", "paper-lp")}, which needs no bound.`,
      );
    }
    return outcomes;
  };
  return {
    ...base,
    sample: async (bids, random) => check(await base.sample(bids, random)),
    ...(hasValueLottery(base) && { lottery: async (bids: Float64Array) => check(await base.lottery(bids)) }),
  };
}

/** The base auction, in which each surrogate bids its own values. */
function onBaseAuction(base: Mechanism, surrogates: readonly Rows[]): SurrogateAuction {
  const { bidders, items, valuation } = base;
  const bidsOf = (profiles: SurrogateProfiles): Float64Array =>
    zipProfiles(profiles.map((indices, bidder) => pickRows(surrogates[bidder], indices)));
  return {
    bidders,
    items,
    valuation,
    surrogates,
    sample: (profiles, random) => base.sample(bidsOf(profiles), random),
    ...(hasValueLottery(base) && { enumerate: (control: Control) => enumerateInterim(base, surrogates, control) }),
    tabulate(bidder, profiles, random, { weights, paymentsIn }) {
      const checked = paymentsIn ? withPaymentsIn(base, bidder, paymentsIn) : base;
      return tabulateAgainst(checked, bidder, surrogates[bidder], bidsOf(profiles), random, { weights });
    },
    paymentRange(bidder) {
      const own = surrogates[bidder];
      const totals = Array.from({ length: rowCount(own) }, (_, row) => rowAt(own, row).reduce((a, b) => a + b));
      const [least, most] = base.paymentRange ?? [0, totals.reduce((a, b) => Math.max(a, b))];
      return [least - ROUNDING * (most - least), most + ROUNDING * (most - least)];
    },
  };
}

/** The auction that draws one of the stored allocations of each profile, and charges nothing. */
function onStoredAllocation(
  stored: EmpiricalAllocation,
  surrogates: readonly Rows[],
  valuation: Valuation,
): SurrogateAuction {
  const [bidders, { items }] = [surrogates.length, surrogates[0]];
  const sample = async (profiles: SurrogateProfiles, random: Random): Promise<Outcomes> => {
    const outcomes = emptyOutcomes({ bidders, items }, profiles[0].length);
    for (let auction = 0; auction < profiles[0].length; auction++) {
      const profile = surrogates.reduce((index, rows, bidder) => index * rowCount(rows) + profiles[bidder][auction], 0);
      const entry = profile * stored.draws + random.integer(stored.draws);
      for (let item = 0; item < items; item++) {
        const winner = stored.winners[entry * items + item];
        if (winner > 0) outcomes.allocation[(auction * bidders + winner - 1) * items + item] = 1;
      }
    }
    return outcomes;
  };
  return {
    bidders,
    items,
    valuation,
    surrogates,
    sample,
    enumerate: async () => empiricalInterim(stored, surrogates, valuation),
    async tabulate(bidder, profiles, random, { weights }) {
      const [size, count] = [rowCount(surrogates[bidder]), profiles[0].length];
      const table = emptyTable(valuation, items, size);
      for (let surrogate = 0; surrogate < size; surrogate++) {
        const hers = new Uint32Array(count).fill(surrogate);
        const { allocation } = await sample(
          profiles.map((indices, other) => (other === bidder ? hers : indices)),
          random,
        );
        for (let profile = 0; profile < count; profile++) {
          const won = entriesOf({ bidders, items }, allocation, profile, bidder);
          addOutcome(table, surrogate, won, 0, weights?.[profile] ?? 1 / count);
        }
      }
      return table;
    },
    paymentRange: () => [0, 0],
  };
}

/** The same allocations, with a fixed payment for each surrogate of each bidder. */
function withFixedPayments(auction: SurrogateAuction, payments: readonly Float64Array[]): SurrogateAuction {
  const { bidders, enumerate } = auction;
  return {
    ...auction,
    async sample(profiles, random) {
      const { allocation, payments: replaced } = await auction.sample(profiles, random);
      const paymentAt = (seat: number): number =>
        payments[seat % bidders][profiles[seat % bidders][Math.floor(seat / bidders)]];
      return { allocation, payments: replaced.map((_, seat) => paymentAt(seat)) };
    },
    ...(enumerate && {
      enumerate: async (control: Control) =>
        (await enumerate(control)).map((table, bidder) => ({ ...table, payments: payments[bidder] })),
    }),
    async tabulate(bidder, profiles, random, { weights }) {
      const total = weights?.reduce((sum, weight) => sum + weight, 0) ?? 1;
      const table = await auction.tabulate(bidder, profiles, random, { weights });
      return { ...table, payments: payments[bidder].map((payment) => total * payment) };
    },
    paymentRange: (bidder) => [
      payments[bidder].reduce((a, b) => Math.min(a, b)),
      payments[bidder].reduce((a, b) => Math.max(a, b)),
    ],
  };
}

/** M̂′: the base auction among `surrogates`, with whatever ESTMECHANISM's `estimate` replaces in it. */
export function surrogateAuction(base: BaseAuction, surrogates: readonly Rows[], estimate: Estimate): SurrogateAuction {
  requireEstimate(estimate, surrogates);
  const { allocation, payments } = estimate;
  const { valuation } = base;
  const auction = allocation
    ? onStoredAllocation(allocation, surrogates, valuation)
    : onBaseAuction("base" in base ? { ...base.base(), valuation } : base, surrogates);
  return payments ? withFixedPayments(auction, payments) : auction;
}

/** What a reduction that runs `auction` declares of itself. */
export function describeReduction(
  name: string,
  { bidders, items, valuation }: SurrogateAuction,
  { exPost }: { exPost: boolean },
): Pick<Mechanism, "name" | "bidders" | "items" | "valuation" | "guarantees"> {
  return { name, bidders, items, valuation, guarantees: { truthful: "bic", rational: exPost ? "ex-post" : "interim" } };
}
