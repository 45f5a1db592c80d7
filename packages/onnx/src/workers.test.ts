import { toyModel } from "@exactbic/testing";
import { expect, it, vi } from "vitest";
import { onnxMechanism } from "./onnx-mechanism";
import { runModelTask } from "./workers";

const bids = Float64Array.from({ length: 6 * 3001 }, (_, index) => Math.abs(Math.sin(index)));

it.each([1, 2, 20])("gives the same answers with %i workers, and sends the model only when asked", async (size) => {
  let clock = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (clock += 1000));
  const tasks = [];
  const run = (task) => tasks.push(task) && runModelTask(structuredClone(task));
  const auction = await onnxMechanism(toyModel(), { workers: { size, run } });
  const alone = await auction.lottery(bids);
  expect(tasks).toEqual([]);
  expect(await auction.lottery(bids)).toEqual(alone);
  tasks.length = 0;
  expect(await auction.lottery(bids)).toEqual(alone);
  expect(tasks.map(({ files }) => files)).toEqual(new Array(Math.min(size, 7)).fill(undefined));
  vi.restoreAllMocks();
});
