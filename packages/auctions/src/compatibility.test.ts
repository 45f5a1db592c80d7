import { readdirSync, readFileSync } from "node:fs";
import { seededRandom } from "@exactbic/distributions";
import { describe, expect, it } from "vitest";
import { learnMethods, readAuction, repairMethods, saveAuction } from "./index";
import { floats } from "./schemas";

/** Users hold files like these. Never regenerate one: add a folder, and a file of its outcomes beside it. */
const fixture = (path) => readFileSync(new URL(`../fixtures/${path}.json`, import.meta.url), "utf8");
const folders = readdirSync(new URL("../fixtures", import.meta.url)).filter((name) => !name.endsWith(".json"));
const recorded = Object.fromEntries(
  folders.flatMap((folder) =>
    Object.entries(JSON.parse(fixture(folder))).map(([name, outcomes]) => [`${folder}/${name}`, outcomes]),
  ),
);
const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe.each(Object.keys(recorded))("the saved auction %s", (name) => {
  const text = fixture(name);

  it("loses nothing when it is opened and saved again", () => {
    expect(JSON.parse(saveAuction(readAuction(text).open()))).toEqual(JSON.parse(text));
  });

  it("quotes and runs as it did", async () => {
    const auction = readAuction(text).open();
    const { chances, price, allocation, payments } = recorded[name];
    const quote = auction.explain(0, [0.9, 0.7]);
    expect([...quote.chances, quote.price]).toEqual(near([...chances, price]));
    const bids = Float64Array.from(allocation, (_, at) => 0.3 + ((at * 37) % 71) / 100);
    const outcomes = await auction.mechanism.sample(bids, seededRandom(1));
    expect([...outcomes.allocation]).toEqual(allocation);
    expect([...outcomes.payments]).toEqual(near(payments));
  });
});

it("has a file of every method", () => {
  const saved = Object.keys(recorded).map((name) => readAuction(fixture(name)).method);
  expect(new Set([...saved, "auto"])).toEqual(new Set([...repairMethods, ...learnMethods]));
});

it("reads a packed list as little-endian doubles", () => {
  expect([...floats.parse({ float64: "AAAAAAAA8D8AAAAAAADgPw==" })]).toEqual([1, 0.5]);
});
