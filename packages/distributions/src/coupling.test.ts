import { describe, expect, test } from "vitest";
import { composeCouplings, productCoupling } from "./coupling";
import { everyBranch } from "./every-branch";
import { discrete } from "./marginal";
import { quantileCoupling } from "./quantile-coupling";
import { seededRandom } from "./random";
import { replicaCoupling } from "./replica-coupling";

async function expectLaw(experiment, expected) {
  const law = {};
  await everyBranch(experiment, (result, chance) => {
    law[result] = (law[result] ?? 0) + chance;
  });
  expect(law).toEqual(Object.fromEntries(Object.entries(expected).map(([key, p]) => [key, expect.closeTo(p, 12)])));
}

const halves = discrete([0, 1]);
const quarters = discrete([2, 3], [0.25, 0.75]);
const fifths = discrete([4, 5], [0.6, 0.4]);

describe("couplings", () => {
  test("the quantile coupling pairs low with low", async () => {
    const coupling = quantileCoupling(halves, quarters);
    await expectLaw((random) => coupling.sample(random), { "0,2": 0.25, "0,3": 0.25, "1,3": 0.5 });
    await expectLaw((random) => coupling.given(0, random), { 2: 0.5, 3: 0.5 });
    expect(() => coupling.given(7, seededRandom(1))).toThrow(/never takes the value 7/);
  });

  test("a composition passes through the middle draw", async () => {
    const coupling = composeCouplings(quantileCoupling(halves, quarters), quantileCoupling(quarters, fifths));
    const low = 0.35 / 0.75;
    await expectLaw((random) => coupling.given(1, random), { 4: low, 5: 1 - low });
    await expectLaw((random) => coupling.sample(random)[1], { 4: 0.6, 5: 0.4 });
  });

  test("a product couples items independently", async () => {
    const coupling = productCoupling([quantileCoupling(halves, quarters), quantileCoupling(halves, fifths)]);
    await expectLaw((random) => coupling.given([0, 1], random), { "2,4": 0.1, "2,5": 0.4, "3,4": 0.1, "3,5": 0.4 });
    await expectLaw((random) => coupling.sample(random)[1], { "2,4": 0.15, "2,5": 0.1, "3,4": 0.45, "3,5": 0.3 });
    expect(() => coupling.given([0], seededRandom(1))).toThrow(/2 items/);
  });
});

describe("the coupling of Appendix C.3", () => {
  const bidders = [discrete([0, 1, 9], [0.3, 0.6, 0.1]), halves];
  const kept = (value) => value < 5;

  test("has the conditioned distribution on one side and the surrogates' on the other", async () => {
    const coupling = replicaCoupling(bidders, [quarters, fifths], kept);
    await expectLaw((random) => coupling.sample(random)[0], { "0,0": 1 / 6, "0,1": 1 / 6, "1,0": 1 / 3, "1,1": 1 / 3 });
    await expectLaw((random) => coupling.sample(random)[1], { "2,4": 0.15, "2,5": 0.1, "3,4": 0.45, "3,5": 0.3 });
  });

  test("moves a replica only by the mass that was not kept, when D′ is D", async () => {
    const coupling = replicaCoupling(bidders, bidders, kept);
    await expectLaw((random) => coupling.given([1, 0], random), { "1,0": 0.9, "9,0": 0.1 });
  });

  test("refuses to keep nothing", () => {
    expect(() => replicaCoupling(bidders, bidders, () => false)).toThrow(/No value is kept/);
  });
});
