import { type Command, InvalidArgumentError, Option } from "commander";
import { restrictFilling } from "./restrict-filling";

/** Parses a flag's finite number. Its range is for the library to judge. */
export function decimalNumber(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number, such as 0.05 or 1e-3.");
}

/** A parser of whole numbers from `least` up, written as 100000, 100,000, 100_000 or 1e5. */
export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    const digits = /^\d{1,3}([,_]\d{3})+$/.test(text) ? text.replace(/[,_]/g, "") : text;
    const value = /^\d+(\.\d+)?(e\+?\d+)?$/i.test(digits) ? Number(digits) : Number.NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`Give a whole number of at least ${least}.`);
  };
}

export const wholeNumber = wholeNumberFrom(1);

/** An unset shell variable would otherwise pass for a seed that anyone can guess. */
export function seedText(text: string): string {
  if (text.trim() !== "") return text;
  throw new InvalidArgumentError("Give a number or any other text, or leave the flag out.");
}

/** For a flag that may be given several times. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function commaList(text: string): string[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.includes("")) throw new InvalidArgumentError("Give names with a comma between each two.");
  return names;
}

/** The flags of `ValuesOptions`. They serve every file of values or bids that the command reads. */
export function addTableFlags(command: Command): Command {
  return command
    .hook("preAction", restrictFilling)
    .optionsGroup("Reading files (needed only when a message asks for one):")
    .option("--columns <names>", "the columns of a wide file that are items", commaList)
    .option("--ignore-column <name>", "a column that is no item, by name or number; may be repeated", repeated)
    .option("--item-column <name>", "the column of a long file that names the item")
    .option("--value-column <name>", "the column of a long file that holds the value")
    .option("--transpose", "the file has a row for each item and a column for each person")
    .option("--missing <codes>", "codes for no answer, such as -99,9999", commaList)
    .option("--skip-incomplete", "leave out rows of values that have a missing value")
    .addOption(
      new Option("--fill-missing", "keep such rows and fill in their gaps; only for a DSIC auction").conflicts(
        "skipIncomplete",
      ),
    )
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]))
    .option("--delimiter <character>", "comma, semicolon, tab, space or any character")
    .option("--encoding <name>", "the text encoding, such as windows-1251")
    .option("--sheet <name>", "the sheet of a workbook, the array of a .npz file or the table of a z-Tree file")
    .option("--skip-lines <count>", "lines to skip above the table", wholeNumberFrom(0))
    .option("--header", "the first row is a header")
    .option("--no-header", "the first row is data");
}

export const VALUES_HELP =
  "a file (CSV, TSV, xlsx, JSON, Parquet, NumPy, or - for standard input) or a distribution such as uniform:0,1 or " +
  "beta:2,5+discrete:1,2; give it once, or once for each bidder";

/** The closing part of a command's help. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  exactbic ${command}`).join("\n")}`;
}
