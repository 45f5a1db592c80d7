import { InputError, type Rows, rowCount } from "@exactbic/distributions";
import type { InterimTable, Valuation } from "@exactbic/mechanisms";
import { addOutcome, emptyTable, profileCount } from "@exactbic/mechanisms/internal";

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

/** Refuses an estimate that does not fit the surrogates. */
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
