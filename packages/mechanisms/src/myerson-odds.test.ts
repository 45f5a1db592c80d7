import { finiteDistribution, rowsFrom, trainingFrom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { exactIncentives } from "./exact-incentives";
import { myersonAuction } from "./myerson";
import { myersonOdds, myersonPayments } from "./myerson-odds";
import { myersonTerms } from "./myerson-terms";

const pools = [
  rowsFrom([
    [2, 0],
    [3, 1],
    [3, 4],
    [4, 4],
  ]),
  rowsFrom([
    [1, 4],
    [4, 2],
    [4, 3],
  ]),
];

it.each([false, true])("gives the payments of real runs, with ties and two pools (bundled: %s)", async (bundled) => {
  const poolOf = [0, 1, 0];
  const terms = myersonTerms({ pools: pools.map(trainingFrom), poolOf }, { bundled });
  const { tables } = await exactIncentives(
    myersonAuction(terms),
    poolOf.map((pool) => finiteDistribution(pools[pool])),
  );
  myersonOdds(terms, pools).forEach((odds, pool) => {
    const expected = Array.from(tables[pool].payments, (paid) => expect.closeTo(paid, 12));
    expect([...myersonPayments(terms, pool, odds, pools[pool])]).toEqual(expected);
  });
});
