import { InputError } from "@exactbic/distributions";
import { getFloat16, setFloat16 } from "@petamoriken/float16";
import type { Tensor } from "onnxruntime-web";

/** A model, and the content of each file of its external weights under the name that it has in the model. */
export interface ModelFiles {
  readonly model: Uint8Array;
  readonly externalData: Readonly<Record<string, Uint8Array>>;
}

/** An input or an output. An axis whose size is open has a name in its place. */
export interface Port {
  readonly name: string;
  readonly type: string;
  readonly shape: readonly (number | string)[];
}

/** A tensor as plain data, which can be posted to a worker. One that is not of floats has no values. */
export interface Values extends Port {
  readonly shape: readonly number[];
  readonly values: Float32Array | Float64Array;
}

export interface Session {
  readonly inputs: readonly Port[];
  /** Every output, in the model's order. */
  run(input: Values): Promise<Values[]>;
  release(): Promise<void>;
}

/** The runtime's level for logging nothing but fatal errors. It is set for each call, and never for the host. */
const QUIET = { logSeverityLevel: 4 } as const;

export function isFloat({ type }: Port): boolean {
  return /^float(16|32|64)$/.test(type);
}

/** The runtime's message, without its error code and its place in the runtime's source. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error))
    .replace(/\s+/g, " ")
    .replace(/^.*ERROR_MESSAGE: (?:\S+:\d+ .* was false\. )?/, "")
    .trim()
    .replace(/\.$/, "");
}

function toHalves(values: Float32Array | Float64Array): Uint16Array {
  const view = new DataView(new ArrayBuffer(2 * values.length));
  for (let index = 0; index < values.length; index++) setFloat16(view, 2 * index, values[index], true);
  return new Uint16Array(view.buffer);
}

function floatsOf({ type, data }: Tensor): Float32Array | Float64Array {
  if (data instanceof Float32Array || data instanceof Float64Array) return data;
  if (type !== "float16" || !ArrayBuffer.isView(data)) return new Float32Array();
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const values = new Float32Array(data.length);
  for (let index = 0; index < values.length; index++) values[index] = getFloat16(view, 2 * index, true);
  return values;
}

/** Files that are often taken for a model, by their first bytes. */
const LOOKALIKES: readonly (readonly [start: string, refusal: string])[] = [
  ["PK\x03\x04", "This is a zip archive, such as torch.save writes. Export the network with torch.onnx.export."],
  ["version https://git-lfs", "This is a Git LFS pointer, and not the model itself. Fetch it with git lfs pull."],
];

function loadFailure(model: Uint8Array, error: unknown): InputError {
  const reason = reasonOf(error);
  if (/no available backend/i.test(reason)) {
    return new InputError(
      "onnxruntime-web could not load its .wasm file, so no model can run. Serve ort-wasm-simd-threaded*.wasm from its " +
        `dist folder beside your bundle, or name their folder in ort.env.wasm.wasmPaths. It said: ${reason}.`,
    );
  }
  const head = new TextDecoder().decode(model.subarray(0, 32));
  const [, refusal] = LOOKALIKES.find(([start]) => head.startsWith(start)) ?? [];
  return new InputError(refusal ?? `This is not an ONNX model that can be run: ${reason}. Export it again.`);
}

/** Loads the runtime on the first call, and then the model. */
export async function openSession({ model, externalData }: ModelFiles): Promise<Session> {
  const runtime = await import("onnxruntime-web");
  // One thread keeps results the same from run to run, and leaves no worker behind.
  runtime.env.wasm.numThreads ??= 1;
  const session = await runtime.InferenceSession.create(model, {
    ...QUIET,
    externalData: Object.entries(externalData).map(([path, data]) => ({ path: path.replace(/^\.\//, ""), data })),
  }).catch((error: unknown) => {
    throw loadFailure(model, error);
  });
  return {
    inputs: session.inputMetadata.map((input) =>
      input.isTensor ? input : { name: input.name, type: "sequence", shape: [] },
    ),
    async run({ name, type, shape, values }) {
      const tensor =
        type === "float16" ? new runtime.Tensor(type, toHalves(values), shape) : new runtime.Tensor(values, shape);
      const results = await session.run({ [name]: tensor }, QUIET);
      return session.outputNames.map((output) => {
        const result = results[output];
        return { name: output, type: result.type, shape: result.dims, values: floatsOf(result) };
      });
    },
    release: () => session.release(),
  };
}
