import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import type { Case } from "./case";
import type { Machine } from "./machine";
import type { Result } from "./result";

export interface Entry {
  readonly case: Case;
  readonly result: Result;
  readonly machine: Machine;
}

function parsed(line: string): Entry[] {
  try {
    const entry = JSON.parse(line) as Entry;
    return entry.case && entry.result.status && entry.machine.hardware ? [entry] : [];
  } catch {
    // A line that an interrupt cut short: its case runs again.
    return [];
  }
}

/** The finished cases of one suite, a line each, so that an interrupted run loses only those under way. */
export class Journal {
  private readonly entries = new Map<string, Entry>();

  /** Results from other hardware are ignored, since a figure names one machine. `fresh` forgets all. */
  constructor(
    private readonly path: string,
    private readonly machine: Machine,
    fresh: boolean,
  ) {
    if (fresh) rmSync(path, { force: true });
    const text = existsSync(path) ? readFileSync(path, "utf8") : "";
    if (text && !text.endsWith("\n")) appendFileSync(path, "\n");
    for (const entry of text.split("\n").flatMap(parsed)) {
      if (entry.machine.hardware === machine.hardware) this.entries.set(JSON.stringify(entry.case), entry);
    }
  }

  find(item: Case): Entry | undefined {
    return this.entries.get(JSON.stringify(item));
  }

  /** A failure or a missing peer is not kept, so that the next run tries it again. */
  record(item: Case, result: Result): Entry {
    const entry = { case: item, result, machine: this.machine };
    if (result.status === "measured" || result.status === "refused") {
      appendFileSync(this.path, `${JSON.stringify(entry)}\n`);
    }
    return entry;
  }
}
