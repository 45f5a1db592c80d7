import { seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { learn } from "./learn";
import { readAuction, saveAuction } from "./saved-auction";

const options = { values: "uniform:0,1", bidders: 3, items: 2, samples: 60, seed: 1 };

it.each(["myerson", "bundle"])("runs a saved %s auction with fewer or more bidders", async (method) => {
  const auction = readAuction(saveAuction(await learn({ ...options, method }))).open();
  expect(auction.forTurnout(3)).toBe(auction.mechanism);
  for (const bidders of [1, 2, 12]) {
    const bids = new Float64Array(2 * bidders).fill(0.1).fill(5, -2);
    const { allocation, payments } = await auction.forTurnout(bidders).sample(bids, seededRandom(1));
    expect([...allocation]).toEqual([...bids].map((bid) => +(bid === 5)));
    expect(payments.at(-1)).toBeGreaterThan(0.2);
  }
});

it("refuses another turnout for a BIC auction, and for unlike bidders", async () => {
  const menu = await learn({ ...options, method: "plans", plans: 2 });
  expect(() => menu.forTurnout(2)).toThrow(/Zeros for the absent would not be exact.*`truthful: dsic`/);
  const unlike = await learn({ ...options, values: ["uniform:0,1", "uniform:0,2"], bidders: 2, method: "myerson" });
  expect(() => unlike.forTurnout(1)).toThrow(/terms of her own/);
});
