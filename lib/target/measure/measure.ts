import { isElement } from '../../dom/is-element.js';
import { hasLayout } from '../../dom/layout.js';
import { ancestors, frameOf, renderedChildren, styleOf } from '../../dom/tree.js';
import { type Box, grow, heightOf, project, unite, widthOf } from './box.js';

/** The CSS zoom that applies to an element. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  ancestors(element)
    .filter(({ ownerDocument }) => ownerDocument === element.ownerDocument)
    .reduce((zoom, ancestor) => zoom * (Number(styleOf(ancestor).zoom) || 1), 1);

/** Takes a box from the viewport of an element's own document to that of the tour. */
export function toViewport(box: Box, element: Element): Box {
  const frame = frameOf(element);
  return frame ? insideOf(frame, box) : box;
}

/** Takes a box from the viewport inside a frame to that which the frame is measured in. */
export function insideOf(frame: Element, box: Box): Box {
  const { paddingLeft, paddingTop } = styleOf(frame);
  const [scaleX, scaleY] = scaleOf(frame);
  const { left, top } = clientBoxOf(frame);
  const x = left + Number.parseFloat(paddingLeft) * scaleX;
  const y = top + Number.parseFloat(paddingTop) * scaleY;
  return project(box, scaleX, scaleY, x, y);
}

/** The border box of an element, or of a range inside it. */
export function boxOf(element: Element, measured: Element | Range = element): Box {
  // A browser with no `currentCSSZoom` (WebKit) leaves zoom out of its rectangles.
  const zoom = element.currentCSSZoom === undefined ? zoomOf(element) : 1;
  return toViewport(project(measured.getBoundingClientRect(), zoom, zoom), element);
}

/** Viewport pixels for each of the element's own, after transforms and zoom. */
export function scaleOf(element: Element): [x: number, y: number] {
  const box = boxOf(element);
  // SVG elements have no offset sizes.
  const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } = element as HTMLElement;
  // Offset sizes are rounded, so less than a pixel of difference is no scale.
  const ratio = (seen: number, own: number): number => (own && Math.abs(seen - own) >= 1 ? seen / own : 1);
  return [ratio(widthOf(box), offsetWidth), ratio(heightOf(box), offsetHeight)];
}

/** The box inside an element's borders and scrollbars. */
export function clientBoxOf(element: Element): Box {
  const { clientLeft: left, clientTop: top, clientWidth, clientHeight } = element;
  const outer = boxOf(element);
  const client = { left, top, right: left + clientWidth, bottom: top + clientHeight };
  return project(client, ...scaleOf(element), outer.left, outer.top);
}

/** The viewport of an element's document: without scrollbars, and after a pinch. `seenScreen` is what frames leave of it. */
export function viewportOf(element: Element): Box {
  const view = element.ownerDocument.defaultView?.visualViewport;
  const { offsetLeft: left = 0, offsetTop: top = 0, width = 0, height = 0 } = view ?? {};
  return toViewport({ left, top, right: left + width, bottom: top + height }, element);
}

/** The box around what a person sees of an element, before any clipping. None if it draws nothing. */
export function seenBoxOf(element: Element): Box | undefined {
  const style = styleOf(element);
  if (style.display === 'none' || !hasLayout()) return;
  let box = boxOf(element);
  if ((element as SVGElement).ownerSVGElement && style.stroke !== 'none' && widthOf(box) + heightOf(box)) {
    // An SVG line is all stroke, which most browsers leave out of its box.
    const { a = 1, b = 0 } = (element as SVGGraphicsElement).getScreenCTM?.() ?? {};
    box = grow(box, (Number.parseFloat(style.strokeWidth) * Math.hypot(a, b)) / 2);
  }
  const own = widthOf(box) && heightOf(box) ? [box] : [];
  // An inline box is only as tall as its text, whatever image it holds.
  if (own.length && style.display !== 'inline') return box;
  if (!own.length && style.display !== 'contents' && style.overflow !== 'visible') return;

  // With no box of its own (`display: contents`, only floats inside), an element is what it holds.
  const parts = renderedChildren(element).flatMap((child) => {
    if (isElement(child)) {
      const popsOut = own.length && /absolute|fixed/.test(styleOf(child).position);
      return (!popsOut && styleOf(child).visibility === 'visible' && seenBoxOf(child)) || [];
    }
    const range = new Range();
    range.selectNode(child);
    const text = boxOf(element, range);
    return widthOf(text) ? text : [];
  });
  const all = [...own, ...(own.length && element instanceof SVGElement ? [] : parts)];
  return all.length ? all.reduce(unite) : undefined;
}

/** A layer this much of the viewport both ways is as good as all of it. */
const SCREEN_SHARE = 0.9;

/** Whether a box is as large as the viewport of an element's document, or as `share` of it both ways. */
export function fillsScreen(box: Box, element: Element, share = SCREEN_SHARE): boolean {
  const viewport = viewportOf(element);
  return widthOf(box) > widthOf(viewport) * share && heightOf(box) > heightOf(viewport) * share;
}
