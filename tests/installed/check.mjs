// Installs the project outside the checkout, from tarballs and from a git URL, and uses it as a user would.
// It needs the build, the registry and Chromium, so it runs in CI and not under `npm test`.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { libraries, manifestOf, pnpm, published, root } from "../../tooling/scripts/workspace.mjs";
import { EXPECTED } from "./main-job.mjs";

const scratch = mkdtempSync(join(tmpdir(), "exactbic-installed-"));
const names = libraries.map((folder) => manifestOf(folder).name);
after(() => rmSync(scratch, { recursive: true, force: true }));

// npm tells its scripts where the checkout is, which an install elsewhere must not know.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)|^NODE_TEST/i.test(name),
  ),
);
const shell = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

function tarballOf(folder) {
  const { name, version } = manifestOf(folder);
  return join(scratch, `${name.slice(1).replace("/", "-")}-${version}.tgz`);
}

function projectWith(name, sources) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  cpSync(join(root, "examples"), project, { recursive: true });
  cpSync(join(root, "tests/installed/main-job.mjs"), join(project, "main-job.mjs"));
  shell(
    `npm install --no-audit --no-fund --prefer-offline ${sources.map((source) => `"${source}"`).join(" ")}`,
    project,
  );
  return project;
}

function printedBy(project, file, code, nodeFlags = "") {
  writeFileSync(join(project, file), code);
  return JSON.parse(shell(`node ${nodeFlags} ${file}`, project));
}

/** Every command, and each dependency that is loaded on demand. */
function checkCommandLine(project) {
  const exactbic = (args) => shell(`npm exec --no -- exactbic ${args}`, project);
  const bidders = "--bidders 2 --samples 400 --seed 1";
  cpSync(join(root, "apps/cli/src/fixtures"), project, { recursive: true });
  writeFileSync(join(project, "two.csv"), "bidder,item1,item2\n1,0.9,0.8\n2,0.1,0.2\n");
  exactbic("learn --values values.xlsx --bidders 2 --out learned.json");
  assert.match(exactbic("show learned.json"), /How to bid/);
  assert.match(exactbic("show learned.json --html"), /Try a bid.*<script>/s);
  exactbic(`learn --values discrete:1,2 --items 2 --method lp ${bidders} --out lp.json`);
  exactbic(`repair model.onnx --values uniform:0,1 ${bidders} --out repaired.json`);
  assert.match(exactbic("run repaired.json --bids two.csv"), /^auction,bidder,item1,item2,payment\n1,1,.*\n1,2,.*\n$/);
  const audited = JSON.parse(
    exactbic("audit learned.json --values values.xlsx --effort 0.05 --json --report report.html"),
  );
  assert.ok(audited.revenue.mean > 0);
  assert.match(readFileSync(join(project, "report.html"), "utf8"), /<svg/);
}

describe("the tarballs", () => {
  let project;
  before(() => {
    for (const folder of published) shell(`${pnpm} pack --pack-destination "${scratch}"`, join(root, folder));
    project = projectWith("tarballs", published.map(tarballOf));
  });

  it("each carry the licence and a README", () => {
    for (const folder of published) {
      const installed = join(project, "node_modules", manifestOf(folder).name);
      assert.equal(readFileSync(join(installed, "LICENSE"), "utf8"), readFileSync(join(root, "LICENSE"), "utf8"));
      assert.ok(existsSync(join(installed, "README.md")), folder);
    }
  });

  const job = (load) => `
    (async () => {
      const { mainJob } = await import("./main-job.mjs");
      const exported = [${names.map((name) => `Object.keys(${load}("${name}")).sort()`)}];
      const results = await mainJob(${["auctions", "tables", "report"].map((name) => `${load}("@exactbic/${name}")`)});
      return { exported, results };
    })()`;

  it("run the main job, with the same exports, from ES modules and from CommonJS", () => {
    const printing = (load) => `${job(load)}.then((result) => console.log(JSON.stringify(result)));`;
    const imported = printedBy(project, "job.mjs", printing("await import"));
    assert.deepEqual(imported.results, EXPECTED);
    // As on Node 22.11, which cannot require an ES module.
    assert.deepEqual(printedBy(project, "job.cjs", printing("require"), "--no-experimental-require-module"), imported);
  });

  it("run the command line", () => checkCommandLine(project));

  it("run the main job in a browser bundle of every library", async () => {
    const { outputFiles } = await build({
      stdin: { contents: `globalThis.finished = ${job("await import")};`, resolveDir: project },
      bundle: true,
      platform: "browser",
      format: "esm",
      write: false,
      logLevel: "silent",
    });
    writeFileSync(join(project, "bundle.js"), outputFiles[0].text);
    const browser = await chromium.launch({ executablePath: shell("command -v chromium").trim() });
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ path: join(project, "bundle.js"), type: "module" });
      const finished = await page.waitForFunction(() => globalThis.finished, undefined, { timeout: 120_000 });
      assert.deepEqual((await finished.jsonValue()).results, EXPECTED);
    } finally {
      await browser.close();
    }
  });

  it("bring neither glpk.js nor ONNX with a small package", () => {
    const small = projectWith("small", ["packages/bernoulli-factory", "packages/distributions"].map(tarballOf));
    const heavy = readdirSync(join(small, "node_modules")).filter((name) => /glpk|onnx/.test(name));
    assert.deepEqual(heavy, []);
    const code = 'console.log(Object.keys(require("@exactbic/bernoulli-factory")).length)';
    assert.ok(printedBy(small, "small.cjs", code) > 0);
  });
});

describe("a git URL", () => {
  it("installs the command line, as committed", () => {
    checkCommandLine(projectWith("git", [`git+${pathToFileURL(root).href.replace(/\/$/, "")}`]));
  });
});
