// Writes the API reference of every library's main entry to docs/api. The `internal` entries promise nothing.
import { Application } from "typedoc";
import { libraries, manifestOf, root } from "../scripts/workspace.mjs";

process.chdir(root);
const app = await Application.bootstrapWithPlugins({
  name: "exactbic",
  entryPoints: libraries.map((folder) => `${folder}/src/index.ts`),
  tsconfig: "tsconfig.libraries.json",
  readme: "none",
  disableSources: true,
  excludePrivate: true,
  validation: { notExported: false },
});
const project = await app.convert();
if (!project) process.exit(1);
// TypeDoc names a module after its path from the folder that all the entries share.
for (const module of project.children) module.name = manifestOf(`packages/${module.name.split("/")[0]}`).name;
app.validate(project);
await app.generateDocs(project, "docs/api");
if (app.logger.hasErrors()) process.exit(1);
