import { rowCount } from "@exactbic/distributions";
import type { Draft } from "./draft";
import { distinctTypes, type Types } from "./training-types";
import { type Trial, tryDrafts } from "./trial";
import type { Workshop } from "./workshop";

/** A share that keeps an option on the menu although no type took it. */
const TOKEN_SHARE = 1e-5;

/** Each type is an option, in equal shares. Equal types are one option. */
function draftOf(types: Types, outsideBid: Float64Array): Draft {
  const { values: surrogates, shares } = distinctTypes(types, rowCount(types));
  const greatest = surrogates.reduce((most, bid) => Math.max(most, bid), Number.MIN_VALUE);
  return {
    surrogates,
    outsideBid,
    shares,
    ceilings: surrogates.map(() => 1),
    worths: surrogates.map((bid) => bid / greatest),
  };
}

/**
 * The trial that assumes nothing of the base auction: the surrogates are `types` that it was made for, in equal
 * shares, as in the paper. The best fee then sends some bidders outside, whose low bid leaves more to their rivals.
 */
export async function tryFaithful(
  workshop: Workshop,
  origins: readonly { types: Types; lowest: Float64Array }[],
): Promise<Trial> {
  const everyone = await tryDrafts(
    workshop,
    origins.map(({ types, lowest }) => draftOf(types, lowest)),
    { bestFee: true },
  );
  return tryDrafts(
    workshop,
    everyone.map(({ draft, menu, shares }) => ({
      ...draft,
      prices: menu.prices,
      shares: shares.map((share) => share + TOKEN_SHARE),
    })),
  );
}
