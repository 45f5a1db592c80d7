import { rowsFrom, seededRandom } from "@exactbic/distributions";
import { additive, kDemand } from "@exactbic/mechanisms";
import { describe, expect, it } from "vitest";
import { offers } from "../offer";
import { closedFormMatch, closedFormPayment, plainMatch } from "./closed-forms";

function market(valuation, prizes, chances) {
  const table = { prizes, chances: Float64Array.from(chances), payments: Float64Array.of(0.6, 0.9) };
  return {
    edges: { valuation, table, discount: 0.1, exact: true },
    prices: Float64Array.of(0, 0.07),
    temperature: 0.01,
  };
}

it("matches a bid by the law that it is charged for, however rounding blurs its weights", async () => {
  // The surrogates differ in the second item alone, which a large bid for the first drowns.
  const tied = market(additive, 2, [0.75, 0.25, 0.75, 0.75]);
  for (let large = 1; large < 1e18; large *= 3) {
    const report = Float64Array.of(large, 0.65);
    let share = 0;
    const spy = {
      coin: () => true,
      weightedIndex(weights) {
        share = weights[0] / weights.reduce((sum, weight) => sum + weight);
        return 0;
      },
    };
    await closedFormMatch(tied, spy)(rowsFrom([report]));
    expect(share).toBeCloseTo(offers(tied)(report).real[0], 9);
  }
});

it("matches a bid whose value for a bundle overflows", async () => {
  const match = closedFormMatch(market(kDemand(2), 3, [0.5, 0.5, 0, 0, 0, 1]), seededRandom(1));
  expect(await match(rowsFrom([[Number.MAX_VALUE, Number.MAX_VALUE]]))).toHaveLength(1);
});

/** The chance of each surrogate and each dummy for the last of the `replicas`, from the draws that `match` asks for. */
async function lawOfLast(match, terms, replicas) {
  const law = [0, 0, 0, 0];
  for (const index of law.keys()) {
    for (const heads of [true, false]) {
      let chance;
      const spy = {
        weightedIndex(weights) {
          // The half stands until a coin is asked for, since each index is tried twice.
          chance = (weights[index] ?? 0) / weights.reduce((sum, weight) => sum + weight) / 2;
          return Math.min(index, weights.length - 1);
        },
        coin(chanceOfHeads) {
          chance *= 2 * (heads ? chanceOfHeads : 1 - chanceOfHeads);
          return heads;
        },
      };
      const matches = await match(terms, spy)(rowsFrom(replicas));
      law[matches.at(-1)] += chance;
    }
  }
  return law;
}

describe.each([
  ["the kernel", closedFormMatch],
  ["the formula", plainMatch],
])("%s", (_, match) => {
  const terms = { ...market(additive, 2, [0.75, 0, 0.5, 0.75]), temperature: 0.3 };
  const [usual, other, huge] = [
    [0.9, 0.4],
    [0.2, 1.1],
    [0, 1e7],
  ];

  it.each([true, false])("gives each replica the chances of her offer, with dummies: %s", async (dummies) => {
    for (const replicas of [[usual], [other, usual], [huge, usual], [usual, huge]]) {
      const { real } = offers({ ...terms, dummies })(Float64Array.from(replicas.at(-1)));
      const [first, second, ...ofDummies] = await lawOfLast(match, { ...terms, dummies }, replicas);
      expect([first, second]).toEqual([...real].map((chance) => expect.closeTo(chance, 9)));
      expect(first + second + ofDummies[0] + ofDummies[1]).toBeCloseTo(1, 9);
      if (!dummies) expect(ofDummies).toEqual([0, 0]);
    }
  });

  it("refuses estimated weights", () => {
    expect(() => match({ ...terms, edges: { ...terms.edges, exact: false } }, seededRandom(1))).toThrow(/use the race/);
  });
});

it("refuses to charge by estimated weights", async () => {
  const terms = market(additive, 2, [0.75, 0, 0.5, 0.75]);
  const estimated = { ...terms, edges: { ...terms.edges, exact: false } };
  await expect(closedFormPayment(estimated, Float64Array.of(1, 1))).rejects.toThrow(/use the race/);
});
