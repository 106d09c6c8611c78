import { html, setAttributes, setBounds, setStyles, setText } from '../../dom/elements.js';
import { matchesOf } from '../../format/selectors/compile.js';
import { selectorsFor, steadinessOf } from '../../selectors/selectors-for.js';
import { heightOf, widthOf } from '../../target/measure/box.js';
import { shownBoxOf } from '../../target/measure/clips.js';
import { viewportOf } from '../../target/measure/measure.js';
import { describeSelectors } from '../panel/words.js';

/** Pixels between the outline and its tag, and between the tag and the edge of the screen. */
const GAP = 6;

/** The frame around the element under the pointer, and the tag that says how it would be found. */
export class Outline {
  readonly #frame = html('div', { class: 'outline' });
  readonly #selector = html('code');
  readonly #verdict = html('span', { class: 'verdict' });
  readonly #tag = html('div', { class: 'tag' }, this.#selector, ' ', this.#verdict);
  readonly element = html('div', { role: 'status' }, this.#frame, this.#tag);
  #described: Element | undefined;

  /** Returns whether it has moved. */
  draw(target: Element | undefined): boolean {
    const before = this.#frame.style.cssText;
    const box = target?.isConnected ? shownBoxOf(target) : undefined;
    this.#frame.hidden = this.#tag.hidden = !box;
    if (!target || !box) {
      this.#described = undefined;
      return false;
    }
    if (target !== this.#described) this.#describe(target);
    setBounds(this.#frame, { x: box.left, y: box.top, width: widthOf(box), height: heightOf(box) });
    const { offsetWidth, offsetHeight } = this.#tag;
    // Unlike the window's, its size leaves out the scroll bars.
    const screen = viewportOf(document.body);
    const above = box.top - offsetHeight - GAP;
    const top = above >= GAP ? above : Math.min(box.bottom + GAP, screen.bottom - offsetHeight - GAP);
    setStyles(this.#tag, {
      top,
      left: Math.max(GAP, Math.min(box.left, screen.right - offsetWidth - GAP)),
    });
    return before !== this.#frame.style.cssText;
  }

  #describe(target: Element): void {
    this.#described = target;
    const selectors = selectorsFor(target);
    const [best] = selectors;
    setText(this.#selector, best ?? `<${target.localName}>`);
    setText(this.#verdict, describeSelectors(selectors, best ? [...matchesOf(best)].length : 0));
    setAttributes(this.#verdict, { 'data-steadiness': steadinessOf(selectors) });
  }
}
