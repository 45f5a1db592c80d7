import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "exactbic-"));
const [original, values] = ["examples/almost-truthful.mjs", "examples/values.csv"];

/** Runs the command line. The auction files that it names are kept in a temporary folder. */
function exactbic(command) {
  console.log(`$ exactbic ${command}`);
  const words = command.split(" ").map((word) => (word.endsWith(".json") ? join(folder, word) : word));
  const options = { cwd: root, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
  return execFileSync(process.execPath, ["apps/cli/dist/bin.js", ...words], options);
}

const audit = (subject) => JSON.parse(exactbic(`audit ${subject} --values ${values} --effort 0.3 --json`));
const dollars = (mean, stderr) => `$${mean.toFixed(2)} ± ${stderr.toFixed(2)}`.padEnd(18);

function row(name, { revenue, gainFromLying, verdict }) {
  const figures = dollars(revenue.mean, revenue.stderr) + dollars(gainFromLying.max, gainFromLying.stderr);
  return name.padEnd(26) + figures + verdict.replaceAll("-", " ");
}

try {
  exactbic(`repair ${original} --values ${values} --bidders 2 --seed 1 --out repaired.json`);
  const repaired = audit(`repaired.json --mechanism ${original}`);
  exactbic(`learn --values ${values} --bidders 2 --seed 1 --out learned.json`);
  const learned = audit("learned.json");
  console.log(`\n${"Two bidders, two items".padEnd(26)}${"Revenue".padEnd(18)}Gain from lying`);
  console.log(row("Before repair", repaired.base));
  console.log(row("After repair", repaired));
  console.log(row("Learned from values alone", learned));
  for (const { name, mean, stderr } of learned.revenue.simple)
    console.log(name.padEnd(26) + dollars(mean, stderr).trim());
  console.log("\nThe revenue before repair assumes that nobody takes the gain from lying. Next: docs/tutorial.md");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
