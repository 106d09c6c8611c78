import { selectorsFor } from '../../selectors/selectors-for.js';
import { isVisible } from '../../target/find/visible.js';

/** Below this likeness, a guess is more noise than help. */
const LEAST_LIKENESS = 0.34;

/** Text longer than this belongs to a container, and does not name it. */
const LONGEST_NAME = 60;

const NAMING_ATTRIBUTES = [
  'data-testid',
  'data-test',
  'data-tour',
  'name',
  'aria-label',
  'placeholder',
  'title',
  'href',
];

function pairsOf(text: string): Set<string> {
  const letters = ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '')} `;
  return new Set([...letters].slice(1).map((letter, at) => letters[at] + letter));
}

/** Dice's coefficient over pairs of letters: 1 for the same word, 0 for nothing in common. */
function likeness(a: string, b: string): number {
  const [ours, theirs] = [pairsOf(a), pairsOf(b)];
  return (2 * [...ours].filter((pair) => theirs.has(pair)).length) / (ours.size + theirs.size);
}

function namesOf(element: Element): string[] {
  const text = element.childElementCount < 3 ? (element.textContent ?? '').trim() : '';
  const attributes = NAMING_ATTRIBUTES.map((name) => element.getAttribute(name) ?? '');
  return [element.getAttribute('id') ?? '', ...element.classList, ...attributes, text].filter(
    (name) => name && name.length <= LONGEST_NAME,
  );
}

/** The ids, classes and attribute values in a piece of CSS. */
const wordsIn = (css: string): string[] =>
  [...css.matchAll(/[#.]([\w-]+)|=\s*["']?([^"'\]]+)/g)].map(([, name, value]) => name ?? value ?? '');

/** A short name for an element in a message: its id or class, where that finds it. */
export function nameFor(element: Element): string {
  const selectors = selectorsFor(element);
  return (
    selectors.find((selector) => /^[#.][^ ]+$/.test(selector)) ?? selectors[0] ?? `<${element.localName}>`
  );
}

function* everyElement(root: ParentNode): Iterable<Element> {
  for (const element of root.querySelectorAll('*')) {
    if (element.localName === 'footlight-tour') continue;
    yield element;
    if (element.shadowRoot) yield* everyElement(element.shadowRoot);
  }
}

/** A selector for the visible element most like the one that `selector` used to find. */
export function suggest(selector: string, title: string): string | undefined {
  const [first = ''] = selector.split(' or ');
  const last = first.split('>>>').pop()?.trim() ?? '';
  const compounds = last.match(/(?:\[[^\]]*\]|[^\s>+~])+/g) ?? [];
  const subject = compounds.pop() ?? '';
  const byText = /^(?:text|aria)\/([^[]*)/.exec(last)?.[1];
  const wanted = byText ? [byText] : wordsIn(subject);
  const around = byText ? [] : compounds.flatMap(wordsIn);
  const tag = byText ? undefined : /^[a-z][\w-]*/.exec(subject)?.[0];

  /** How well some names answer to some words, from 0 to 1. */
  const answer = (words: string[], names: string[]): number =>
    words.reduce((sum, word) => sum + Math.max(0, ...names.map((name) => likeness(word, name))), 0) /
    (words.length || 1);
  const namesAround = (element: Element): string[] =>
    element.parentElement ? [...namesOf(element.parentElement), ...namesAround(element.parentElement)] : [];

  // A widget may stand beside the body. The body's own classes only tell the state of the page.
  const candidates = [...everyElement(document.documentElement)].filter(
    (element) => element !== document.body && !document.head.contains(element),
  );
  const scored = candidates.flatMap((element) => {
    const names = namesOf(element);
    const isOfTag = element.localName === tag;
    const own = Math.max(
      wanted.length ? answer(wanted, names) : Number(isOfTag) / 2,
      title ? answer([title], names) * 0.6 : 0,
    );
    if (own < LEAST_LIKENESS) return [];
    return {
      element,
      score: own + (isOfTag ? 0.15 : 0) + (around.length && answer(around, namesAround(element)) / 2),
    };
  });
  const best = scored.sort((a, b) => b.score - a.score).find(({ element }) => isVisible(element));
  return best && selectorsFor(best.element)[0];
}
