import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { toyModel } from "@exactbic/testing";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { chromiumPath, HOSTILE } from "../../cli/src/browser.fixture";
import { scratchFolder } from "../../cli/src/scratch.fixture";

const { folder, write } = scratchFolder();
const config = {
  root: fileURLToPath(new URL("..", import.meta.url)),
  build: { outDir: join(folder, "site") },
  logLevel: "error",
};
const COMMAND = fileURLToPath(new URL("../../../dist/bin.js", import.meta.url));
let [server, browser, page, faults] = [];
let seeded = 0;

beforeAll(async () => {
  await build(config);
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  browser = await chromium.launch({ executablePath: chromiumPath() });
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

/** The page has no seed, so the test replaces the secure randomness of its worker. */
function seedRandomness() {
  let state = 2026;
  crypto.getRandomValues = (words) => {
    for (let at = 0; at < words.length; at++) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      words[at] = state;
    }
    return words;
  };
}

async function open(width) {
  const [url] = server.resolvedUrls.local;
  [page, faults] = [await browser.newPage({ viewport: { width, height: 800 } }), []];
  page.setDefaultTimeout(120_000);
  page.context().on("request", (request) => {
    if (request.method() !== "GET" || !/^(assets\/[\w.-]+)?$/.test(request.url().replace(url, "")))
      faults.push(request.url());
  });
  await page.route("**/assets/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${seedRandomness})();${await response.text()}` });
    seeded++;
  });
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(url);
}

// The page asks for nothing but its own files, complains of nothing, and fits its window.
afterEach(async () => {
  expect(faults).toEqual([]);
  expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined|Infinity|\[object|`/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
  await page.close();
});

const button = (name) => page.getByRole("button", { name });
const press = (name) => button(name).press("Enter");
const sees = (text) => page.getByText(text).first().waitFor();

async function seesResults() {
  await page.locator("#curves svg, .message.error").first().waitFor();
  expect(seeded).toBeGreaterThan(0);
  await page.locator("#maps svg, .message.error").first().waitFor();
  expect(await page.locator(".message.error").allInnerTexts()).toEqual([]);
}

async function download(name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
  await file.saveAs(join(folder, file.suggestedFilename()));
  return readFileSync(join(folder, file.suggestedFilename()), "utf8");
}

function runOnCommandLine(bids) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [COMMAND, "run", "auction.json", "--bids", "-", "--json"],
    { cwd: folder, input: bids, encoding: "utf8" },
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

it("goes from the example to an auction that the command line runs, by keyboard", async () => {
  await open(1280);
  await press("Take the example");
  await sees("Read 48 people and 4 items");
  await sees(/line 50: skipped/);
  await page.getByText("Units and costs").press("Enter");
  await page.getByLabel("Units of Dinner").fill("2");
  await page.getByLabel("Cost of Painting").fill("30");
  await page.getByLabel("Always truthful").press("Space");
  await press("Learn the auction");
  await seesResults();
  await sees("Profit beside the simple auctions");
  await page.getByLabel("Across").selectOption("Concert");
  await sees("Chance of Concert");

  const gains = [new Set(), new Set()];
  await page.getByLabel("Her bid", { exact: true }).press("Home");
  for (let step = 0; step < 10; step++) {
    await page.keyboard.press("PageUp");
    for (const [at, text] of (await page.locator("#curves p").allInnerTexts()).entries())
      gains[at].add(/more|less|same/.exec(text)[0]);
  }
  expect([gains[0].has("less"), gains[0].has("more"), gains[1].has("more")]).toEqual([true, false, true]);

  await press("Add a bidder");
  await page.getByLabel("Bidder 4's bid on Boat trip").fill("5000");
  await press("Run the auction");
  await sees("The seller takes");
  expect(await page.locator(".outcome tbody tr").last().innerText()).toMatch(/Bidder 4\s+Boat trip.*\s[\d,]+\.\d\d$/);

  expect(await download("Download the bidders' terms")).toMatch(/Terms for bidders.*Boat trip/s);
  await download("Download the auction");
  const results = runOnCommandLine("Boat trip,Dinner,Painting,Concert\n0,900,0,0\n0,800,0,0\n");
  expect(results.map(({ won }) => won.includes("Dinner"))).toEqual([true, true]);
});

it("offers the reader's choices, keeps names as text and fits a phone", async () => {
  await open(390);
  const rows = Array.from({ length: 20 }, (_, row) => [
    20 + ((row * 7) % 40),
    10.5 + ((row * 5) % 13),
    row === 3 ? "" : 30 + ((row * 3) % 11),
  ]);
  await page.getByText("Paste or edit the cells").click();
  await page
    .getByLabel("The table, as text")
    .fill(
      [["age", ...HOSTILE.map((name) => `"${name.replaceAll('"', '""')}"`)], ...rows]
        .map((row) => row.join("\t"))
        .join("\n"),
    );
  await button("Sell only").click();
  await button("fill in the gaps").click();
  await sees("Read 20 people and 2 items");
  await page.getByRole("combobox", { name: "A bidder wants" }).selectOption("unit-demand");
  await press("Learn the auction");
  await seesResults();
  await sees("whatever the others bid (DSIC)");
  await sees(`Chance of ${HOSTILE[0]}`);
  expect([await page.title(), await page.locator("main img, main script").count()]).toEqual(["exactbic playground", 0]);
  await page.getByLabel("Bidders", { exact: true }).fill("2");
  expect(await page.locator("#results").isHidden()).toBe(true);
});

it("cancels, and then learns from a dropped file of a few distinct values, without a solver", async () => {
  await open(1280);
  const drop = async (content) => {
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "values.csv"));
      return transfer;
    }, content);
    await page.locator("#drop").dispatchEvent("drop", { dataTransfer });
  };
  await press("Learn the auction");
  await sees("There are no values yet");
  await drop(
    `a,b,c\n${Array.from({ length: 60_000 }, (_, row) => [row % 97, row % 89, row % 83].map((value) => value + 0.5)).join("\n")}`,
  );
  await sees("Read 60,000 people");
  await press("Learn the auction");
  await press("Cancel");
  await sees("Cancelled.");
  await drop(`a,b\n${Array.from({ length: 200 }, (_, row) => [1 + (row % 2), 1 + ((row >> 1) % 2)]).join("\n")}`);
  await sees("Read 200 people");
  await press("Learn the auction");
  await seesResults();
  const licences = ["page", "worker"].map((part) => readFileSync(join(folder, `site/licences-${part}.md`), "utf8"));
  expect(licences.join("\n")).toMatch(/^## onnxruntime-web/m);
  expect(licences.join("\n")).not.toMatch(/^## .*(glpk|GPL)/m);
});

it("repairs an ONNX model, which the command line knows again", async () => {
  await open(1280);
  await page.getByText("Repair an ONNX model instead").click();
  await page
    .getByLabel("Choose a model")
    .setInputFiles(write("toy.onnx", toyModel({ inputs: { bids: ["batch", 2, 2] } })));
  await press("Repair the model");
  await seesResults();
  await sees("Before the repair");
  expect(await page.getByLabel("Bidders", { exact: true }).inputValue()).toBe("2");
  await download("Download the auction");
  expect(runOnCommandLine("0.9,0.8\n0.1,0.2\n")).toHaveLength(2);
});
