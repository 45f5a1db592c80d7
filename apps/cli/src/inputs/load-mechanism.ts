import { builtInNames, type PinnedBase } from "@exactbic/auctions";
import { isBuiltInName } from "@exactbic/auctions/internal";
import { InputError } from "@exactbic/distributions";
import type { Mechanism, Shape } from "@exactbic/mechanisms";
import { type HashedFile, readHashed } from "../files/pinned-file";
import {
  isModelPath,
  type MechanismFile,
  type ModelFlags,
  modelMechanism,
  refuseOutputFlags,
  warnIfSlow,
  withWeights,
} from "./load-model";
import { moduleMechanism } from "./module-mechanism";
import { isModulePath } from "./user-module";

export const MECHANISM_HELP = `an .onnx model, a .js or .mjs module, or one of ${builtInNames.join(", ")}`;

/** Whether an argument names a mechanism, as opposed to a saved auction. */
export function isMechanismArgument(argument: string): boolean {
  return isBuiltInName(argument) || isModelPath(argument) || isModulePath(argument);
}

/** Reads the files that a MECHANISM argument names, without running them. Undefined for a built-in name. */
export async function readMechanismFile(argument: string, flags: ModelFlags): Promise<MechanismFile | undefined> {
  if (!isMechanismArgument(argument)) throw new InputError(`Unknown mechanism "${argument}". Give ${MECHANISM_HELP}.`);
  if (!isModelPath(argument)) refuseOutputFlags(flags);
  return isBuiltInName(argument) ? undefined : withWeights(await readHashed(argument));
}

/**
 * The auction in a model or a module that the user named for a job, and what an auction file must record in order to
 * load it the same way. The sizes in `options` fill in, or are checked against, its own.
 */
export async function loadMechanism(
  file: MechanismFile,
  options: Partial<Shape> & ModelFlags,
): Promise<{ mechanism: Mechanism } & Pick<PinnedBase, "weights" | "outputs">> {
  if (isModulePath(file.path)) return { mechanism: await moduleMechanism(file.path, options) };
  const mechanism = await modelMechanism(file, options);
  warnIfSlow(mechanism);
  const weights = file.weights.map(({ name, sha256 }) => ({ path: name, sha256 }));
  return { mechanism, outputs: mechanism.outputs, ...(weights.length > 0 && { weights }) };
}

/** The base auction of a saved one, loaded as its file records. Files of release 0.1.0 name no outputs. */
export async function reloadMechanism(
  file: HashedFile,
  { bidders, items, baseFile }: Shape & { readonly baseFile?: PinnedBase },
  threads?: number,
): Promise<Mechanism> {
  if (isModulePath(file.path)) return moduleMechanism(file.path, { bidders, items });
  const { allocation: allocationOutput, payments: paymentsOutput } = baseFile?.outputs ?? {};
  const options = { bidders, items, allocationOutput, paymentsOutput, firstThatFits: true, threads };
  return modelMechanism(await withWeights(file, baseFile), options);
}
