// A card, a row or an icon's button often has no name of its own, but holds something that has.
import type { PageData } from './data/page-data.js';
import { ownWaysOf, type Way } from './own-selectors.js';

const MOST_INNER_ELEMENTS = 40;
/** How far up a card or a row is looked for. */
const FARTHEST_HOLDER = 3;

const cssOf = (ways: Way[]): string[] =>
  ways.filter(({ kind }) => kind !== 'text').map(({ selector }) => selector);

/** The first selector for an element by what it holds, if any finds it alone. */
function byWhatItHolds(holder: Element, page: PageData): string | undefined {
  const root = holder.getRootNode() as ParentNode;
  const isUnique = (selector: string): boolean => root.querySelectorAll(selector).length === 1;
  const tag = CSS.escape(holder.localName);
  const outers = [...cssOf(ownWaysOf(holder, page, false)), tag];
  for (const inner of [...holder.querySelectorAll('*')].slice(0, MOST_INNER_ELEMENTS)) {
    const name = cssOf(ownWaysOf(inner, page, false)).find(isUnique);
    if (!name) continue;
    const path = inner.parentElement === holder ? `> ${name}` : name;
    const selector = outers.map((outer) => `${outer}:has(${path})`).find(isUnique);
    if (selector) return selector;
  }
}

export function* holdingWaysOf(element: Element, own: Way[], page: PageData): Iterable<Way> {
  const direct = byWhatItHolds(element, page);
  if (direct) yield { selector: direct, kind: 'path' };
  let holder = element.parentElement;
  for (let level = 0; holder && level < FARTHEST_HOLDER; level++, holder = holder.parentElement) {
    const outer = !holder.matches('body,html') && byWhatItHolds(holder, page);
    for (const selector of outer ? cssOf(own) : []) yield { selector: `${outer} ${selector}`, kind: 'path' };
  }
}
