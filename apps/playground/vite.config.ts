import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Writes the licences of the packages in a bundle beside it. Vite's own list leaves out a worker's packages. */
function licences(fileName: string): Plugin {
  return {
    name: "licences",
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
      const folders = new Set(modules.flatMap((id) => /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id) ?? []));
      const notices = [...folders].sort().map((folder) => {
        const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
        const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
        return `## ${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
      });
      this.emitFile({ type: "asset", fileName, source: notices.join("\n") });
    },
  };
}

export default defineConfig({
  // Relative addresses, so that the build runs from any folder of any host.
  base: "./",
  resolve: {
    alias: [
      { find: /^@exactbic\/([\w-]+)\/internal$/, replacement: `${fromHere("../../packages")}/$1/src/internal.ts` },
      { find: /^@exactbic\/([\w-]+)$/, replacement: `${fromHere("../../packages")}/$1/src/index.ts` },
      // glpk.js is under the GPL, and linkedom only stands in for a page where there is none.
      { find: /^(glpk\.js.*|linkedom)$/, replacement: fromHere("src/left-out.ts") },
      // The runtime without its GPU backends is half the size.
      { find: /^onnxruntime-web$/, replacement: "onnxruntime-web/wasm" },
    ],
  },
  plugins: [licences("licences-page.md")],
  worker: { format: "es", plugins: () => [licences("licences-worker.md")] },
  build: {
    target: "es2022",
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks: { ineffectiveDynamicImport: false, bundlerTimings: false } },
  },
});
