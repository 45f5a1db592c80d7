import { InputError } from "@exactbic/distributions";
import { countUpTo } from "./count-up-to";
import type { LotteryMechanism } from "./mechanism";
import { type Pools, perBidder } from "./pools";
import { rankingAuction } from "./ranking-auction";
import type { VirtualValues } from "./virtual-values";

/** Myerson's auction as plain data: for each pool of bidders, the virtual values of each item or of the bundle. */
export interface MyersonTerms {
  readonly items: number;
  readonly bundled: boolean;
  /** Whether a bid above the last cut adds its excess to its score. Otherwise all such bids tie. */
  readonly openTop?: boolean;
  readonly virtualValues: Pools<readonly VirtualValues[]>;
}

function isSound({ cuts, scores }: VirtualValues): boolean {
  const finite = [...cuts, ...scores].every((entry) => entry >= 0 && entry < Infinity);
  const ascending = cuts.every((cut, step) => step === 0 || (cut > cuts[step - 1] && scores[step] > scores[step - 1]));
  return cuts.length === scores.length && finite && ascending;
}

/** Each lot goes to the highest ironed virtual value, at Myerson's price. DSIC whatever the steps are. */
export function myersonAuction({ items, bundled, openTop, virtualValues }: MyersonTerms): LotteryMechanism {
  const steps = perBidder(virtualValues);
  if (!steps.every((lots) => lots?.length === (bundled ? 1 : items) && lots.every(isSound))) {
    throw new InputError("Myerson's auction needs ascending cuts and scores for every bidder and lot.");
  }
  return rankingAuction({
    name: bundled ? "bundle" : "myerson",
    bidders: steps.length,
    items,
    bundled,
    guarantees: { truthful: "dsic", rational: "ex-post" },
    score(bid, bidder, lot) {
      const { cuts, scores } = steps[bidder][lot];
      const reached = countUpTo(cuts, bid);
      if (reached === 0) return -Infinity;
      return scores[reached - 1] + (openTop && reached === cuts.length ? bid - cuts[reached - 1] : 0);
    },
    // Her chance rises to 1 / (tied + 1) at the cut that ties, and to 1 at the next. She pays each cut for its rise.
    price(bid, bidder, lot, rivals) {
      const { cuts, scores } = steps[bidder][lot];
      const beats = countUpTo(scores, rivals.score);
      if (openTop && beats === cuts.length) return Math.min(bid, cuts[beats - 1] + (rivals.score - scores[beats - 1]));
      if (beats === 0 || scores[beats - 1] < rivals.score) return cuts[beats];
      if (beats === cuts.length || bid < cuts[beats]) return cuts[beats - 1];
      return cuts[beats] - (cuts[beats] - cuts[beats - 1]) / (rivals.tied + 1);
    },
  });
}
