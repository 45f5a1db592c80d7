import { InputError } from "@exactbic/distributions";
import type { Command } from "commander";

/** A BIC auction is exact only if its reference rows are real people's, and filled rows are not. */
export function refuseFilling(): never {
  throw new InputError(
    "--fill-missing makes up values, and a BIC auction is exact only on real people's rows. " +
      "Give --skip-incomplete instead, or use it with learn for a DSIC auction.",
  );
}

/** With `--fill-missing`, `learn` makes a DSIC auction, and the commands that draw reference rows refuse. */
export function restrictFilling(command: Command): void {
  const { fillMissing, truthful } = command.opts();
  const wantsBic = truthful === "bic" && command.getOptionValueSource("truthful") === "cli";
  if (!fillMissing || command.name() === "audit") return;
  if (command.name() !== "learn" || wantsBic) refuseFilling();
  command.setOptionValue("truthful", "dsic");
}
