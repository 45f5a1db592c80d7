import { type Command, InvalidArgumentError, type Option } from "commander";

/** A negative number and the `-` of standard input are values. */
const LOOKS_LIKE_FLAG = /^--|^-[a-z]$/i;

/**
 * Commander takes whatever follows a flag as its value, and keeps only the last of a repeated flag. This refuses a
 * flag in place of a value, joins the lists of a repeated flag, and refuses to repeat a flag that takes one value.
 */
function guardValues(option: Option, args: readonly string[]): void {
  const parse: (text: string, earlier: undefined) => unknown = option.parseArg?.bind(option) ?? ((text) => text);
  let isRepeat = false;
  option.argParser((text, earlier: unknown) => {
    const joined = `${option.long}=${text}`;
    if (LOOKS_LIKE_FLAG.test(text) && !args.includes(joined)) {
      throw new InvalidArgumentError(`That is a flag, so the value is missing. If it is the value, write ${joined}.`);
    }
    const value = parse(text, undefined);
    const isFirst = !isRepeat;
    isRepeat = true;
    if (isFirst) return value;
    if (Array.isArray(earlier)) return earlier.concat(value);
    throw new InvalidArgumentError(`${option.long} takes one value, and is given twice. Give it once.`);
  });
}

/** Commander parses nothing for a flag whose optional value is left out, as in `--html page.html --html`. */
function guardOptionalValue(command: Command, option: Option): void {
  const given = new Set<string | null>();
  command.on(`option:${option.name()}`, (text: string | null) => {
    if (given.add(text).size > 1)
      command.error(`error: ${option.long} is given with a value and without. Give it once.`);
  });
}

/** Refuses a switch after its opposite, as in `--header --no-header`. `given` has the switch that set each option. */
function guardSwitch(command: Command, option: Option, given: Map<string, Option>): void {
  command.on(`option:${option.name()}`, () => {
    const earlier = given.get(option.attributeName()) ?? option;
    if (earlier !== option) command.error(`error: ${option.long} contradicts ${earlier.long}. Give one of the two.`);
    given.set(option.attributeName(), option);
  });
}

/** Makes every flag of every command strict, so that nothing in `args` is dropped or misread in silence. */
export function makeFlagsStrict(program: Command, args: readonly string[]): void {
  const switches = new Map<string, Option>();
  for (const command of program.commands) {
    for (const option of command.options) {
      if (option.required || option.optional) guardValues(option, args);
      else guardSwitch(command, option, switches);
      if (option.optional) guardOptionalValue(command, option);
    }
  }
}
