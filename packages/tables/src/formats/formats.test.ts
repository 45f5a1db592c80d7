import fc from "fast-check";
import { gzipSync, strToU8, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, it } from "vitest";
import { readBids } from "../bids/bids";
import { amounts, read, SURVEY, surveyLines } from "../read.fixture";
import { npy, WRITERS } from "./formats.fixture";

const [MUGS, CAPS] = SURVEY.columns;
const ROWS = MUGS.map((mug, row) => [mug, CAPS[row]]);
const CSV = `Mug,Cap\n${surveyLines((mug, cap) => `${mug},${cap}`)}`;

describe("NumPy", () => {
  it("reads any type, byte order and layout, in two or three dimensions", async () => {
    const size = fc.integer({ min: 1, max: 3 });
    const form = fc.tuple(
      fc.constantFrom(...Object.keys(WRITERS)),
      fc.constantFrom("<", ">"),
      fc.boolean(),
      fc.boolean(),
    );
    await fc.assert(
      fc.asyncProperty(
        size,
        size,
        size,
        form,
        async (auctions, bidders, items, [type, endian, columnMajor, packed]) => {
          const value = (auction, bidder, item) => 100 + 20 * ((auction * 2) % 3) + 5 * bidder + item;
          const stored = [];
          for (let at = 0; at < auctions * bidders * items; at++) {
            const [auction, bidder, item] = [
              Math.floor(at / items / bidders),
              Math.floor(at / items) % bidders,
              at % items,
            ];
            stored[columnMajor ? auction + auctions * (bidder + bidders * item) : at] = value(auction, bidder, item);
          }
          const file = npy(
            stored,
            bidders > 1 ? [auctions, bidders, items] : [auctions, items],
            endian + type,
            columnMajor,
          );
          const { columns } = await read(packed ? zipSync({ "arr_0.npy": file }) : file, { items });
          const column = (item) =>
            Array.from({ length: auctions * bidders }, (_, row) =>
              value(Math.floor(row / bidders), row % bidders, item),
            );
          expect(columns).toEqual(Array.from({ length: items }, (_, item) => column(item)));
        },
      ),
    );
  });

  it("reads column-major numbers across its blocks", async () => {
    const columns = [amounts(70_000, 1), amounts(70_000, 2)];
    expect((await read(npy(columns.flat(), [70_000, 2], "<f8", true))).columns).toEqual(columns);
  });

  it("reads bids as auction × bidder × item", async () => {
    const bids = await readBids(npy(ROWS.flat(), [6, 2, 2]), { items: SURVEY.items, bidders: ["1", "2"], alike: true });
    expect([bids.auctions, [...[...bids.batches(99)][0].bids]]).toEqual([6, ROWS.flat()]);
  });

  it("takes the only table of a .npz file, or its arrays as items, and otherwise asks", async () => {
    const table = npy(ROWS.flat(), [12, 2]);
    expect((await read(zipSync({ "seed.npy": npy([7], [1]), "values.npy": table }))).columns).toEqual(SURVEY.columns);
    expect(await read(zipSync({ "Mug.npy": npy(MUGS, [12]), "Cap.npy": npy(CAPS, [12]) }))).toMatchObject(SURVEY);
    const two = zipSync({ "train.npy": npy([1, 2], [1, 2]), "test.npy": table });
    await expect(read(two)).rejects.toThrow(/"train", "test".*`sheet`/);
    expect((await read(two, { sheet: "test" })).columns).toEqual(SURVEY.columns);
  });

  it.each([
    [npy([], [2], "|O8"), /type "O8"/],
    [npy([], [2], "|O"), /pickled.*never loaded/],
    [npy([], [2], "<c16"), /type "c16"/],
    [npy([1], [1, 1, 1, 1]), /4 dimensions/],
    [npy([1, 2], [1e15, 2]), /cut short/],
    [npy([], [0, 2]), /empty/],
    [npy([1, Number.NaN], [1, 2]), /row 1, column 2: "NaN" is no value/],
    [Uint8Array.of(0x80, 4, 0x95, 0), /pickle/],
    [strToU8("$FL2@(#) IBM SPSS"), /SPSS/],
    [strToU8("<stata_dta><header>"), /Stata/],
  ])("refuses file %#", async (file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });
});

