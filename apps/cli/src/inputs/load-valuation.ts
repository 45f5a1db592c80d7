import { InputError } from "@exactbic/distributions";
import { customValuation, namedValuation, type Valuation } from "@exactbic/mechanisms";
import type { Command } from "commander";
import { type HashedFile, readHashed } from "../files/pinned-file";
import { decimalNumber } from "./flags";
import { type Exports, importUserModule, isModulePath, moduleFailure } from "./user-module";

export interface ValuationFlags {
  readonly valuation?: string;
  readonly lipschitz?: number;
}

export function addValuationFlags(command: Command): Command {
  return command
    .option(
      "--valuation <name>",
      "additive (the default), unit-demand, k-demand:K, budget-additive:B, or a .js or .mjs module",
    )
    .option(
      "--lipschitz <constant>",
      "the Lipschitz constant of a module's valuation, if it exports none",
      decimalNumber,
    );
}

/** The valuation in a module that exports `value(type, bundle)`. `given` overrides its `lipschitz`. */
export async function moduleValuation(path: string, given?: number): Promise<Valuation> {
  const exported = await importUserModule(path);
  const main = (typeof exported.default === "function" ? { value: exported.default } : exported.default) as Exports;
  const { value, lipschitz: declared } = { ...main, ...exported };
  if (typeof value !== "function") {
    throw new InputError(`${path} exports no valuation. Export a function value(type, bundle).`);
  }
  const lipschitz = given ?? declared;
  if (typeof lipschitz !== "number") {
    throw new InputError(
      `${path} states no Lipschitz constant: the most that a bundle's value moves when one item's value moves by 1. ` +
        "Export it as the number lipschitz, or give --lipschitz.",
    );
  }
  return customValuation((type, bundle) => {
    try {
      return value(Array.from(type), Array.from(bundle));
    } catch (error) {
      // The type may be a reference row, so it is not named.
      throw moduleFailure(path, `the bundle [${Array.from(bundle)}]`, error);
    }
  }, lipschitz);
}

/** What `--valuation` names, and its file if it is a module. Both are absent without the flag. */
export async function loadValuation({
  valuation,
  lipschitz,
}: ValuationFlags): Promise<{ valuation?: Valuation; file?: HashedFile }> {
  if (valuation !== undefined && isModulePath(valuation)) {
    return { file: await readHashed(valuation), valuation: await moduleValuation(valuation, lipschitz) };
  }
  if (lipschitz !== undefined) throw new InputError("--lipschitz is only for a --valuation module. Leave it out.");
  return valuation === undefined ? {} : { valuation: namedValuation(valuation) };
}
