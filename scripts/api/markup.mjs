// The record's sections on what HTML and CSS can name: elements, parts and tokens.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';
import { elementsManifest } from '../build/elements-manifest.mjs';
import { root } from '../setup/checkout.mjs';
import { nodesIn, OPTIONS } from './declarations.mjs';

const sorted = (names) => [...new Set(names)].sort();
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => join(root, folder, name));

function elementSection({ tagName, attributes, slots, events }) {
  const lines = [
    ...attributes.map(({ name, type }) => `attribute ${name}: ${type.text}`),
    ...slots.map(({ name }) => `slot ${name || '(default)'}`),
    ...events.map(({ name }) => `event ${name}`),
  ];
  return [`<${tagName}>`, sorted(lines)];
}

/** The expression that a node gives as a `part`, in each of the ways in which lib/ does that. */
function partIn(node) {
  if (ts.isPropertyAssignment(node) && node.name.getText() === 'part') return node.initializer;
  if (!ts.isCallExpression(node)) return undefined;
  const [first, second, third] = node.arguments;
  const isPart = second?.getText() === "'part'";
  return { createPaintLayer: first, part: second, reflect: isPart && third }[node.expression.getText()];
}

/** The words that an expression can come to, as far as its type tells. */
function wordsOf(node, checker) {
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap(({ expression, literal }) => [
      ...wordsOf(expression, checker),
      literal.text,
    ]);
    return [node.head.text, ...spans].flatMap((text) => text.split(' '));
  }
  const type = checker.getTypeAtLocation(node);
  return (type.isUnion() ? type.types : [type]).flatMap((one) =>
    one.isStringLiteral() ? one.value.split(' ') : [],
  );
}

function partSections() {
  const groups = {
    'Parts of tours, hints, checklists and demos': ['overlay', 'tour', 'hints', 'checklist', 'demo']
      .map((name) => `lib/${name}`)
      .flatMap(filesIn),
    'Parts of the stepper': filesIn('lib/stepper'),
  };
  const program = ts.createProgram(Object.values(groups).flat(), OPTIONS);
  const checker = program.getTypeChecker();
  const partsOf = (file) =>
    nodesIn(program.getSourceFile(file))
      .map(partIn)
      .flatMap((part) => (part ? wordsOf(part, checker) : []))
      .filter(Boolean);
  return Object.entries(groups).map(([heading, files]) => [heading, sorted(files.flatMap(partsOf))]);
}

const tokens = () =>
  filesIn('styles').flatMap(
    (file) => readFileSync(file, 'utf8').match(/(?<=var\(\s*)--footlight-[\w-]+/g) ?? [],
  );

export const markupSections = () =>
  Object.fromEntries([
    ...elementsManifest().modules[0].declarations.map(elementSection),
    ...partSections(),
    ['Tokens', sorted(tokens())],
  ]);
