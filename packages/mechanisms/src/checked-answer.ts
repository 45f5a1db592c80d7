import { InputError } from "@exactbic/distributions";
import { describeProfile } from "./describe-profile";
import type { Outcomes, Shape } from "./mechanism";

/** A black box's answer for a batch, in the layout of `Outcomes`. */
export interface Answer {
  readonly allocation: ArrayLike<number>;
  readonly payments: ArrayLike<number>;
}

/** How far a chance, or an item's total, may stray through float32 rounding. */
export const ROUNDING = 1e-5;

/** Whether `answer` has an allocation and nothing else. One with a misspelt `payments` is not taken as free. */
export function isAllocationAlone(answer: unknown): boolean {
  return (
    typeof answer === "object" &&
    answer !== null &&
    !("payments" in answer) &&
    Object.keys(answer).join() === "allocation"
  );
}

/** A copy of `answer` without its rounding errors. Anything worse is refused, and the profile named. */
export function checkedAnswer(
  shape: Shape & { readonly rounding?: number },
  bids: Float64Array,
  answer: Answer | undefined,
  isSample: boolean,
): Outcomes {
  const { bidders, items, rounding = ROUNDING } = shape;
  const auctions = bids.length / (bidders * items);
  const refuse = (auction: number, fault: string, fix: string): never => {
    throw new InputError(`On the bids ${describeProfile(shape, bids, auction)} the auction ${fault}. ${fix}.`);
  };
  const charged = isAllocationAlone(answer) ? new Float64Array(auctions * bidders) : answer?.payments;
  if (answer?.allocation?.length !== bids.length || charged?.length !== auctions * bidders) {
    return refuse(
      0,
      `returned ${answer?.allocation?.length ?? "no"} allocations and ${answer?.payments?.length ?? "no"} payments ` +
        `for a batch of ${auctions}`,
      `Return ${bidders} × ${items} allocations and ${bidders} payments for each profile`,
    );
  }
  const allocation = new Float64Array(bids.length);
  const payments = new Float64Array(auctions * bidders);
  for (let seat = 0; seat < payments.length; seat++) {
    if (!Number.isFinite(charged[seat])) {
      const fault = `charged bidder ${(seat % bidders) + 1} ${charged[seat]}`;
      refuse(Math.floor(seat / bidders), fault, "Return a finite payment for each bidder");
    }
    payments[seat] = charged[seat];
  }
  for (let auction = 0; auction < auctions; auction++) {
    for (let item = 0; item < items; item++) {
      const first = auction * bidders * items + item;
      let total = 0;
      for (let bidder = 0; bidder < bidders; bidder++) {
        const share = answer.allocation[first + bidder * items];
        if (!(isSample ? share === 0 || share === 1 : Number.isFinite(share) && share >= -rounding)) {
          const fix = isSample ? "A sample gives 0 or 1; return chances from lottery" : "Return chances from 0 to 1";
          refuse(auction, `gave bidder ${bidder + 1} a share of ${share} of item ${item + 1}`, fix);
        }
        allocation[first + bidder * items] = Math.max(0, share);
        total += Math.max(0, share);
      }
      if (total > 1 + rounding) {
        refuse(auction, `oversold item ${item + 1}, whose shares add up to ${total}`, "Keep that sum at most 1");
      }
      if (total > 1) for (let bidder = 0; bidder < bidders; bidder++) allocation[first + bidder * items] /= total;
    }
  }
  return { allocation, payments };
}
