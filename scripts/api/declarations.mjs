// Reads the declarations that users get. TypeScript 7 has no API, so this uses 5.
import { join, relative } from 'node:path';
import ts from 'typescript-5';
import { modules, scriptTags } from '../build/entries.mjs';
import { buildTypes, typesOf } from '../build/types.mjs';
import { withWorkFolder } from '../build/work-folder.mjs';

export const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

function read(folder) {
  const program = ts.createProgram(
    [...modules, ...scriptTags].map((entry) => typesOf(entry, folder)),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const pathOf = (node) => relative(folder, node.getSourceFile().fileName);
  const isOurs = (node) => !pathOf(node).startsWith('..');
  const targetOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** The exports of a source file, by name. */
  const exportsOf = (source) => {
    const file = program.getSourceFile(join(folder, relative('lib', source).replace(/\.ts$/, '.d.ts')));
    return checker
      .getExportsOfModule(checker.getSymbolAtLocation(file))
      .map((symbol) => ({ name: symbol.name, symbol: targetOf(symbol) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  };
  return { checker, files: program.getSourceFiles().filter(isOurs), pathOf, isOurs, targetOf, exportsOf };
}

/** Builds the declarations afresh, away from dist/, and returns the means to walk them. */
export const readDeclarations = () =>
  withWorkFolder(async (folder) => {
    await buildTypes(folder);
    return read(folder);
  });

/** A node and all that are in it. */
export function nodesIn(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesIn(child, found));
  return found;
}

/** The statement that a declaration is, or for a variable is in. */
export const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
