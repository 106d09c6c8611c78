import { tabStopsIn } from '../../../dom/tab-stops.js';
import { focusedElement, isWithin } from '../../../dom/tree.js';
import { letsClicksThrough } from '../../steps.js';
import type { InputContext } from './context.js';
import { isTabKey, TabTrap } from './tab-trap.js';

/** Focus that the page has taken back this often is left with it for the step, or the two would fight without end. */
const MOST_REFUSALS = 2;

const focus = (element: Element | null | undefined): void =>
  (element as HTMLElement | undefined)?.focus?.({ preventScroll: true });

/** Says where focus may be, gives it to each label, and hands it back at the end. */
export class FocusKeeper {
  readonly #opener = focusedElement();
  /** Made at the first Tab, which many people never press. */
  #trap: TabTrap | undefined;
  #isFocusing = false;
  #refusals = 0;

  constructor(private readonly context: InputContext) {}

  focusLabel(): void {
    if (this.#isFocusing || this.context.isScripted()) return;
    const { dialog, host } = this.context.screen.overlay;
    this.#isFocusing = true;
    focus(dialog);
    this.#isFocusing = false;
    this.#refusals = isWithin(focusedElement(), [host]) ? 0 : this.#refusals + 1;
  }

  /**
   * Takes back focus that a script has put under the dim. It runs after a frame's drawing and not at `focusin`:
   * the page may be opening a dialog, and where its focus goes is how the overlay finds that.
   */
  bringBack(): void {
    const isAllowed = isWithin(focusedElement(), [this.context.screen.overlay.host, ...this.#usableTargets]);
    if (this.#isTrapping && !isAllowed && this.#refusals < MOST_REFUSALS) this.focusLabel();
  }

  onKeyDown(event: KeyboardEvent): void {
    const { overlay } = this.context.screen;
    if (!isTabKey(event) || !this.#isTrapping) return;
    // The page's own trap must not move focus as well.
    event.stopImmediatePropagation();
    this.#trap ??= new TabTrap(() => overlay.dialog as HTMLElement, this.context.signal);
    this.#trap.onTab(event, [overlay.layer, ...this.#usableTargets]);
  }

  preserve(act: () => void): void {
    const { overlay } = this.context.screen;
    const focused = focusedElement();
    const isOurs = isWithin(focused, [overlay.host]);
    act();
    if (isOurs && focusedElement() !== focused) focus(focused?.isConnected ? focused : overlay.dialog);
  }

  release(): void {
    const { host } = this.context.screen.overlay;
    const focused = focusedElement();
    // On an undimmed page, the person's own choice of focus stands.
    if (!this.#isTrapping && focused !== document.body && !isWithin(focused, [host])) return;
    const holder = host.parentElement;
    host.remove();
    focus(this.#opener);
    // The opener may be gone, or under a modal that has opened since.
    if (holder && holder !== document.body && focusedElement() === document.body)
      focus(tabStopsIn(holder)[0]);
  }

  get #isTrapping(): boolean {
    const { overlay, shown } = this.context.screen;
    return !!overlay.dialog && shown?.step.overlay !== false;
  }

  get #usableTargets(): readonly Element[] {
    const { shown, targets } = this.context.screen;
    return shown && letsClicksThrough(shown.step) ? targets : [];
  }
}
