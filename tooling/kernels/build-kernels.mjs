#!/usr/bin/env node
// Compiles each assembly/NAME.kernel.ts of the current package to src/NAME.generated.ts, which exports the
// WebAssembly binary as base64. Inlining it lets a library load in Node and in a browser bundle alike.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const SUFFIX = ".kernel.ts";
const OPTIONS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort="];

async function compile(path) {
  let binary;
  const { error, stderr } = await asc.main([path, "--outFile", "kernel.wasm", ...OPTIONS], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${path} did not compile:\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

const files = existsSync("assembly") ? readdirSync("assembly").filter((file) => file.endsWith(SUFFIX)) : [];
for (const file of files) {
  const base64 = await compile(`assembly/${file}`);
  const source = `// Generated from assembly/${file}.\nexport const wasmBase64: string = "${base64}";\n`;
  writeFileSync(`src/${file.slice(0, -SUFFIX.length)}.generated.ts`, source);
}
