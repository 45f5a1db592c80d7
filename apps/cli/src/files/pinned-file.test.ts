import { realpathSync } from "node:fs";
import { expect, it } from "vitest";
import { scratchFolder } from "../scratch.fixture";
import { pin, placesOf, readHashed } from "./pinned-file";

const { write } = scratchFolder();

it("finds a model that stayed behind when its auction moved to another depth", async () => {
  const model = realpathSync(write("models/net.onnx", "weights"));
  const pinned = pin(await readHashed(model), realpathSync(write("work/auction.json", "")));
  expect(pinned.path).toBe("../models/net.onnx");
  expect(placesOf(pinned, write("archive/2026/work/auction.json", ""))).toEqual([model]);
});

it("offers no folder or device, whatever an auction file names", () => {
  const auction = write("auction.json", "");
  expect([".", "../../../../../dev/zero"].flatMap((path) => placesOf({ path, sha256: "" }, auction))).toEqual([]);
});
