import { InputError, product, seededRandom, uniform } from "@exactbic/distributions";
import { checkedBase, unbiasedAllocation } from "@exactbic/mechanisms/internal";
import { toyModel } from "@exactbic/testing";
import { env } from "onnxruntime-web";
import { expect, it } from "vitest";
import { onnxMechanism } from "./onnx-mechanism";

const bids = Float64Array.from({ length: 6 * 1030 }, (_, index) => (index % 7) / 7);
const values = new Array(2).fill(product(new Array(3).fill(uniform(0, 1))));

/** Compares an auction of 2 bidders and 3 items with what the toy model should answer. */
async function expectToy(auction, tolerance = 1e-6) {
  const { allocation, payments } = await auction.lottery(bids);
  const shares = bids.map((bid, at) => 1 / (1 + Math.exp(bids[at % 6 < 3 ? at + 3 : at - 3] - bid)));
  const owed = payments.map((_, seat) =>
    [0, 1, 2].reduce((sum, item) => sum + shares[3 * seat + item] * bids[3 * seat + item], 0),
  );
  const gap = (found, expected) => Math.max(...expected.map((entry, at) => Math.abs(entry - found[at])));
  expect(gap(allocation, shares)).toBeLessThan(tolerance);
  expect(gap(payments, owed)).toBeLessThan(tolerance);
  expect(await unbiasedAllocation(auction, bids, seededRandom(1))).toEqual(allocation);
  await checkedBase(auction, values);
}

const flatInput = {
  inputs: { flat: ["batch", 6] },
  before: [["bids", "Reshape", ["flat", "to"]]],
  constants: { to: [-1, 2, 3] },
};
const derived = (operator, from, by, outputs) => ({
  after: [["new", operator, [from, "by"]]],
  constants: { by },
  outputs,
});
const padded = (pads) => derived("Pad", "shares", pads, ["new", "prices"]);
const threeOutputs = { after: [["fraction", "Sigmoid", ["prices"]]], outputs: ["shares", "fraction", "prices"] };
const external = (name) => ({
  inputs: { raw: ["batch", 2, 3] },
  before: [["bids", "Mul", ["raw", "one"]]],
  constants: { one: name },
});
const one = new Uint8Array(Float32Array.of(1).buffer);

it.each([
  ["an open batch", {}],
  ["a fixed batch", { inputs: { bids: [3, 2, 3] } }],
  ["open sizes", { inputs: { bids: ["batch", "n", "m"] } }, { bidders: 2, items: 3 }],
  ["float64", { type: "float64" }],
  ["float16", { type: "float16" }, {}, 3e-3],
  ["a flat input", flatInput, { bidders: 2, items: 3 }],
  ["a flat input, given one size", flatInput, { items: 3 }],
  ["a flat allocation", derived("Reshape", "shares", [-1, 6], ["new", "prices"])],
  ["payments as a column", derived("Unsqueeze", "prices", [2], ["new", "shares"])],
  ["a last row for unsold", padded([0, 0, 0, 0, 1, 0])],
  ["a first row for unsold", padded([0, 1, 0, 0, 0, 0])],
  ["a last column for nothing", padded([0, 0, 0, 0, 0, 1])],
  ["a first row and a first column", padded([0, 1, 1, 0, 0, 0])],
  ["a last row and a last column", padded([0, 0, 0, 0, 1, 1])],
  ["a named output", threeOutputs, { paymentsOutput: "prices" }],
  [
    "the first output that fits",
    { ...threeOutputs, outputs: ["shares", "prices", "fraction"] },
    { firstThatFits: true },
  ],
  [
    "an output called payments",
    {
      after: [...threeOutputs.after, ["payments", "Identity", ["prices"]]],
      outputs: ["shares", "fraction", "payments"],
    },
  ],
  ["external weights", external("w.data"), { externalData: { "w.data": one } }],
  ["external weights behind ./", external("./w.data"), { externalData: { "./w.data": one } }],
])("reads a model with %s", async (_, change, options = {}, tolerance = undefined) => {
  await expectToy(await onnxMechanism(toyModel(change), options), tolerance);
});

it("takes a model with an allocation alone to charge nothing", async () => {
  const auction = await onnxMechanism(toyModel({ outputs: ["shares"] }));
  const { allocation, payments } = await auction.sample(bids.subarray(0, 6), seededRandom(1));
  expect([allocation.reduce((sum, won) => sum + won), ...payments]).toEqual([3, 0, 0]);
});

it.each([
  [{ inputs: { bids: ["batch", "n", 3] } }, {}, /Give `bidders`/],
  [{}, { items: 5 }, /for 3 items, not 5/],
  [flatInput, {}, /flat: "flat" \(float32 \[batch, 6\]\).*`bidders` and `items`/],
  [flatInput, { bidders: 4 }, /whose product is 6/],
  [flatInput, { bidders: 3, items: 2 }, /no output that holds the allocation.*"shares" \(float32 \[batch, 2, 3\]\)/],
  [{ inputs: { bids: ["batch", 2, 3], context: ["batch"] } }, {}, /2 inputs: "bids" .*"context"/],
  [threeOutputs, {}, /"fraction" and "prices" could each be the payments.*`paymentsOutput`/],
  [{ outputs: ["shares", "worth", "prices"] }, {}, /"shares" and "worth" could each be the allocation/],
  [{}, { paymentsOutput: "pay" }, /no output "pay".*Its outputs are "prices"/],
  [{}, { allocationOutput: "prices" }, /no output "prices" that holds the allocation/],
  [{ ...flatInput, constants: { to: [1, 2, 3] } }, { items: 3 }, /failed on a batch of 7.*dynamic batch axis/],
  [external("w.data"), {}, /weights in w.data.*`externalData`/],
])("says what it found in a model that it cannot read %#", async (change, options, message) => {
  await expect(onnxMechanism(toyModel(change), options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

it.each([
  ["not a model", /not an ONNX model/],
  ["PK\x03\x04archive/data.pkl", /torch.onnx.export/],
  ["version https://git-lfs.github.com/spec/v1", /git lfs pull/],
])("names the file that starts %j", async (text, message) => {
  await expect(onnxMechanism(new TextEncoder().encode(text))).rejects.toThrow(message);
});

it("refuses a model that oversells", async () => {
  const generous = await onnxMechanism(toyModel({ outputs: ["worth", "prices"] }));
  await expect(generous.lottery(Float64Array.of(3, 0, 0, 2, 0, 0))).rejects.toThrow(
    /\[\[3, 0, 0\], \[2, 0, 0\]\].*oversold/,
  );
});

it.each([
  ["dropout left on", [["bids", "Dropout", ["raw", "rate", "training"]]], /is random/],
  [
    "a mean over the batch",
    [
      ["mean", "ReduceMean", ["raw"], { axes: [0] }],
      ["bids", "Add", ["raw", "mean"]],
    ],
    /in the batch/,
  ],
])("is refused as a base auction with %s", async (_, before, message) => {
  const model = toyModel({ inputs: { raw: ["batch", 2, 3] }, before, constants: { rate: 0.1, training: true } });
  await expect(checkedBase(await onnxMechanism(model), values)).rejects.toThrow(message);
});

it("answers no more once released, and leaves the host's log level alone", async () => {
  env.logLevel = "error";
  const auction = await onnxMechanism(toyModel());
  await unbiasedAllocation(auction, bids, seededRandom(1));
  await auction.release();
  await auction.release();
  await expect(auction.lottery(bids)).rejects.toBeInstanceOf(InputError);
  expect(env.logLevel).toBe("error");
});
