import { rmSync } from "node:fs";
import { toyModel } from "@exactbic/testing";
import { expect, it, vi } from "vitest";
import { scratchFolder } from "../scratch.fixture";
import { loadMechanism, readMechanismFile, reloadMechanism } from "./load-mechanism";

const { write } = scratchFolder();
const scaled = (name) =>
  toyModel({
    inputs: { raw: ["batch", 2, 3] },
    before: [["bids", "Mul", ["raw", "scale"]]],
    constants: { scale: name },
  });
const weight = (value) => new Uint8Array(Float32Array.of(value).buffer);
const paid = async (mechanism) => (await mechanism.lottery(new Float64Array(6).fill(1))).payments[0];
const saved = (file, pins) => ({ bidders: 2, items: 3, baseFile: { path: file.path, sha256: file.sha256, ...pins } });

it("pins external weights, and refuses them changed or missing", async () => {
  const weights = write("net/w.data", weight(2));
  const file = await readMechanismFile(write("net/m.onnx", scaled("w.data")), {});
  const { mechanism, ...pins } = await loadMechanism(file, {});
  expect([await paid(mechanism), await paid(await reloadMechanism(file, saved(file, pins)))]).toEqual([3, 3]);
  write("net/w.data", weight(4));
  await expect(reloadMechanism(file, saved(file, pins))).rejects.toThrow(/w.data does not hold the weights/);
  rmSync(weights);
  await expect(reloadMechanism(file, saved(file, pins))).rejects.toThrow(/w.data, which is not there/);
});

it("reads no weights outside the model's folder", async () => {
  for (const name of ["../outside.data", write("outside.data", weight(1))]) {
    await expect(readMechanismFile(write("in/m.onnx", scaled(name)), {})).rejects.toThrow(/outside its own folder/);
  }
});

it("records the outputs that were named, and reads an older file's model as it was read then", async () => {
  const model = toyModel({ after: [["double", "Add", ["prices", "prices"]]], outputs: ["shares", "double", "prices"] });
  const file = await readMechanismFile(write("three.onnx", model), {});
  await expect(loadMechanism(file, {})).rejects.toThrow(/three.onnx: The outputs "double" and "prices"/);
  const { mechanism, ...pins } = await loadMechanism(file, { paymentsOutput: "prices" });
  expect(await paid(await reloadMechanism(file, saved(file, pins)))).toBe(1.5);
  expect(await paid(await reloadMechanism(file, saved(file, {})))).toBe(3);
  await expect(readMechanismFile("first-price", { paymentsOutput: "prices" })).rejects.toThrow(/only for an .onnx/);
});

it("warns of a fixed batch of 1", async () => {
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  await loadMechanism(await readMechanismFile(write("one.onnx", toyModel({ inputs: { bids: [1, 2, 3] } })), {}), {});
  expect(stderr.mock.calls.join()).toMatch(/warning: one.onnx takes a fixed batch of 1/);
  stderr.mockRestore();
});
