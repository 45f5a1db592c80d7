import { type PlanSecret, type PlanTerms, planAuction, planOffer, planSteps } from "@exactbic/calibrated-menus";
import { z } from "zod";
import type { Format, Quote } from "../method";
import { PAYS_ONLY_FOR_WINS, type Rules, SCALED_BY_ONE_FACTOR } from "../rules";
import { count, floats, poolsOf, positiveCount } from "../schemas";
import type { Names, Section } from "../section";
import { forBidders } from "./pool-names";

const HOW_IT_WORKS =
  "A bidder is given the plan that is best for her bid, or stays out. Her price is the plan's fee plus a price for " +
  "each item. Chances and prices are all scaled by one factor near 1 that her bid cannot move. She pays only when " +
  "she wins, and never more than her bid for what she won.";

function describeMenu(terms: PlanTerms, pool: number, names: Names): Section[] {
  const { plans } = terms.menus.pools[pool];
  const whose = forBidders(terms.menus, pool, names);
  if (plans.length === 0) return [{ title: `Plans${whose}`, note: "No plan is offered: none would earn anything." }];
  const fees = { columns: ["plan", "fee"], rows: plans.map(({ fee }, plan) => [String(plan + 1), fee]) };
  const details = plans.map(({ fee }, plan): Section => {
    const rows = planSteps(terms, pool, plan).flatMap((steps, item) =>
      steps.map(({ cut, chance, price }) => [names.items[item], cut, chance, price]),
    );
    return {
      title: `Plan ${plan + 1}${whose}`,
      facts: [["fee", fee]],
      table: { columns: ["item", "bid from", "chance", "price"], rows },
    };
  });
  return [{ title: `Plans${whose}`, note: HOW_IT_WORKS, table: fees }, ...details];
}

function planAmounts(terms: PlanTerms, pool: number, names: Names): Section[] {
  const fees = terms.menus.pools[pool].plans.map(({ fee }, plan) => [`Plan ${plan + 1}`, fee] as const);
  if (fees.length === 0) return [{ title: "Plans", note: "No plan is offered, so no bid wins anything." }];
  const steps = fees.map((_, plan) => planSteps(terms, pool, plan));
  const rows = names.items.map((name, item) => {
    const cuts = steps.flatMap((ofPlan) => ofPlan[item][0]?.cut ?? []);
    return [name, cuts.length > 0 ? Math.min(...cuts) : "not sold"];
  });
  return [
    { title: "The least bid that can win, under some plan", table: { columns: ["Item", "Least bid"], rows } },
    { title: "Fees", table: { columns: ["Plan", "Expected fee"], rows: fees } },
  ];
}

function rules(terms: PlanTerms, bidder: number, names: Names): Rules {
  return {
    truthful: terms.menus.poolOf.length > 1 ? "bic" : "dsic",
    steps: [
      "A plan has a fee, and turns your bid on each item into a chance to win it, at an expected price. A higher " +
        "bid has a better chance and a higher price.",
      "You are given the plan that is best for your bid. If every plan costs more than your bid makes it worth, " +
        "you win nothing and pay nothing.",
      SCALED_BY_ONE_FACTOR,
      "Your rivals' bids and a random draw decide what you win. On average over rivals, you get those chances and " +
        "pay the fee and the prices.",
      PAYS_ONLY_FOR_WINS,
    ],
    amounts: planAmounts(terms, terms.menus.poolOf[bidder], names),
  };
}

function quote(terms: PlanTerms, bidder: number, bid: Float64Array, names: Names): Quote {
  const pool = terms.menus.poolOf[bidder];
  const { plan, chances, price } = planOffer(terms, pool, bid);
  const offer = { chances: Array.from(chances), price };
  if (plan === undefined) {
    const note = "Under every plan, this bid values what it would get at less than the price.";
    return { ...offer, mostPaid: 0, details: [{ title: "Stays out", note }] };
  }
  const rows = planSteps(terms, pool, plan).map((steps, item) => {
    const step = steps.findLast(({ cut }) => cut <= bid[item]);
    return [names.items[item], bid[item], step?.cut ?? "none", chances[item], step?.price ?? 0];
  });
  const promised = chances.reduce((sum, chance, item) => sum + chance * bid[item], 0);
  const mostWon = chances.reduce((sum, chance, item) => sum + (chance > 0 ? bid[item] : 0), 0);
  const details: Section = {
    title: `Plan ${plan + 1}, the best for this bid`,
    facts: [["fee", terms.menus.pools[pool].plans[plan].fee]],
    table: { columns: ["item", "bid", "cut reached", "chance", "price"], rows },
  };
  return { ...offer, mostPaid: price > 0 ? price * (mostWon / promised) : 0, details: [details] };
}

export const plansFormat: Format<PlanTerms, PlanSecret> = {
  kind: "plans",
  terms: z.object({
    items: positiveCount,
    levels: positiveCount,
    menus: poolsOf(z.object({ promises: floats, plans: z.array(z.object({ fee: z.number(), cuts: floats })) })),
    bagRows: z.array(count),
  }),
  secret: z.object({ bags: z.array(z.array(floats)) }),
  needsBase: () => false,
  build: planAuction,
  describe: (terms, names) => terms.menus.pools.flatMap((_, pool) => describeMenu(terms, pool, names)),
  rules,
  quote,
};
