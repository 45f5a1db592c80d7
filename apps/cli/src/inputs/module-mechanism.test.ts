import { seededRandom } from "@exactbic/distributions";
import { hasLottery } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { scratchFolder } from "../scratch.fixture";
import { moduleMechanism } from "./module-mechanism";

const { write } = scratchFolder();
let modules = 0;

async function outcomesOf(source, extension = "mjs") {
  const mechanism = await moduleMechanism(write(`auction${modules++}.${extension}`, source), { bidders: 2, items: 1 });
  const { allocation, payments } = await mechanism.sample(Float64Array.of(3, 2, 4, 5), seededRandom(1));
  return { allocation: [...allocation], payments: [...payments], lottery: hasLottery(mechanism) };
}

const FIRST_PRICE = "([[a], [b]]) => ({ allocation: [[+(a >= b)], [+(a < b)]], payments: a >= b ? [a, 0] : [0, b] })";
const BATCHED = `{ bidders: 2, items: 1, lottery(bids) {
  const allocation = bids.map((bid, at) => +(bid > bids[at ^ 1]));
  return { allocation, payments: allocation.map((won, at) => won * bids[at]) };
} }`;

it.each([
  ["a lottery of one profile", `export const lottery = ${FIRST_PRICE};`, true],
  ["an asynchronous sample", `export const sample = async ${FIRST_PRICE};`, false],
  ["a default function", `export default ${FIRST_PRICE};`, true],
  ["CommonJS", `module.exports = { lottery: ${FIRST_PRICE} };`, true, "cjs"],
  ["a batched black box", `export default ${BATCHED};`, true],
])("runs %s", async (_, source, lottery, extension = "mjs") => {
  expect(await outcomesOf(source, extension)).toEqual({ allocation: [1, 0, 0, 1], payments: [3, 0, 0, 5], lottery });
});

const answering = (allocation, payments) =>
  `export const lottery = () => ({ allocation: ${allocation}, payments: ${payments} });`;

it.each([
  ["export const other = 1;", /exports no auction/],
  ['throw new Error("Broken");', /Cannot load .*Broken/],
  [`export const bidders = 3, lottery = ${FIRST_PRICE};`, /for 3 bidders, not 2/],
  ['export function lottery() { throw new Error("No sale"); }', /failed on the bids \[\[3\], \[2\]\]: No sale/],
  [answering("[1, 0]", "[0, 0]"), /On the bids \[\[3\], \[2\]\].*wrong shape/],
  [answering("[[1], [1]]", "[0, 0]"), /oversold item 1/],
  [answering("[[1], [0]]", "[null, 0]"), /charged bidder 1 NaN/],
])("refuses %s", async (source, message) => {
  await expect(outcomesOf(source)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});
