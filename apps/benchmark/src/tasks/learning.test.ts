import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { measureLearning } from "./learning";

const folder = mkdtempSync(join(tmpdir(), "exactbic-people-"));
afterAll(() => rmSync(folder, { recursive: true }));

function onPeople(values, bidders, seed) {
  const path = join(folder, "people.csv");
  writeFileSync(path, `Mug\n${values.join("\n")}\n`);
  return measureLearning({
    task: "learning",
    among: { bidders, people: { path } },
    learning: "textbook",
    auctions: 10,
    seed,
  });
}

it("lets only people bid whom the auction has not seen, and never one against herself", async () => {
  const revenues = new Set();
  for (let seed = 1; seed <= 20; seed++) revenues.add((await onPeople([10, 10, 10, 10, 10, 900], 2, seed)).values.mean);
  // The outlier either draws the reserve above all who bid, or wins at her rival's 10.
  expect(revenues).toEqual(new Set([0, 10]));
});

it("refuses a file with too few people for the bidders", async () => {
  await expect(onPeople([10, 12, 15, 11, 19, 14], 3, 1)).rejects.toThrow("Only 2 people are left");
});
