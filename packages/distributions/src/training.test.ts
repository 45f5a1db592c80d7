import { expect, it } from "vitest";
import { findDependence } from "./dependence";
import { product } from "./distribution";
import { discrete, uniform } from "./marginal";
import { seededRandom } from "./random";
import { rowsFrom } from "./rows";
import { productPoints, resampled, setAside, trainingFrom } from "./training";

const random = seededRandom(1);
const related = (second) =>
  trainingFrom(rowsFrom(Array.from({ length: 1000 }, () => random.uniform()).map((x) => [x, second(x)])));

it("spreads product points more evenly than draws, and ignores how the rows were paired", () => {
  const { values } = productPoints(
    related((x) => x),
    3600,
    random,
  );
  const cells = new Array(9).fill(0);
  for (let row = 0; row < 3600; row++)
    cells[3 * Math.floor(3 * values[2 * row]) + Math.floor(3 * values[2 * row + 1])]++;
  expect(Math.min(...cells)).toBeGreaterThan(300);
  const grid = trainingFrom(
    rowsFrom([
      [0, 0],
      [1, 1],
    ]),
  );
  const corners = productPoints(grid, 1200, random).values;
  const both = corners.filter((value, index) => index % 2 === 0 && value === 1 && corners[index + 1] === 1).length;
  expect(Math.abs(both - 300)).toBeLessThanOrEqual(2);
});

it("resamples whole rows only where they are aligned, and sets values aside without overlap", () => {
  const twins = related((x) => x);
  const paired = ({ values }) => values.every((value, index) => value === values[index - (index % 2)]);
  expect(paired(resampled(twins).sample(50, random))).toBe(true);
  expect(paired(resampled({ ...twins, aligned: false }).sample(50, random))).toBe(false);
  const [kept, aside] = setAside(twins, 0.25);
  expect([...kept.columns[0], ...aside.columns[0]]).toEqual([...twins.columns[0]]);
  expect(aside.columns[1]).toHaveLength(250);
});

it("finds monotone and U-shaped dependence, and none between independent or constant items", () => {
  expect(findDependence(related((x) => 1 - x + 2 * random.uniform()))?.correlation).toBeLessThan(-0.3);
  expect(findDependence(related((x) => Math.abs(x - 0.5)))?.items).toEqual([0, 1]);
  const independent = product([uniform(0, 1), discrete([1, 2]), discrete([0]), uniform(5, 9)]);
  for (let trial = 0; trial < 20; trial++)
    expect(findDependence(trainingFrom(independent.sample(500, random)))).toBeUndefined();
});
