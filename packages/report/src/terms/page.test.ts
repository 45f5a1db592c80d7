import { learn, readAuction, repair, saveAuction } from "@exactbic/auctions";
import { customValuation } from "@exactbic/mechanisms";
import { expect, test } from "vitest";
import { termsPage } from "./page";

const options = { values: "uniform:0,1", bidders: 2, items: 2, samples: 200, seed: 1 };

test("the page is the same whatever the secret and the seller's forecast are", async () => {
  const auction = await learn({ ...options, method: "plans" });
  const file = JSON.parse(saveAuction(auction));
  const [[firstBag]] = file.secret.sealed.bags;
  expect(firstBag.toReversed()).not.toEqual(firstBag);
  const read = readAuction(JSON.stringify(file));
  const sealed = { bags: file.secret.sealed.bags.map((bags) => bags.map((bag) => bag.map(() => 0))) };
  const other = {
    ...file,
    public: { ...file.public, summary: { ...file.public.summary, revenue: 9 } },
    secret: { sealed, usedValues: ["x"] },
  };
  expect(await termsPage(readAuction(JSON.stringify(other)))).toBe(await termsPage(read));
});

test("under a user's own valuation it has the rules, and no script", async () => {
  const valuation = customValuation((type, bundle) => Math.max(type[0] * bundle[0], type[1] * bundle[1]));
  const auction = await repair("second-price", { ...options, valuation, method: "vcg" });
  const page = await termsPage(readAuction(saveAuction(auction)));
  expect(page).toMatch(/own formula.*What happens to your bid/s);
  expect(page).not.toMatch(/<script|Try a bid/);
});
