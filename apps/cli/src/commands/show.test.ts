import { readFileSync } from "node:fs";
import { join } from "node:path";
import { learn, saveAuction } from "@exactbic/auctions";
import { beforeAll, expect, test } from "vitest";
import { runShow } from "../in-process.fixture";
import { scratchFolder } from "../scratch.fixture";

const { folder, write } = scratchFolder();
let path = "";
beforeAll(async () => {
  const values = ["uniform:0,100", "uniform:0,3000", "uniform:5,9"];
  path = write(
    "large.json",
    saveAuction(await learn({ values, bidders: 3, items: 90, samples: 30, seed: 1, method: "myerson" })),
  );
});

test("a large auction's rules take at most 80 lines, in money, without the seller's forecast", async () => {
  const text = await runShow(path);
  expect(text.split("\n").length).toBeLessThanOrEqual(80);
  expect(text).toMatch(/item90 +\d+\.\d\d\b.*left out/s);
  expect(text).not.toMatch(/revenue|\.\d{3}/i);
  const own = await runShow(path, "--bidder", "2");
  expect(own).toMatch(/Reserves, for bidder 2.*item90 +[\d,]+\.\d\d\b/s);
  expect(own).not.toMatch(/left out/);
  expect(await runShow(path, "--full")).toMatch(/Expected revenue.*Scores, for bidder 3/s);
});

test("--html writes the page to a file, or prints it", async () => {
  const page = join(folder, "terms.html");
  expect(await runShow(path, "--html", page)).toBe("");
  expect(await runShow(path, "--html")).toBe(readFileSync(page, "utf8"));
  await expect(runShow(path, "--html", path)).rejects.toThrow(/this command reads it/);
  await expect(runShow(path, "--html", page, "--bidder", "9")).rejects.toThrow(/no bidder 9/);
  await expect(runShow(path, "--json", "--bidder", "1")).rejects.toThrow(/every bidder/);
});
