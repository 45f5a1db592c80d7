import type { Menu } from "../../exact/options/menu";
import { rivalsIn } from "../../exact/options/terms";
import { estimateChances } from "./estimate";
import { expectedScale, type Promised, promiseSafely } from "./margins";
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
 * In a forecast, the training samples' noise counts only this much. Where they understate demand, ρ falls but more is
 * sold, and the two largely cancel.
 */
const TRAINING_IN_FORECAST = 0.25;

/**
 * The variance between a bidder's real bag and the estimate, in that of one profile. It has three sources: the bag,
 * the profiles drawn for the estimate, and the training samples, which rivals in one pool share.
 */
function noiseOf({ plan, bidders, poolOf }: Workshop, bidder: number): { sampling: number; training: number } {
  const ofRival = (samples: number, rival: number): number =>
    rival === bidder ? 0 : rivalsIn(poolOf, bidder, poolOf[rival]) / samples / (bidders.length - 1);
  return {
    sampling: 1 / (plan.bagSizes[bidder] + 1) + HYPERCUBE_VARIANCE / plan.profiles[bidder],
    training: bidders.reduce((sum, { samples }, rival) => sum + ofRival(samples, rival), 0),
  };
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
    const { sampling, training } = noiseOf(workshop, bidder);
    const size = Math.max(1, Math.round(1 / (sampling + training)));
    const bags = { size, count: size < 500 ? 128 : 32 };
    const estimate = await estimateChances(workshop, { menus, demand, bidder, profiles: plan.profiles[bidder], bags });
    const { promises, ...promised } = promiseSafely(draft, estimate, plan.bagSizes[bidder], margin);
    const { menu } = await price(workshop, bidder, draft, promises, entryOf(entering));
    const scale = expectedScale(
      promises,
      estimate,
      Math.min(1, Math.sqrt(size * (sampling + TRAINING_IN_FORECAST * training))),
    );
    settled.push({ ...promised, scale, menu, revenue: demandFor(menu, bidders[bidder].types).revenue });
  }
  return settled;
}
