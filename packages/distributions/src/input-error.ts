import { optionsIn } from "./option-names";

/** Bad input or a refusal. The message names the cause and the fix, and is fit to show to a user. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  /** The options that the message names, such as `["samples"]`. */
  get options(): string[] {
    return optionsIn(this.message);
  }
}

/** Refuses a `value` that is not a whole number of at least `least`. `what` names it in the message. */
export function requireWholeNumber(what: string, value: number, least = 1): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new InputError(`${what} must be a whole number of at least ${least}, but is ${value}.`);
  }
}
