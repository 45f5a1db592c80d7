import { exactLaw, seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { algorithmOne } from "./algorithm-1";

const column = (values) => ({ items: 1, values: Float64Array.from(values) });
const market = { prices: new Float64Array(3) };

/** Six replicas for three surrogates. A replica's value is the surrogate or dummy that MATCH gives it. */
function start(
  others,
  random,
  { dropRate = 0, drawFlag = true, match = ({ values }) => Int32Array.from(values) } = {},
) {
  const inputs = {
    drawReplicas: () => ({ others: column(others), withReport: (own) => ({ replicas: column(own), flag: drawFlag }) }),
    match: () => async (replicas) => match(replicas),
  };
  return algorithmOne({ market, replicas: 6, dropRate }, inputs, random);
}
const select = async (others, own, options) => (await start(others, seededRandom(1), options))(own);

it("gives each report of a batch its own match, and a false flag where it overdemands a surrogate", async () => {
  const selector = await start([0, 3, 1, 1, 2], seededRandom(1));
  expect(await selector([2])).toEqual({ flag: true, kept: true, surrogate: 2, dummy: false, market });
  expect(await selector([3])).toEqual({ flag: false, kept: true, surrogate: 0, dummy: true, market });
  expect(await selector([5])).toEqual({ flag: true, kept: true, surrogate: 2, dummy: true, market });
});

it("passes on DRAW-R's false flag, and takes the last of the replicas that her report touches as hers", async () => {
  expect(await select([0, 0, 1, 1], [2, 5], { drawFlag: false })).toMatchObject({ flag: false, dummy: true });
});

it.each([
  ["every surrogate has room", [0, 2], [1 / 4, 2 / 4, 1 / 4]],
  ["one is full", [1, 1, 2], [2 / 3, 0, 1 / 3]],
  ["one is overdemanded", [0, 0, 0], [0, 2 / 3, 1 / 3]],
])("seats a dropped bidder as a uniform one of the dropped replicas, where %s", async (_, kept, expected) => {
  const { results, chances } = await exactLaw(async (random) => {
    let flips = 0;
    const dice = { coin: () => flips++ < kept.length, integer: (count) => random.integer(count) };
    const others = [...kept, 0, 0, 0].slice(0, 5);
    return (await start(others, dice, { dropRate: 0.5 }))([1]);
  });
  const law = [0, 0, 0];
  for (const [at, { surrogate }] of results.entries()) law[surrogate] += chances[at];
  expect(law).toEqual(expected.map((chance) => expect.closeTo(chance, 12)));
  expect(results.every(({ kept, dummy }) => !kept && dummy)).toBe(true);
});

it("is dropped by her own coin alone, and asks MATCH about no empty set of replicas", async () => {
  const sizes = [];
  const match = ({ values }) => sizes.push(values.length) && Int32Array.from(values);
  const flips = [false, false, false, false, true, false];
  const dice = { coin: (chance) => chance === 0.75 && flips.shift(), integer: () => 0 };
  expect(await (await start([0, 0, 1, 1], dice, { dropRate: 0.25, match }))([2, 2])).toMatchObject({ kept: false });
  expect(sizes).toEqual([1]);
});

it.each([
  [[0, 1, 2], {}, /DRAW-R returned 4 replicas, and must return 6/],
  [[0, 1, 2, 0, 1], { match: () => Int32Array.of(0) }, /MATCH returned 1 matches for 5 replicas/],
  [[0, 1, 2, 0, 6], {}, /from 0 to 5/],
  [[0, 1, 2, 0, -1], {}, /from 0 to 5/],
])("refuses a meta-input's wrong answer %#", async (others, options, message) => {
  await expect(select(others, [2], options)).rejects.toThrow(message);
});
