import { Command } from "commander";
import { vi } from "vitest";
import { addAuditCommand } from "./audit/command";
import { addShow } from "./commands/show";

/** Runs one command in this process, and returns what it printed. */
async function printedBy(add: (program: Command) => void, args: string[]): Promise<string> {
  let printed = "";
  const capture = (text: string | Uint8Array, done?: unknown): boolean => {
    printed += String(text);
    if (typeof done === "function") done();
    return true;
  };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation(capture),
    vi.spyOn(process.stderr, "write").mockReturnValue(true),
  ];
  try {
    const program = new Command().exitOverride();
    add(program);
    await program.parseAsync(args, { from: "user" });
    return printed;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** `exactbic audit`, at a small effort unless one is given. */
export const runAudit = (...args: string[]): Promise<string> =>
  printedBy(addAuditCommand, ["audit", "--effort", "0.03", ...args]);

export const runShow = (...args: string[]): Promise<string> => printedBy(addShow, ["show", ...args]);
