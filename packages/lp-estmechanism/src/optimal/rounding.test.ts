import { expect, test } from "vitest";
import { bestGrid, candidatesOf, roundedTypes } from "./rounding";

test("the grid follows atoms and reaches into a tail, and rounding keeps rows whole", () => {
  const column = Float64Array.from([1, 1.1, 1.2, 5, 5, 5, 5, 5.1, 5.2, 90]);
  const grid = bestGrid(candidatesOf(column), 3);
  expect([...grid]).toEqual([1, 5, 90]);
  const training = { columns: [column, column], aligned: true };
  expect([...roundedTypes(training, [grid, grid]).types.values]).toEqual([1, 1, 5, 5, 90, 90]);
  expect(roundedTypes({ ...training, aligned: false }, [grid, grid]).chances).toHaveLength(9);
});
