import { InputError } from "@exactbic/distributions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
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
  ["1,1,3,4\n2,1,3,4\n2,2,5,6\n", /line 2: only "1" bid in auction "1". The auction is for 2 bidders/],
  ["1,1,3,4\n1,3,5,6\n", /line 3, column 2 \("bidder"\): there is no bidder "3"/],
  ["1,1,3,4\n1,1,5,6\n", /line 3.*"1" has already bid in auction "1"/],
  ["1,A,3,4\n1,B,5,6\n1,C,7,8\n", /line 4: one bid too many/],
  ["1,1,3,4\n1,2,5,6\n2,1,3,4\n2,2,5,6\n1,1,3,4\n1,2,5,6\n", /line 6.*already bid in auction "1"/],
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

describe("the columns of the auction and the bidder", () => {
  const both = (auction, first, second) => [`${auction} ${first} 0: 3,4`, `${auction} ${second} 1: 5,6`];

  it.each([
    ["Timestamp,Your name,Lamp,Desk\n3/1/2025 10:00,Ann,3,4\n3/1/2025 10:05,Bob,5,6\n", {}, both(1, "Ann", "Bob")],
    ["Lamp,Desk,Firm,Comment\n3,4,Ann,late\n5,6,Bob,early\n", {}, both(1, "Ann", "Bob")],
    ["Region,Lamp,Desk\nNorth,3,4\nNorth,5,6\n", {}, both(1, 1, 2)],
    ["bidder,Lamp,Desk,Total\n0,3,4,7\n1,5,6,11\n", {}, both(1, 0, 1)],
    ["auction,bidder,Lamp,Desk\nMay,Ann,3,4\nMAY,Bob,5,6\n", {}, both("May", "Ann", "Bob")],
    ["paddle,Lamp,Desk\n101,3,4\n207,5,6\n", { bidderColumn: "Paddle" }, both(1, 101, 207)],
    ["Lamp,Desk,Sofa\n3,4,70\n5,6,95\n", { columns: ["Lamp", "Desk"] }, both(1, 1, 2)],
    ["3,4,Ann\n5,6,Bob\n", { bidderColumn: "3" }, both(1, "Ann", "Bob")],
    [
      "player.id_in_group,player.payoff,player.Lamp,player.Desk,group.id_in_subsession,subsession.round_number\n1,0,3,4,2,7\n2,0,5,6,2,7\n",
      { bidderColumn: "id_in_group", auctionColumn: ["subsession.round_number", "5"] },
      both("7/2", 1, 2),
    ],
  ])("are found in %j", async (content, options, rows) => {
    expect((await read(content, {}, options)).rows).toEqual(rows);
  });

  it("are asked for where other numbers stand beside the items", async () => {
    const content = "Period,paddle,Lamp,Desk\n1,101,3,4\n1,207,5,6\n";
    const refusal = await read(content).catch((error) => error);
    expect(refusal.options).toEqual(["bidderColumn", "auctionColumn", "ignoreColumn"]);
    expect(refusal.choices.map(({ options }) => options)).toContainEqual({ bidderColumn: "paddle" });
    await expect(read("bidder,item,amount,offer\n1,Lamp,2,30\n")).rejects.toThrow(/`valueColumn`/);
  });
});

describe("turnout", () => {
  const ANY = { ...SEATING, anyTurnout: true, dsic: true };
  const only = async (content, seating, options) => {
    const [batch] = (await readBids(content, seating, options)).batches(1000);
    return { turnouts: batch.turnouts, bids: [...batch.bids] };
  };

  it("lets each auction have its own, in any order of rows, and puts every bid in its row's seat", async () => {
    const auctions = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 6 });
    const rowsOf = (turnouts) =>
      turnouts.flatMap((count, auction) =>
        Array.from({ length: count }, (_, at) => [`lot${auction}`, `b${at}`, auction, at + 0.5]),
      );
    const orders = auctions.map(rowsOf).chain((rows) => fc.shuffledSubarray(rows, { minLength: rows.length }));
    await fc.assert(
      fc.asyncProperty(orders, fc.integer({ min: 1, max: 3 }), async (rows, size) => {
        const bids = await readBids(`auction,bidder,Lamp,Desk\n${rows.join("\n")}`, ANY);
        const batches = [...bids.batches(size)];
        const found = batches.flatMap((batch) =>
          batch.rows.map(({ auction, bidder, seat }) => [
            auction,
            bidder,
            ...batch.bids.subarray(2 * seat, 2 * seat + 2),
          ]),
        );
        expect(found).toEqual(rows);
        // Each row bids its auction's number on the lamp, so the seats of one auction must agree.
        const lamps = batches.flatMap((batch) => [...batch.bids].filter((_, at) => at % 2 === 0));
        const groups = batches.flatMap(({ turnouts }) => turnouts).map((count) => new Set(lamps.splice(0, count)).size);
        expect(groups).toEqual(Array(new Set(rows.map(([auction]) => auction)).size).fill(1));
      }),
    );
  });

  it("seats another turnout by name, so that sorting the rows by bid moves nobody", async () => {
    const rows = ["Cy,1,2", "Al,3,4", "Bo,5,6"];
    for (const order of [rows, rows.toReversed()]) {
      expect(await only(`bidder,Lamp,Desk\n${order.join("\n")}`, ANY)).toEqual({
        turnouts: [3],
        bids: [3, 4, 5, 6, 1, 2],
      });
    }
    await expect(only(`bidder,Lamp,Desk\n${rows.join("\n")}`, ANY, { bidderNames: ["Al", "Bo"] })).rejects.toThrow(
      /no bidder "Cy"/,
    );
  });

  it("warns of a lone bidder, whom a misspelt label may have cut off", async () => {
    const { notes } = await readBids("auction,bidder,Lamp,Desk\nMay,1,3,4\nMya,2,5,6\nMay,3,7,8\n", ANY);
    expect(notes).toMatchObject([
      { kind: "warning", message: expect.stringMatching(/line 3: auction "Mya".*only one/) },
    ]);
  });

  it("reads a missing bid as 0 only when asked", async () => {
    for (const content of ["bidder,item,bid\n1,Lamp,3\n2,Desk,6\n", "bidder,Lamp,Desk\n1,3,\n2,NA,6\n"]) {
      await expect(only(content, SEATING)).rejects.toThrow(/`absentAsZero`/);
      expect((await only(content, SEATING, { absentAsZero: true })).bids).toEqual([3, 0, 0, 6]);
    }
  });

  it("puts zeros in an absent bidder's seat only for a DSIC auction", async () => {
    const requireTurnout = (count) => {
      throw new InputError(`Not exact for ${count}.`);
    };
    for (const content of ["bidder,Lamp,Desk\n2,3,4\n", "bidder,Lamp,Desk\n1,,\n2,3,4\n"]) {
      await expect(only(content, { ...SEATING, requireTurnout }, { absentAsZero: true })).rejects.toThrow(
        /Not exact for 1/,
      );
      expect((await only(content, { ...SEATING, alike: false, dsic: true }, { absentAsZero: true })).bids).toEqual([
        0, 0, 3, 4,
      ]);
    }
  });
});
