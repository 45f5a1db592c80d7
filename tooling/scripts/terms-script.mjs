// Bundles the script of the bidders' page, which quotes bids with the libraries' own code. It is written as a string,
// so that @exactbic/report can put it into a page in Node and in a browser alike.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root, sourceAliases } from "./workspace.mjs";

const FOLDER = "packages/report/src/terms";

/** zod's messages in other languages than English would be almost half of the script. */
const withoutLocales = {
  name: "without zod's locales",
  setup: ({ onLoad }) => onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: "export {};" })),
};

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: [`${FOLDER}/script.ts`],
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  format: "iife",
  target: "es2022",
  legalComments: "none",
  alias: sourceAliases,
  // A quote solves no linear program, and this solver is under the GPL.
  external: ["glpk.js", "glpk.js/*"],
  plugins: [withoutLocales],
  logLevel: "warning",
});

/** A package's licence, which must go wherever its code does. */
function licenceOf(folder) {
  const files = readdirSync(join(root, folder));
  const file = files.find((name) => /^licen[cs]e/i.test(name)) ?? "README.md";
  const text = readFileSync(join(root, folder, file), "utf8");
  return `${folder.split("node_modules/").at(-1)}\n${text.slice(text.lastIndexOf("Copyright")).trim()}`;
}

const bundled = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
  ([, input]) => input.bytesInOutput > 0,
);
const packages = new Set(bundled.flatMap(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
const script = `${outputFiles[0].text}/*\n${[...packages].sort().map(licenceOf).join("\n\n")}\n*/`.replaceAll("\r", "");
if (/<\/script|<!--/i.test(script)) throw new Error("The script of the bidders' page would end its own element.");

const hash = createHash("sha256").update(script).digest("base64");
writeFileSync(
  join(root, FOLDER, "script.generated.js"),
  `// Generated from script.ts.\nexport const script = ${JSON.stringify(script)};\nexport const hash = "${hash}";\n`,
);
