// npm runs this after a plain `npm install` in a clone, and when it installs exactbic from a git URL. Both need only
// the command, which is bundled straight from the sources.
import { libraries, manifestOf, run } from "./workspace.mjs";

// Under pnpm, the workspace's own build follows.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  for (const folder of libraries) {
    if (manifestOf(folder).scripts.kernels) run("node ../../tooling/kernels/build-kernels.mjs", folder);
  }
  await import("./bundle.mjs");
  console.log('exactbic is built: try "npx exactbic --help". "npm start" runs a demo and "npm test" the tests.');
}
