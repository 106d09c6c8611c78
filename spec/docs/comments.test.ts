import ts from 'typescript-5';
import { expect, test } from 'vitest';
import { readDeclarations, statementOf } from '../../scripts/api/declarations.mjs';
import { modules } from '../../scripts/build/entries.mjs';

const hasComment = (node) => statementOf(node).jsDoc?.some(({ comment, tags }) => comment || tags);

/** Inherited members count, as do those of each side of a union: an editor shows them all. */
function membersOf(symbol, checker) {
  if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  return (type.isUnion() ? type.types : [type]).flatMap((side) => side.getProperties());
}

test('every exported name, and each of its members, has a doc comment', { timeout: 300_000 }, async () => {
  const { checker, exportsOf, isOurs, pathOf } = await readDeclarations();
  const names = modules
    .flatMap(({ source }) => exportsOf(source))
    .flatMap(({ name, symbol }) => [
      { name, symbol },
      // The fields of a file are inferred from its definition, and described in its JSON Schema.
      ...(['TourFile', 'OnboardingFile'].includes(name) ? [] : membersOf(symbol, checker))
        .filter((member) => !member.name.startsWith('#'))
        .map((member) => ({ name: `${name}.${member.name}`, symbol: member })),
    ])
    .filter(({ symbol }) => symbol.declarations?.some(isOurs));
  expect(names.map(({ name }) => name)).toEqual(expect.arrayContaining(['createTour', 'TourOptions.steps']));

  const bare = names
    .filter(({ symbol }) => !symbol.declarations.some(hasComment))
    .map(({ name, symbol }) => `${name} in lib/${pathOf(symbol.declarations[0]).replace('.d.ts', '.ts')}`);
  expect([...new Set(bare)]).toEqual([]);
});
