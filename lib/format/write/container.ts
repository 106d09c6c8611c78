// A list or an object of a JSON text, cut into its items with the comments that belong to each, so that items can be
// added, removed and moved with nothing else changing. jsonc-parser's own `modify` loses commas and comments at this.
import type { Node } from 'jsonc-parser';

export interface Item {
  /** The comments before it, with the space after them. */
  lead: string;
  /** The value, or the name and the value. Empty where only an item's comments are left. */
  body: string;
  /** What stands between it and its comma. */
  beforeComma: string;
  /** The rest of its last line. */
  trail: string;
}

export interface Container {
  /** The opening bracket, and the rest of its line. */
  head: string;
  items: Item[];
  /** The white space before each item. It stays where it is when items move. */
  indents: string[];
  hasLastComma: boolean;
  /** All after the last item, to the closing bracket. */
  tail: string;
}

/** Between two items there is nothing but comments, white space and a comma. */
const PIECE = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|[\s\S]/g;

/** Where in a gap a character first stands outside a comment. */
const find = (gap: string, wanted: RegExp): number =>
  [...gap.matchAll(PIECE)].find(([piece]) => piece.length === 1 && wanted.test(piece))?.index ?? -1;

/** The comments in any piece of JSON. Strings are matched too, so that a `//` in one is passed over. */
export const commentsIn = (json: string): string[] =>
  (json.match(/"(?:[^"\\]|\\.)*"|\/\/[^\r\n]*|\/\*[\s\S]*?\*\//g) ?? []).filter((piece) => piece[0] === '/');

/** Cuts a gap at its first line break. With none, all of it goes with what follows. */
function splitAtLineEnd(gap: string): [sameLine: string, rest: string] {
  const at = Math.max(0, find(gap, /[\r\n]/));
  return [gap.slice(0, at), gap.slice(at)];
}

export function readContainer(text: string, { offset, length, children = [] }: Node): Container {
  const end = offset + length - 1;
  let [head, rest] = splitAtLineEnd(text.slice(offset + 1, children[0]?.offset ?? end));
  let hasLastComma = false;
  const indents: string[] = [];
  const items = children.map((child, at) => {
    const lead = rest.trimStart();
    indents.push(rest.slice(0, rest.length - lead.length));
    const gap = text.slice(child.offset + child.length, children[at + 1]?.offset ?? end);
    const comma = find(gap, /,/);
    const [trail, after] = splitAtLineEnd(gap.slice(comma + 1));
    hasLastComma = comma >= 0;
    rest = after;
    const body = text.slice(child.offset, child.offset + child.length);
    return { lead, body, beforeComma: gap.slice(0, Math.max(0, comma)), trail };
  });
  return { head: text[offset] + head, items, indents, hasLastComma, tail: rest + text[end] };
}

const endsInLineComment = (gap: string): boolean => !!gap.match(PIECE)?.at(-1)?.startsWith('//');

export function writeContainer(
  { head, items, indents, hasLastComma, tail }: Container,
  lineEnd: string,
): string {
  const last = items.findLastIndex(({ body }) => body);
  let text = head;
  let gap = head.slice(1);
  // What comes after a line comment must begin a line.
  const add = (next: string): string =>
    (text += endsInLineComment(gap) && !/^[\r\n]/.test(next) ? lineEnd + next : next);
  items.forEach(({ lead, body, beforeComma, trail }, at) => {
    const comma = body && (at < last || hasLastComma) ? ',' : '';
    add(`${indents[at]}${lead}${body}${beforeComma}${comma}${trail}`);
    gap = (body ? '' : lead) + beforeComma + trail;
  });
  return add(tail);
}
