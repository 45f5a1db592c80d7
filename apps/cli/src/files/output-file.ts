import { randomBytes } from "node:crypto";
import { closeSync, openSync, realpathSync, renameSync, rmSync, type Stats, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { InputError } from "@exactbic/distributions";
import { causeOf } from "./file-error";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const OWNER_ONLY = 0o600;
/** The mode of a file that holds nothing secret, so that the umask alone decides who reads it. */
export const SHAREABLE = 0o666;

/** A place that was found fit to write to. */
export interface OutputFile {
  /** Absolute, with links followed. */
  readonly path: string;
  /** Replaces the file in one step. After a failure or an interrupt, the old file is whole and nothing is left over. */
  write(content: string): Promise<void>;
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Beside the target, since a rename is atomic only within one file system. */
function createTemporary(target: string, mode: number): string {
  const path = join(dirname(target), `.exactbic-${randomBytes(6).toString("hex")}.tmp`);
  closeSync(openSync(path, "wx", mode));
  return path;
}

async function replace(target: string, content: string, mode: number): Promise<void> {
  let temporary: string | undefined;
  const cleanUp = (): void => {
    if (temporary) rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    temporary = createTemporary(target, mode);
    await writeFile(temporary, content, { flag: "r+", flush: true });
    renameSync(temporary, target);
  } finally {
    cleanUp();
  }
}

/**
 * Checks, before the long work, that `path` can be written and is none of the command's `inputs`. `flag` names it in
 * a message. The default mode suits a file that holds secrets.
 */
export function outputFile(
  flag: string,
  path: string,
  inputs: readonly (string | undefined)[],
  mode = OWNER_ONLY,
): OutputFile {
  const refuse = (cause: string): never => {
    throw new InputError(`Cannot write ${flag} ${path}: ${cause}. Give another path.`);
  };
  const existing = statusOf(path);
  if (existing?.isDirectory() || /[\\/]$/.test(path)) refuse("it is a folder");
  if (path === "" || path === "-") refuse("it must name a file");
  // A device or a pipe is written to, and never replaced.
  const isSpecial = existing !== undefined && !existing.isFile();
  const isSame = (other?: Stats): boolean => other?.ino === existing?.ino && other?.dev === existing?.dev;
  if (existing?.isFile() && inputs.some((input) => input && isSame(statusOf(input)))) refuse("this command reads it");
  let target = path;
  try {
    if (!isSpecial) {
      target = existing ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
      statSync(target, { throwIfNoEntry: false });
      rmSync(createTemporary(target, mode));
    }
  } catch (error) {
    refuse(causeOf(error));
  }
  return {
    path: target,
    write: (content) =>
      (isSpecial ? writeFile(target, content) : replace(target, content, mode)).catch((error: unknown) => {
        throw new Error(
          `Cannot write ${path}: ${causeOf(error)}.${existing?.isFile() ? " The old file is unchanged." : ""}`,
        );
      }),
  };
}
