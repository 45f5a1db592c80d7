import { expect, it } from "vitest";
import { learn, saveAuction } from "./index";

const made = async (seed) =>
  saveAuction(await learn({ values: "uniform:0,1", bidders: 2, samples: 20, method: "myerson", seed }));

it.each([7, 0, 7n, "word"])("gives the same bytes for the seed %s", async (seed) => {
  expect(await made(seed)).toBe(await made(seed));
});

it.each([undefined, null])("draws anew every time for the seed %s", async (seed) => {
  expect(await made(seed)).not.toBe(await made(seed));
});

it.each([[""], [" \n"], [Number.NaN], [{}], [false]])("refuses the seed %j, which anyone could guess", async (seed) => {
  await expect(made(seed)).rejects.toMatchObject({ name: "InputError", options: ["seed"] });
});
