import { everyBranch, seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { vacancyMarket } from "./vacancy-market";

const marketOf = (rows, columns, capacity) =>
  vacancyMarket({ weights: Float64Array.from(rows.flat()), columns, capacity });

/** The most weight of a placement of all `rows` within `room`, by trying every one. */
function optimum([row, ...rest], room) {
  if (!row) return 0;
  const taking = (column) => row[column] + optimum(rest, room.with(column, room[column] - 1));
  return Math.max(...room.map((seats, column) => (seats > 0 ? taking(column) : -Infinity)));
}

/** How far from uniform the newcomer's column is, when every row is an independent uniform one of `types`. */
async function biasOf(types, capacity, build = marketOf) {
  const columns = types[0].length;
  const law = new Array(columns).fill(0);
  const draw = (random) => types[random.integer(types.length)];
  await everyBranch(
    (random) => {
      const others = Array.from({ length: capacity * columns - 1 }, () => draw(random));
      return build(others, columns, capacity).place(draw(random), random);
    },
    (column, chance) => {
      law[column] += chance;
    },
  );
  return Math.max(...law.map((chance) => Math.abs(chance - 1 / columns)));
}

// biome-ignore format: one case a line
const TIED = [
  ["all-zero rows", 2, [[0, 0, 0], [1, 0, 2], [2, 1, 0]]],
  ["duplicate columns", 2, [[1, 1, 0], [2, 2, 2], [0, 0, 1]]],
  ["chains of ties", 1, [[1, 1, 0, 0], [0, 1, 1, 0], [0, 0, 1, 1], [2, 0, 0, 1]]],
  ["ties up to rounding", 1, [[0.3, 0.1, 0], [0.1 + 0.2, 0.1, 1e-17], [0.9, 0.7, 0.6], [0.2, 0, 3e-15]]],
  ["rows of different sizes", 1, [[1e-14, 0, 3e-14], [1, 1, 0], [1e3, 0, 1e3], [0, 2e-13, 1e-13]]],
];

test.each(TIED)("an i.i.d. newcomer's column is uniform with %s", async (_, capacity, types) => {
  expect(await biasOf(types, capacity)).toBeLessThan(1e-12);
});

test("it is not uniform if she takes any best column at random", async () => {
  const anyBest = (...problem) => ({
    place(weights, random) {
      const { prices } = marketOf(...problem);
      const utilities = weights.map((weight, column) => weight - prices[column]);
      return random.weightedIndex(utilities.map((utility) => +(utility === Math.max(...utilities))));
    },
  });
  expect(await biasOf(TIED[0][2], 2, anyBest)).toBeGreaterThan(1e-3);
});

function tiedRows(seed, mostColumns, mostCapacity) {
  const random = seededRandom(seed);
  const [columns, capacity] = [1 + random.integer(mostColumns), 1 + random.integer(mostCapacity)];
  const levels = 2 + random.integer(5);
  const row = () => Array.from({ length: columns }, () => Math.max(0, random.integer(levels + 1) - 1));
  return { rows: Array.from({ length: columns * capacity }, row), columns, capacity };
}

test("when each row in turn comes last, every column is taken as often as it has seats", async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const { rows, columns, capacity } = tiedRows(seed, 7, 3);
      const taken = new Array(columns).fill(0);
      for (const [last, hers] of rows.entries()) {
        const others = rows.toSpliced(last, 1);
        seededRandom(last).shuffle(others);
        const market = marketOf(others, columns, capacity);
        await everyBranch(
          (random) => market.place(hers, random),
          (column, chance) => {
            taken[column] += chance;
          },
        );
      }
      expect(taken).toEqual(taken.map(() => expect.closeTo(capacity, 12)));
    }),
    { numRuns: 300 },
  );
});

test("the prices are the others' losses, and her column completes an optimal matching", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { rows, columns, capacity } = tiedRows(seed, 4, 2);
      const [hers, ...others] = rows;
      const room = new Array(columns).fill(capacity);
      const without = room.map((_, column) => optimum(others, room.with(column, capacity - 1)));
      const market = marketOf(others, columns, capacity);
      expect([...market.prices]).toEqual(without.map((value) => optimum(others, room) - value));
      const column = market.place(hers, seededRandom(seed));
      expect(hers[column] + without[column]).toBe(optimum(rows, room));
    }),
  );
});

test("bad input is refused", () => {
  expect(() => marketOf([[1, 2]], 2, 2)).toThrow("3 rows, but has 1");
  expect(() => marketOf([[1, 2]], 2, 1).place([1], seededRandom(1))).toThrow("2 entries");
  expect(() => marketOf([[1, 2]], 2, 1).place([1, NaN], seededRandom(1))).toThrow("weights[1]");
});
