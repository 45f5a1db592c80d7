import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { learn, repair, saveAuction } from "@exactbic/auctions";
import { parseHTML } from "linkedom";
import { beforeAll, describe, expect, test } from "vitest";
import { runAudit } from "../in-process.fixture";
import { scratchFolder } from "../scratch.fixture";

const { folder, write } = scratchFolder();
const UNIFORM = ["--values", "uniform:0,1"];
const auditJson = async (...args) => JSON.parse(await runAudit(...args, "--json"));

describe("a mechanism", () => {
  test("is audited as JSON, with bidders counted from 1", async () => {
    const found = await auditJson("first-price", "--values", "discrete:1", "--values", "uniform:0,4");
    expect(found.revenue.mean).toBeCloseTo(2.125, 1);
    expect(found.revenue.stderr).toBeGreaterThan(0);
    expect(found.gainFromLying.max).toBeCloseTo(3, 1);
    expect(found).toMatchObject({ verdict: "lie-found", base: null, storedRows: null });
    expect(found.gainFromLying).toMatchObject({
      lie: { bidder: 2, values: [4] },
      withinRange: { lie: { bidder: 2 } },
      searchedBidders: [1, 2],
    });
  });

  test("on a file of values names its items, and gives the same text for the same seed", async () => {
    const args = ["first-price", "--values", write("values.csv", "lamp,rug\n10,30\n20,5\n40,25\n"), "--bidders", "2"];
    const text = await runAudit(...args, "--seed", "7");
    expect(text).toMatch(/Not truthful: bidder \d gains at least/);
    expect(text).toMatch(/lamp +40 +[\d.]+\n +rug +25 /);
    expect(await runAudit(...args, "--seed", "7")).toBe(text);
    expect(await runAudit(...args, "--seed", "8")).not.toBe(text);
  });

  test("maps the items that are asked for", async () => {
    const report = join(folder, "mapped.html");
    const args = ["second-price", "--values", write("three.csv", "lamp,rug,cup\n1,2,3\n4,5,6\n"), "--bidders", "2"];
    await runAudit(...args, "--report", report, "--map", "CUP,1");
    const { document } = parseHTML(readFileSync(report, "utf8"));
    const captions = [...document.querySelectorAll("#maps figcaption")].map(({ textContent }) => textContent);
    expect(captions).toEqual(["Chance of cup", "Chance of lamp", "Expected payment"]);
    await expect(runAudit(...args, "--report", report, "--map", "mug")).rejects.toThrow(/no item "mug".*lamp/);
    await expect(runAudit(...args, "--map", "cup")).rejects.toThrow(/--report/);
  });

  test("audited with too little effort is not called truthful without a caveat", async () => {
    const args = ["second-price", ...UNIFORM, "--bidders", "2", "--effort"];
    expect(await runAudit(...args, "0.001")).toMatch(/noise could hide a gain/);
    expect(await runAudit(...args, "0.1")).not.toMatch(/noise could hide/);
  });

  test("takes another valuation, and then shows VCG with reserves", async () => {
    const args = ["second-price", ...UNIFORM, "--bidders", "2", "--items", "2"];
    expect(await runAudit(...args)).toMatch(/No lie was found.*Myerson for the bundle/s);
    expect(await runAudit(...args, "--valuation", "unit-demand")).toMatch(/Not truthful.*VCG with reserves/s);
  });
});

describe("a saved auction", () => {
  let path = "";
  beforeAll(async () => {
    const options = { values: "uniform:0,1", bidders: 2, items: 2, samples: 200, seed: 1, options: 16 };
    path = write("repaired.json", saveAuction(await repair("first-price", { ...options, method: "calibrated" })));
  });

  test("is truthful over fresh rows, though its base auction and its stored rows are not", async () => {
    const found = await auditJson(path, ...UNIFORM, "--effort", "0.2");
    expect(found).toMatchObject({
      verdict: "no-lie-found",
      revenue: { referenceRows: "fresh" },
      closedFormCheck: { agrees: true },
      exPostRationality: { holds: true },
      base: { verdict: "lie-found" },
    });
    expect(found.storedRows.gainFromLying.max).toBeGreaterThan(found.gainFromLying.max);
  });

  test("has a page with every part, and without the lie that its stored rows allow", async () => {
    const report = join(folder, "report.html");
    const { storedRows, base } = await auditJson(path, ...UNIFORM, "--effort", "0.1", "--report", report);
    const { document } = parseHTML(readFileSync(report, "utf8"));
    const parts = [...document.querySelectorAll("section")].map(({ id }) => id);
    expect(parts).toEqual(["revenue", "lying", "checks", "maps", "welfare", "losses", "menu"]);
    expect(document.querySelectorAll("#maps svg")).toHaveLength(6);
    expect(storedRows.gainFromLying.lie).not.toBeNull();
    const tables = [...document.querySelectorAll("#lying table")].map((table) => table.textContent);
    const { report: lie } = base.gainFromLying.withinRange.lie;
    expect(tables).toEqual([expect.stringContaining(String(Number(lie[0].toPrecision(4))))]);
  });

  test("shows no row of a file, which may be a reference row, as the values of a liar", async () => {
    const values = write("rows.csv", "item1,item2\n0.9137,0.8219\n0.1,0.2\n0.3,0.1\n");
    const report = join(folder, "observed.html");
    const text = await runAudit(path, "--values", values, "--effort", "0.1", "--report", report);
    for (const shown of [text, readFileSync(report, "utf8")]) {
      expect(shown).toMatch(/best lie in the base auction.*\d% of her value/s);
      expect(shown).not.toMatch(/0\.9137|0\.8219/);
    }
  });

  test("without reference rows has no figures on them", async () => {
    const auction = await learn({ values: "uniform:0,1", bidders: 3, samples: 200, seed: 1, method: "myerson" });
    const found = await auditJson(write("learned.json", saveAuction(auction)), ...UNIFORM);
    expect(found).toMatchObject({ gainFromLying: { max: 0, referenceRows: "none" }, storedRows: null, base: null });
  });

  test("refuses flags that contradict it, and a report that would overwrite it", async () => {
    await expect(runAudit(path, ...UNIFORM, "--bidders", "3")).rejects.toThrow(/for 2 bidders, not 3/);
    await expect(runAudit(path, ...UNIFORM, "--valuation", "unit-demand")).rejects.toThrow(/additive bidders/);
    await expect(runAudit(path, ...UNIFORM, "--report", path)).rejects.toThrow(/this command reads it/);
  });
});

test("bad input names its cause, and leaves no report", async () => {
  const report = join(folder, "never.html");
  const failure = (...args) => expect(runAudit(...args, ...UNIFORM, "--report", report)).rejects;
  await failure("first-price").toThrow(/Give --bidders/);
  await failure("first-price", "--bidders", "2", "--effort", "0").toThrow(/effort must be/);
  await failure("first-prize", "--bidders", "2").toThrow(/first-prize.*first-price/);
  await failure(join(folder, "missing.json")).toThrow(/missing\.json/);
  expect(existsSync(report)).toBe(false);
});
