import { pathToFileURL } from "node:url";
import { onnxMechanism } from "@exactbic/onnx";
import { toyModel } from "@exactbic/testing";
import { expect, it, vi } from "vitest";
import { BIN } from "../command-line.fixture";
import { modelWorkers } from "./model-workers";

it("runs a model in the built worker, with the answers of the main thread", async () => {
  const built = new URL("model-worker.js", pathToFileURL(BIN));
  expect(modelWorkers(1, built)).toBeUndefined();
  const workers = modelWorkers(2, built);
  const run = vi.spyOn(workers, "run");
  // A model is shared only once it has run for a while.
  let clock = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (clock += 1000));
  const auction = await onnxMechanism(toyModel(), { workers });
  const bids = Float64Array.from({ length: 6000 }, (_, index) => Math.abs(Math.sin(index)));
  const alone = await auction.lottery(bids);
  expect(await auction.lottery(bids)).toEqual(alone);
  expect(run).toHaveBeenCalled();
  vi.restoreAllMocks();
});
