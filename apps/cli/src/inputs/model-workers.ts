import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { ModelWorkers } from "@exactbic/onnx";
import { Piscina } from "piscina";

/** A batch of queries is seldom worth dealing out among more threads than this. */
const MOST_DEFAULT_THREADS = 8;

/** The build puts every chunk beside this entry. It does not exist where the tests run the source. */
const WORKER = new URL("./model-worker.js", import.meta.url);

/** The workers that, with the main thread, make up `threads`. They start with their first task. */
export function modelWorkers(
  threads = Math.min(availableParallelism(), MOST_DEFAULT_THREADS),
  entry = WORKER,
): ModelWorkers | undefined {
  const size = threads - 1;
  if (size === 0 || !existsSync(entry)) return undefined;
  let pool: Piscina | undefined;
  return {
    size,
    run(task) {
      pool ??= new Piscina({ filename: entry.href, minThreads: size, maxThreads: size });
      return pool.run(task);
    },
  };
}
