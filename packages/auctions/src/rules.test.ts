import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exampleOffers, PAYS_ONLY_FOR_WINS } from "./rules";
import { readAuction } from "./saved-auction";

const folder = new URL("../fixtures/v1/", import.meta.url);

test.each(readdirSync(folder))("the rules of %s promise what the auction guarantees", (file) => {
  const auction = readAuction(readFileSync(new URL(file, folder), "utf8")).open();
  const { truthful, steps, amounts } = auction.rules(0);
  expect(truthful).toBe(auction.design.guarantees.truthful);
  expect(steps.includes(PAYS_ONLY_FOR_WINS)).toBe(auction.design.guarantees.rational === "ex-post");
  expect(amounts.length).toBeGreaterThan(0);
  expect(() => auction.rules(auction.bidders)).toThrow(/no bidder/);
});

test("examples run from the cheapest offer to the dearest, and name the likeliest items", () => {
  const names = { items: [..."abcdef"], bidders: ["1"] };
  const offers = Array.from({ length: 51 }, (_, step) => ({
    price: 50 - step,
    chances: [0.2, 0.4, 0, 0.6, 0.8, 1].map((chance) => chance * (1 - step / 50)),
  }));
  const { rows } = exampleOffers(offers, names).table;
  expect(rows.map(([price]) => price)).toEqual([1, 8, 15, 22, 29, 36, 43, 50]);
  expect(rows.at(-1)[1]).toBe("b 40%, d 60%, e 80%, f 100%, and 1 more");
});
