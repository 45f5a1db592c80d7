import {
  type CalibratedSecret,
  type CalibratedTerms,
  calibratedAuction,
  type Menu,
  offerTo,
  payment,
} from "@exactbic/calibrated-menus";
import { rowAt } from "@exactbic/distributions";
import type { Valuation } from "@exactbic/mechanisms";
import { demandOf, trimAllocation, withRememberedLottery } from "@exactbic/mechanisms/internal";
import { z } from "zod";
import type { Format, Quote } from "../method";
import { exampleOffers, PAYS_ONLY_FOR_WINS, type Rules, SCALED_BY_ONE_FACTOR } from "../rules";
import { count, floats, positiveCount } from "../schemas";
import type { Cell, Names, Section } from "../section";

const HOW_IT_WORKS =
  "An option's utility is its chances times the bid, less its price. With δ the temperature, a bidder stays out if " +
  "U = δ log Σ exp(utility / δ) is negative. Otherwise she is given an option with chance proportional to " +
  "exp(utility / δ), nearly always a best one, and its surrogate bids for her in the base auction. Her price is her " +
  "bid times her mean chances, less U. Chances and price are then scaled by one factor near 1 that her bid cannot " +
  "move. She pays only when she wins, and never more than her bid for what she won.";

/** A quote leaves out the options that are less likely than this. */
const LEAST_SHOWN = 1e-4;

function optionColumns({ items }: Names): string[] {
  return [...items.map((item) => `chance of ${item}`), "price", ...items.map((item) => `surrogate ${item}`)];
}

function optionCells({ promises, prices, surrogates, outsideBid: { length: items } }: Menu, option: number): Cell[] {
  const row = (table: Float64Array): Float64Array => table.subarray(option * items, (option + 1) * items);
  return [...row(promises), prices[option], ...row(surrogates)];
}

function describe({ menus, bagSizes }: CalibratedTerms, names: Names): Section[] {
  return menus.map((menu, bidder) => ({
    title: `Menu of bidder ${names.bidders[bidder]}`,
    ...(bidder === 0 && { note: HOW_IT_WORKS }),
    facts: [
      ["temperature", menu.temperature],
      ["reference profiles in her bag", String(bagSizes[bidder])],
      ...names.items.map((item, index): [string, Cell] => [
        `surrogate ${item} if she stays out`,
        menu.outsideBid[index],
      ]),
    ],
    table: {
      columns: ["option", ...optionColumns(names)],
      rows: Array.from(menu.prices, (_, option) => [String(option + 1), ...optionCells(menu, option)]),
    },
  }));
}

function rules({ menus, items }: CalibratedTerms, bidder: number, names: Names): Rules {
  const { promises, prices } = menus[bidder];
  const offers = Array.from(prices, (price, option) => ({
    price,
    chances: rowAt({ items, values: promises }, option),
  }));
  return {
    truthful: "bic",
    steps: [
      "You have a menu of offers. Each is a chance to win each item, at an expected price.",
      "You are given the offer that is best for your bid, or by lot one that is almost as good. If every offer " +
        "costs more than your bid makes it worth, you win nothing and pay nothing.",
      SCALED_BY_ONE_FACTOR,
      "Your rivals' bids and a random draw decide what you win. On average over rivals, you get those chances and " +
        "pay that price.",
      PAYS_ONLY_FOR_WINS,
    ],
    amounts: [exampleOffers(offers, names)],
  };
}

function quote(
  { menus }: CalibratedTerms,
  bidder: number,
  bid: Float64Array,
  names: Names,
  valuation: Valuation,
): Quote {
  const offer = offerTo(menus[bidder], bid);
  const quoted = { chances: Array.from(offer.chances), price: offer.price };
  if (offer.options.length === 0) {
    const note = "This bid values every option's chances at less than its price.";
    return { ...quoted, mostPaid: 0, details: [{ title: "Stays out", note }] };
  }
  const rows = offer.options
    .map((option, index) => ({ option, weight: offer.weights[index] }))
    .filter(({ weight }) => weight >= LEAST_SHOWN)
    .sort((a, b) => b.weight - a.weight)
    .map(({ option, weight }) => [String(option + 1), weight, ...optionCells(menus[bidder], option)]);
  const table = { columns: ["option", "given with chance", ...optionColumns(names)], rows };
  const promised = offer.chances.map((chance) => Number(chance > 0));
  const dearest = trimAllocation({ bidders: 1, items: bid.length }, bid, promised, demandOf(valuation) ?? Infinity);
  return {
    ...quoted,
    mostPaid: Math.max(0, payment(offer, bid, dearest, 1)),
    details: [{ title: "Options that this bid may be given", table }],
  };
}

/** The base auction's answers are remembered if the menus can submit no more profiles than this. */
const MOST_REMEMBERED = 2 ** 17;

function hasFewProfiles({ menus }: CalibratedTerms): boolean {
  return menus.reduce((profiles, { prices }) => profiles * (prices.length + 1), 1) <= MOST_REMEMBERED;
}

export const calibratedFormat: Format<CalibratedTerms, CalibratedSecret> = {
  kind: "calibrated",
  terms: z.object({
    items: positiveCount,
    menus: z.array(
      z.object({ promises: floats, prices: floats, temperature: z.number(), surrogates: floats, outsideBid: floats }),
    ),
    poolOf: z.array(count),
    bagSizes: z.array(count),
  }),
  secret: z.object({ wins: z.array(floats) }),
  needsBase: () => true,
  build: (terms, { base }) => calibratedAuction(terms, hasFewProfiles(terms) ? withRememberedLottery(base()) : base()),
  describe,
  rules,
  quote,
};
