import { spawnSync } from "node:child_process";
import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { BIN } from "../command-line.fixture";
import { scratchFolder } from "../scratch.fixture";
import { outputFile } from "./output-file";

const { folder, write } = scratchFolder();
afterEach(() => vi.restoreAllMocks());

function expectUntouched(path) {
  expect(readdirSync(dirname(path))).toEqual(["auction.json"]);
  expect(readFileSync(path, "utf8")).toBe("old");
}

it("refuses a folder, a path without one, and the command's own input", () => {
  const input = write("values.csv", "1");
  expect(() => outputFile("--out", folder, [])).toThrow(/it is a folder/);
  expect(() => outputFile("--out", join(folder, "absent/a.json"), [])).toThrow(/no such file or folder/);
  expect(() => outputFile("--out", input, ["uniform:0,1", join(folder, ".", "values.csv")])).toThrow(/reads it/);
});

it("writes through a link, and leaves the link", async () => {
  const [target, link] = [write("real.json", "old"), join(folder, "link.json")];
  symlinkSync(target, link);
  await outputFile("--out", link, []).write("new");
  expect([readFileSync(target, "utf8"), lstatSync(link).isSymbolicLink()]).toEqual(["new", true]);
});

it("leaves the old file and nothing else when it is interrupted", async () => {
  const path = write("interrupted/auction.json", "old");
  const kill = vi.spyOn(process, "kill").mockReturnValue(true);
  const writing = outputFile("--out", path, []).write("new");
  expect(readdirSync(dirname(path))).toHaveLength(2);
  process.listeners("SIGINT").at(-1)("SIGINT");
  expect(kill).toHaveBeenCalledWith(process.pid, "SIGINT");
  await expect(writing).rejects.toThrow(/old file is unchanged/);
  expectUntouched(path);
});

// A limit on the size of a file fails a write halfway, as a full disk does. Windows has no such limit to set.
it.runIf(process.platform !== "win32")("leaves the old file and nothing else when there is no room", () => {
  const path = write("full/auction.json", "old");
  const learn = "learn --values uniform:0,1 --bidders 2 --items 3 --samples 400 --method myerson --out".split(" ");
  const limited = ["-c", 'ulimit -f 1; exec "$@"', "sh", process.execPath, BIN, ...learn, path];
  const { status, stderr } = spawnSync("sh", limited, { encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: Cannot write .*old file is unchanged.\n$/)]);
  expectUntouched(path);
});
