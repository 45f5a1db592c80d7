import { existsSync } from "node:fs";
import { basename, dirname, join, win32 } from "node:path";
import type { PinnedBase } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import type { Shape } from "@exactbic/mechanisms";
import type { OnnxMechanism, OnnxOptions } from "@exactbic/onnx";
import type { Command } from "commander";
import { type HashedFile, readHashed } from "../files/pinned-file";
import { warn } from "../terminal/output";
import { wholeNumber } from "./flags";

export interface ModelFlags extends Pick<OnnxOptions, "allocationOutput" | "paymentsOutput"> {
  readonly threads?: number;
}

/** A model or a module, with the files of a model's external weights under the names that it gives them. */
export interface MechanismFile extends HashedFile {
  readonly weights: readonly (HashedFile & { readonly name: string })[];
}

/** A fixed batch below this size spends most of its time on the calls. */
const LEAST_QUICK_BATCH = 32;

const MOST_THREADS = 64;

export const isModelPath = (path: string): boolean => /\.onnx$/i.test(path);

export function addModelFlags(command: Command): Command {
  return command
    .option("--allocation-output <name>", "the output of an ONNX model that holds the allocation")
    .option("--payments-output <name>", "the output of an ONNX model that holds the payments")
    .option("--threads <count>", "threads that run an ONNX model; the results are the same for any", wholeNumber);
}

/** Refuses the names of outputs where there is no model to choose them from, or the choice has been made. */
export function refuseOutputFlags({ allocationOutput, paymentsOutput }: ModelFlags): void {
  if ((allocationOutput ?? paymentsOutput) === undefined) return;
  const flag = allocationOutput === undefined ? "--payments-output" : "--allocation-output";
  throw new InputError(`${flag} is only for an .onnx model that is named as the auction. Leave it out.`);
}

/** A model may be somebody else's, so it cannot have a file outside its own folder read. */
function placeOfWeights(model: string, name: string): string {
  if (win32.isAbsolute(name) || name.split(/[/\\]/).includes("..")) {
    throw new InputError(`${model} keeps its weights outside its own folder, in ${name}. Export it again.`);
  }
  const path = join(dirname(model), name);
  if (existsSync(path)) return path;
  throw new InputError(
    `${model} keeps its weights in ${name}, which is not there. Put it beside the model, under that name.`,
  );
}

/** Reads the weights that go with `file`, and refuses any that differ from the `pinned` ones. */
export async function withWeights(file: HashedFile, pinned?: PinnedBase): Promise<MechanismFile> {
  if (!isModelPath(file.path)) return { ...file, weights: [] };
  const { externalFiles } = await import("@exactbic/onnx");
  const weights = await Promise.all(
    externalFiles(file.content).map(async (name) => ({ name, ...(await readHashed(placeOfWeights(file.path, name))) })),
  );
  for (const { name, path, sha256 } of weights) {
    if ((pinned?.weights?.find((each) => each.path === name)?.sha256 ?? sha256) === sha256) continue;
    throw new InputError(
      `${path} does not hold the weights that this auction was made with. Restore it, or repair again.`,
    );
  }
  return { ...file, weights };
}

/** An ONNX model as an auction. It is data, and runs none of the user's JavaScript. */
export async function modelMechanism(
  { path, content, weights }: MechanismFile,
  options: Partial<Shape> & ModelFlags & Pick<OnnxOptions, "firstThatFits">,
): Promise<OnnxMechanism> {
  const { bidders, items, allocationOutput, paymentsOutput, firstThatFits, threads } = options;
  if (threads !== undefined && threads > MOST_THREADS) throw new InputError(`Give --threads at most ${MOST_THREADS}.`);
  const [{ onnxMechanism }, { modelWorkers }] = await Promise.all([
    import("@exactbic/onnx"),
    import("./model-workers"),
  ]);
  return onnxMechanism(content, {
    bidders,
    items,
    allocationOutput,
    paymentsOutput,
    firstThatFits,
    name: basename(path),
    externalData: Object.fromEntries(weights.map((file) => [file.name, file.content])),
    workers: modelWorkers(threads),
  }).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  });
}

/** A job asks millions of queries, so a small fixed batch is worth a warning before it starts. */
export function warnIfSlow({ name, fixedBatch }: OnnxMechanism): void {
  if (fixedBatch === undefined || fixedBatch >= LEAST_QUICK_BATCH) return;
  warn(
    `${name} takes a fixed batch of ${fixedBatch}, which makes this job many times slower. Export it with a dynamic ` +
      "batch axis (dynamic_shapes or dynamic_axes in torch.onnx.export).",
  );
}
