import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect } from "vitest";

/** Names that would run or break a page that did not keep them text. */
export const HOSTILE = [
  "</script><script>document.title='run'</script>",
  `"><img src=x.png><!--=SUM(A1)${"w".repeat(90)}`,
];

export function chromiumPath() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((place) => names.map((name) => join(place, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM_PATH.");
  return found;
}

/** Starts Chromium for the tests of one file. The function opens a page, and holds it to what every page promises. */
export function pageOpener(): (path: string, width: number) => Promise<Page> {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: chromiumPath() });
  });
  afterAll(() => browser?.close());
  return async (path, width) => {
    const [url, page] = [pathToFileURL(path).href, await browser.newPage({ viewport: { width, height: 800 } })];
    const [requests, complaints]: string[][] = [[], []];
    page.on("request", (request) => requests.push(request.url()));
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    await page.goto(url);
    expect([requests, complaints]).toEqual([[url], []]);
    expect(await page.locator("img, link, iframe").count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|undefined|Infinity|\[object/);
    return page;
  };
}
