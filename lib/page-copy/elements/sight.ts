// What a person can see of a page, if need be by scrolling.
import { isMatch, styleOf } from '../../dom/tree.js';
import type { Concealed } from '../protocol.js';

type Area = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

export interface Sight {
  style: CSSStyleDeclaration;
  isMasked: boolean;
  /** Its own box can be seen. Something inside it may be, even if that is not. */
  isSeen: boolean;
  /** It is see-through, with all that it holds. */
  isClear: boolean;
  /** Where its contents can be seen. */
  inside: Area;
  /** The same, for those with `position: absolute`. */
  insideIfAbsolute: Area;
}

const NOWHERE: Area = { left: 0, top: 0, right: 0, bottom: 0 };

const overlap = (a: Area, b: Area): Area => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** Text for screen readers is kept in a box of one pixel. */
const isRoomy = ({ left, top, right, bottom }: Area): boolean => right - left > 1 && bottom - top > 1;

const touches = (box: Area, area: Area): boolean => {
  const { left, top, right, bottom } = overlap(box, area);
  return isRoomy(area) && right >= left && bottom >= top;
};

const renderedParent = (node: Element | Text): Element | undefined =>
  node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;

/** All that scrolling can bring into a box. */
function scrollArea(scroller: Element, box: Area, style: CSSStyleDeclaration): Area {
  const { scrollLeft, scrollTop } = scroller;
  // With its borders and scroll bars.
  const scrollWidth = scroller.scrollWidth + box.right - box.left - scroller.clientWidth;
  const scrollHeight = scroller.scrollHeight + box.bottom - box.top - scroller.clientHeight;
  const isReversed = (direction: string): boolean => style.flexDirection === `${direction}-reverse`;
  const fromRight = scrollLeft < 0 || style.direction === 'rtl' || isReversed('row');
  const fromBottom = scrollTop < 0 || isReversed('column');
  const left = (fromRight ? box.right - scrollWidth : box.left) - scrollLeft;
  const top = (fromBottom ? box.bottom - scrollHeight : box.top) - scrollTop;
  return { left, top, right: left + scrollWidth, bottom: top + scrollHeight };
}

function areaInside(element: Element, style: CSSStyleDeclaration, box: Area, around: Area): Area {
  // The overflow of the first two is the window's.
  if (element.matches('html,body') || /^(inline|contents)$/.test(style.display)) return around;
  if (/auto|scroll/.test(style.overflow)) {
    return isRoomy(overlap(box, around)) ? scrollArea(element, box, style) : NOWHERE;
  }
  const cut = overlap(box, around);
  if (/paint|strict|content/.test(style.contain)) return cut;
  const { left, right } = style.overflowX === 'visible' ? around : cut;
  const { top, bottom } = style.overflowY === 'visible' ? around : cut;
  return { left, top, right, bottom };
}

/** Whether `clip` or `clip-path` leaves nothing of a box. Computed values have one spelling, so they need no parser. */
function isClippedAway(style: CSSStyleDeclaration, { width, height }: DOMRect): boolean {
  const lengths = (text: string): string[] => text.slice(text.indexOf('(') + 1, -1).split(/,? /);
  const clip = style.getPropertyValue('clip');
  if (clip.startsWith('rect') && /absolute|fixed/.test(style.position)) {
    const [top = 0, right = 0, bottom = 0, left = 0] = lengths(clip).map(Number.parseFloat);
    if (right - left <= 1 || bottom - top <= 1) return true;
  }
  if (/^(circle|ellipse)\(0(px|%)/.test(style.clipPath)) return true;
  if (/^polygon\((0(px|%)[, ]*)+\)$/.test(style.clipPath)) return true;
  if (!style.clipPath.startsWith('inset')) return false;
  const [top = '', right = top, bottom = top, left = right] = lengths(style.clipPath);
  const share = (length: string, whole: number): number =>
    Number.parseFloat(length) / (length.endsWith('%') ? 100 : whole);
  return share(top, height) + share(bottom, height) >= 1 || share(left, width) + share(right, width) >= 1;
}

export const isClear = (style: CSSStyleDeclaration): boolean =>
  style.opacity === '0' || style.filter.includes('opacity(0)');

const isTransparent = (colour: string): boolean => /^rgba\(.*, 0\)$|\/ 0\)$/.test(colour);

