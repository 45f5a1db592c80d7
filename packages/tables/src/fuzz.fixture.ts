// Feeds the readers damaged files. fuzz.test.ts runs this in a worker whose memory and time are capped.
import { InputError, type Random, seededRandom } from "@exactbic/distributions";
import { gzipSync, strFromU8, strToU8, zipSync } from "fflate";
import { readBids } from "./bids/bids";
import { npy, sheetXml, workbook } from "./formats/formats.fixture";
import type { BidsOptions, ValuesOptions } from "./options";
import { read, SURVEY, surveyLines } from "./read.fixture";

const PIECES = [
  ...',;\t"\n\r #-.[]{}()<>/:0\0',
  "",
  "99999999999",
  "1e999",
  "Total",
  "null",
  "Mug",
  "item",
  "__proto__",
  'r="ZZ9"',
];
const OPTIONS: readonly (ValuesOptions & BidsOptions)[] = [
  {},
  {},
  { transpose: true },
  { fillMissing: true, absentAsZero: true },
  { missing: [9] },
  { header: true },
  { skipLines: 2 },
];

const pick = <T>(list: readonly T[], random: Random): T => list[random.integer(list.length)];

/** Replaces, repeats or cuts off a few stretches. */
function damaged(bytes: Uint8Array, random: Random): Uint8Array {
  let text = strFromU8(bytes, true);
  for (let edits = 1 + random.integer(4); edits > 0; edits--) {
    const from = random.integer(1 + (random.coin(0.5) ? text.length : Math.min(80, text.length)));
    const to = from + random.integer(random.coin(0.8) ? 3 : 200);
    const piece = pick([pick(PIECES, random), String.fromCharCode(random.integer(256)), text.slice(from, to)], random);
    text = text.slice(0, from) + piece.repeat(random.coin(0.95) ? 1 : 3000) + text.slice(to);
  }
  return strToU8(text, true);
}

function someFile(random: Random): Uint8Array {
  const rows = SURVEY.columns[0].map((mug, row) => [mug, SURVEY.columns[1][row]]);
  const text = (content: string): Uint8Array => damaged(strToU8(content), random);
  const csv = `auction,bidder,Mug,Cap\n${surveyLines((mug, cap, row) => `${row >> 1},p${row},${mug},${cap}`)}`;
  const array = npy(rows.flat(), [6, 2, 2], "<f4", random.coin(0.5));
  const sheet = sheetXml([SURVEY.items, ...rows, ["<f>A2</f><v/>", 1]]);
  const makers = [
    () => text(csv),
    () => text(`# Mug Cap\n${rows.join("\n").replaceAll(",", " ")}`),
    () => text(`,wtp,wtp\n,Mug,Cap\nname,,\n${surveyLines((mug, cap) => `x,${mug},${cap}`)}Total,1,2`),
    () => text(`bidder,item,bid\n${surveyLines((mug, _, row) => `${row >> 1},${SURVEY.items[row % 2]},${mug}`)}`),
    () => text(csv.replaceAll(",", "\t").replace(/^/gm, "250301_1030\t1\tsubjects\t")),
    () =>
      text(
        JSON.stringify(
          pick([rows, [rows], { 0: { Mug: 1 }, 1: { Mug: 2 } }, { items: SURVEY.items, data: rows }], random),
        ),
      ),
    () => damaged(array, random),
    () => zipSync({ "a.npy": damaged(array, random) }),
    () =>
      damaged(pick([zipSync({ "a.npy": array }), gzipSync(strToU8(csv)), workbook({ Values: sheet })], random), random),
    () => workbook({ Values: strFromU8(text(sheet)) }),
  ];
  return pick(makers, random)();
}

/** How many readings gave a table, and what went wrong other than by an `InputError`. */
export async function fuzz(cases: number, seed: number): Promise<{ tables: number; faults: string[] }> {
  const faults: string[] = [];
  let tables = 0;
  for (let index = 0; index < cases; index++) {
    const random = seededRandom(`${seed} ${index}`);
    const [file, options] = [someFile(random), pick(OPTIONS, random)];
    const seating = { items: SURVEY.items, bidders: ["1", "2"], alike: true, anyTurnout: random.coin(0.5) };
    const readers = [
      async () => (await read(file, options)).columns,
      async () => Array.from((await readBids(file, seating, options)).batches(2), ({ bids }) => [...bids]),
    ];
    for (const reader of readers) {
      try {
        const lists = await reader();
        const isSound =
          lists.length > 0 &&
          lists.every((list) => list.length > 0 && list.every((value) => value >= 0 && value < Infinity));
        if (isSound) tables++;
        else faults.push(`case ${index}: unsound numbers`);
      } catch (error) {
        if (!(error instanceof InputError))
          faults.push(`case ${index}: ${error instanceof Error ? error.stack : error}`);
      }
    }
  }
  return { tables, faults };
}
