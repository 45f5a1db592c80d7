import type { TieRule } from "@exactbic/mechanisms/internal";
import type { PlanSecret } from "./bags";
import type { PlanTerms } from "./terms";

/**
 * The chance that is available to a bidder at each item and level: that of winning the level auction against one
 * member drawn from each rival's bag, where a bag holds the rival's own reference rows and the rival herself.
 *
 * Rivals are independent, each is exchangeable with the rows of her bag, and no two bags of one bidder share a row.
 * So, given the bags' contents, the real rivals are independent uniform members of them, and this is her true chance.
 * Her own levels are never read. A call costs items × levels × rivals × the rule's nodes.
 */
export class Supply {
  private readonly available: Float64Array;
  private readonly products: Float64Array;

  constructor(
    private readonly terms: PlanTerms,
    private readonly secret: PlanSecret,
    private readonly rule: TieRule,
  ) {
    this.available = new Float64Array(terms.items * terms.levels);
    this.products = new Float64Array(this.available.length);
  }

  /** Multiplies in the chance to beat a member of one rival's bag, for a bidder whose tie-breaker is `u`. */
  private beat(bag: Float64Array, rows: number, submitted: Uint8Array, rival: number, u: number): void {
    const { items, levels } = this.terms;
    const { products } = this;
    const share = 1 / (rows + 1);
    for (let item = 0; item < items; item++) {
      const real = submitted[rival * items + item];
      let notAbove = rows + 1;
      for (let level = levels, cell = (item + 1) * levels - 1; level > 0; level--, cell--) {
        const below = rows - bag[cell] + (real < level ? 1 : 0);
        products[cell] *= (below + u * (notAbove - below)) * share;
        notAbove = below;
      }
    }
  }

  /** `[item, level − 1]`, given everyone's levels as `[bidder, item]`. The next call overwrites it. */
  availableTo(bidder: number, submitted: Uint8Array): Float64Array {
    const { available, products, rule } = this;
    const { menus, bagRows } = this.terms;
    available.fill(0);
    for (let node = 0; node < rule.nodes.length; node++) {
      products.fill(rule.weights[node]);
      const dealt = bagRows.map(() => 0);
      menus.poolOf.forEach((pool, rival) => {
        if (rival === bidder) return;
        this.beat(this.secret.bags[pool][dealt[pool]++], bagRows[pool], submitted, rival, rule.nodes[node]);
      });
      for (let cell = 0; cell < available.length; cell++) available[cell] += products[cell];
    }
    return available;
  }
}
