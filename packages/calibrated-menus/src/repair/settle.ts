import type { Menu } from "../menu";
import { rivalsIn } from "../terms";
import { estimateChances } from "./estimate";
import { type Promised, promiseSafely } from "./margins";
import { demandFor } from "./pricing";
import { entryOf, price, type Trial } from "./trial";
import type { Workshop } from "./workshop";

/** A bidder's final menu. */
export interface Settled extends Omit<Promised, "promises"> {
  readonly menu: Menu;
  /** Her mean price, before the common scale ρ. */
  readonly revenue: number;
}

/** A Latin hypercube of profiles has at most about this part of the variance of independent ones. */
const HYPERCUBE_VARIANCE = 0.5;

/**
 * The size of a bag whose noise alone equals that between her real bag and the estimate. The variances add: the
 * bag's own, the training samples', which rivals in one pool share, and that of the profiles drawn for the estimate.
 */
function equivalentBag({ plan, bidders, poolOf }: Workshop, bidder: number): number {
  const ofRival = ({ samples }: { samples: number }, rival: number): number =>
    rival === bidder ? 0 : rivalsIn(poolOf, bidder, poolOf[rival]) / samples / (bidders.length - 1);
  const training = bidders.reduce((sum, known, rival) => sum + ofRival(known, rival), 0);
  const variance = 1 / (plan.bagSizes[bidder] + 1) + training + HYPERCUBE_VARIANCE / plan.profiles[bidder];
  return Math.max(1, Math.round(1 / variance));
}

/**
 * Finishes the menus of a trial. Chances are estimated carefully, against the demand that the trial's menus really
 * have. The promises keep a margin below them, and are priced so that this demand stays.
 */
export async function settle(workshop: Workshop, trial: Trial, margin?: number): Promise<Settled[]> {
  const { plan, bidders } = workshop;
  const menus = trial.map(({ menu }) => menu);
  const demand = menus.map((menu, bidder) => demandFor(menu, bidders[bidder].types).shares);
  const settled: Settled[] = [];
  for (const [bidder, { draft, entering }] of trial.entries()) {
    const size = equivalentBag(workshop, bidder);
    const bags = { size, count: size < 500 ? 128 : 32 };
    const estimate = await estimateChances(workshop, { menus, demand, bidder, profiles: plan.profiles[bidder], bags });
    const { promises, ...promised } = promiseSafely(draft, estimate, plan.bagSizes[bidder], margin);
    const { menu } = await price(workshop, bidder, draft, promises, entryOf(entering));
    settled.push({ ...promised, menu, revenue: demandFor(menu, bidders[bidder].types).revenue });
  }
  return settled;
}
