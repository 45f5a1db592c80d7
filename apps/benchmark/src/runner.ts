import { Piscina } from "piscina";
import type { Case } from "./case";
import type { Entry, Journal } from "./journal";
import { outcomeOf } from "./outcome-of";
import type { Result } from "./result";
import { measureTiming } from "./tasks/timing";

interface RunnerOptions {
  readonly threads: number;
  readonly pythons: readonly string[];
  readonly signal: AbortSignal;
  onMeasured(entry: Entry, done: number, asked: number): void;
}

/**
 * Measures the cases of one suite, each once: from the journal if it is there, a timing after all earlier timings,
 * and anything else in a pool of threads. No suite mixes timings with other cases, so a timing has the machine.
 */
export class Runner {
  private readonly entries = new Map<string, Promise<Entry>>();
  private pool?: Piscina<Case, Result>;
  private lastTiming: Promise<unknown> = Promise.resolve();
  private asked = 0;
  private done = 0;

  constructor(
    private readonly journal: Journal,
    private readonly options: RunnerOptions,
  ) {}

  async measure(item: Case): Promise<Result> {
    const key = JSON.stringify(item);
    const entry = this.entries.get(key) ?? this.entryFor(item);
    this.entries.set(key, entry);
    return (await entry).result;
  }

  /** Every case asked for. */
  cases(): Promise<Entry[]> {
    return Promise.all(this.entries.values());
  }

  async close(): Promise<void> {
    await Promise.all([this.pool?.destroy(), this.lastTiming]);
  }

  private async entryFor(item: Case): Promise<Entry> {
    const earlier = this.journal.find(item);
    if (earlier) return earlier;
    this.asked++;
    const result = await this.run(item);
    this.options.signal.throwIfAborted();
    const entry = this.journal.record(item, result);
    this.options.onMeasured(entry, ++this.done, this.asked);
    return entry;
  }

  private run(item: Case): Promise<Result> {
    const { threads, pythons, signal } = this.options;
    if (item.task === "timing") {
      const timing = this.lastTiming.then(() => outcomeOf(() => measureTiming(item, { pythons, signal })));
      this.lastTiming = timing;
      return timing;
    }
    const filename = new URL("worker.js", import.meta.url).href;
    const pool = this.pool ?? new Piscina<Case, Result>({ filename, minThreads: threads, maxThreads: threads });
    this.pool = pool;
    return outcomeOf(() => pool.run(item, { signal }));
  }
}
