// Where the keys lead from the element that is outlined.

import { isElement } from '../../dom/is-element.js';
import { tabStopAfter, tabStopsIn } from '../../dom/tab-stops.js';
import { ancestors, interiorOf, isOwnElement, renderedChildren } from '../../dom/tree.js';
import { exposureTest } from '../../format/selectors/exposed.js';
import { isVisible } from '../../target/find/visible.js';
import { areaOf } from '../../target/measure/box.js';
import { seenBoxOf } from '../../target/measure/measure.js';
import { LIST_ROLES } from '../../target/popups/declared.js';
import { openList } from '../panel/panel-layer.js';

/** Tab passes over all but one of these in an app, and arrow keys go among them. */
const ITEM = '[role^=menuitem],[role=option],[role=tab],[role=treeitem]';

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

const itemsIn = (holder: ParentNode): Element[] => [...holder.querySelectorAll(ITEM)].filter(isPickable);

export function firstItemOfOpenList(): Element | undefined {
  const list = openList();
  return list && itemsIn(list)[0];
}

/** Up and Down go through a menu as they do in the app. From its first item, Up leads to the menu itself. */
export function itemBeside(element: Element, by: 1 | -1): Element | undefined {
  const list = element.closest(LIST_ROLES);
  if (!list || (element !== list && !element.matches(ITEM))) return;
  const items = itemsIn(list);
  return element === list && by < 0 ? undefined : items[items.indexOf(element) + by];
}

/** Puts each item ahead of the first Tab stop that comes after it. */
function withItems(stops: Element[]): Element[] {
  const all = [...stops];
  for (const item of itemsIn(document).filter((one) => !stops.includes(one))) {
    const at = all.findIndex(
      (stop) =>
        stop.getRootNode() === document &&
        item.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    all.splice(at < 0 ? all.length : at, 0, item);
  }
  return all;
}

/** The next control that a person could use now, going round. */
export function controlAfter(element: Element | undefined, isBackward: boolean): Element | undefined {
  const isExposed = exposureTest();
  const first = !element && !isBackward && firstItemOfOpenList();
  if (first) return first;
  const stops = withItems(tabStopsIn(document.documentElement).filter(isPickable)).filter((stop) =>
    isExposed(stop),
  );
  const inside = element?.matches(LIST_ROLES) && !isBackward && itemsIn(element)[0];
  if (inside) return inside;
  const at = element ? stops.indexOf(element) : -1;
  if (at >= 0) return stops.at((at + (isBackward ? -1 : 1)) % stops.length);
  const next = element && tabStopAfter(element, [document.documentElement], isBackward);
  return next && stops.includes(next) ? next : stops.at(isBackward ? -1 : 0);
}

/** Gives focus to an element of the app, or where that takes none, to the next control. */
export function focusInApp(element: Element | undefined): void {
  const shown = element && isPickable(element) ? element : undefined;
  (shown as HTMLElement | undefined)?.focus();
  if (!shown?.matches(':focus')) (controlAfter(shown, false) as HTMLElement | undefined)?.focus();
}
