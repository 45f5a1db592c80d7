import { InputError, seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { onnxMechanism } from "./onnx-mechanism";

// Just enough of protocol buffers to write a small model: a field is a number, a string or a nested message.
const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);
function field(number, value) {
  if (typeof value === "number") return [...varint(number * 8), ...varint(value)];
  const bytes = typeof value === "string" ? [...new TextEncoder().encode(value)] : value.flat();
  return [...varint(number * 8 + 2), ...varint(bytes.length), ...bytes];
}
const dimensions = (shape) => shape.map((size) => field(1, [field(typeof size === "number" ? 1 : 2, size)]));
const tensor = (name, shape) => [field(1, name), field(2, [field(1, [field(1, 1), field(2, dimensions(shape))])])];
const node = (operation, inputs, output, ...attributes) =>
  field(1, [
    ...inputs.map((input) => field(1, input)),
    field(2, output),
    field(4, operation),
    ...attributes.map((one) => field(5, one)),
  ]);
const integer = (name, value) => [field(1, name), field(3, value), field(20, 2)];
const integers = (name, value) => [field(1, name), field(8, value), field(20, 7)];

/** Shares are a softmax of the bids over the bidders, and each bidder pays her bid for them. */
function model(shape, shares = node("Softmax", ["bids"], "shares", integer("axis", 1))) {
  const graph = [
    shares,
    node("Mul", ["shares", "bids"], "worth"),
    node("ReduceMax", ["worth"], "prices", integers("axes", 2), integer("keepdims", 0)),
    field(2, "auction"),
    field(11, tensor("bids", shape)),
    field(12, tensor("prices", shape.slice(0, 2))),
    field(12, tensor("shares", shape)),
  ];
  return Uint8Array.from([...field(1, 8), ...field(7, graph), ...field(8, [field(2, 13)])]);
}

it.each([["batch"], [3]])("answers batches of any size with a batch axis of %s", async (batch) => {
  const auction = await onnxMechanism(model([batch, 2, 1]));
  const bids = Float64Array.from({ length: 2 * 1030 }, (_, index) => (index % 7) / 7);
  const { allocation, payments } = await auction.lottery(bids);
  bids.forEach((bid, seat) => {
    const share = 1 / (1 + Math.exp(bids[seat ^ 1] - bid));
    expect([allocation[seat], payments[seat]]).toEqual([expect.closeTo(share, 5), expect.closeTo(share * bid, 5)]);
  });
  const drawn = await auction.sample(bids.subarray(0, 2), seededRandom(1));
  expect(drawn.allocation[0] + drawn.allocation[1]).toBe(1);
});

it("takes open sizes from the caller, and refuses ones that do not fit", async () => {
  expect(await onnxMechanism(model(["batch", "n", "m"]), { bidders: 3, items: 4 })).toMatchObject({
    bidders: 3,
    items: 4,
  });
  await expect(onnxMechanism(model(["batch", "n", 1]))).rejects.toThrow(/--bidders/);
  await expect(onnxMechanism(model(["batch", 2, 1]), { items: 5 })).rejects.toThrow(/for 1 items, not 5/);
});

it("refuses other bytes, and a model that oversells", async () => {
  await expect(onnxMechanism(new TextEncoder().encode("not a model"))).rejects.toBeInstanceOf(InputError);
  const generous = await onnxMechanism(model(["batch", 2, 1], node("Identity", ["bids"], "shares")));
  await expect(generous.lottery(Float64Array.of(0.75, 0.5))).rejects.toThrow(/\[\[0.75\], \[0.5\]\].*oversold/);
});
