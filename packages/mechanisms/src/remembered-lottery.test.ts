import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { blackBox, countQueries } from "./black-box";
import { firstPrice } from "./classical";
import { withRememberedLottery } from "./remembered-lottery";

test("a remembered lottery gives the same answers, and asks about each profile once", async () => {
  const auction = firstPrice({ bidders: 2, items: 2 });
  const profile = fc.array(fc.constantFrom(0, 0.1, 7), { minLength: 4, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(profile, { maxLength: 60, size: "max" })), async (batches) => {
      const { mechanism, queries } = countQueries(auction);
      const remembered = withRememberedLottery(mechanism);
      for (const batch of batches) {
        const bids = Float64Array.from([9, ...batch.flat()]).subarray(1);
        const answer = await remembered.lottery(bids);
        expect(answer).toEqual(await auction.lottery(bids));
        answer.allocation.fill(-1);
      }
      expect(queries()).toBe(new Set(batches.flat().map(String)).size);
    }),
    { numRuns: 30 },
  );
});

test("chances alone are drawn from the remembered lottery, with the same outcomes for the same seed", async () => {
  const lottery = vi.fn((bids) => ({ allocation: bids.map((bid) => bid / 2), payments: bids }));
  const auction = blackBox({ bidders: 2, items: 1, lottery });
  const [remembered, bids] = [withRememberedLottery(auction), new Float64Array(40).fill(0.7)];
  const expected = await auction.sample(bids, seededRandom(1));
  for (let call = 0; call < 3; call++) expect(await remembered.sample(bids, seededRandom(1))).toEqual(expected);
  expect(lottery).toHaveBeenCalledTimes(2);
});

test("profiles whose keys collide keep their own answers", async () => {
  const lottery = (bids) => ({ allocation: new Float64Array(bids.length), payments: bids });
  const random = seededRandom(1);
  // Keys have 30 bits, so about eight pairs of these share one.
  const bids = Float64Array.from({ length: 2 ** 17 }, () => random.uniform());
  const { payments } = await withRememberedLottery(blackBox({ bidders: 1, items: 1, lottery })).lottery(bids);
  expect(payments.filter((paid, at) => paid !== bids[at])).toHaveLength(0);
});

test("an auction that only samples is left as it is", () => {
  const { lottery, ...sampled } = firstPrice({ bidders: 2, items: 1 });
  expect(withRememberedLottery(sampled)).toBe(sampled);
});
