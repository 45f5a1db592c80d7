import { learn, learnMethods, repair, repairMethods } from "@exactbic/auctions";
import { termsPage } from "@exactbic/report";
import { expect, test } from "vitest";
import { HOSTILE, pageOpener } from "../browser.fixture";
import { scratchFolder } from "../scratch.fixture";

const { write } = scratchFolder();
const open = pageOpener();
const names = { items: HOSTILE, bidders: ["</option><b>Ann", "Bob"] };
const options = { values: "discrete:10,40,90", bidders: 2, items: 2, samples: 300, seed: 1, names };

const named = (methods) => methods.filter((method) => method !== "auto");

test.each([
  ...named(learnMethods).map((method) => [`learn ${method}`, () => learn({ ...options, method })]),
  ...named(repairMethods).map((method) => [
    `repair ${method}`,
    () => repair("second-price:20", { ...options, method }),
  ]),
])("a bid that is tried in the page of %s gets the library's quote", async (name, make) => {
  const auction = await make();
  const page = await open(write(`${name}.html`, await termsPage(auction)), 390);
  expect(await page.locator("#try label span").allInnerTexts()).toEqual(["Bidder", ...HOSTILE]);
  await page.getByLabel("Bidder").selectOption("Bob");
  const [first, second] = await page.locator("#try input").all();
  await first.fill("95.5");
  await second.fill("41");
  const { price } = auction.explain(1, [95.5, 41]);
  expect(await page.locator("#offer dd").first().innerText()).toBe(price.toFixed(2));
  expect(await page.locator("#offer td.text").first().innerText()).toBe(HOSTILE[0]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  await second.fill("-1");
  expect(await page.locator("#offer").innerText()).toMatch(/zero or more/);
});
