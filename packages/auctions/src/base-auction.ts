import { InputError, option, resampled, type Training } from "@exactbic/distributions";
import {
  type BlackBox,
  blackBox,
  type Mechanism,
  mapPools,
  namedValuation,
  type Pools,
  type ProfileAuction,
  type ProfileLottery,
  perBidder,
  profileMechanism,
  type Shape,
  type Valuation,
} from "@exactbic/mechanisms";
import { checkedBase } from "@exactbic/mechanisms/internal";
import { type BuiltIn, fitBuiltIn, openBuiltIn } from "./built-in";

/** The name of a built-in auction, a batched black box, or an auction that answers one profile at a time. */
export type BaseAuction = string | OwnAuction;

export type OwnAuction = BlackBox | ProfileAuction | ProfileLottery;

function stated(auction: BaseAuction): Partial<Mechanism> {
  return typeof auction === "string" ? {} : (auction as Partial<Mechanism>);
}

/** As in a module's default export, an object is batched if it states both its bidders and its items. */
function isBatched(auction: BaseAuction): auction is BlackBox {
  return stated(auction).bidders !== undefined && stated(auction).items !== undefined;
}

/** A user's auction with every answer checked. `shape` is for one that does not state its own. */
export function ownMechanism(auction: OwnAuction, shape: Shape): Mechanism {
  return isBatched(auction) ? blackBox(auction) : profileMechanism(auction, shape);
}

/** The size that the base auction states or the caller has `given`. They must agree. */
export function agreedSize(what: keyof Shape, auction: BaseAuction, given?: number): number | undefined {
  const size = stated(auction)[what];
  if (size === undefined || given === undefined || given === size) return size ?? given;
  throw new InputError(
    `The base auction is for ${size} ${what}, not ${given}. Give ${option(what, size)}, or another auction.`,
  );
}

/** A repair sells one unit of each item, and discards what a bidder may not keep without regard to its cost. */
export function refuseUnitsAndCosts(auction: BaseAuction, options: object): void {
  for (const what of ["units", "costs"] as const) {
    const isAsked = (options as Record<string, unknown>)[what] !== undefined;
    if (!isAsked && stated(auction)[what] === undefined) continue;
    const limit = what === "units" ? "sells one unit of each item" : "takes the items to cost the seller nothing";
    throw new InputError(
      `repair ${limit}, so it cannot serve ${isAsked ? option(what) : `a base auction with ${what}`}. Use learn, which can.`,
    );
  }
}

/**
 * The base auction among bidders of this valuation, with every answer checked. `madeFor` holds the training values
 * that a built-in auction is fitted to, and that a user's lottery is probed on.
 */
export async function openBase(
  auction: BaseAuction,
  madeFor: Pools<Training>,
  named: Valuation | string | undefined,
): Promise<{ base: Mechanism; builtIn?: BuiltIn }> {
  const shape = { bidders: madeFor.poolOf.length, items: madeFor.pools[0].columns.length };
  const withValuation = (mechanism: Mechanism): Mechanism => ({
    ...mechanism,
    valuation: typeof named === "string" ? namedValuation(named) : (named ?? mechanism.valuation),
  });
  if (typeof auction === "string") {
    const builtIn = fitBuiltIn(auction, () => madeFor);
    return { builtIn, base: withValuation(blackBox(openBuiltIn(builtIn, shape))) };
  }
  const own = withValuation(ownMechanism(auction, shape));
  return { base: await checkedBase(own, perBidder(mapPools(madeFor, resampled))) };
}
