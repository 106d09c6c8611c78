import { isMatch } from '../../dom/tree.js';
import { firstVisible } from '../../target/find/find.js';
import { type Query, queryAll, queryPart } from '../../target/find/selector.js';
import { partsOf } from '../../target/find/selector-syntax.js';
import { isVisible } from '../../target/find/visible.js';
import type { SelectorTarget } from '../types.js';
import { accessibility, fetchAccessibility } from './accessibility.js';
import { readPart } from './parts.js';
import { byPiercing } from './pierce.js';
import { byXPath } from './xpath.js';

/** A search that found nothing and took longer than a frame rests for a multiple of its own time. */
const SLOW_MS = 16;
const REST_FACTOR = 4;

const query: Query = (root, part) => {
  const [kind, body] = readPart(part);
  if (kind === 'aria') return accessibility()?.byAria(root, body) ?? [];
  if (kind === 'xpath') return byXPath(root, body);
  return kind === 'pierce' ? byPiercing(root, body) : queryPart(root, part);
};

/** Every match of any selector of a tour file, visible or not. */
export const matchesOf = (selector: string): Set<Element> => new Set(queryAll(partsOf(selector), query));

/** A selector that the engine knows stays a string. One with `aria/`, `xpath/` or `pierce/` becomes a function. */
export function compileSelector(selector: string): string | SelectorTarget {
  const parts = partsOf(selector);
  const kinds = parts.map((part) => readPart(part)[0]);
  if (kinds.every((kind) => kind === 'css' || kind === 'text')) return selector;

  let known: WeakRef<Element> | undefined;
  let restsUntil = 0;
  let isAwaited = false;

  if (kinds.includes('aria') && globalThis.document && !accessibility()) {
    fetchAccessibility().then(
      // A tour polls only for a step's main target. For the others it sleeps until an event such as this.
      () => isAwaited && document.dispatchEvent(new Event('slotchange')),
      (cause) => console.warn(`Footlight: the code for "${selector}" did not load.`, cause),
    );
  }

  const matches = (): Iterable<Element> => matchesOf(selector);

  /** Whether the last find still fits, without searching. An XPath, or a path through `>>>`, can only be run again. */
  function stillFits(element: Element): boolean {
    const [kind, body] = readPart(selector.trim());
    if (parts.length > 1 || kind === 'xpath' || !isVisible(element)) return false;
    return kind === 'aria' ? accessibility()?.ariaTest(body)(element) === 'exact' : isMatch(element, body);
  }

  function find(): Element | null {
    isAwaited = true;
    const last = known?.deref();
    const fitting = last && stillFits(last) ? last : undefined;
    if (fitting && (kinds[0] !== 'aria' || accessibility()?.exposureTest()(fitting))) return fitting;
    const began = performance.now();
    if (began < restsUntil) return fitting ?? null;
    const found = firstVisible(queryAll(parts, query));
    const took = performance.now() - began;
    if (!found && took > SLOW_MS) restsUntil = began + took * (1 + REST_FACTOR);
    // A menu or dialog that the target opens may hide it from the accessibility tree. It stays, unless it has a twin.
    const element = found ?? fitting;
    known = element && new WeakRef(element);
    return element ?? null;
  }

  return Object.assign(Object.defineProperty(find, 'name', { value: selector }), { matches });
}
