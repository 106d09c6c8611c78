// Where the keys lead from the element that is outlined.

import { isElement } from '../../dom/is-element.js';
import { tabStopAfter, tabStopsIn } from '../../dom/tab-stops.js';
import { ancestors, interiorOf, isOwnElement, renderedChildren } from '../../dom/tree.js';
import { exposureTest } from '../../format/selectors/exposed.js';
import { isVisible } from '../../target/find/visible.js';
import { areaOf } from '../../target/measure/box.js';
import { seenBoxOf } from '../../target/measure/measure.js';

function isPickable(element: Element): boolean {
  const box = !isOwnElement(element) && !/^(html|body|slot)$/.test(element.localName) && seenBoxOf(element);
  return !!box && areaOf(box) > 0 && isVisible(element);
}

/** Passes through what cannot be picked itself, such as a slot. */
export function childrenOf(element: Element): Element[] {
  if (isOwnElement(element)) return [];
  const inFrame = (interiorOf(element) as Document | null | undefined)?.documentElement;
  return renderedChildren(inFrame ?? element)
    .filter(isElement)
    .flatMap((child) => (isPickable(child) ? child : childrenOf(child)));
}

export const parentOf = (element: Element): Element | undefined =>
  ancestors(element).slice(1).find(isPickable);

export function siblingOf(element: Element, by: 1 | -1): Element | undefined {
  const siblings = childrenOf(parentOf(element) ?? document.documentElement);
  return siblings[siblings.indexOf(element) + by];
}

/** The next control that a person could use now, going round. */
export function controlAfter(element: Element | undefined, isBackward: boolean): Element | undefined {
  const isExposed = exposureTest();
  const stops: Element[] = tabStopsIn(document.documentElement).filter(
    (stop) => isPickable(stop) && isExposed(stop),
  );
  const at = element ? stops.indexOf(element) : -1;
  if (at >= 0) return stops.at((at + (isBackward ? -1 : 1)) % stops.length);
  const next = element && tabStopAfter(element, [document.documentElement], isBackward);
  return next && stops.includes(next) ? next : stops.at(isBackward ? -1 : 0);
}
