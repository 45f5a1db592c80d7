import { seededRandom } from "@exactbic/distributions";
import { expectMean } from "@exactbic/testing";
import { expect, it } from "vitest";
import { learn, readAuction, repair, saveAuction } from "./index";
import { quick } from "./sample-tables.fixture";

const names = { items: ["mug", "lamp"] };
/** Everyone values the mug at 10 and the lamp at 100, so those are the prices. */
const alike = await learn({ values: "discrete:10+discrete:100", samples: 40, bidders: 2, method: "myerson", names });
const unlike = await learn({
  values: ["discrete:10+discrete:100", "discrete:30+discrete:50"],
  samples: 40,
  bidders: 2,
  method: "myerson",
  names: { ...names, bidders: ["Ann", "Bob"] },
});

it("says who won what and pays how much, also after it is saved and opened", async () => {
  for (const auction of [alike, readAuction(saveAuction(alike)).open()]) {
    expect(await auction.run([[5, 150], { lamp: 0, mug: 35 }])).toEqual([
      { bidder: "1", won: ["lamp"], payment: 100 },
      { bidder: "2", won: ["mug"], payment: 10 },
    ]);
  }
});

it("takes any names and any turnout of alike bidders", async () => {
  expect(await alike.run({ Cy: [0, 0], Di: [0, 0], Ed: [20, 150] })).toEqual([
    { bidder: "Cy", won: [], payment: 0 },
    { bidder: "Di", won: [], payment: 0 },
    { bidder: "Ed", won: ["mug", "lamp"], payment: 110 },
  ]);
  expect((await alike.run({ Cy: [0, 0], Di: [20, 0] }))[1]).toEqual({ bidder: "Di", won: ["mug"], payment: 10 });
  expect(await alike.run([[20, 0]])).toEqual([{ bidder: "1", won: ["mug"], payment: 10 }]);
});

it("gives unlike bidders their own terms, by name or by place", async () => {
  const [ann, bob] = [
    { bidder: "Ann", won: ["mug"], payment: 10 },
    { bidder: "Bob", won: ["lamp"], payment: 50 },
  ];
  expect(await unlike.run({ Bob: [0, 60], Ann: [20, 0] })).toEqual([bob, ann]);
  expect(
    await unlike.run([
      [20, 0],
      [0, 60],
    ]),
  ).toEqual([ann, bob]);
  await expect(unlike.run({ Ann: [1, 1], Cy: [1, 1] })).rejects.toThrow(/no bidder "Cy".*Ann, Bob/);
});

it("draws anew without a seed, and as the mechanism does with one", async () => {
  const tie = [
    [20, 150],
    [20, 150],
  ];
  const outcomes = await Promise.all(Array.from({ length: 40 }, () => alike.run(tie)));
  expect(new Set(outcomes.map(([{ payment }]) => payment)).size).toBeGreaterThan(1);
  for (const seed of [1, 2, 3]) {
    const { payments } = await alike.mechanism.sample(Float64Array.from(tie.flat()), seededRandom(seed).stream("run"));
    expect((await alike.run(tie, { seed })).map(({ payment }) => payment)).toEqual([...payments]);
  }
});

it("rounds payments to a step without bias, and leaves the winners alone", async () => {
  const runs = await Promise.all(
    Array.from({ length: 400 }, (_, seed) => alike.run([[0, 150]], { seed, roundTo: 30 })),
  );
  expect(new Set(runs.map(([{ won, payment }]) => `${won} ${payment}`))).toEqual(new Set(["lamp 90", "lamp 120"]));
  expectMean(
    runs.map(([{ payment }]) => payment),
    100,
  );
  await expect(alike.run([[0, 150]], { roundTo: 0 })).rejects.toMatchObject({ options: ["roundTo"] });
});

it("refuses another turnout for a BIC auction", async () => {
  const auction = await repair("first-price", { ...quick, values: "uniform:0,1", samples: 40 });
  expect(await auction.run([0.9, 0.2])).toHaveLength(2);
  await expect(auction.run([0.9, 0.2, 0.5])).rejects.toThrow(/for 2 bidders, not 3/);
});

it.each([
  [undefined, /a row for each bidder/],
  [Float64Array.of(1, 2, 3, 4), /a row for each bidder/],
  [[], /number of bidders/],
  [[20, 150], /bidder 1 needs one number for each of the 2 items/],
  [{ Ann: { mug: 1 }, Bob: [1, 1] }, /bidder Ann has undefined for lamp/],
  [
    [
      [1, 1],
      [1, Number.NaN],
    ],
    /bidder 2 has NaN for lamp/,
  ],
])("refuses the bids %j", async (bids, message) => {
  await expect(alike.run(bids)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
});
