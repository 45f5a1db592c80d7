import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}

/** The folders of the libraries, from the root. */
export const libraries = readdirSync(join(root, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `packages/${name}`);

export const published = [...libraries, "apps/cli"];

/** Starts the pinned pnpm with nothing but npm at hand. Under Corepack alone, turbo would not find it. */
export const pnpm = `npx -y ${manifestOf(".").packageManager}`;

/** Runs a command in the platform's own shell, and ends this process if it fails. */
export function run(command, folder = ".") {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
  const { status } = spawnSync(command, { cwd: join(root, folder), env, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** For esbuild: each entry of each library, as its source. */
export const sourceAliases = Object.fromEntries(
  libraries.flatMap((folder) => [
    [manifestOf(folder).name, `./${folder}/src/index.ts`],
    [`${manifestOf(folder).name}/internal`, `./${folder}/src/internal.ts`],
  ]),
);
