// The custom-elements manifest, from the doc comments of the classes that have a `@tag`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';
import { root } from '../setup/checkout.mjs';

const FOLDER = join(root, 'lib/stepper');
const MODULE = 'dist/stepper/index.js';

/** "Likewise `back-` and `skip-icon`." after `next-icon` names two more of its kind. */
function withSiblings(item) {
  const [sentence] = item.description.match(/ Likewise .*/) ?? [''];
  const suffix = item.name.replace(/^[a-z]+/, '');
  const siblings = [...sentence.matchAll(/`([a-z]+)-/g)].map(([, button]) => ({
    ...item,
    name: button + suffix,
    description: `As \`${item.name}\`, for the ${button} button.`,
  }));
  return [{ ...item, description: item.description.replace(sentence, '') }, ...siblings];
}

/** Each `@tag {type} name - description` line of a comment. The type and the name may be absent. */
function tagged(comment, tag) {
  const line = new RegExp(`@${tag} (?:\\{(.+?)\\} )?(?:(\\S+) )?- (.+)`, 'g');
  return [...comment.matchAll(line)].flatMap(([, type, name = '', description]) =>
    withSiblings({ name, description, ...(type && { type: { text: type } }) }),
  );
}

const summaryOf = (node) => ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment);
const tagOf = (node, name) => ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);

function fieldsOf({ members }) {
  const isPublic = (member) => ts.isIdentifier(member.name) && !tagOf(member, 'internal');
  const hasSetter = ({ name }) =>
    members.some((other) => ts.isSetAccessor(other) && other.name.text === name.text);
  return members
    .filter((member) => (ts.isPropertyDeclaration(member) || ts.isGetAccessor(member)) && isPublic(member))
    .map((member) => ({
      kind: 'field',
      name: member.name.text,
      description: summaryOf(member),
      type: { text: member.type.getText() },
      ...(ts.isGetAccessor(member) && !hasSetter(member) && { readonly: true }),
    }));
}

function describe(element) {
  const comment = element.jsDoc.at(-1).getText();
  const members = fieldsOf(element);
  return {
    kind: 'class',
    customElement: true,
    name: element.name.text,
    tagName: tagOf(element, 'tag').comment,
    description: summaryOf(element),
    superclass: { name: 'HTMLElement', package: 'global:' },
    members,
    attributes: tagged(comment, 'attr').map((attribute) => ({
      ...attribute,
      fieldName: members.find(({ name }) => name === attribute.name)?.name,
    })),
    events: tagged(comment, 'fires').map((event) => ({
      ...event,
      type: { text: `StepperEventMap['${event.name}']` },
    })),
    slots: tagged(comment, 'slot'),
    cssParts: tagged(comment, 'csspart'),
    cssProperties: tagged(comment, 'cssprop'),
  };
}

const parse = (file) =>
  ts.createSourceFile(file, readFileSync(join(FOLDER, file), 'utf8'), ts.ScriptTarget.Latest, true);

export function elementsManifest() {
  const declarations = readdirSync(FOLDER)
    .sort()
    .flatMap((file) => parse(file).statements)
    .filter((node) => ts.isClassDeclaration(node) && tagOf(node, 'tag'))
    .map(describe);
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: MODULE } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: MODULE } },
  ]);
  return {
    schemaVersion: '2.1.0',
    modules: [{ kind: 'javascript-module', path: MODULE, declarations, exports }],
  };
}
