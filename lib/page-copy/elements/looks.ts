// What an element's styles draw at this moment, where the rules alone would not say, or would say too much.
import { isMatch } from '../../dom/tree.js';
import { type Draft, type Entry, pin, type Root, valuesOf } from '../draft.js';
import { addressesIn, replaceStrings } from '../styles/values.js';
import { GREY } from './pictures.js';
import { hasInk, isClear, type Sight } from './sight.js';
import { BAR, blankFor } from './text.js';

const PICTURES = ['background-image', 'mask-image', 'border-image-source', 'list-style-image', 'content'];

function noteUses(style: CSSStyleDeclaration, isShown: boolean, draft: Draft): void {
  draft.fonts.add(style.fontFamily);
  if (!isShown) return;
  for (const name of PICTURES) {
    for (const address of addressesIn(style.getPropertyValue(name))) draft.pictures.add(address);
  }
}

/** No rule keeps its `content`, which may be any hidden word or attribute. What it comes to is pinned. */
function pinGenerated(element: Element, entry: Entry, sight: Sight, draft: Draft): void {
  for (const pseudo of [
    '::before',
    '::after',
    ...(sight.style.display === 'list-item' ? ['::marker'] : []),
  ]) {
    const style = getComputedStyle(element, pseudo);
    const { content } = style;
    if (/^(none|normal|)$/.test(content) || style.display === 'none') continue;
    const isShown = sight.isSeen && !sight.isMasked && !isClear(style) && style.visibility === 'visible';
    noteUses(style, isShown, draft);
    const isReadable = isShown && hasInk(style);
    const shown = replaceStrings(content, (words) => (isReadable ? words : blankFor(words, style)));
    pin(entry, { content: shown }, pseudo);
  }
}

export const pinSize = (entry: Entry, { style }: Sight): void =>
  pin(entry, valuesOf(style, ['width', 'height']));

/** Scroll bars that take room on the viewer's machine, and took none here, would move everything beside them. */
function scrollsWithoutBars(element: Element, style: CSSStyleDeclaration): boolean {
  const { clientWidth, clientHeight, offsetWidth, offsetHeight, ownerDocument } = element as HTMLElement;
  if (element === ownerDocument.documentElement) {
    const { scrollingElement: page, defaultView: view } = ownerDocument;
    return page?.clientWidth === view?.innerWidth && page?.clientHeight === view?.innerHeight;
  }
  if (!/auto|scroll/.test(style.overflow)) return false;
  const borders = (...widths: string[]): number =>
    widths.reduce((sum, width) => sum + Number.parseFloat(width), 1);
  return (
    offsetWidth - clientWidth <= borders(style.borderLeftWidth, style.borderRightWidth) &&
    offsetHeight - clientHeight <= borders(style.borderTopWidth, style.borderBottomWidth)
  );
}

export function pinLooks(element: Element, entry: Entry, sight: Sight, draft: Draft): void {
  const { style, isSeen, isMasked } = sight;
  noteUses(style, isSeen && !isMasked, draft);
  pinGenerated(element, entry, sight, draft);
  if (style.content.startsWith('url')) pin(entry, { content: style.content });
  if (scrollsWithoutBars(element, style)) pin(entry, { 'scrollbar-width': 'none' });
  // The browser's own styles for these go by an address, focus, editing or a meta tag, none of which a copy has.
  if (element.matches('a:any-link')) pin(entry, valuesOf(style, ['color', 'text-decoration-line']));
  if (isMatch(element, ':focus-visible')) pin(entry, valuesOf(style, ['outline', 'outline-offset']));
  if (element.matches('[contenteditable]:read-write')) {
    pin(entry, valuesOf(style, ['height', 'overflow-wrap']));
  }
  if (element === draft.page.documentElement && style.colorScheme === 'normal') {
    const scheme = draft.page.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content;
    if (scheme) pin(entry, { 'color-scheme': scheme });
  }
  if (!isMasked) return;
  pin(entry, BAR);
  if (addressesIn(style.backgroundImage).length) pin(entry, { background: GREY });
  if (/^(inline-|block|flex|grid|table-cell)/.test(style.display)) pinSize(entry, sight);
}

const kebabCase = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** A copy stands still, with each animation where it was. */
export function pinAnimations(root: Root, draft: Draft): void {
  for (const animation of root.getAnimations()) {
    const effect = animation.effect as KeyframeEffect | null;
    const entry = effect?.target && draft.entries.get(effect.target);
    if (!effect?.target || !entry?.sight) continue;
    const names = effect
      .getKeyframes()
      .flatMap(({ offset, computedOffset, easing, composite, content, ...values }) => Object.keys(values));
    const style = getComputedStyle(effect.target, effect.pseudoElement);
    pin(entry, valuesOf(style, names.map(kebabCase)), effect.pseudoElement ?? '');
  }
}
