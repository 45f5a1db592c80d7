import { InputError, option } from "@exactbic/distributions";
import type { BidsOptions, ValuesOptions } from "./options";

/** One way to settle what a file leaves open: read it again with these options added. */
export interface Choice {
  /** Fit for a button. It may quote the file, so show it as text. */
  readonly label: string;
  readonly options: ValuesOptions & BidsOptions;
}

export const TRANSPOSE: Choice = { label: "Swap the rows and the columns", options: { transpose: true } };

/** The file can be read in more than one way. The message names the options, and `choices` holds their values. */
export class ChoiceError extends InputError {
  constructor(
    message: string,
    readonly choices: readonly Choice[],
  ) {
    super(message);
  }
}

/** How a message mentions an option whose value is a text from the file. */
export function optionWith(name: string, text: string | number): string {
  return `${option(name)} ${/^\d+$/.test(`${text}`) ? text : `"${text}"`}`;
}
