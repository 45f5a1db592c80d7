import { type ModelFiles, openSession, type Session, type Values } from "./session";

/** Some runs of a model, as data that can be posted to a worker. Its fields may change in any release. */
export interface ModelTask {
  readonly id: string;
  /** Sent only after the worker has answered that it does not know the `id`. */
  readonly files?: ModelFiles;
  readonly inputs: readonly Values[];
}

/** The outputs of each run, or null from a worker that does not know the model. */
export type ModelReply = readonly Values[][] | null;

/** Threads that share a model's large batches with the calling one. */
export interface ModelWorkers {
  readonly size: number;
  /** Has any one of the workers call `runModelTask(task)`, and returns its result. */
  run(task: ModelTask): Promise<ModelReply>;
}

/** Runs a model on several inputs, and gives the outputs for each. */
export interface Runner {
  run(inputs: readonly Values[]): Promise<Values[][]>;
  release(): Promise<void>;
}

/** A worker keeps this many models loaded. An auction has two: the whole, and the part for its allocation. */
const MOST_LOADED = 4;

/** Workers take about a second to start, so they are called on only once the model has run for this long. */
const SHARE_AFTER_MS = 500;

const loaded = new Map<string, Session>();

async function runEach(session: Session, inputs: readonly Values[]): Promise<Values[][]> {
  const outputs: Values[][] = [];
  for (const input of inputs) outputs.push(await session.run(input));
  return outputs;
}

/** What a worker does with a task of `ModelWorkers`. Give a worker one task at a time. */
export async function runModelTask({ id, files, inputs }: ModelTask): Promise<ModelReply> {
  const session = loaded.get(id) ?? (files && (await openSession(files)));
  if (!session) return null;
  loaded.set(id, session);
  for (const [oldId, old] of [...loaded].slice(0, -MOST_LOADED)) {
    loaded.delete(oldId);
    await old.release();
  }
  return runEach(session, inputs);
}

/**
 * Deals the inputs out among the calling thread and the `workers`. Each input is one run of the same code wherever
 * it goes, so the results do not depend on the number of workers.
 */
export function runnerOf(session: Session, files: ModelFiles, workers?: ModelWorkers): Runner {
  const id = crypto.getRandomValues(new Uint32Array(4)).join();
  let busyMs = 0;
  async function runElsewhere(pool: ModelWorkers, inputs: readonly Values[]): Promise<readonly Values[][]> {
    const reply = (await pool.run({ id, inputs })) ?? (await pool.run({ id, inputs, files }));
    if (!reply) throw new TypeError("A worker must return the result of runModelTask.");
    return reply;
  }
  return {
    async run(inputs) {
      const started = performance.now();
      const threads = workers && busyMs >= SHARE_AFTER_MS ? Math.min(1 + workers.size, inputs.length) : 1;
      const [own, ...others] = Array.from({ length: Math.max(1, threads) }, (_, thread) =>
        inputs.slice(
          Math.floor((thread * inputs.length) / threads),
          Math.floor(((thread + 1) * inputs.length) / threads),
        ),
      );
      // The workers get their tasks before this thread is busy with its own.
      const elsewhere = workers ? others.map((share) => runElsewhere(workers, share)) : [];
      const outputs = await Promise.all([runEach(session, own), ...elsewhere]);
      busyMs += performance.now() - started;
      return outputs.flat();
    },
    release: () => session.release(),
  };
}
