import { Command } from "commander";
import { vi } from "vitest";
import { addAuditCommand } from "./command";

/** Runs `exactbic audit` in this process, at a small effort unless one is given, and returns what it printed. */
export async function runAudit(...args: string[]): Promise<string> {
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
    addAuditCommand(program);
    await program.parseAsync(["audit", "--effort", "0.03", ...args], { from: "user" });
    return printed;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
