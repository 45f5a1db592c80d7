import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { InputError } from "@exactbic/distributions";

/** What a timed child process is run with. */
export interface Bench {
  /** Scratch, removed afterwards. */
  readonly folder: string;
  /** The interpreters in which to look for a peer. */
  readonly pythons: readonly string[];
  readonly signal: AbortSignal;
}

interface Finished {
  readonly seconds: number;
  /** The end of what it printed. */
  readonly output: string;
  /** What it wrote to file descriptor 3. */
  readonly usage: string;
}

const KEPT_CHARACTERS = 4000;
const REFUSAL = 2;

/** Runs a program to its end. Exit code 2 is a refusal, as it is for `exactbic`. */
export async function runChild(program: string, parameters: readonly string[], signal: AbortSignal): Promise<Finished> {
  const start = performance.now();
  const child = spawn(program, parameters, { stdio: ["ignore", "pipe", "pipe", "pipe"], signal });
  const texts = ["", "", ""];
  for (const index of texts.keys()) {
    (child.stdio[index + 1] as Readable).setEncoding("utf8").on("data", (text: string) => {
      texts[index] = (texts[index] + text).slice(-KEPT_CHARACTERS);
    });
  }
  const [code, killedBy] = await once(child, "close");
  const [output, errors, usage] = texts;
  if (code === 0) return { seconds: (performance.now() - start) / 1000, output, usage };
  throw new (code === REFUSAL ? InputError : Error)(errors.trim() || `${program} ended with ${code ?? killedBy}.`);
}
