import { InputError } from "@exactbic/distributions";
import { blackBox, emptyOutcomes, type LotteryMechanism, type Outcomes, type Shape } from "@exactbic/mechanisms";
import type { InferenceSession } from "onnxruntime-web";

/** `bidders` and `items` are needed only where the model leaves them open; otherwise they are checked against it. */
export interface OnnxOptions extends Partial<Shape> {
  readonly name?: string;
}

type Metadata = InferenceSession.ValueMetadata;

const CONTRACT =
  "Export it with one float input, bids [batch, bidders, items], and the outputs allocation " +
  "[batch, bidders, items] and payments [batch, bidders].";

/** Profiles in one run of the model: few enough for its activations to stay in cache. */
const CHUNK = 512;

function reason(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim().replace(/\.$/, "");
}

function dimension(what: keyof Shape, inModel: number | string, given: number | undefined): number {
  if (typeof inModel === "number" && inModel > 0) {
    if (given === undefined || given === inModel) return inModel;
    throw new InputError(`The model is for ${inModel} ${what}, not ${given}. Use ${inModel}, or another model.`);
  }
  if (given === undefined) throw new InputError(`The model leaves the number of ${what} open. Give it (--${what}).`);
  return given;
}

/** The output of this name, or else the first of this rank. */
function outputName(outputs: readonly Metadata[], name: string, rank: number): string {
  const found =
    outputs.find((output) => output.name === name) ??
    outputs.find((output) => output.isTensor && output.shape.length === rank);
  if (!found) throw new InputError(`The model has no output for the ${name}. ${CONTRACT}`);
  return found.name;
}

/**
 * An ONNX model as an auction. The runtime is loaded on the first call, and every answer is checked as by
 * `blackBox`. Each item is handed out independently, with the model's chances.
 *
 * @example
 * const regretNet = await onnxMechanism(await readFile("2x2.onnx"));
 * const { allocation, payments } = await regretNet.lottery(Float64Array.of(0.9, 0.1, 0.4, 0.7));
 */
export async function onnxMechanism(model: Uint8Array, options: OnnxOptions = {}): Promise<LotteryMechanism> {
  const runtime = await import("onnxruntime-web");
  // One thread keeps results the same from run to run, and leaves no worker behind.
  runtime.env.wasm.numThreads ??= 1;
  runtime.env.logLevel = "fatal";
  const session = await runtime.InferenceSession.create(model, { logSeverityLevel: 4 }).catch((error: unknown) => {
    throw new InputError(`This is not an ONNX model that can be run: ${reason(error)}. ${CONTRACT}`);
  });
  const [input, ...others] = session.inputMetadata;
  if (others.length > 0 || !input?.isTensor || input.shape.length !== 3 || !/^float(32|64)$/.test(input.type)) {
    throw new InputError(`The model does not take a batch of bids. ${CONTRACT}`);
  }
  const bidders = dimension("bidders", input.shape[1], options.bidders);
  const items = dimension("items", input.shape[2], options.items);
  const allocationName = outputName(session.outputMetadata, "allocation", 3);
  const paymentsName = outputName(session.outputMetadata, "payments", 2);
  // A model exported without a dynamic axis takes batches of one size only.
  const fixedBatch = typeof input.shape[0] === "number" && input.shape[0] > 0 ? input.shape[0] : undefined;
  const [size, chunk] = [bidders * items, fixedBatch ?? CHUNK];
  const isDouble = input.type === "float64";

  async function lottery(bids: Float64Array): Promise<Outcomes> {
    const outcomes = emptyOutcomes({ bidders, items }, bids.length / size);
    for (let start = 0; start * size < bids.length; start += chunk) {
      const part = bids.subarray(start * size, (start + chunk) * size);
      const batch = fixedBatch ?? part.length / size;
      const data = new (isDouble ? Float64Array : Float32Array)(batch * size);
      data.set(part);
      const feeds = { [input.name]: new runtime.Tensor(data, [batch, bidders, items]) };
      const results = await session.run(feeds).catch((error: unknown) => {
        throw new InputError(`The model failed on a batch of bids: ${reason(error)}. ${CONTRACT}`);
      });
      const read = (name: string, shape: readonly number[], into: Float64Array, width: number): void => {
        const { data, dims } = results[name];
        if (dims.join() !== shape.join() || !(data instanceof Float32Array || data instanceof Float64Array)) {
          throw new InputError(
            `The model's output "${name}" is ${results[name].type} [${dims}], not float [${shape}]. ${CONTRACT}`,
          );
        }
        into.set(data.subarray(0, (part.length / size) * width), start * width);
      };
      read(allocationName, [batch, bidders, items], outcomes.allocation, size);
      read(paymentsName, [batch, bidders], outcomes.payments, bidders);
    }
    return outcomes;
  }

  return blackBox({ name: options.name ?? "ONNX model", bidders, items, lottery });
}
