import { InputError, type Random, rowAt, rowCount } from "@exactbic/distributions";
import { auctionCount, entriesOf, hasLottery, type InterimRule, type Mechanism } from "@exactbic/mechanisms";
import { addSingleItems, emptyTable } from "@exactbic/mechanisms/internal";
import { commonScale, keepChance } from "../calibration";
import { payment } from "../payment";
import { tally } from "./choices";
import { choiceOf, type Menu, offerTo } from "./menu";
import { scanOptions } from "./scan";
import type { CalibratedSecret, CalibratedTerms } from "./terms";

/** What a bidder really receives, averaged over some real rivals. */
interface Delivery {
  /** `[option, item]`: her chance to win the item and keep it. */
  readonly kept: Float64Array;
  /** The mean of ρ. */
  readonly scale: number;
}

function ruleOf({ valuation }: Mechanism, menu: Menu, { kept, scale }: Delivery): InterimRule {
  return (reports) => {
    const { items } = reports;
    const table = emptyTable(valuation, items, rowCount(reports));
    for (let report = 0; report < table.payments.length; report++) {
      const bid = rowAt(reports, report);
      const offer = offerTo(menu, bid);
      const chances = new Float64Array(items);
      offer.options.forEach((option, index) => {
        for (let item = 0; item < items; item++) chances[item] += offer.weights[index] * kept[option * items + item];
      });
      addSingleItems(table, report, chances, payment(offer, bid, chances, scale), 1);
    }
    return table;
  };
}

/**
 * A bidder's expected outcomes against the rivals in `profiles`, on these very bags. They are what the runs deliver,
 * and equal ρ times the promises only on average over the bags. Costs one query for each option and profile.
 */
export async function facing(
  { menus, bagSizes }: CalibratedTerms,
  secret: CalibratedSecret,
  base: Mechanism,
  bidder: number,
  profiles: Float64Array,
  random: Random,
): Promise<InterimRule> {
  const { bidders } = base;
  const total = auctionCount(base, profiles);
  if (total === 0 || !menus[bidder]) {
    throw new InputError(`Give a bidder from 0 to ${bidders - 1}, and at least one profile of her rivals' bids.`);
  }
  const drawn = Uint32Array.from({ length: total * bidders }, (_, index) => {
    const rival = index % bidders;
    if (rival === bidder) return 0;
    return choiceOf(menus[rival], entriesOf(base, profiles, Math.floor(index / bidders), rival), random);
  });
  const { choices, counts } = tally(drawn, bidders, hasLottery(base));
  const [{ promises }, stored, members] = [menus[bidder], secret.wins[bidder], bagSizes[bidder] + 1];
  const delivery = { kept: new Float64Array(promises.length), scale: 0 };
  const available = new Float64Array(promises.length);
  const deliver = (wins: Float64Array, profile: number): void => {
    for (let entry = 0; entry < wins.length; entry++) available[entry] = (stored[entry] + wins[entry]) / members;
    const [scale, weight] = [commonScale(promises, available), counts[profile] / total];
    delivery.scale += weight * scale;
    for (let entry = 0; entry < wins.length; entry++) {
      delivery.kept[entry] += weight * wins[entry] * keepChance(scale, promises[entry], available[entry]);
    }
  };
  await scanOptions({ base, menus, bidder, choices, stage: "Facing the rivals" }, deliver, random);
  return ruleOf(base, menus[bidder], delivery);
}
