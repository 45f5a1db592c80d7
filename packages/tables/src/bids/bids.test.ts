import fc from "fast-check";
import { expect, it } from "vitest";
import { readBids } from "./bids";

const SEATING = { items: ["Lamp", "Desk"], bidders: ["1", "2"], alike: true };

/** Each row as `auction bidder seat: amounts`. */
async function read(content, seating = {}, options = {}, size = 100) {
  const bids = await readBids(content, { ...SEATING, ...seating }, options);
  const batches = [...bids.batches(size)];
  const rows = batches.flatMap((batch) =>
    batch.rows.map(
      ({ auction, bidder, seat }) => `${auction} ${bidder} ${seat % 2}: ${batch.bids.subarray(2 * seat, 2 * seat + 2)}`,
    ),
  );
  return { auctions: bids.auctions, items: bids.items, rows, batches: batches.length };
}

it.each([
  "auction,bidder,Lamp,Desk\n1,1,3,4\n1,2,5,6.5\n",
  "DESK;Bidder;lamp;Note\n4;1;3;late\n6,5;2;5;\n",
  ",auction,bidder,Lamp,Desk\n0,1.0,1.0,3,4\n1,1.0,2.0,5,6.5\n",
  "Lamp,Desk\n3,4\n5,6.5\n",
  "bidder,item1,item2\n1,3,4\n2,5,6.5\n",
  "1,1,3,4\n1,2,5,6.5\n",
  "1,3,4\n2,5,6.5\n",
  "3,4\n5,6.5\n",
  "bidder,item,bid\n1,desk,4\n2,Lamp,5\n1,Lamp,3\n2,Desk,6.5\n",
  '[{"bidder":1,"Lamp":3,"Desk":4},{"bidder":2,"Lamp":5,"Desk":6.5}]',
  "[[[3,4],[5,6.5]]]",
])("reads one auction from %j", async (content) => {
  expect(await read(content)).toMatchObject({
    auctions: 1,
    items: SEATING.items,
    rows: ["1 1 0: 3,4", "1 2 1: 5,6.5"],
  });
});

it("keeps the file's order of rows, whatever it is", async () => {
  const rows = Array.from({ length: 12 }, (_, row) => [`lot${row >> 1}`, (row % 2) + 1, row, row + 0.5]);
  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(rows, { minLength: 12 }),
      fc.integer({ min: 1, max: 7 }),
      async (order, size) => {
        const result = await read(`auction,bidder,Lamp,Desk\n${order.join("\n")}`, {}, {}, size);
        expect(result.auctions).toBe(6);
        expect(result.rows).toEqual(
          order.map(([auction, bidder, ...bid]) => `${auction} ${bidder} ${bidder - 1}: ${bid}`),
        );
      },
    ),
  );
});

it("holds one batch at a time", async () => {
  const content = Array.from({ length: 2000 }, (_, row) => `${row >> 1},${(row % 2) + 1},1,2`).join("\n");
  expect(await read(content, {}, {}, 10)).toMatchObject({ auctions: 1000, batches: 100 });
});

const NAMED = "auction,bidder,Lamp,Desk\nMay,Zoe,1,1\nMay,Al,2,2\nJune,al,3,3\nJune,Cy,4,4\n";

it("keeps names, and each name's seat", async () => {
  expect((await read(NAMED)).rows).toEqual(["May Zoe 0: 1,1", "May Al 1: 2,2", "June al 1: 3,3", "June Cy 0: 4,4"]);
});

it("seats bidders whose distributions differ only by names that it was told", async () => {
  const content = NAMED.replace("Cy", "Zoe");
  await expect(read(content, { alike: false })).rejects.toThrow(/no bidder "Zoe".*`bidderNames`/);
  const told = await read(content, { alike: false }, { bidderNames: ["Al", "Zoe"] });
  expect(told.rows.slice(0, 2)).toEqual(["May Zoe 1: 1,1", "May Al 0: 2,2"]);
  expect(await read(content, { alike: false, bidders: ["Al", "Zoe"] })).toEqual(told);
});

it("takes 120,250 as two bids, since the auction has two items", async () => {
  expect((await read("120,250\n300,410\n")).rows).toEqual(["1 1 0: 120,250", "1 2 1: 300,410"]);
});

it("lends its item names to an auction that has none", async () => {
  expect((await read("b,a\n1,2\n3,4\n", { items: ["item1", "item2"] })).items).toEqual(["b", "a"]);
});

it.each([
  ["1,1,3,4\n2,1,3,4\n2,2,5,6\n", /line 2: the auction is for 2 bidders, and only "1" bid in auction "1"/],
  ["1,1,3,4\n1,3,5,6\n", /line 3, column 2 \("bidder"\): there is no bidder "3"/],
  ["1,0,3,4\n1,1,5,6\n", /no bidder "0"/],
  ["1,1,3,4\n1,1,5,6\n", /line 3.*"1" has already bid in auction "1"/],
  ["1,A,3,4\n1,B,5,6\n1,C,7,8\n", /line 4: one bid too many/],
  ["1,1,3,4\n1,2,5,6\n2,1,3,4\n2,2,5,6\n1,1,3,4\n1,2,5,6\n", /line 6: one bid too many in auction "1"/],
  ["1,1,3,4\n1,2,5,\n", /line 3, column 4 \("Desk"\): the cell is empty/],
  ["1,Nan,3,4\n1,null,5,6\n", /line 3, column 2.*"null" is no name/],
  ["1,1,3,4\n,2,5,6\n", /line 3, column 1.*empty/],
])("refuses the rows %j", async (rows, message) => {
  await expect(read(`auction,bidder,Lamp,Desk\n${rows}`)).rejects.toThrow(message);
});

it.each([
  ["bidder,Lamp\n1,3\n2,5\n", /lacks "Desk"/],
  ["bidder,Lamp,Dusk\n1,3,4\n2,5,6\n", /lacks "Desk", and it also has "Dusk"/],
  ["bidder,Lamp,Desk,Sofa\n1,3,4,1\n2,5,6,1\n", /also has "Sofa".*`ignoreColumn`/],
  ["0.5,3,4\n0.7,5,6\n", /3 columns do not fit/],
  ["bidder,item,bid\n1,Desk,4\n2,Lamp,5\n2,Desk,6\n", /bidder "1" has no bid on "Lamp"/],
])("refuses the items of %j", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
