import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { learn, repair, saveAuction } from "@exactbic/auctions";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../scratch.fixture";
import { runAudit } from "./audit-command.fixture";

const { folder, write } = scratchFolder();
const HOSTILE = ["<script>document.title='run'</script>", `"><img src=x.png>=SUM(A1)${"w".repeat(90)}`];
const WIDTHS = [1280, 360];

function chromiumPath() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((place) => names.map((name) => join(place, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM_PATH.");
  return found;
}

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: chromiumPath() });
});
afterAll(() => browser?.close());

async function reportOf(name: string, ...args: string[]) {
  const path = join(folder, `${name}.html`);
  await runAudit(...args, "--values", "uniform:0,1", "--report", path);
  return pathToFileURL(path).href;
}

/** Opens a page, and holds it to what every report promises. */
async function open(url: string, width: number) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  const [requests, complaints]: string[][] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => complaints.push(message.text()));
  await page.goto(url);
  expect([requests, complaints]).toEqual([[url], []]);
  expect(await page.locator("script, img, link, iframe").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  expect(await page.content()).not.toMatch(/NaN|undefined|Infinity|\[object/);
  for (const plot of await page.locator("svg").all()) expect((await plot.boundingBox())?.width).toBeGreaterThan(200);
  return page;
}

describe("a repaired auction with hostile names", () => {
  let url = "";
  beforeAll(async () => {
    const names = { items: HOSTILE, bidders: ["</title><b>Ann", "Bob"] };
    const options = { values: "uniform:0,1", bidders: 2, items: 2, samples: 400, seed: 1, options: 32, names };
    const auction = await repair("first-price", { ...options, method: "calibrated" });
    url = await reportOf("repaired", write("repaired.json", saveAuction(auction)));
  });

  test.each(WIDTHS)("reads at a width of %i", async (width) => {
    const page = await open(url, width);
    expect(await page.locator(".verdict").innerText()).toMatch(/^No lie was found/);
    const captions = await page.locator("#maps figcaption").allInnerTexts();
    expect(captions.slice(0, 2)).toEqual(HOSTILE.map((name) => `Chance of ${name}`));
    expect(await page.locator("#maps svg rect").count()).toBe(6 * 24 * 24);

    const lengths = await page
      .locator("#lying .bar svg > g:nth-of-type(2) rect")
      .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
    expect(lengths).toHaveLength(3);
    expect(lengths[0]).toBeGreaterThan(10 * lengths[1]);

    const linesOf = (figure: Element) => {
      const range = document.createRange();
      range.selectNodeContents(figure);
      return range.getClientRects().length;
    };
    for (const figure of await page.locator("#menu dd").all()) expect(await figure.evaluate(linesOf)).toBe(1);

    const menu = page.locator("#menu details table").first();
    expect(await menu.isVisible()).toBe(false);
    await page.locator("#menu summary").first().click();
    expect(await menu.isVisible()).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
});

test("a long name leaves its figures in view on a narrow page", async () => {
  const options = { values: "uniform:0,1", bidders: 2, items: 2, samples: 100, seed: 1, names: { items: HOSTILE } };
  const auction = await learn({ ...options, method: "myerson" });
  const page = await open(await reportOf("learned", write("learned.json", saveAuction(auction))), 360);
  const reserves = page.locator("#menu .scroll").first();
  expect(await reserves.evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
});

test.each([
  [1, 1, 2],
  [7, 50, 3],
])("a plain mechanism with %i bidders and %i items has %i maps", async (bidders, items, maps) => {
  const url = await reportOf(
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
    const page = await open(url, width);
    expect(await page.locator(".verdict").innerText()).toMatch(/^Not truthful/);
    expect(await page.locator("#maps svg").count()).toBe(maps);
  }
});
