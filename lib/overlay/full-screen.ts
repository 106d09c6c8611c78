// An element in full screen hides the rest of the page, and makes it inert.
import { ancestors, isMatch, isOwnElement, isWithin } from '../dom/tree.js';

const drawers = new WeakMap<Element, boolean>();

/** A canvas, a video, a frame and a component with no slot draw none. Each is tried once, since trying wakes observers. */
export function drawsChildren(element: Element): boolean {
  if (!drawers.has(element)) {
    const probe = element.appendChild(new Text('.'));
    const range = new Range();
    range.selectNode(probe);
    drawers.set(element, range.getClientRects().length > 0);
    probe.remove();
  }
  return !!drawers.get(element);
}

/** The element that is in full screen, also inside an open shadow root. */
export function fullScreenElement(root: DocumentOrShadowRoot = document): Element | undefined {
  const element = root.fullscreenElement ?? undefined;
  return (element?.shadowRoot && fullScreenElement(element.shadowRoot)) || element;
}

/** Whether it is the label's own video that is in full screen. */
export const isOwnFullScreen = (): boolean => ancestors(fullScreenElement()).some(isOwnElement);

/** The page's element in full screen, if the overlay cannot be inside it. */
export function closedFullScreen(): Element | undefined {
  const element = fullScreenElement();
  return element && !isOwnFullScreen() && !drawsChildren(element) ? element : undefined;
}

/** Whether full screen would keep a new step's label from taking focus, or hide its target. */
export function isFullScreenInTheWay(target: Element | undefined): boolean {
  const element = fullScreenElement();
  const isAbove = (one: Element): boolean =>
    isMatch(one, ':modal,:popover-open') && !isWithin(element, [one]);
  const hides = element && target && !ancestors(target).some((one) => one === element || isAbove(one));
  return !!(hides || closedFullScreen());
}

/** It fails only when full screen has been left already. */
export const leaveFullScreen = (): void => void document.exitFullscreen().catch(() => {});
