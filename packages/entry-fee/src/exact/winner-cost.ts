import { type BaseAuction, type Bid, emptyResponses, type Menu, type Responses, surplusGap } from "./base-auction";
import { type BaseTerms, MOST_BIDDERS_WITH_WINNER_COST } from "./terms";

/** Group g holds bidder i if bit i of g is set. */
function membersOf(bids: readonly Bid[], group: number): Bid[] {
  return bids.filter((_, bidder) => (group >> bidder) & 1);
}

/** Moves each type to the `other` menu if she likes it as well after the surcharge. */
function keepBetter({ utilities, profits }: Responses, other: Responses, surcharge: number): void {
  const [otherUtilities, otherProfits] = [other.utilities, other.profits];
  for (let type = 0; type < utilities.length; type++) {
    const utility = otherUtilities[type] - surcharge;
    // Multiplying by 0 or 1 is several times as fast as a branch that cannot be predicted.
    const moves = +(utility >= utilities[type]);
    utilities[type] = moves * utility + (1 - moves) * utilities[type];
    profits[type] = moves * (otherProfits[type] + surcharge) + (1 - moves) * profits[type];
  }
}

/**
 * `base` with a cost for each winner: it maximises the surplus less that cost times the number of winners.
 * That is still an affine maximiser, so it is DSIC. As the cost grows, it moves from selling items apart to selling the bundle.
 *
 * It tries every group of bidders as the ones who may win. Counting a member who then wins nothing can only
 * make a group look worse.
 */
export function withWinnerCost(base: BaseAuction, { winnerCost, scorings, units }: BaseTerms): BaseAuction {
  if (winnerCost === 0) return base;
  const items = units.length;
  const costOf = (winners: number): number => winnerCost * winners;

  function allocate(bids: readonly Bid[]) {
    const everyone = base.allocate(bids);
    if (bids.length > MOST_BIDDERS_WITH_WINNER_COST) return everyone;
    let best = { group: 2 ** bids.length - 1, loss: costOf(bids.length), ...everyone };
    // Nobody winning comes last, so that a sale is preferred on a tie.
    for (let group = 1; group < 2 ** bids.length; group++) {
      const members = membersOf(bids, group % (2 ** bids.length - 1));
      if (costOf(members.length) >= best.loss) continue;
      const allocation = base.allocate(members);
      const loss = surplusGap(everyone.surplus, allocation.surplus) + costOf(members.length);
      if (loss < best.loss) best = { group: members.length > 0 ? group : 0, loss, ...allocation };
    }
    const bundles = new Float64Array(bids.length * items);
    for (let bidder = 0, member = 0; bidder < bids.length; bidder++) {
      if ((best.group >> bidder) & 1)
        bundles.set(best.bundles.subarray(member * items, ++member * items), bidder * items);
    }
    return { bundles, surplus: best.surplus };
  }

  /** She buys from the menu of one group of rivals, and pays on top what the objective loses by that group and her. */
  function menu(pool: number, rivals: readonly Bid[]): Menu {
    if (rivals.length >= MOST_BIDDERS_WITH_WINNER_COST) return base.menu(pool, rivals);
    const groups = Array.from({ length: 2 ** rivals.length }, (_, group) => membersOf(rivals, group));
    const menus = groups.map((members) => base.menu(pool, members));
    const forgone = menus.map(({ surplus }) => surplusGap(menus[menus.length - 1].surplus, surplus));
    const losses = forgone.map((surplus, group) => surplus + costOf(groups[group].length));
    const leastLoss = Math.min(...losses);
    // A rival who adds no more than her cost adds still less once the bidder has taken some items.
    const isNeeded = (group: number): boolean =>
      !base.substitutes ||
      rivals.every(
        (_, rival) => !((group >> rival) & 1) || forgone[group ^ (1 << rival)] - forgone[group] > winnerCost,
      );
    const options = menus.flatMap((own, group) => {
      const loss = forgone[group] + costOf(groups[group].length + 1) - leastLoss;
      return isNeeded(group) ? [{ own, surcharge: loss / scorings[pool].weight }] : [];
    });
    return {
      surplus: menus[losses.indexOf(leastLoss)].surplus,
      price: (bundle) => Math.min(...options.map(({ own, surcharge }) => own.price(bundle) + surcharge)),
      utility: (values) =>
        options.reduce((most, { own, surcharge }) => Math.max(most, own.utility(values) - surcharge), 0),
      respond(types, responses) {
        const { utilities, profits } = responses;
        if (scratch.utilities.length !== utilities.length) scratch = emptyResponses(utilities.length);
        utilities.fill(0);
        profits.fill(0);
        for (const { own, surcharge } of options) {
          own.respond(types, scratch);
          keepBetter(responses, scratch, surcharge);
        }
      },
    };
  }

  let scratch = emptyResponses(0);
  return { substitutes: false, allocate, menu };
}