describe("packed files", () => {
  it("give what they hold", async () => {
    const cents = fc.nat(1e6).map((amount) => amount / 100);
    await fc.assert(
      fc.asyncProperty(fc.array(cents, { minLength: 1, maxLength: 3 }), fc.boolean(), async (values, isZip) => {
        const text = strToU8(`Mug\n${values.join("\n")}`);
        expect((await read(isZip ? zipSync({ "export.csv": text }) : gzipSync(text))).columns).toEqual([values]);
      }),
      { numRuns: 30 },
    );
    expect((await read(gzipSync(npy(ROWS.flat(), [12, 2])))).columns).toEqual(SURVEY.columns);
  });

  it("are refused if they are cut short, changed, packed twice or a bomb", async () => {
    const packed = gzipSync(strToU8(CSV), { level: 0 });
    await expect(read(packed.subarray(0, -12))).rejects.toThrow(/not a gzip file that can be read/);
    await expect(read(packed.with(30, packed[30] ^ 1))).rejects.toThrow(/not a gzip file that can be read/);
    await expect(read(gzipSync(packed))).rejects.toThrow(/packed twice/);
    await expect(read(gzipSync(new Uint8Array(2e7), { level: 1 }))).rejects.toThrow(/zip bomb/);
  });
});

describe("Parquet", () => {
  const parquet = (columns, rowGroupSize) =>
    parquetWriteBuffer({ columnData: Object.entries(columns).map(([name, data]) => ({ name, data })), rowGroupSize });

  it("reads back what was written, in any size of row group", async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(), fc.integer({ min: 1, max: 20 }), async (seed, groupSize) => {
        const [mugs, caps] = [amounts(15, seed), amounts(15, seed + 1).map((amount) => 5 * Math.ceil(amount))];
        const file = parquet({ name: mugs.map((_, row) => `p${row}`), Mug: mugs, Cap: caps.map(BigInt) }, groupSize);
        expect(await read(file)).toMatchObject({ items: SURVEY.items, columns: [mugs, caps] });
      }),
      { numRuns: 20 },
    );
  });

  it("names a null, and a file that is cut short", async () => {
    const file = parquet({ Mug: [1.5, null] });
    await expect(read(file)).rejects.toThrow(/record 2.*"null" is no value/);
    await expect(read(file.slice(0, -9))).rejects.toThrow(/not a Parquet file that can be read/);
  });
});

describe("JSON", () => {
  const records = ROWS.map(([Mug, Cap]) => ({ Mug, Cap }));
  const keyed = (list, key) => Object.fromEntries(list.map((entry, row) => [key(row), entry]));
  const [byNumber, byName] = [(row) => row, (row) => `P${"abcdefghijkl"[row]}`];

  it.each([
    ["index", keyed(records, byNumber)],
    ["index, by name", keyed(records, byName)],
    ["columns, by name", { Mug: keyed(MUGS, byName), Cap: keyed(CAPS, byName) }],
    [
      "table",
      {
        schema: { fields: [{ name: "index" }], primaryKey: ["index"] },
        data: records.map((record, index) => ({ index, ...record })),
      },
    ],
    [
      "tight",
      { index: [...MUGS.keys()], columns: SURVEY.items, data: ROWS, index_names: [null], column_names: [null] },
    ],
    ["named profiles", { items: SURVEY.items, values: [ROWS.slice(0, 6), ROWS.slice(6)] }],
  ])("reads the form %s", async (_, value) => {
    expect(await read(JSON.stringify(value))).toMatchObject(SURVEY);
  });

  it("takes every bidder of every profile as a person", async () => {
    const profiles = Array.from({ length: 4 }, (_, at) => ROWS.slice(3 * at, 3 * at + 3));
    expect((await read(JSON.stringify(profiles))).columns).toEqual(SURVEY.columns);
  });

  it("says which side it took as the people, where names do not tell", async () => {
    const text = '{"Ann":{"Mug":1,"Cap":2},"Bob":{"Mug":3,"Cap":4}}';
    expect((await read(text)).notes).toMatch(/took "Mug", "Cap" as the people.*`transpose`/);
    expect(await read(text, { transpose: true })).toMatchObject({
      items: SURVEY.items,
      columns: [
        [1, 3],
        [2, 4],
      ],
    });
  });
});
