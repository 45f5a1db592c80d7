import { inspect } from "node:util";
import { seededRandom } from "@exactbic/distributions";
import { firstPrice } from "@exactbic/mechanisms";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { readAuction, repair, saveAuction } from "./index";
import { toJson } from "./json";
import { floats } from "./schemas";

const base = firstPrice({ bidders: 2, items: 1 });
let auction;
let text;
beforeAll(async () => {
  auction = await repair(base, { values: "uniform:0,1", samples: 60, seed: 1, method: "paper", surrogatesPerItem: 2 });
  text = saveAuction(auction, { baseFile: { path: "own.mjs", sha256: "0".repeat(64) } });
});

function edited(change) {
  const data = JSON.parse(text);
  change(data);
  return JSON.stringify(data);
}

it("is shown without its base auction, and runs only with one of the same form", async () => {
  const saved = readAuction(`\uFEFF${text}`);
  expect(saved).toMatchObject({ needsBase: true, baseFile: { path: "own.mjs" }, method: "paper" });
  expect(saved.describe()).toEqual(auction.describe());
  expect(() => saved.open()).toThrow(/base auction/);
  expect(() => saved.open({ base: firstPrice({ bidders: 3, items: 1 }) })).toThrow(/not the base auction/);
  expect((await saved.open({ base }).mechanism.sample(Float64Array.of(1, 0), seededRandom(1))).payments).toHaveLength(
    2,
  );
});

it("keeps reference rows out of its public part, and out of a log of the auction", () => {
  const { secret, ...rest } = JSON.parse(text);
  const shown =
    JSON.stringify([rest, auction.describe(), auction.explain(0, [0.7])]) +
    inspect([auction, readAuction(text)], { depth: null });
  expect(secret.sealed[0].values).toHaveLength(30);
  for (const value of secret.sealed[0].values) expect(shown).not.toContain(String(value));
});

it.each([
  ["a newer version", (data) => Object.assign(data, { version: 2 }), /version 2.*Upgrade/],
  ["another file", (data) => delete data.format, /not an auction file/],
  ["no secret", (data) => delete data.secret, /damaged: at secret/],
  ["a missing price", (data) => data.public.terms.bidders[0].prices.pop(), /damaged: Bidder 1 needs a finite price/],
  [
    "a temperature of 0",
    (data) => Object.assign(data.public.terms.parameters, { temperature: 0 }),
    /damaged.*positive/,
  ],
  ["a lost reference row", (data) => data.secret.sealed[0].values.pop(), /damaged.*30 reference rows/],
])("refuses %s", (_, change, message) => {
  expect(() => readAuction(edited(change))).toThrow(message);
});

it("refuses a file that is cut anywhere", () => {
  fc.assert(
    fc.property(fc.nat(text.length - 3), (length) => {
      expect(() => readAuction(text.slice(0, length))).toThrow(/cut short|not an auction file/);
    }),
  );
});

it("saves every finite number exactly, listed or packed", () => {
  fc.assert(
    fc.property(
      fc.float64Array({ noNaN: true, noDefaultInfinity: true, minLength: 1 }),
      fc.constantFrom(10, 17_000),
      (some, length) => {
        const values = Float64Array.from({ length }, (_, index) => some[index % some.length]);
        expect(floats.parse(JSON.parse(toJson(values))).every((value, index) => value === values[index])).toBe(true);
      },
    ),
    { numRuns: 20 },
  );
  expect(floats.safeParse({ float64: "AAA=" }).success).toBe(false);
  expect(() => toJson({ price: Number.NaN })).toThrow(/price/);
});
