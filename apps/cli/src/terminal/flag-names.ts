import { rewordOptions } from "@exactbic/distributions";
import type { Command } from "commander";

const flagOf = new Map([["costs", "--cost"]]);

/** Records the flags of every command, under the names of the library's options that they set. */
export function recordFlags(program: Command): void {
  for (const { options } of program.commands) {
    for (const option of options) {
      if (option.long)
        flagOf.set(option.negate ? `${option.attributeName()}: false` : option.attributeName(), option.long);
    }
  }
}

/** Words the options that a library's message names as flags. */
export function withFlags(message: string): string {
  return rewordOptions(message, (name, value) => {
    const flag = flagOf.get(name);
    if (value === undefined || value === "true") return flag;
    return flagOf.get(`${name}: ${value}`) ?? (flag && `${flag} ${value}`);
  });
}
