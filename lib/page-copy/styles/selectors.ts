// A selector may go by what a copy leaves out: an attribute, a hidden child, or a state such as `:hover`. Each such
// trait is tried on the live page. The elements that have it get its number, and the selector goes by that instead.
import { type CssNode, clone, generate, ident, parse, type SelectorList, walk } from 'css-tree';
import { STILLS, WAS } from '../elements/pictures.js';

export const TRAITS = 'data-fl';

/** These match the same in a copy. */
const LASTING = /^(is|not|where|root|scope|host|host-context|lang|dir|(nth|first|last|only)-.*)$/;
const OLD_PSEUDO_ELEMENTS = /^(before|after|first-line|first-letter)$/;

export const byTrait = (number: number): string => `[${TRAITS}~="${number}"]`;

const isPseudoElement = (node: CssNode): boolean =>
  node.type === 'PseudoElementSelector' ||
  (node.type === 'PseudoClassSelector' && OLD_PSEUDO_ELEMENTS.test(node.name));

/** Gives a node other text. */
const respell = (node: CssNode, value: string): CssNode => Object.assign(node, { type: 'Raw', value });

/** Each selector of a list, with the list around it written in place of `&`. */
export function selectorsIn(list: string, parent: string): CssNode[] {
  try {
    const tree = parse(list, { context: 'selectorList' }) as SelectorList;
    if (!list.includes('&')) return tree.children.toArray();
    walk(tree, { visit: 'NestingSelector', enter: (node) => void respell(node, `:is(${parent})`) });
    return (parse(generate(tree), { context: 'selectorList' }) as SelectorList).children.toArray();
  } catch {
    return [];
  }
}

export function query(root: ParentNode, selector: string): Element[] {
  try {
    return [...root.querySelectorAll(selector)];
  } catch {
    return [];
  }
}

/** The elements that a selector may style, and the pseudo-element of theirs that it is for. It errs towards more. */
export function subjectsOf(selector: CssNode, root: Document | ShadowRoot): [Element[], string] {
  const tree = clone(selector);
  walk(tree, (node) => {
    if (node.type === 'PseudoClassSelector' && node.name === 'scope') respell(node, ':is(*)');
  });
  const parts = tree.type === 'Selector' ? tree.children.toArray() : [];
  const cut = parts.findIndex(isPseudoElement);
  const own = cut < 0 ? parts : parts.slice(0, cut);
  const pseudo = cut < 0 ? '' : generate(parts[cut] as CssNode).replace(/^:+/, '::');
  const last = own.slice(own.findLastIndex(({ type }) => type === 'Combinator') + 1);
  const { host } = root as Partial<ShadowRoot>;
  if (host && last.some((node) => generate(node).includes(':host'))) return [[host], pseudo];
  const start = own[0]?.type === 'Combinator' ? '*' : '';
  return [query(root, start + own.map((node) => generate(node)).join('') + (last.length ? '' : '*')), pseudo];
}

/** What the selectors of a copy go by. */
export interface Names {
  classes: Set<string>;
  ids: Set<string>;
  /** Returns the number of a trait. */
  trait(selector: string): number;
}

function typeSelector(name: string): string {
  if (STILLS.includes(name)) return `:is(${name},img:where([${WAS}=${name}]))`;
  return name === 'img' ? `img:where(:not([${WAS}]))` : name;
}

/** The selector for the copy. It has the same specificity. */
export function rewriteSelector(selector: CssNode, names: Names): string {
  const tree = clone(selector);
  const ofPseudoElement = new Set<CssNode>();
  const relations = new Map<CssNode, number>();
  walk(tree, {
    enter(node: CssNode) {
      if (node.type === 'Selector') {
        const parts = node.children.toArray();
        const cut = parts.findIndex(isPseudoElement);
        if (cut >= 0) for (const part of parts.slice(cut)) ofPseudoElement.add(part);
      }
      if (node.type === 'ClassSelector') names.classes.add(ident.decode(node.name));
      if (node.type === 'IdSelector') names.ids.add(ident.decode(node.name));
      if (node.type === 'TypeSelector') respell(node, typeSelector(node.name));
      const isState = node.type === 'PseudoClassSelector' && !LASTING.test(node.name);
      if (ofPseudoElement.has(node) || !(isState || node.type === 'AttributeSelector')) return undefined;
      const number = names.trait(generate(node));
      if (isState && node.name === 'has') return void relations.set(node, number);
      respell(node, byTrait(number));
      return walk.skip;
    },
    leave(node: CssNode) {
      const number = relations.get(node);
      // The second half matches nothing, and is there for its specificity.
      if (number !== undefined) respell(node, `:is(:where(${byTrait(number)}),:not(*)${generate(node)})`);
    },
  });
  return generate(tree);
}
