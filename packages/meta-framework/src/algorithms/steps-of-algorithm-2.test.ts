import { rowsFrom, seededRandom, trainingFrom } from "@exactbic/distributions";
import { additive } from "@exactbic/mechanisms";
import { describe, expect, it, vi } from "vitest";
import { keepMechanism } from "../meta-inputs/est-mechanism";
import { nearlyFirstPrice, surrogatesInTurn } from "../tiny-case.fixture";
import { algorithmTwo, drawAndEstimate } from "./algorithm-2";

describe("steps 1 and 2", () => {
  const pools = (values, poolOf = [0, 0]) => ({ poolOf, pools: values.map((row) => trainingFrom(rowsFrom([row]))) });
  const problem = { base: nearlyFirstPrice(2, 1), training: pools([[0.5]]) };
  const prepare = (inputs, change, edgeSamples) =>
    drawAndEstimate(
      { drawSurrogates: surrogatesInTurn(1), estMechanism: keepMechanism, ...inputs },
      { ...problem, ...change },
      edgeSamples,
      seededRandom(1),
    );

  it.each([undefined, 4000])(
    "tabulate each bidder's surrogates, and call only an enumeration exact: %s",
    async (samples) => {
      const { edges } = await prepare({}, {}, samples);
      expect(edges.map(({ exact }) => exact)).toEqual([!samples, !samples]);
      expect(edges.flatMap(({ table }) => [...table.chances])).toEqual(
        [0.5, 1, 0, 0.5].map((chance) => expect.closeTo(chance, samples ? 1 : 12)),
      );
    },
  );

  it("draw surrogates from the base auction's own distribution, and can be watched", async () => {
    const [onProgress, estMechanism] = [vi.fn(), vi.fn(keepMechanism)];
    const drawSurrogates = ({ columns: [values] }) => ({ items: 1, values });
    const { edges } = await prepare({ drawSurrogates, estMechanism }, { trainedOn: pools([[7]]), onProgress });
    expect([...edges[1].surrogates.values]).toEqual([7]);
    expect(estMechanism.mock.calls[0][3]).toEqual({ onProgress });
    expect(onProgress).toHaveBeenCalled();
  });

  it.each([{ training: pools([[1]], [0]) }, { trainedOn: pools([[1], [1, 2]], [0, 1]) }])(
    "refuse training values of another shape %#",
    async (change) => {
      await expect(prepare({}, change)).rejects.toThrow(/for 2 bidders and 1 items/);
    },
  );

  it.each([
    [1, []],
    [2, [1, 2]],
  ])("refuse surrogates of %i items and the values %j", async (items, values) => {
    const drawSurrogates = () => ({ items, values: Float64Array.from(values) });
    await expect(prepare({ drawSurrogates })).rejects.toThrow(/DRAW-S must return/);
  });
});

describe("steps 3 to 6", () => {
  const market = { edges: { discount: 0.25 } };
  const usual = { flag: true, kept: true, surrogate: 0, dummy: false, market };

  /** Each bid is the index of her selection. Every surrogate wins a unit and pays 4, and PAYMENT is 10 and her bid. */
  async function run(selections, bids, flag = true) {
    const sample = async ([{ length }]) => ({
      allocation: new Float64Array(2 * length).fill(1),
      payments: new Float64Array(2 * length).fill(4),
    });
    const reduction = {
      auction: { bidders: 2, items: 1, valuation: additive, sample },
      flag,
      startSelection: vi.fn(async () => ([bid]) => ({ ...usual, ...selections[bid] })),
      payment: async (_, [bid]) => 10 + bid,
    };
    const { allocation, payments } = await algorithmTwo(reduction, Float64Array.from(bids), seededRandom(1));
    return { won: [...allocation], paid: [...payments], started: reduction.startSelection.mock.calls.length };
  }

  it("charge PAYMENT and the discounted price, of which a dummy pays only the first", async () => {
    expect(await run([{}, { dummy: true }], [0, 1, 1, 0])).toEqual({
      won: [1, 0, 0, 1],
      paid: [13, 11, 11, 13],
      started: 2,
    });
  });

  it("leave out a bidder who was dropped, or whose rival's flag is false, but not for her own flag", async () => {
    const outcomes = await run([{}, { kept: false }, { flag: false }], [0, 1, 0, 2]);
    expect(outcomes).toMatchObject({ won: [1, 0, 0, 1], paid: [13, 0, 0, 15] });
  });

  it("select nobody when FLAG_EST is false, or for an empty batch", async () => {
    expect(await run([{}], [0, 0], false)).toEqual({ won: [0, 0], paid: [0, 0], started: 0 });
    expect(await run([{}], [])).toEqual({ won: [], paid: [], started: 0 });
  });
});
