import { html, setAttributes, setStyles, setText } from '../../dom/elements.js';
import { styleOf } from '../../dom/tree.js';
import type { Side } from '../types.js';
import type { LabelSpec } from './label.js';
import { isVertical } from './middleware.js';

/** What the node would inherit in the page, and the overlay's host keeps from it. */
const INHERITED = ['color', 'color-scheme', 'font-family', 'font-size', 'font-weight', 'letter-spacing'];
const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';
const UNSPOKEN = 'button,[role=button],select,textarea,style,[aria-hidden=true]';

/** The words that show in a node, less its controls and one more element. */
function wordsIn(node: Node, except: Element | null): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node === except || node.matches(UNSPOKEN)) return '';
  const { display } = styleOf(node);
  const words =
    display === 'none' ? '' : [...node.childNodes].map((child) => wordsIn(child, except)).join('');
  return display === 'inline' ? words : ` ${words} `;
}

let descriptions = 0;

/** A label that is the user's own node. That is in the host's light DOM, where the page's CSS reaches it. */
export class RenderedLabel {
  /** Holds the node, and has its size. */
  readonly frame = html('div', { class: 'rendered' }, html('slot'));
  /** It is beside the node, since an id reaches no further than its own tree. */
  readonly description = html('span', { id: `footlight-description-${++descriptions}` });
  /** The attributes that are ours, and not the user's. They are taken off again, since the node may be used again. */
  readonly #lent = new Set<string>();
  #spec: LabelSpec | undefined;
  #spoken = '';

  constructor(readonly element: HTMLElement) {
    setStyles(this.description, { display: 'none' });
  }

  get arrow(): HTMLElement | null {
    return this.element.querySelector('[data-footlight-arrow]');
  }

  /** Its name and its description. */
  get spoken(): string {
    return this.#spoken;
  }

  render(spec: LabelSpec): void {
    this.#spec = spec;
    setStyles(this.frame, { '--_width': spec.label?.width });
    this.#lend({ role: 'dialog', tabindex: '-1', 'aria-modal': spec.isModal && 'true' });
    this.follow();
  }

  /** Keeps up with the page's theme and with the node's words. */
  follow(): void {
    const page = styleOf(document.body);
    // As a factor, so that text of another size gets lines to match.
    const lineHeight = Number.parseFloat(page.lineHeight) / Number.parseFloat(page.fontSize) || 'normal';
    setStyles(this.frame, {
      ...Object.fromEntries(INHERITED.map((name) => [name, page.getPropertyValue(name)])),
      'line-height': `${lineHeight}`,
    });
    const { title, name: fallback = '' } = this.#spec ?? {};
    const heading = this.element.querySelector(HEADING);
    const name = heading?.textContent?.trim() || title || fallback;
    const words = wordsIn(this.element, heading).replace(/\s+/g, ' ').trim();
    const about = title && !heading ? words.replace(title, '').trim() : words;
    this.#lend({ 'aria-label': name, 'aria-describedby': this.description.id });
    setText(this.description, about);
    this.#spoken = heading || words ? [name, about].filter(Boolean).join(', ') : '';
  }

  /** Puts the middle of the arrow on the edge that faces the hole, this far along it. */
  point(side: Side | undefined, along: number | undefined): void {
    const { element, arrow, frame } = this;
    setAttributes(element, { 'data-side': side });
    if (!arrow) return;
    setAttributes(arrow, { 'data-side': side });
    // A node that scrolls would cut its arrow off.
    const shows = side && along !== undefined && !frame.matches('.short');
    setStyles(arrow, { position: 'absolute', display: shows ? undefined : 'none' });
    if (!shows) return;
    const across = { top: element.offsetHeight, left: element.offsetWidth, bottom: 0, right: 0 }[side];
    let [left, top] = isVertical(side) ? [along, across] : [across, along];
    // The arrow's offsets count from inside the border of the nearest positioned element.
    let parent = arrow.offsetParent ?? arrow.parentElement;
    if (parent && !arrow.offsetParent && styleOf(parent).position === 'static')
      parent = (parent as HTMLElement).offsetParent;
    for (
      let at = parent as HTMLElement | null;
      at && element.contains(at);
      at = at.offsetParent as HTMLElement
    ) {
      left -= at.clientLeft + (at === element ? 0 : at.offsetLeft);
      top -= at.clientTop + (at === element ? 0 : at.offsetTop);
    }
    setStyles(arrow, { left, top, right: 'auto', bottom: 'auto', translate: '-50% -50%' });
  }

  /** Takes the label off the screen. */
  remove(): void {
    this.frame.remove();
    for (const name of [...this.#lent, 'data-side']) this.element.removeAttribute(name);
  }

  #lend(attributes: Record<string, string | false>): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (!this.element.hasAttribute(name)) this.#lent.add(name);
      if (this.#lent.has(name)) setAttributes(this.element, { [name]: value });
    }
  }
}
