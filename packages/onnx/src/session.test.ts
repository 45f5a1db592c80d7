import { toyModel } from "@exactbic/testing";
import { env } from "onnxruntime-web";
import { expect, it } from "vitest";
import { onnxMechanism } from "./onnx-mechanism";

// The runtime starts once, so this test has a file to itself.
it("names a missing .wasm file as the cause, and does not blame the model", async () => {
  env.wasm.wasmPaths = { wasm: new URL("absent.wasm", import.meta.url).href };
  await expect(onnxMechanism(toyModel())).rejects.toThrow(/^onnxruntime-web could not load its \.wasm file.*wasmPaths/);
});
