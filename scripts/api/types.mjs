// The record's sections on exports and their types.
import ts from 'typescript-5';
import { modules, scriptTags } from '../build/entries.mjs';
import { nodesIn, readDeclarations, statementOf } from './declarations.mjs';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const print = (node, file) => printer.printNode(ts.EmitHint.Unspecified, node, file);

const IN_FULL =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.InTypeAlias |
  ts.NodeBuilderFlags.MultilineObjectLiterals;

/** A type inferred from a schema says nothing of its fields as it is written. */
const isInferred = (node) => ts.isTypeAliasDeclaration(node) && /^InferOutput</.test(node.type.getText());

const isChoice = (node) =>
  ts.isIndexedAccessTypeNode(node) && /^\(typeof \w+\)\[number\]$/.test(node.getText());

export async function typeSections() {
  const { checker, files, isOurs, targetOf, exportsOf } = await readDeclarations();

  /** A type that is drawn from a list of allowed values is recorded as those values. */
  function withChoices(text, node) {
    return nodesIn(node)
      .filter(isChoice)
      .reduce((whole, choice) => {
        const list = targetOf(checker.getSymbolAtLocation(choice.objectType.type.exprName));
        const values = nodesIn(list.valueDeclaration).filter(ts.isStringLiteral);
        return whole.replace(choice.getText(), values.map(({ text }) => `'${text}'`).join(' | '));
      }, text);
  }

  function textOf(node) {
    if (!isInferred(node)) {
      const text = print(statementOf(node), node.getSourceFile());
      return withChoices(text.replace(/^(export )?(declare )?/, ''), node);
    }
    const type = checker.typeToTypeNode(checker.getTypeAtLocation(node), undefined, IN_FULL);
    return `type ${node.name.text} = ${print(type, node.getSourceFile())};`;
  }

  const isTopLevel = (node) => !ts.isSourceFile(node) && ts.isSourceFile(statementOf(node).parent);
  const mentionedIn = (declaration) =>
    nodesIn(declaration)
      .filter((node) => ts.isIdentifier(node) && !ts.findAncestor(node, isChoice))
      .flatMap((name) => checker.getSymbolAtLocation(name) ?? [])
      .flatMap((symbol) => targetOf(symbol).declarations ?? [])
      .filter((node) => isOurs(node) && isTopLevel(node) && !ts.isModuleDeclaration(node));

  const sections = {};
  const exported = new Set();
  for (const { name, source } of modules) {
    sections[name] = exportsOf(source).flatMap(({ name, symbol }) => {
      if (name !== symbol.name || symbol.declarations.some((node) => exported.has(node))) {
        return `export { ${symbol.name} as ${name} };`;
      }
      for (const node of symbol.declarations) exported.add(node);
      return symbol.declarations.map(textOf);
    });
  }
  for (const { name, source } of scriptTags) {
    const values = exportsOf(source).filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value);
    sections[name] = values.map(({ name }) => `Footlight.${name}`);
  }

  const augmentations = files.flatMap((file) => file.statements.filter(ts.isModuleDeclaration));
  sections['Added to other types'] = augmentations.map(textOf).sort();

  const reached = new Set([...exported, ...augmentations]);
  const unnamed = [];
  for (const node of reached) {
    if (!exported.has(node) && !augmentations.includes(node)) unnamed.push(textOf(node));
    if (!isInferred(node)) for (const mentioned of mentionedIn(node)) reached.add(mentioned);
  }
  sections['Not exported, but part of the types above'] = unnamed.sort();
  return sections;
}
