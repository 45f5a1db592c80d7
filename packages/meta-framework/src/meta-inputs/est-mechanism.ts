import { InputError, type Random, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import {
  addOutcome,
  emptyOutcomes,
  emptyTable,
  hasLottery,
  type InterimTable,
  type LotteryMechanism,
  type Mechanism,
  type Outcomes,
  profileCount,
  type Valuation,
} from "@exactbic/mechanisms";

/** ESTALLOCATION's result: `draws` sampled allocations for each profile of surrogates. */
export interface EmpiricalAllocation {
  readonly draws: number;
  /** `[profile, draw, item]`: the winner counted from 1, or 0 if unsold. In a profile the last bidder varies fastest. */
  readonly winners: Float64Array;
}

/** What ESTMECHANISM returns: M̂′ as plain data. What it leaves out stays as in the base auction. */
export interface Estimate {
  /** FLAG_EST. If it is false, the auction allocates and charges nothing. */
  readonly flag: boolean;
  /** Why the flag is false, and what would mend it. */
  readonly message?: string;
  /** p̂′: what each surrogate of each bidder pays, whatever the others bid. */
  readonly payments?: readonly Float64Array[];
  /** Â′. It needs `payments`, and the two together need no base auction. */
  readonly allocation?: EmpiricalAllocation;
  /** Figures to report, such as the ε that was used. */
  readonly facts?: Readonly<Record<string, number>>;
}

/** Algorithm 5, ESTMECHANISM for bounded payments: the base auction itself. */
export const keepMechanism = async (): Promise<Estimate> => ({ flag: true });

/**
 * Bids in M̂′ are *tickets*: rows whose first entry is the index of a surrogate. Equal surrogates thus stay distinct,
 * and M̂′ is a `Mechanism` like any other.
 */
export function tickets(surrogates: Rows): Rows {
  const { items, values } = surrogates;
  return { items, values: values.map((_, index) => (index % items === 0 ? index / items : 0)) };
}

export function requireEstimate({ payments, allocation }: Estimate, surrogates: readonly Rows[]): void {
  const paid =
    payments?.length === surrogates.length &&
    surrogates.every((rows, bidder) => payments[bidder].length === rowCount(rows));
  if ((payments || allocation) && !paid)
    throw new InputError("ESTMECHANISM must give a payment for each surrogate of each bidder.");
  if (!allocation) return;
  const { draws, winners } = allocation;
  const named = winners.every((winner) => Number.isInteger(winner) && winner >= 0 && winner <= surrogates.length);
  if (!named || draws < 1 || winners.length !== profileCount(surrogates) * draws * surrogates[0].items) {
    throw new InputError("ESTMECHANISM must give a winner, or 0, for each profile of surrogates, draw and item.");
  }
}

/** Each bidder's exact interim chances under Â′, against uniformly drawn surrogates. Payments are left at 0. */
export function empiricalInterim(
  { draws, winners }: EmpiricalAllocation,
  surrogates: readonly Rows[],
  valuation: Valuation,
): InterimTable[] {
  const { items } = surrogates[0];
  const profiles = profileCount(surrogates);
  const bundle = new Float64Array(items);
  let stride = profiles;
  return surrogates.map((rows, bidder) => {
    const size = rowCount(rows);
    const table = emptyTable(valuation, items, size);
    stride /= size;
    for (let entry = 0; entry < profiles * draws; entry++) {
      for (let item = 0; item < items; item++) bundle[item] = winners[entry * items + item] === bidder + 1 ? 1 : 0;
      addOutcome(table, Math.floor(entry / draws / stride) % size, bundle, 0, size / (profiles * draws));
    }
    return table;
  });
}

/** M̂′, whose bids are tickets. `base` is not called for if the estimate has an allocation. */
export function surrogateAuction(
  base: () => Mechanism,
  surrogates: readonly Rows[],
  { payments, allocation }: Estimate,
  valuation: Valuation,
): Mechanism | LotteryMechanism {
  const shape = { bidders: surrogates.length, items: surrogates[0].items };
  const { bidders, items } = shape;
  const described = {
    ...shape,
    valuation,
    name: "surrogate auction",
    guarantees: { truthful: "no", rational: "no" },
  } as const;

  const bidsOf = (held: Float64Array): Float64Array => {
    const bids = new Float64Array(held.length);
    for (let start = 0; start < held.length; start += items) {
      bids.set(rowAt(surrogates[(start / items) % bidders], held[start]), start);
    }
    return bids;
  };
  const repriced = (held: Float64Array, outcomes: Outcomes): Outcomes => {
    if (!payments) return outcomes;
    return { ...outcomes, payments: outcomes.payments.map((_, seat) => payments[seat % bidders][held[seat * items]]) };
  };
  const fromTable = (held: Float64Array, { draws, winners }: EmpiricalAllocation, random: Random): Outcomes => {
    const outcomes = emptyOutcomes(shape, held.length / (bidders * items));
    for (let start = 0; start < held.length; start += bidders * items) {
      const profile = surrogates.reduce(
        (index, rows, bidder) => index * rowCount(rows) + held[start + bidder * items],
        0,
      );
      const entry = profile * draws + random.integer(draws);
      for (let item = 0; item < items; item++) {
        const winner = winners[entry * items + item];
        if (winner > 0) outcomes.allocation[start + (winner - 1) * items + item] = 1;
      }
    }
    return outcomes;
  };

  if (allocation)
    return { ...described, sample: async (held, random) => repriced(held, fromTable(held, allocation, random)) };
  const inner = base();
  return {
    ...described,
    paymentRange: inner.paymentRange,
    sample: async (held, random) => repriced(held, await inner.sample(bidsOf(held), random)),
    ...(hasLottery(inner) && {
      independentItems: inner.independentItems,
      lottery: async (held: Float64Array) => repriced(held, await inner.lottery(bidsOf(held))),
    }),
  };
}
