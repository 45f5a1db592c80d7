import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "exactbic-benchmark-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

const command = (out, ...words) => [BIN, ...words, "--profile", "smoke", "--out", join(folder, out)];
const run = (out, ...words) => spawnSync(process.execPath, command(out, ...words), { encoding: "utf8" });
const reportOf = (out, suite) => JSON.parse(readFileSync(join(folder, out, `${suite}.json`), "utf8"));
const measuredIn = ({ stderr }) => stderr.match(/, seed \d/g)?.length ?? 0;

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test("a second run measures only what a cut-off journal lacks, and gives the same figures", () => {
  const first = run("resume", "races");
  expect(first.status).toBe(0);
  const journal = join(folder, "resume", "races.journal.jsonl");
  const lines = readFileSync(journal, "utf8").trimEnd().split("\n");
  expect(lines).toHaveLength(measuredIn(first));
  writeFileSync(journal, `${lines.slice(0, -2).join("\n")}\n`);
  appendFileSync(journal, lines.at(-1).slice(0, 30));
  const second = run("resume", "races", "--threads", "1");
  expect(measuredIn(second)).toBe(2);
  expect(second.stdout).toBe(first.stdout);
});

test("an interrupted run keeps its finished timings, and a missing peer is skipped with a message", async () => {
  const words = ["peers", "--python", join(folder, "no-python")];
  const child = spawn(process.execPath, command("peers", ...words));
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect((await once(child, "close"))[0]).toBe(130);
  const resumed = run("peers", ...words);
  expect(resumed.status).toBe(0);
  expect(resumed.stderr).not.toContain("duals at 512, seed 1");
  expect(resumed.stdout).toContain("POT is not installed");
  const { values } = reportOf("peers", "peers").cases[0].result;
  expect(values.residual).toBeLessThan(1e-6);
  expect(values.peakMebibytes).toBeGreaterThan(10);
});

test.each([
  [() => ["sprint"], "Allowed choices"],
  [() => ["--threads", "0"], "whole number"],
  [() => ["--models", folder], "has no model"],
  [() => ["--page", join(folder, "absent.md")], "Markdown file"],
  [() => ["--plugin", written("empty.mjs", "export default 1;")], "adds nothing"],
])("bad input exits 2 with the cause (%#)", (words, message) => {
  expect(run("bad", ...words())).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
