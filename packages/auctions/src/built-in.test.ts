import { seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { builtInMechanism, readAuction, repair, saveAuction } from "./index";
import { quick, reversed, table } from "./sample-tables.fixture";

const values = table(40);

it("is fitted again to the training rows when it is repaired from the samples that it was fitted to", async () => {
  const base = builtInMechanism("myerson", reversed(values), 2);
  const auction = await repair(base, { ...quick, values });
  const text = saveAuction(auction);
  expect(text).toBe(saveAuction(await repair("myerson", { ...quick, values })));
  const run = ({ mechanism }) => mechanism.sample(table(200, 2).values, seededRandom(1));
  expect(await run(readAuction(text).open({ base }))).toEqual(await run(auction));
});

it("is repaired as it is when it was fitted to other samples", async () => {
  const auction = await repair(builtInMechanism("myerson", table(40, 2), 2), { ...quick, values });
  expect(readAuction(saveAuction(auction)).needsBase).toBe(true);
});