const isPaint = (paint: string): boolean => paint !== 'none' && !isTransparent(paint);

/** Whether letters in this style leave a trace. */
export function hasInk(style: CSSStyleDeclaration): boolean {
  if (style.visibility !== 'visible' || Number.parseFloat(style.fontSize) < 1) return false;
  return !isTransparent(style.webkitTextFillColor) || Number.parseFloat(style.webkitTextStrokeWidth) > 0;
}

/** Whether a parent keeps a child from being rendered, though the child may have a box when asked. */
function isFoldedAway(node: Element | Text, parent: Element, { style }: Sight): boolean {
  if (style.contentVisibility === 'hidden' || (parent.shadowRoot && node.parentNode === parent)) return true;
  if (parent.localName === 'slot' && node.parentNode === parent) {
    return (parent as HTMLSlotElement).assignedNodes().length > 0;
  }
  return parent.matches('details:not([open])') && node !== parent.querySelector(':scope > summary');
}

/** What can be seen of each element of one document. */
export class Sights {
  readonly #known = new Map<Element, Sight | undefined>();
  readonly #window: Area;
  readonly #page: Area;

  constructor(
    page: Document,
    readonly concealed: Concealed,
  ) {
    const scroller = page.scrollingElement ?? page.documentElement;
    this.#window = { left: 0, top: 0, right: scroller.clientWidth, bottom: scroller.clientHeight };
    this.#page = scrollArea(scroller, this.#window, styleOf(page.body ?? scroller));
  }

  /** Nothing, for an element that is not rendered or is to be left out. */
  of(element: Element): Sight | undefined {
    if (!this.#known.has(element)) this.#known.set(element, this.#look(element));
    return this.#known.get(element);
  }

  /** The sight of what a text is rendered in. */
  around(node: Element | Text): Sight | undefined {
    const parent = renderedParent(node);
    const sight = parent && this.of(parent);
    return sight && !isFoldedAway(node, parent, sight) ? sight : undefined;
  }

  /** Whether a text with these lines can be read. */
  isReadable(text: Text, lines: DOMRect[]): boolean {
    const sight = this.around(text);
    if (!sight || sight.isClear || sight.isMasked) return false;
    const { style } = sight;
    const isInked = text.parentElement?.closest('text')
      ? style.visibility === 'visible' && [style.fill, style.stroke].some(isPaint)
      : hasInk(style) || this.#isCutFromBackground(renderedParent(text));
    return isInked && lines.some((line) => isRoomy(overlap(line, sight.inside)));
  }

  is(treatment: keyof Concealed, element: Element): boolean {
    return !!this.concealed[treatment]?.some((selector) => element.matches(selector));
  }

  #isCutFromBackground(element: Element | undefined): boolean {
    const style = element && this.of(element)?.style;
    if (style?.visibility !== 'visible') return false;
    return (
      style.backgroundClip.includes('text') || this.#isCutFromBackground(renderedParent(element as Element))
    );
  }

  #look(element: Element): Sight | undefined {
    const parent = this.around(element);
    if ((!parent && renderedParent(element)) || this.is('hide', element)) return undefined;
    const style = styleOf(element);
    const hasBox = style.display !== 'contents';
    if (style.display === 'none' || (hasBox && !element.checkVisibility())) return undefined;

    const isOnTop = isMatch(element, ':modal,:popover-open');
    const box = element.getBoundingClientRect();
    const around = this.#areaAround(style, isOnTop ? undefined : parent);
    const clear =
      (!isOnTop && !!parent?.isClear) || (hasBox && (isClear(style) || isClippedAway(style, box)));
    const inside = areaInside(element, style, box, around);
    const holdsAbsolute = style.position !== 'static' || style.transform !== 'none';
    return {
      style,
      isMasked: !!parent?.isMasked || this.is('mask', element),
      isSeen: !clear && style.visibility === 'visible' && (!hasBox || touches(box, around)),
      isClear: clear,
      inside,
      insideIfAbsolute: holdsAbsolute ? inside : (parent?.insideIfAbsolute ?? this.#page),
    };
  }

  #areaAround({ position }: CSSStyleDeclaration, parent?: Sight): Area {
    if (position === 'fixed') return this.#window;
    return (position === 'absolute' ? parent?.insideIfAbsolute : parent?.inside) ?? this.#page;
  }
}
