import {
  type CheckOptions,
  type FocusableElement,
  focusable,
  isTabbable,
  type TabbableOptions,
  tabbable,
} from 'tabbable';
import { isElement } from './is-element.js';
import { hasLayout } from './layout.js';
import { isOwnElement, renderedChildren } from './tree.js';

/** A component that imitates slots overrides `children`, by which `tabbable` searches among shadow roots. */
const hidesChildren = (element: Element): boolean =>
  element.localName.includes('-') && element.children !== Reflect.get(Element.prototype, 'children', element);

/** Whether all that an element renders is its plain descendants: no frame, shadow root, filled slot or hidden child. */
export function isFlat(element: Element): boolean {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_ELEMENT);
  for (let at: Element | null = element; at; at = walker.nextNode() as Element | null)
    if (at.shadowRoot || hidesChildren(at)) return false;
  return [element, ...element.querySelectorAll('iframe,slot')].every(
    (one) => one.localName !== 'iframe' && !(one as HTMLSlotElement).assignedNodes?.().length,
  );
}

/** How `tabbable` is to search. Looking for shadow roots takes it five times as long, so it is spared that if it can be. */
export const searchOptions = (areFlat: boolean): CheckOptions & TabbableOptions => ({
  getShadowRoot: !areFlat,
  includeContainer: true,
  // Its usual check finds everything hidden where nothing has a box.
  displayCheck: hasLayout() ? 'full' : 'none',
});

/**
 * An element as containers that `tabbable` can search, in their order. It cannot enter a frame, so what holds one is
 * split around it, and the frame's page takes its place. So it is with hidden children, and a tour's overlay is left out
 * in the same way. What is split and is a stop itself comes ahead of its parts.
 */
export function tabContainersIn(element: Element): Element[] {
  if (isOwnElement(element)) return [];
  if (isFlat(element)) return [element];
  if (element.localName === 'iframe') {
    const page = (element as HTMLIFrameElement).contentDocument?.documentElement;
    return page && element.getClientRects().length ? tabContainersIn(page) : [];
  }
  const children = renderedChildren(element).filter(isElement);
  const parts = children.flatMap(tabContainersIn);
  const isWhole = parts.length === children.length && parts.every((part, at) => part === children[at]);
  if (isWhole && !hidesChildren(element)) return [element];
  const isStop =
    isTabbable(element, searchOptions(false)) && ![...element.querySelectorAll('*')].some(isOwnElement);
  return isStop ? [element, ...parts] : parts;
}

/** What a search finds in some areas. Of an element that it finds twice, the later place is the right one. */
function findIn(areas: Element[], search: typeof tabbable): FocusableElement[] {
  const found = areas
    .flatMap(tabContainersIn)
    .flatMap((container) => search(container, searchOptions(isFlat(container))));
  return [...new Set(found.reverse())].reverse();
}

/** A radio button of a group in which none is checked. `tabbable` lists each of them, where a browser stops once. */
export function isUncheckedRadio(element: Element): element is HTMLInputElement {
  const { type, name, checked } = element as HTMLInputElement;
  return type === 'radio' && !!name && !checked;
}

const areOneStop = (a: Element, b: Element): boolean =>
  a === b || (isUncheckedRadio(a) && isUncheckedRadio(b) && a.name === b.name && a.form === b.form);

/** The Tab stops in an element, in their order, through shadow roots, slots and same-origin frames. */
export function tabStopsIn(element: Element): FocusableElement[] {
  const stops = findIn([element], tabbable);
  // A positive `tabindex` goes ahead of all others, whichever container it is in.
  const rank = ({ tabIndex }: FocusableElement): number =>
    tabIndex > 0 ? tabIndex : Number.MAX_SAFE_INTEGER;
  return stops
    .filter((stop) => !isUncheckedRadio(stop) || stop === stops.find((other) => areOneStop(other, stop)))
    .sort((a, b) => rank(a) - rank(b));
}

/** The stop that Tab, or with `isBackward` Shift+Tab, reaches from an element. None past the end of the areas. */
export function tabStopAfter(
  from: Element,
  areas: Element[],
  isBackward: boolean,
): FocusableElement | undefined {
  const facing = <Item>(items: Item[]): Item[] => (isBackward ? items.reverse() : items);
  const stops = facing(areas.flatMap(tabStopsIn));
  const at = stops.findIndex((stop) => areOneStop(stop, from));
  if (at >= 0) return stops[at + 1];
  // What only a click can focus has its place in the order of the document.
  const all = facing(findIn(areas, focusable));
  return all.slice(all.indexOf(from as FocusableElement) + 1).find((element) => stops.includes(element));
}
