import { join } from "node:path";
import ts from "typescript";
import { libraries, manifestOf, root } from "../tooling/scripts/workspace.mjs";

/** What each library's main entry exports, by package name. A name that is only a type is listed as "type Name". */
export function exportedNames() {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const entryOf = (folder) => join(root, folder, "src/index.ts");
  const program = ts.createProgram(libraries.map(entryOf), options);
  const checker = program.getTypeChecker();
  const spell = (symbol) => {
    const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const typeOnly = symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
    return flags & ts.SymbolFlags.Value && !typeOnly ? symbol.name : `type ${symbol.name}`;
  };
  return Object.fromEntries(
    libraries.map((folder) => {
      const entry = checker.getSymbolAtLocation(program.getSourceFile(entryOf(folder)));
      return [manifestOf(folder).name, checker.getExportsOfModule(entry).map(spell).sort()];
    }),
  );
}
