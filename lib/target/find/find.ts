import { isElement } from '../../dom/tree.js';
import type { SingleTarget, Target } from '../types.js';
import { partsOf, queryAll, stillMatches } from './selector.js';
import { isFaint, isVisible } from './visible.js';

export const toList = (target: Target | undefined): SingleTarget[] => [target ?? []].flat();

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

/** Finds a target's element. `known`, its last find, is kept while it fits, which saves searching the page. */
export function findTarget(target: Target, known?: Element): Element | undefined {
  const fits = (single: SingleTarget): boolean =>
    typeof single === 'string' && stillMatches(known as Element, single);
  return known && toList(target).some(fits) && isVisible(known) ? known : firstVisible(candidatesFor(target));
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
