import { Console } from "node:console";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@exactbic/distributions";
import { reasonOf } from "../files/file-error";

export type Exports = Readonly<Record<string, unknown>>;

export function isModulePath(path: string): boolean {
  return /\.[cm]?js$/i.test(path);
}

const imported = new Set<string>();

/** Waits for `work`, which a module's promise that never settles would leave to end without a word. */
export function unlessStalled<T>(work: Promise<T>): Promise<T> {
  const stalled = new Promise<never>((_, reject) => {
    process.once("beforeExit", () => {
      if (imported.size === 0) return;
      const cause = `${[...imported].join(" or ")} waits on a promise that never settles`;
      reject(new InputError(`${cause}. Resolve or reject it on every path.`));
    });
  });
  return Promise.race([work, stalled]);
}

/** Runs a JavaScript module. Call it only with a path that the user gave on the command line. */
export async function importUserModule(path: string): Promise<Exports> {
  // What the module logs must not end up among the results.
  globalThis.console = new Console(process.stderr);
  imported.add(path);
  try {
    return await import(pathToFileURL(resolve(path)).href);
  } catch (error) {
    throw new InputError(`Cannot load ${path}: ${sentence(error)} Try it with: node ${path}`);
  }
}

/** The refusal of a module whose function threw. `input` says on what. */
export function moduleFailure(path: string, input: string, error: unknown): InputError {
  const frames = error instanceof Error ? (error.stack ?? "") : "";
  const line = frames.split(`${pathToFileURL(resolve(path)).href}:`)[1]?.match(/^\d+/)?.[0];
  return new InputError(
    `${path}${line ? `, line ${line},` : ""} failed on ${input}: ${sentence(error)} Correct the module.`,
  );
}

function sentence(error: unknown): string {
  return `${reasonOf(error).split("\n")[0].replace(/\.$/, "")}.`;
}
