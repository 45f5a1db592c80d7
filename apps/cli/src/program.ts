import { InputError } from "@exactbic/distributions";
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addAuditCommand } from "./audit/command";
import { addLearn } from "./commands/learn";
import { addParams } from "./commands/params";
import { addRepair } from "./commands/repair";
import { addRun } from "./commands/run";
import { addShow } from "./commands/show";
import { reasonOf } from "./files/file-error";
import { examples } from "./inputs/flags";
import { makeFlagsStrict } from "./inputs/strict-flags";
import { unlessStalled } from "./inputs/user-module";
import { recordFlags } from "./terminal/flag-names";
import { printable, tell, watchPipes } from "./terminal/output";

const EXIT = { success: 0, failure: 1, badInput: 2 };

/** The commands, ready to parse `args` once. */
export function createProgram(args: readonly string[]): Command {
  const program = new Command("exactbic")
    .description("Exactly Bayesian-truthful auctions from samples of the bidders' values.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help for the flags and some examples.")
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(printable).join("\n")) });
  addLearn(program);
  addRepair(program);
  addRun(program);
  addShow(program);
  addAuditCommand(program);
  addParams(program);
  recordFlags(program);
  makeFlagsStrict(program, args);
  return program.addHelpText(
    "after",
    examples(
      "learn --values values.csv --bidders 3 --out auction.json",
      "run auction.json --bids bids.csv",
      "audit auction.json --values values.csv",
    ),
  );
}

/** Runs one command, and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  watchPipes();
  try {
    await unlessStalled(createProgram(args).parseAsync(args, { from: "user" }));
    return EXIT.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
    tell("error", reasonOf(error));
    if (error instanceof InputError) return EXIT.badInput;
    // Only the stack is printed, since an error's other fields could hold reference rows.
    if (process.env.EXACTBIC_DEBUG && error instanceof Error) process.stderr.write(`${error.stack}\n`);
    return EXIT.failure;
  }
}
