import { toyModel } from "@exactbic/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { externalFiles, withOnlyOutput } from "./graph";

const model = toyModel({ constants: { a: "first.data", b: "second.data", c: "first.data" } });

it("lists each file of external weights once", () => {
  expect([externalFiles(model), externalFiles(toyModel())]).toEqual([["first.data", "second.data"], []]);
});

it("keeps only the nodes that lead to an output", () => {
  const nodes = [["shares", "Softmax", ["bids"], { axis: 1 }]];
  const text = (bytes) => new TextDecoder().decode(bytes);
  const expected = toyModel({ nodes, outputs: ["shares"] });
  const part = withOnlyOutput(toyModel(), "shares");
  expect([part.length, text(part).includes("Softmax"), text(part).includes("prices")]).toEqual([
    expected.length,
    true,
    false,
  ]);
  expect(withOnlyOutput(toyModel(), "prices")).toBeUndefined();
});

it("reads a damaged model without an error", () =>
  fc.assert(
    fc.property(fc.nat(model.length - 1), fc.nat(255), fc.nat(model.length), (at, byte, length) => {
      const damaged = model.with(at, byte).subarray(0, Math.max(length, at));
      expect(externalFiles(damaged).length).toBeLessThanOrEqual(3);
      expect(withOnlyOutput(damaged, "shares")?.length ?? 0).toBeLessThanOrEqual(model.length);
    }),
  ));
