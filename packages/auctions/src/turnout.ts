import { InputError, option } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import type { Mechanism, ReferenceAuction } from "@exactbic/mechanisms";

/** `design` for another number of bidders than it was made for. Refuses where that would not be exact. */
export function withTurnout(design: ReferenceAuction, bidders: number): Mechanism {
  requireWholeNumber("The number of bidders", bidders);
  if (design.forTurnout) return design.forTurnout(bidders);
  const mismatch = `This auction is for ${design.bidders} ${design.bidders === 1 ? "bidder" : "bidders"}, not ${bidders}.`;
  if (design.guarantees.truthful === "dsic" && design.referenceRows.pools.length > 1) {
    throw new InputError(
      `${mismatch} Each has terms of her own, so give a bid for each. A bid of zeros for one who is absent is exact here.`,
    );
  }
  if (design.guarantees.truthful === "dsic") {
    throw new InputError(
      `${mismatch} Its menu is for a lone bidder. Learn one for more bidders, with ${option("truthful", "dsic")}.`,
    );
  }
  const zeros =
    bidders < design.bidders
      ? " Zeros for the absent would not be exact: they are not draws from those values, so a bidder who expects absences could gain by lying."
      : "";
  throw new InputError(
    `${mismatch} It is truthful only on average over that many bidders with values like the samples (BIC).${zeros} ` +
      `For an auction that runs with however many come, learn one with ${option("truthful", "dsic")}.`,
  );
}
