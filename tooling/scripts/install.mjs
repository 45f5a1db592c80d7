// Installs the workspace's dependencies, as locked.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pnpm, root, run } from "./workspace.mjs";

// A plain `npm install` leaves a layout that pnpm cannot build on.
const modules = join(root, "node_modules");
if (existsSync(join(modules, ".package-lock.json"))) rmSync(modules, { recursive: true });
run(`${pnpm} install --frozen-lockfile`);
