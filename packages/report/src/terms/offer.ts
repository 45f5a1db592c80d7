import type { Names, Quote, Section } from "@exactbic/auctions";
import { bidderName, chanceInPercent, moneyFormat } from "../figures";

/** What one bid is offered, with amounts as money. */
export function offerSections(names: Names, bidder: number, bid: readonly number[], quote: Quote): Section[] {
  const { chances, price, mostPaid } = quote;
  const money = moneyFormat([...bid, price]);
  const rows = names.items.map((name, item) => [name, money(bid[item]), chanceInPercent(chances[item])]);
  return [
    { title: `The offer to ${bidderName(names, bidder)}`, table: { columns: ["Item", "Bid", "Chance to win"], rows } },
    {
      title: "Payment",
      facts: [
        ["Expected price", money(price)],
        ["The most that you can pay", mostPaid === undefined ? "not bounded by this method" : money(mostPaid)],
      ],
    },
  ];
}
