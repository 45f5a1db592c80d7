import { basename } from "node:path";
import { builtInNames, isBuiltInName } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import type { Mechanism, Shape } from "@exactbic/mechanisms";
import { type HashedFile, readHashed } from "../files/pinned-file";
import { moduleMechanism } from "./module-mechanism";
import { isModulePath } from "./user-module";

export const MECHANISM_HELP = `an .onnx model, a .js or .mjs module, or one of ${builtInNames.join(", ")}`;

export const isModelPath = (path: string): boolean => /\.onnx$/i.test(path);

/** Whether an argument names a mechanism, as opposed to a saved auction. */
export function isMechanismArgument(argument: string): boolean {
  return isBuiltInName(argument) || isModelPath(argument) || isModulePath(argument);
}

/** Reads the file that a MECHANISM argument names, without running it. Undefined for a built-in name. */
export async function readMechanismFile(argument: string): Promise<HashedFile | undefined> {
  if (!isMechanismArgument(argument)) throw new InputError(`Unknown mechanism "${argument}". Give ${MECHANISM_HELP}.`);
  return isBuiltInName(argument) ? undefined : readHashed(argument);
}

/** An ONNX model as an auction. It is data, and runs none of the user's JavaScript. */
export async function modelMechanism(
  { path, content }: HashedFile,
  { bidders, items }: Partial<Shape>,
): Promise<Mechanism> {
  const { onnxMechanism } = await import("@exactbic/onnx");
  return onnxMechanism(content, { bidders, items, name: basename(path) }).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  });
}

/** The auction in a model or a module that the user named. `shape` fills in, or is checked against, its own. */
export function loadMechanism(file: HashedFile, shape: Partial<Shape>): Promise<Mechanism> {
  return isModulePath(file.path) ? moduleMechanism(file.path, shape) : modelMechanism(file, shape);
}
