import { additive, customValuation, unitDemand } from "@exactbic/mechanisms";
import { describe, expect, it, vi } from "vitest";
import { recordOf } from "./auction";
import { finishJob, pickMethod, startJob } from "./job";
import { isPlain, onAllSamples } from "./learn-job";
import { table } from "./sample-tables.fixture";

describe("picking a method", () => {
  const methods = {
    plain: { settings: [] },
    warm: { settings: ["margin", "temperature"] },
    hot: { settings: ["temperature"] },
  };

  it("takes the settings that it reads, and ignores those that are unset", () => {
    expect(pickMethod(methods, "warm", { temperature: 1, replicas: undefined })).toBe(methods.warm);
  });

  it.each([
    ["toString", {}, 'no method "toString" here. Use plain, warm, hot.'],
    ["plain", { temperature: 1 }, "no setting `temperature`. Leave it out, or use `method: warm or hot`."],
    ["warm", { replicas: 1 }, "no setting `replicas`. Leave it out."],
  ])("refuses %s with %j", (name, settings, message) => {
    expect(() => pickMethod(methods, name, settings)).toThrow(message);
  });
});

describe("starting a job", () => {
  const options = { values: table(9), seed: 1 };
  const splitOf = (command, bidders, change) => startJob(command, bidders, { ...options, ...change }).splits.pools;

  it("shows a method the training rows, the number of reference rows, and its settings", () => {
    const onProgress = () => {};
    const { job, splits } = startJob("learn", 2, { ...options, margin: 2, onProgress });
    expect(job).toEqual({
      training: { poolOf: [0, 0], pools: [splits.pools[0].training] },
      referenceCounts: [splits.pools[0].reference.values.length / 2],
      settings: { margin: 2 },
      random: expect.anything(),
      control: { onProgress },
    });
  });

  it("splits observed values alike for every command and bidder, and draws apart for each distribution", () => {
    expect(splitOf("repair", 2, { values: [table(9, 2), table(9)] })[1]).toEqual(splitOf("learn", 1)[0]);
    const [first, second] = splitOf("learn", 2, { values: ["uniform:0,1", "uniform:0,1.0"], samples: 4 });
    expect(second).not.toEqual(first);
    expect(splitOf("repair", 1, { values: "uniform:0,1", samples: 4 })[0]).not.toEqual(first);
  });

  it("numbers the items and bidders, unless they have names", () => {
    expect(startJob("learn", 2, options).names).toEqual({ items: ["item1", "item2"], bidders: ["1", "2"] });
    const names = { items: ["Mug", "Cap"], bidders: ["Ann", "Bob"] };
    expect(startJob("learn", 2, { ...options, names }).names).toEqual(names);
  });

  it.each([[["Ann", "Ann"]], [["Ann", "Bob", "Bob"]]])("refuses the names %j for two bidders", (bidders) => {
    expect(() => startJob("learn", 2, { ...options, names: { bidders } })).toThrow(/need 2 different names/);
  });

  it("stops at once if it has been aborted", () => {
    expect(() => startJob("learn", 2, { ...options, signal: AbortSignal.abort("Stopped") })).toThrow("Stopped");
  });
});

describe("finishing a job", () => {
  const columns = [Float64Array.of(1, 2, 3, 4), Float64Array.of(1, 2, 3, 4, 5, 6, 7)];
  const started = startJob("repair", 2, { values: { columns }, seed: 1 });

  /** Seals a design that needs one reference row and at most 100 queries. */
  async function finish({ valuation = additive, repaired, seal = async () => "sealed" } = {}) {
    const design = {
      bidders: 2,
      items: 2,
      valuation,
      referenceRows: { pools: [1] },
      sealCost: { queries: 100 },
      seal,
      open: () => ({}),
    };
    const format = { kind: "test", build: () => design };
    return recordOf(
      await finishJob(started, { method: "any", format, terms: "terms", findings: { notes: [] } }, valuation, repaired),
    );
  }

  it("seals on the reference rows, and keeps the result and the fingerprints secret", async () => {
    const seal = vi.fn(async () => "sealed");
    const record = await finish({ seal });
    expect(seal.mock.calls[0][0]).toEqual([started.splits.pools[0].reference]);
    expect(record.secret).toEqual({ sealed: "sealed", usedValues: [started.sources.pools[0].fingerprint.values] });
    expect(record.public).toMatchObject({
      kind: "test",
      terms: "terms",
      valuation: { name: "additive", lipschitz: 1 },
    });
    expect(record.public.summary).toEqual({ notes: [], samples: [{ training: 5, reference: 1 }], queries: 0 });
  });

  it.each([
    [0, 7],
    [1, 107],
    [60, 107],
  ])("publishes the bound on a seal's queries in place of their count, here %i", async (inSeal, published) => {
    let count = 7;
    const otherSources = [{ kind: "rows", fingerprint: { values: "other" } }];
    const repaired = { record: { name: "base" }, otherSources, queries: () => count };
    const record = await finish({ repaired, seal: async () => (count += inSeal) });
    expect(record.public).toMatchObject({ base: { name: "base" }, summary: { queries: published } });
    expect(record.secret.usedValues).toContain("other");
  });

  it.each([
    [unitDemand, "unit-demand"],
    [{ ...unitDemand, value: () => 0 }, "custom"],
    [customValuation(() => 0, 1), "custom"],
  ])("saves a valuation by name only if the name brings it back %#", async (valuation, name) => {
    expect((await finish({ valuation })).public.valuation.name).toBe(name);
  });
});

it("a job on all the samples has no reference rows", () => {
  const job = { training: "half", referenceCounts: [4, 5], allSamples: () => "all" };
  expect(onAllSamples(job)).toMatchObject({ training: "all", referenceCounts: [0, 0] });
});

it.each([
  [{}, true],
  [{ valuation: unitDemand }, false],
  [{ units: [1, 2] }, false],
  [{ costs: [0, 1] }, false],
])("a job is plain with additive bidders, single units and no costs %#", (change, plain) => {
  expect(isPlain({ valuation: additive, units: [1, 1], costs: [0, 0], ...change })).toBe(plain);
});
