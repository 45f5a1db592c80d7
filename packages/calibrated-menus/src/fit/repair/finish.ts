import { checkpoint } from "@exactbic/mechanisms";
import type { Menu } from "../../exact/options/menu";
import { rivalsIn } from "../../exact/options/terms";
import { demandFor } from "../shared/demand";
import { type BaseQueries, estimateChances } from "./chances";
import { REPAIR_DEFAULTS } from "./defaults";
import { type BidderModel, type PricedDraft, priceDraft } from "./drafts";
import { expectedScale, type Promised, promiseSafely } from "./margins";
import type { RepairSizes } from "./sizes";

export interface FinishedMenu extends Omit<Promised, "promises"> {
  readonly menu: Menu;
  /** Her mean price, before the common scale ρ. */
  readonly revenue: number;
}

/**
 * Finishes each bidder's menu. Chances are estimated carefully, against the demand that the drafts' menus really have.
 * The promises keep a margin below them, and are priced so that this demand stays.
 */
export async function finishMenus(
  queries: BaseQueries,
  { bagSizes, profiles, pricingTypes }: RepairSizes,
  bidders: readonly BidderModel[],
  priced: readonly PricedDraft[],
  { poolOf, margin }: { poolOf: readonly number[]; margin?: number },
): Promise<FinishedMenu[]> {
  const { hypercubeVariance, trainingInForecast } = REPAIR_DEFAULTS;
  const menus = priced.map(({ menu }, bidder) => ({ ...menu, shares: demandFor(menu, bidders[bidder].types).shares }));
  const finished: FinishedMenu[] = [];
  for (const [bidder, { draft, entering }] of priced.entries()) {
    // Her real bag differs from the estimate by the noise of the bag, of the profiles and of her rivals' training rows.
    const sampling = 1 / (bagSizes[bidder] + 1) + hypercubeVariance / profiles[bidder];
    const ofRival = ({ types }: BidderModel, rival: number): number =>
      rival === bidder ? 0 : rivalsIn(poolOf, bidder, poolOf[rival]) / types.samples / (bidders.length - 1);
    const training = bidders.map(ofRival).reduce((sum, variance) => sum + variance);
    const size = Math.max(1, Math.round(1 / (sampling + training)));
    const wins = await estimateChances(queries, menus, bidder, profiles[bidder], {
      size,
      count: size < 500 ? 128 : 32,
    });
    const { promises, ...promised } = promiseSafely(draft, wins, bagSizes[bidder], margin);
    await checkpoint(queries.control, "Pricing the menus", bidder, bidders.length);
    const { menu } = priceDraft(bidders[bidder], draft, promises, { count: pricingTypes, entering }, queries.control);
    const noise = Math.min(1, Math.sqrt(size * (sampling + trainingInForecast * training)));
    const { revenue } = demandFor(menu, bidders[bidder].types);
    finished.push({ ...promised, scale: expectedScale(promises, wins, noise), menu, revenue });
  }
  return finished;
}
