import { everyBranch, rowsFrom } from "@exactbic/distributions";
import type { Mechanism } from "@exactbic/mechanisms";
import { expect } from "vitest";

/** Asserts, for two bidders and one item, that `facing` gives the first bidder the exact mean of real runs. */
export async function expectFacingAsRun(
  { sample, facing }: Mechanism,
  reports: number[],
  rival: number,
): Promise<void> {
  const stated = reports.map(() => [0, 0]);
  await everyBranch(
    async (random) => (await facing?.(0, Float64Array.of(0, rival), random))?.(rowsFrom(reports.map((bid) => [bid]))),
    (table, chance) => {
      for (const [row, mean] of stated.entries()) {
        mean[0] += chance * Number(table?.chances[row]);
        mean[1] += chance * Number(table?.payments[row]);
      }
    },
  );
  for (const [row, report] of reports.entries()) {
    let [won, paid] = [0, 0];
    await everyBranch(
      (random) => sample(Float64Array.of(report, rival), random),
      ({ allocation, payments }, chance) => {
        won += chance * allocation[0];
        paid += chance * payments[0];
      },
    );
    expect(stated[row]).toEqual([expect.closeTo(won, 12), expect.closeTo(paid, 12)]);
  }
  expect(Math.max(...stated.map(([, paid]) => paid)), "the highest payment").toBeGreaterThan(0.05);
}
