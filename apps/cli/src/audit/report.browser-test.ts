import { join } from "node:path";
import { learn, repair, saveAuction } from "@exactbic/auctions";
import { beforeAll, describe, expect, test } from "vitest";
import { HOSTILE, pageOpener } from "../browser.fixture";
import { runAudit } from "../in-process.fixture";
import { scratchFolder } from "../scratch.fixture";

const { folder, write } = scratchFolder();
const openPage = pageOpener();
const WIDTHS = [1280, 360];

async function reportOf(name: string, ...args: string[]) {
  const path = join(folder, `${name}.html`);
  await runAudit(...args, "--values", "uniform:0,1", "--report", path);
  return path;
}

async function open(path: string, width: number) {
  const page = await openPage(path, width);
  expect(await page.locator("script").count()).toBe(0);
  for (const plot of await page.locator("svg").all()) expect((await plot.boundingBox())?.width).toBeGreaterThan(200);
  return page;
}

describe("a repaired auction with hostile names", () => {
  let path = "";
  beforeAll(async () => {
    const names = { items: HOSTILE, bidders: ["</title><b>Ann", "Bob"] };
    const options = { values: "uniform:0,1", bidders: 2, items: 2, samples: 400, seed: 1, options: 32, names };
    const auction = await repair("first-price", { ...options, method: "calibrated" });
    path = await reportOf("repaired", write("repaired.json", saveAuction(auction)));
  });

  test.each(WIDTHS)("reads at a width of %i", async (width) => {
    const page = await open(path, width);
    expect(await page.locator(".verdict").innerText()).toMatch(/^No lie was found/);
    const captions = await page.locator("#maps figcaption").allInnerTexts();
    expect(captions.slice(0, 2)).toEqual(HOSTILE.map((name) => `Chance of ${name}`));
    expect(await page.locator("#maps svg rect").count()).toBe(6 * 24 * 24);

    const lengths = await page
      .locator("#lying .split:first-of-type .bar rect")
      .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
    expect(lengths).toHaveLength(3);
    expect(lengths[0]).toBeGreaterThan(10 * lengths[1]);

    const linesOf = (figure: Element) => {
      const range = document.createRange();
      range.selectNodeContents(figure);
      return range.getClientRects().length;
    };
    const menu = page.locator("#menu details table").first();
    expect(await menu.isVisible()).toBe(false);
    await page.locator("#menu summary").first().click();
    expect(await menu.isVisible()).toBe(true);
    for (const figure of await page.locator("#menu [open] dd").all()) expect(await figure.evaluate(linesOf)).toBe(1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
});

test("a long name leaves its figures in view on a narrow page", async () => {
  const options = { values: "uniform:0,1", bidders: 2, items: 2, samples: 100, seed: 1, names: { items: HOSTILE } };
  const auction = await learn({ ...options, method: "myerson" });
  const page = await open(await reportOf("learned", write("learned.json", saveAuction(auction))), 360);
  await page.locator("#menu summary").first().click();
  const reserves = page.locator("#menu .scroll").first();
  expect(await reserves.evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
});

test("where no lie gains, no bar is drawn for it", async () => {
  const page = await open(await reportOf("truthful", "second-price", "--bidders", "2"), 1280);
  const widths = await page
    .locator("#lying rect")
    .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
  expect(widths).toEqual([0, 0]);
  expect(await page.locator(".tiles").innerText()).toMatch(/No lie found\s+a gain under [\d.]+ could go unseen/);
  expect(await page.locator("#losses").count()).toBe(0);
});

test.each([
  [1, 1, 2],
  [7, 50, 3],
])("a plain mechanism with %i bidders and %i items has %i maps", async (bidders, items, maps) => {
  const path = await reportOf(
    `plain-${items}`,
    "first-price",
    "--bidders",
    `${bidders}`,
    "--items",
    `${items}`,
    "--effort",
    "0.1",
  );
  for (const width of WIDTHS) {
    const page = await open(path, width);
    expect(await page.locator(".verdict").innerText()).toMatch(/^Not truthful/);
    expect(await page.locator("#maps svg").count()).toBe(maps);
  }
});
