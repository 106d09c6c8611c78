import { isElement } from '../../dom/is-element.js';
import type { Target } from '../types.js';
import { toList } from './list.js';
import { queryAll, stillMatches } from './selector.js';
import { partsOf } from './selector-syntax.js';
import { isFaint, isVisible } from './visible.js';

/** The first visible candidate. A faint one counts only when no other shows: it may be fading in. */
export function firstVisible(candidates: Iterable<Element | null | undefined>): Element | undefined {
  let faint: Element | undefined;
  for (const candidate of candidates) {
    if (!isElement(candidate) || !isVisible(candidate)) continue;
    if (!isFaint(candidate)) return candidate;
    faint ??= candidate;
  }
  return faint;
}

export function* candidatesFor(target: Target): Iterable<Element | null | undefined> {
  for (const single of toList(target)) {
    if (typeof single === 'string') yield* queryAll(partsOf(single));
    else if (typeof single === 'function') yield single();
    else yield isElement(single) ? single : single?.current;
  }
}

/**
 * Finds a target's element. `known`, its last find, saves searching the page while it fits its selector.
 * The selectors ahead of that in a list are still searched, since a fallback is only a second choice.
 */
export function findTarget(target: Target, known?: Element): Element | undefined {
  const list = toList(target);
  const isKnownVisible = !!known && isVisible(known);
  const at = list.findIndex(
    (single) => isKnownVisible && typeof single === 'string' && stillMatches(known, partsOf(single)),
  );
  if (at < 0) return firstVisible(candidatesFor(target));
  return at ? firstVisible([...candidatesFor(list.slice(0, at)), known]) : known;
}

/** Names a target in a message. */
export const describeTarget = (target: Target): string =>
  toList(target)
    .map((single) => {
      if (typeof single === 'string') return single;
      if (typeof single === 'function') return single.name === 'target' ? 'a function' : single.name;
      return isElement(single) ? `<${single.localName}>` : 'a ref';
    })
    .join(' or ');
