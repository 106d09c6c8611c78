// Changes to the text of a tour file. Each touches only the lines that it must.
import { findNodeAtLocation, getNodeValue, type JSONPath, type Node, parseTree } from 'jsonc-parser';
import { isPlain } from '../../shared/objects.js';
import { type Container, commentsIn, type Item, readContainer, writeContainer } from './container.js';

const lineEndOf = (text: string): string => /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';

const indentUnitOf = (text: string): string => /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';

const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(
    text
      .slice(0, offset)
      .split(/[\r\n]/)
      .at(-1) ?? '',
  )?.[0] ?? '';

/** JSON on one line, spaced as a person would. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isPlain(value)) return JSON.stringify(value);
  const fields = fieldsOf(value);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

const fieldsOf = (object: object): string[] =>
  Object.entries(object).flatMap(([key, value]) =>
    value === undefined ? [] : `${JSON.stringify(key)}: ${inline(value)}`,
  );

function nodeAt(text: string, path: JSONPath): Node | undefined {
  // The marks that editors leave at either end are no JSON, and must keep their place.
  const json = text.replace(/^\uFEFF+/, (marks) => ' '.repeat(marks.length));
  const root = parseTree(json, [], { allowTrailingComma: true });
  return root && findNodeAtLocation(root, path);
}

const sourceOf = (text: string, { offset, length }: Node): string => text.slice(offset, offset + length);

/** What begins a new line under a node. */
const lineBreakAt = (text: string, { offset }: Node): string => lineEndOf(text) + indentAt(text, offset);

const replace = (text: string, { offset, length }: Node, written: string): string =>
  text.slice(0, offset) + written + text.slice(offset + length);

function change(text: string, node: Node, edit: (container: Container) => void): string {
  const container = readContainer(text, node);
  edit(container);
  return replace(text, node, writeContainer(container, lineEndOf(text)));
}

/** `first` is the white space before and after an item that has no neighbour to go by. */
function insert(container: Container, at: number, body: string, first: [string, string]): void {
  const { items, indents, tail } = container;
  if (!items.length && !/[\r\n]/.test(tail)) container.tail = first[1] + tail.trimStart();
  indents.push(items.length ? (indents.at(-1) as string) || (items.length > 1 ? '' : ' ') : first[0]);
  items.splice(at, 0, { lead: '', body, beforeComma: '', trail: '' });
}

function remove(container: Container, at: number): void {
  const { items, indents } = container;
  items.splice(at, 1);
  indents.splice(at || Math.min(1, items.length), 1);
  if (!items.length && container.head.length === 1) container.tail = container.tail.replace(/^\s+(?=.$)/, '');
}

/** What is left of an item that goes: its comments, if it has any. */
function remainsOf({ lead, body, beforeComma, trail }: Item, lineBreak: string): Item | undefined {
  const comments = [lead, ...commentsIn(body), beforeComma, trail].map((gap) => gap.trim()).filter(Boolean);
  return comments.length
    ? { lead: comments.join(lineBreak), body: '', beforeComma: '', trail: '' }
    : undefined;
}

/** The list keeps its lines, and an item that it had before keeps its comments. */
function replaceItems(text: string, list: Node, values: unknown[]): string {
  const children = list.children as Node[];
  return change(text, list, (container) => {
    const old = container.items.map((item, at) => ({
      item,
      json: JSON.stringify(getNodeValue(children[at] as Node)),
    }));
    const items = values.map((value): Item => {
      const at = old.findIndex(({ json }) => json === JSON.stringify(value));
      const [kept] = at < 0 ? [] : old.splice(at, 1);
      return kept?.item ?? { lead: '', body: inline(value), beforeComma: '', trail: '' };
    });
    const remains = old.flatMap(({ item }) => remainsOf(item, lineBreakAt(text, children[0] as Node)) ?? []);
    const { indents } = container;
    container.items = [...remains, ...items];
    container.indents = container.items.map((_, at) => indents[at] ?? (indents.at(-1) || ' '));
  });
}

/** Comments inside the old value that have no place in the new one go above it. */
function replaceValue(text: string, node: Node, value: unknown): string {
  const source = sourceOf(text, node);
  const comments = commentsIn(source);
  const isLaidOut = comments.length > 0 || /[\r\n]/.test(source);
  if (isLaidOut && node.type === 'array' && node.children?.length && Array.isArray(value))
    return replaceItems(text, node, value);
  const item = node.parent?.type === 'property' ? node.parent : node;
  const above = comments.map((comment) => comment + lineBreakAt(text, item)).join('');
  return text.slice(0, item.offset) + above + replace(text, node, inline(value)).slice(item.offset);
}

/** Sets the value at a path, and makes the objects on the way. A new name goes after the last of `after`, or at the end. */
export function setValue(text: string, path: JSONPath, value: unknown, after?: readonly string[]): string {
  const node = nodeAt(text, path);
  if (node) return replaceValue(text, node, value);
  const [key, holderPath] = [path.at(-1) as string, path.slice(0, -1)];
  const holder = nodeAt(text, holderPath);
  if (holder?.type !== 'object') return setValue(text, holderPath, { [key]: value });
  const names = (holder.children ?? []).map(({ children }) => children?.[0]?.value);
  const at = after ? names.findLastIndex((name) => after.includes(name)) + 1 : names.length;
  return change(text, holder, (container) =>
    insert(container, at, fieldsOf({ [key]: value }).join(), [' ', ' ']),
  );
}

/** Takes a name out of its object. Its comments stay. */
export function removeValue(text: string, path: JSONPath): string {
  const property = nodeAt(text, path)?.parent;
  const holder = property?.parent;
  if (!property || holder?.type !== 'object') return text;
  const at = holder.children?.indexOf(property) ?? -1;
  return change(text, holder, (container) => {
    const remains = remainsOf(container.items[at] as Item, lineBreakAt(text, property));
    if (remains) container.items[at] = remains;
    else remove(container, at);
  });
}

function changeSteps(text: string, edit: (container: Container, list: Node) => void): string {
  const list = nodeAt(text, ['steps']) as Node;
  return change(text, list, (container) => edit(container, list));
}

/** The step is laid out as its neighbours are: on one line, or with a line for each option. */
export function insertStep(text: string, at: number, step: object): string {
  const [lineEnd, unit] = [lineEndOf(text), indentUnitOf(text)];
  return changeSteps(text, (container, list) => {
    const outer = lineEnd + indentAt(text, list.offset);
    const last = list.children?.at(-1);
    const own = last ? lineEnd + indentAt(text, last.offset) : outer + unit;
    const isSpread = container.items.length ? container.items.some(({ body }) => /[\r\n]/.test(body)) : true;
    const fields = fieldsOf(step).map((field) => own + unit + field);
    insert(container, at, isSpread && fields.length ? `{${fields.join()}${own}}` : inline(step), [
      own,
      outer,
    ]);
  });
}

/** The step's own comments go with it. */
export const deleteStep = (text: string, at: number): string =>
  changeSteps(text, (container) => remove(container, at));

export const moveStep = (text: string, from: number, to: number): string =>
  changeSteps(text, ({ items }) => void items.splice(to, 0, ...items.splice(from, 1)));
