import type { Progress } from "@exactbic/mechanisms";
import type { Choice } from "@exactbic/tables";
import type { jobs } from "./jobs";
import type { Reply, Request } from "./protocol";

type Jobs = typeof jobs;

/** A job failed. `choices` are the ways to read a table again that would settle it. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly choices: readonly Choice[],
  ) {
    super(message);
  }
}

export class Cancelled extends Error {}

interface Pending {
  resolve(result: unknown): void;
  reject(error: Error): void;
  onProgress?(progress: Progress): void;
}

const pending = new Map<number, Pending>();
let worker: Worker | undefined;
let lastId = 0;

function stop(reason: Error): void {
  worker?.terminate();
  worker = undefined;
  for (const { reject } of pending.values()) reject(reason);
  pending.clear();
}

function start(): Worker {
  const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  started.addEventListener("message", ({ data: reply }: MessageEvent<Reply>) => {
    const asked = pending.get(reply.id);
    if ("progress" in reply) return asked?.onProgress?.(reply.progress);
    pending.delete(reply.id);
    if ("result" in reply) asked?.resolve(reply.result);
    else asked?.reject(new Refusal(reply.refusal, reply.choices));
  });
  started.addEventListener("error", () =>
    stop(new Error("The page's worker has stopped. Reload the page, and try again.")),
  );
  return started;
}

/** Runs a job in the worker, so that the page stays responsive. */
export function ask<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  onProgress?: (progress: Progress) => void,
): ReturnType<Jobs[Job]> {
  const request: Request = { id: ++lastId, job, input };
  worker ??= start();
  worker.postMessage(request);
  return new Promise((resolve, reject) => pending.set(request.id, { resolve, reject, onProgress })) as ReturnType<
    Jobs[Job]
  >;
}

/** Ends every job at once, even in the middle of a long step. The worker's auction is lost with it. */
export function cancel(): void {
  stop(new Cancelled("Cancelled."));
}
