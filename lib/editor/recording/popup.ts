// Tells what a control has opened from what was on the page before.
import { ancestors, styleOf } from '../../dom/tree.js';
import { partsOf, squeeze } from '../../selectors/data/content.js';
import { isVisible } from '../../target/find/visible.js';
import { DIALOG, ITEM, isField, isOpener } from './controls.js';

/** Between a field and what hangs from it, in pixels. */
const WIDEST_GAP = 24;

const isDrawn = (element: Element): boolean => element.checkVisibility({ visibilityProperty: true });

const isExpanded = (control: Element): boolean => isOpener(control) && control.ariaExpanded === 'true';

/** The list, menu or calendar that a control may be about to open. It is made before the app reacts. */
export class Popup {
  readonly #drawnBefore: WeakSet<Element>;
  /** The floating box that has been chosen from. */
  #box: Element | undefined;
  /** The box of the element that was last offered. A choice may have taken it off the page before it is noted. */
  #offeredIn: Element | undefined;
  /** The press shuts it, and does not open it. */
  readonly wasOpen: boolean;

  constructor(private readonly opener: Element) {
    this.wasOpen = isExpanded(opener);
    this.#drawnBefore = new WeakSet(partsOf(opener.ownerDocument.body).filter(isDrawn));
  }

  /** Whether a press on an element is a choice from it. What a button's dialog holds is not. */
  offers(element: Element): boolean {
    const { opener } = this;
    const box = this.#boxAround(element);
    if (!box || isField(element)) return false;
    this.#offeredIn = box;
    const isItem = ancestors(element).some((one) => one.matches(ITEM));
    if (this.#box) return box === this.#box || isItem;
    if (isField(opener)) return isItem || isExpanded(opener) || this.#isCalendarOrList(box);
    const isInDialog = ancestors(element).some((one) => one.matches(DIALOG) && !one.contains(opener));
    return isOpener(opener) ? isItem || !isInDialog : isItem && !isInDialog;
  }

  noteChoice(): void {
    this.#box = this.#offeredIn;
  }

  /** Whether it is still there to be shut. */
  get isOpen(): boolean {
    const isItemOf = (element: Element): boolean =>
      element.matches(ITEM) && !this.#drawnBefore.has(element) && isDrawn(element);
    return isExpanded(this.opener) || partsOf(this.opener.ownerDocument.body).some(isItemOf);
  }

  /** The option that Enter would choose while focus stays on a field or a list. */
  activeOptionOf(focused: Element): Element | undefined {
    const id = focused.getAttribute('aria-activedescendant');
    const option = id && (focused.getRootNode() as Document).getElementById(id);
    if (!option || focused.ariaExpanded === 'false') return;
    if (isVisible(option)) return option;
    // A list that draws only some of its rows keeps an unseen copy of this one for screen readers.
    const words = [option.ariaLabel, option.textContent].map(squeeze).filter(Boolean);
    return partsOf(focused.ownerDocument.body).findLast(
      (one) => words.includes(squeeze(one.textContent)) && this.#boxAround(one) && isVisible(one),
    );
  }

  /** Typing may bring up other things too, such as a button that clears the field. */
  #isCalendarOrList(box: Element): boolean {
    const [ours, field] = [box.getBoundingClientRect(), this.opener.getBoundingClientRect()];
    const gap = Math.min(Math.abs(ours.top - field.bottom), Math.abs(field.top - ours.bottom));
    return gap <= WIDEST_GAP && ours.left < field.right && ours.right > field.left;
  }

  #boxAround(element: Element): Element | undefined {
    if (this.#drawnBefore.has(element)) return;
    const around = ancestors(this.opener);
    return ancestors(element).findLast(
      (one) =>
        !around.includes(one) &&
        (one.matches('[role=listbox],[role=menu]') || /absolute|fixed/.test(styleOf(one).position)),
    );
  }
}
