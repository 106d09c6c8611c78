import { ancestors, frameOf, isMatch, styleOf } from '../../dom/tree.js';
import { areaOf, type Box, EVERYWHERE, intersect } from './box.js';
import { clientBoxOf, scaleOf, seenBoxOf, viewportOf } from './measure.js';

/** An ancestor, or a viewport, that cuts off what lies outside it. */
export interface Clip {
  element: Element;
  /** Measures its inside as it is now. */
  box(): Box;
  /** What scrolls it. None if it only clips, as the viewport does around something fixed. */
  scroller: Element | undefined;
  /** The style that gives its overflow and its direction. */
  style: CSSStyleDeclaration;
  isViewport: boolean;
}

/** Each of these, set or named in `will-change`, makes an element the containing block of fixed descendants. */
const CONTAINING = ['transform', 'translate', 'scale', 'rotate', 'perspective', 'filter', 'backdrop-filter'];

const isContainingBlock = (style: CSSStyleDeclaration): boolean =>
  /paint|layout|strict|content/.test(style.contain) ||
  CONTAINING.some(
    (name) => style.willChange.includes(name) || !/^(none)?$/.test(style.getPropertyValue(name)),
  );

const hasOverflow = (element: Element): boolean => styleOf(element).overflow !== 'visible';

/** Everything that clips an element, innermost first. The last is the tour's viewport. A part of it is clipped by the element too. */
export function clipsOf(target: Element, isForPart = false): Clip[] {
  const clips: Clip[] = [];
  let position = isForPart ? 'static' : '';
  let escaped = false;
  for (const element of ancestors(target)) {
    const { documentElement, body, scrollingElement } = element.ownerDocument;
    if (element === documentElement) {
      const scroller = position === 'fixed' ? undefined : (scrollingElement ?? element);
      const style = styleOf(hasOverflow(element) ? element : (body ?? element));
      clips.push({ element, box: () => viewportOf(element), scroller, style, isViewport: true });
      position = '';
      escaped = false;
      continue;
    }
    if (escaped) continue;
    const style = styleOf(element);
    // A positioned element is not clipped by the ancestors between it and its containing block.
    const isPassed =
      (position === 'fixed' || (position === 'absolute' && style.position === 'static')) &&
      !isContainingBlock(style);
    escaped = isMatch(element, ':modal') || isMatch(element, ':popover-open');
    if (isPassed && !escaped) continue;
    // The body's overflow belongs to the viewport, unless the root has its own.
    const isPropagated = element === body && !hasOverflow(documentElement);
    const isContained = /paint|strict|content/.test(style.contain);
    // An inline element clips nothing and has no client area, unless it is a drawing.
    const canClip = !/^(inline|contents)$/.test(style.display) || element.clientWidth > 0;
    if (position && !isPassed && !isPropagated && canClip && (isContained || style.overflow !== 'visible')) {
      const [cutsX, cutsY] = [style.overflowX, style.overflowY].map(
        (overflow) => isContained || overflow !== 'visible',
      );
      const box = (): Box => {
        const { left, right, top, bottom } = clientBoxOf(element);
        return { ...EVERYWHERE, ...(cutsX && { left, right }), ...(cutsY && { top, bottom }) };
      };
      const scroller = /visible|clip/.test(style.overflow) ? undefined : element;
      clips.push({ element, box, scroller, style, isViewport: false });
    }
    if (!isPassed) position = style.position;
  }
  return clips;
}

/** Viewport pixels for each pixel that a clip scrolls. */
export function scrollScaleOf({ element, isViewport }: Clip): [x: number, y: number] {
  const scaled = isViewport ? frameOf(element) : element;
  return scaled ? scaleOf(scaled) : [1, 1];
}

/** The part of an element that is on screen and not clipped away, whatever may lie over it. */
export function shownBoxOf(element: Element): Box | undefined {
  const whole = seenBoxOf(element);
  const shown = whole && clipsOf(element).reduce((box, clip) => intersect(box, clip.box()), whole);
  return shown && areaOf(shown) ? shown : undefined;
}
