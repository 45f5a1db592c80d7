const MENTION = /`([a-z][A-Za-z]*)(?:: ([^`]+))?`/g;

/**
 * How an error or a note names one of a library's options, with or without a value for it. A program with another
 * interface rewords these mentions by `rewordOptions`, as the command line does.
 *
 * @example
 * `Lower ${option("samples")}, or use ${option("method", "auto")}.`; // Lower `samples`, or use `method: auto`.
 */
export function option(name: string, value?: string | number): string {
  return value === undefined ? `\`${name}\`` : `\`${name}: ${value}\``;
}

/** The options that `text` mentions, each once. */
export function optionsIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(MENTION), ([, name]) => name))];
}

/** Replaces each mention of an option. A mention for which `word` returns nothing stays as it is. */
export function rewordOptions(text: string, word: (name: string, value?: string) => string | undefined): string {
  return text.replace(MENTION, (mention, name: string, value?: string) => word(name, value) ?? mention);
}
