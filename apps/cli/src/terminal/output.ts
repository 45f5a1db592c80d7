import { causeOf, codeOf } from "../files/file-error";
import { withFlags } from "./flag-names";

/** Text that cannot move the cursor, change colours or reorder a line, whatever file it came from. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r]+/g, " ").replace(/[\p{Cc}\p{Bidi_Control}]/gu, "\ufffd");
}

/** Writes a result to stdout, and waits until it is taken. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, (error) => error || resolve()));
}

/** The fields that hold a library's sentences. Any other text may be a user's name, and stays as it is. */
const SENTENCE_FIELDS = new Set(["note", "notes", "warnings"]);

function withFlagsInSentences(field: string, value: unknown): unknown {
  if (!SENTENCE_FIELDS.has(field)) return value;
  const reword = (each: unknown): unknown => (typeof each === "string" ? withFlags(each) : each);
  return Array.isArray(value) ? value.map(reword) : reword(value);
}

/** JSON that is as safe on a terminal as `printable` text, and parses to the same value. */
export function toJson(value: unknown, indent?: number, replacer?: (field: string, value: unknown) => unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, replacer, indent).replace(/[\x7f-\x9f\p{Bidi_Control}]/gu, escaped);
}

/** Prints a summary as JSON, with the options that its sentences name worded as flags. */
export function printJson(value: unknown): Promise<void> {
  return print(`${toJson(value, 2, withFlagsInSentences)}\n`);
}

const told = new Set<string>();

/** Writes a line to stderr, once however often it is asked for. */
export function tell(kind: "note" | "warning" | "error", message: string): void {
  if (!told.has(message)) process.stderr.write(`${kind}: ${printable(withFlags(message))}\n`);
  told.add(message);
}

export const note = (message: string): void => tell("note", message);
export const warn = (message: string): void => tell("warning", message);

/** Ends the process once all that it wrote is taken, even if a user's module left a timer or a connection open. */
export async function exitWhenWritten(code: number): Promise<never> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
  process.exit(code);
}

/** A reader that has seen enough, such as `head`, ends the command quietly. */
export function watchPipes(): void {
  process.stdout.on("error", (error) => {
    if (codeOf(error) === "EPIPE") process.exit(0);
    tell("error", `Cannot write the results: ${causeOf(error)}.`);
    process.exit(1);
  });
  // Notes that nobody reads are no reason to stop.
  process.stderr.on("error", () => {});
}
