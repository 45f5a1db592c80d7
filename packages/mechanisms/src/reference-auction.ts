import { InputError, type Random, type Rows, rowCount } from "@exactbic/distributions";
import type { Control } from "./control";
import { type Mechanism, oneByOne } from "./mechanism";
import type { Pools } from "./pools";

/** What an auction says of itself, whether or not it has its reference rows yet. */
type Declaration = Pick<Mechanism, "name" | "bidders" | "items" | "valuation" | "guarantees" | "units" | "costs">;

function declarationOf({ name, bidders, items, valuation, guarantees, units, costs }: Declaration): Declaration {
  return { name, bidders, items, valuation, guarantees, ...(units && { units }), ...(costs && { costs }) };
}

/**
 * An auction whose public terms are fixed, and which still needs reference rows: samples that nothing has looked
 * at. It is exactly truthful in expectation over their draw.
 *
 * `Secret` is plain data: whatever running the auction needs to know of those rows.
 */
export interface ReferenceAuction<Secret = unknown> extends Declaration {
  /** How many reference rows it takes from each pool. All are 0 for an auction that needs none. */
  readonly referenceRows: Pools<number>;
  /** Roughly what one `seal` and a first auction cost, in multiply-adds and in queries of the base auction. */
  readonly sealCost: { readonly operations: number; readonly queries: number };
  /** Digests reference rows, given for each pool. Rows beyond `referenceRows` are left unread. */
  seal(reference: readonly Rows[], random: Random, control?: Control): Promise<Secret>;
  /** The auction on those rows. Throws `InputError` if the secret does not fit the terms. */
  open(secret: Secret): Mechanism;
  /** The same rules for another number of bidders. Only a DSIC auction among alike bidders has it. */
  forTurnout?(bidders: number): Mechanism;
}

/** Refuses reference rows that are fewer, or of another width, than the auction takes. */
export function requireReferenceRows(
  { items, referenceRows }: Pick<ReferenceAuction, "items" | "referenceRows">,
  reference: readonly Rows[],
): void {
  referenceRows.pools.forEach((needed, pool) => {
    const rows: Rows | undefined = reference[pool];
    if (rows?.items === items && rowCount(rows) >= needed) return;
    const given = rows ? `${rowCount(rows)} of ${rows.items}` : "none";
    throw new InputError(
      `Distribution ${pool + 1} needs ${needed} reference rows of ${items} items, and has ${given}.`,
    );
  });
}

/** Supplies `count` rows of a pool that have never been used. */
export type FreshRows = (pool: number, count: number, random: Random) => Rows;

/** Seals `auction` on rows from `fresh`, and opens it. */
export async function openOnFreshRows<Secret>(
  auction: ReferenceAuction<Secret>,
  fresh: FreshRows,
  random: Random,
  control?: Control,
): Promise<Mechanism> {
  const reference = auction.referenceRows.pools.map((count, pool) => fresh(pool, count, random.stream("fresh rows")));
  return auction.open(await auction.seal(reference, random.stream("seal"), control));
}

/** The mechanism that takes new reference rows for every auction, so that no outcome tells anything of the next. */
export function withFreshRows<Secret>(auction: ReferenceAuction<Secret>, fresh: FreshRows): Mechanism {
  return {
    ...declarationOf(auction),
    sample: (bids, random) =>
      oneByOne(auction, bids, async (profile) =>
        (await openOnFreshRows(auction, fresh, random)).sample(profile, random),
      ),
  };
}

/** A mechanism that needs no reference rows, in the form of an auction that takes them. */
export function withoutReferenceRows(mechanism: Mechanism, poolOf: readonly number[]): ReferenceAuction<null> {
  return {
    ...declarationOf(mechanism),
    referenceRows: { poolOf, pools: new Array<number>(Math.max(...poolOf) + 1).fill(0) },
    sealCost: { operations: 0, queries: 0 },
    seal: async () => null,
    open: () => mechanism,
  };
}
