import type { Choice } from "./choices";

/** What the reader skipped or assumed, or a warning of what may be wrong in the file. */
export interface Note {
  readonly kind: "note" | "warning";
  readonly message: string;
  /** Other ways to read the file, if this one is wrong. */
  readonly choices: readonly Choice[];
}

/** Collects notes. A file may be read several times, and each message is kept once. */
export class Notes {
  readonly all: Note[] = [];
  private readonly messages = new Set<string>();

  constructor(private readonly onNote?: (note: Note) => void) {}

  note(message: string, choices: readonly Choice[] = []): void {
    this.add({ kind: "note", message, choices });
  }

  warn(message: string, choices: readonly Choice[] = []): void {
    this.add({ kind: "warning", message, choices });
  }

  private add(note: Note): void {
    if (this.messages.has(note.message)) return;
    this.messages.add(note.message);
    this.all.push(note);
    this.onNote?.(note);
  }
}

/** How a caller follows the reading. */
export interface Listeners {
  /** Told each note at once, and so also those that come before a refusal. */
  readonly onNote?: (note: Note) => void;
  /** Told how far into the file each read has come. */
  readonly onRead?: (position: number, size: number) => void;
}
