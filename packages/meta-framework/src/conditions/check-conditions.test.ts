import { discrete, finiteProduct, rowCount, rowsFrom, seededRandom } from "@exactbic/distributions";
import { blackBox, secondPrice } from "@exactbic/mechanisms";
import { describe, expect, test } from "vitest";
import { closedFormMatch, closedFormPayment } from "../meta-inputs/closed-forms";
import { keepMechanism } from "../meta-inputs/est-mechanism";
import { implicitPayment, raceMatch } from "../meta-inputs/races";
import { iidInputs } from "../predecessors/iid";
import { checkConditions } from "./check-conditions";

const types = finiteProduct([discrete([1, 2])]);
const base = secondPrice({ bidders: 2, items: 1 });
const preset = {
  ...iidInputs({ surrogates: 2 }),
  drawSurrogates: () => types.types,
  estMechanism: keepMechanism,
  match: closedFormMatch,
  payment: closedFormPayment,
};
const tiny = { replicas: 4, referenceRows: 3, temperature: 0.1, discount: 0.05, dropRate: 0.2 };
const large = { replicas: 300, referenceRows: 299, temperature: 0.02, discount: 0.05, dropRate: 0.2 };

function check(changes, parameters, options = {}) {
  const given = {
    base,
    bidders: [types, types],
    trainingRows: 1000,
    preparations: 20,
    trials: 500,
    allowed: { matchingLoss: 0.1 },
    ...options,
  };
  return checkConditions({ ...preset, ...changes }, parameters, given, seededRandom("conditions"));
}

/** The preset's DRAW-R, with a change to what it returns for a report. */
const withReport = (change) => ({
  drawReplicas(problem, random) {
    const draw = preset.drawReplicas(problem, random);
    return { ...draw, withReport: (report) => ({ ...draw.withReport(report), ...change(report, problem, random) }) };
  },
});
const paying = (change) => ({
  payment: async (market, report, random) => change(await closedFormPayment(market, report, random), report, random),
});

describe("sound meta-inputs", () => {
  test("pass the conditions on exactness, by walking every branch", async () => {
    const { failed, findings } = await check({}, tiny, { only: "exactness" });
    expect(failed).toEqual([]);
    expect(findings.filter(({ exact }) => exact).map(({ condition }) => condition)).toEqual(["B2", "D1", "E1", "E2"]);
  });

  test("pass all eleven with enough replicas", async () => {
    const { failed, findings } = await check({}, large);
    expect(failed).toEqual([]);
    expect(findings.map(({ condition }) => condition).join(" ")).toBe("A1 B1 B1 B2 B3 B4 C1 C2 D1 E1 E2 E3");
  });

  test("pass on samples when they race on a sampling-only auction, where estimate-then-softmax fails", async () => {
    const parameters = { ...tiny, temperature: 1.5, edgeSamples: 1 };
    const options = { base: blackBox({ ...base, lottery: undefined }), only: "exactness", trials: 200 };
    const raced = await check({ match: raceMatch, payment: implicitPayment }, parameters, options);
    expect(raced.failed).toEqual([]);
    expect(raced.findings.find(({ condition }) => condition === "D1").exact).toBe(false);

    const match = (market, random) => closedFormMatch({ ...market, edges: { ...market.edges, exact: true } }, random);
    expect((await check({ match, payment: implicitPayment }, parameters, options)).failed).toEqual(["D1"]);
  });
});

describe("a broken meta-input is named", () => {
  const flagsHigh = withReport(([value]) => ({ flag: value < 2 }));
  const favoursLast = (market, random) => async (replicas) =>
    (await closedFormMatch(market, random)(replicas)).fill(0, rowCount(replicas) > 1 ? 1 : 2);

  test.each([
    ["B1", "her report is moved", withReport(([value]) => ({ replicas: rowsFrom([[value + 0.5]]) }))],
    ["B2", "only her own value can make the flag false", flagsHigh],
    [
      "D1",
      "the temperature is a little off",
      { match: (market, random) => closedFormMatch({ ...market, temperature: 0.1001 }, random) },
    ],
    ["D1", "a replica's position matters", { match: favoursLast }],
    ["E1", "she pays a trace of her bid less", paying((price, [value]) => price - 1e-6 * value)],
    ["E2", "everyone pays a fee", paying((price) => price + 0.5)],
  ])("%s, when %s", async (condition, _, changes) => {
    const { failed, findings } = await check(changes, tiny, { only: "exactness" });
    expect(failed).toEqual(condition === "B1" ? ["B1", "B2"] : [condition]);
    expect(findings.find(({ holds }) => !holds).message).toMatch(`${condition} (`);
  });

  test.each([
    ["B2", flagsHigh],
    ["E1", paying((price, [value], random) => price - value * random.uniform())],
  ])("%s, on samples", async (condition, changes) => {
    const { findings } = await check(changes, large, { only: "exactness" });
    expect(findings.filter(({ holds }) => !holds)).toMatchObject([{ condition, exact: false }]);
  });

  const allLow = ({ replicas }) => ({
    others: { items: 1, values: new Float64Array(replicas - 1).fill(1) },
    withReport: (report) => ({ replicas: rowsFrom([report]), flag: true }),
  });

  test.each([
    ["A1", "the flag is false", { estMechanism: async () => ({ flag: false }) }],
    [
      "A1",
      "payments are waived",
      { estMechanism: async () => ({ flag: true, payments: [0, 0].map(() => new Float64Array(2)) }) },
    ],
    ["B1", "the flag is a coin", withReport((_, __, random) => ({ flag: random.coin(0.3) }))],
    ["B3", "no surrogate is high", { drawSurrogates: () => rowsFrom([[1], [1]]) }],
    ["B4", "all replicas are low", { drawReplicas: allLow }],
    ["C1", "one surrogate is too expensive", { computePrices: async () => Float64Array.of(0, 5) }],
    ["C2", "the good surrogate is too expensive", { computePrices: async () => Float64Array.of(0, 5) }],
    ["E3", "everyone gets a gift", paying((price) => price - 1)],
  ])("%s, when %s", async (condition, _, changes) => {
    expect((await check(changes, large, { only: "revenue" })).failed).toContain(condition);
  });
});

test("refuses a case that does not fit the base auction, and a base auction that cannot be tabulated", async () => {
  await expect(check({}, tiny, { bidders: [types] })).rejects.toThrow(/each of 2 bidders/);
  const continuous = blackBox({
    ...base,
    lottery: undefined,
    sample: (bids, random) =>
      base.sample(
        bids.map(() => random.uniform()),
        random,
      ),
  });
  await expect(check({}, { ...tiny, edgeSamples: 1 }, { base: continuous })).rejects.toThrow(/with a lottery/);
});
