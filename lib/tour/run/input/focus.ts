import { originOf } from '../../../dom/events.js';
import { tabStopsIn } from '../../../dom/tab-stops.js';
import { ancestors, focusedElement, isFocusOutsideFrame, isMatch, isWithin } from '../../../dom/tree.js';
import { type InputContext, isInOverlay } from './context.js';
import { offerTab } from './page-tab.js';
import { isTabKey, TabTrap } from './tab-trap.js';

/** Focus that the page has taken back this often is left with it for the step, or the two would fight without end. */
const MOST_REFUSALS = 2;

const focus = (element: Element | null | undefined): void =>
  (element as HTMLElement | undefined)?.focus?.({ preventScroll: true });

const isField = (element: Element | null): boolean => !!element?.matches(':read-write');

const isModal = (element: Element): boolean =>
  element.matches('[aria-modal=true]') || isMatch(element, ':modal');

/** Some kits mark no modal, and only hide what is behind it. */
const isHidden = (element: Element): boolean =>
  ancestors(element).some((ancestor) => ancestor.matches('[aria-hidden=true]'));

/** Says where focus may be, gives it to each label, and hands it back at the end. */
export class FocusKeeper {
  readonly #opener = focusedElement();
  /** Made at the first Tab, which many people never press. */
  #trap: TabTrap | undefined;
  #hasBegun = false;
  #isFocusing = false;
  #refusals = 0;
  #insisting: ReturnType<typeof setTimeout> | undefined;
  /** What has used the last Tab. From there, Escape is the way to the label. */
  #keepingTab: Element | null = null;

  constructor(private readonly context: InputContext) {}

  /** Gives focus to a step's new label, unless the person is about to type, or is typing, in the step's own field. */
  beginStep(): void {
    const { overlay, usable } = this.context.screen;
    const focused = focusedElement();
    const staysInField = this.#hasBegun && isWithin(focused, usable) && isField(focused);
    this.#hasBegun = true;
    this.#keepingTab = null;
    if (staysInField) overlay.announce();
    else this.focusLabel();
  }

  focusLabel(): void {
    if (this.#isFocusing || this.context.isScripted() || this.#isWatched) return;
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
    const { overlay, usable } = this.context.screen;
    const focused = focusedElement();
    const isAllowed = isWithin(focused, [overlay.host, ...usable]) || this.context.popups.mayKeep(focused);
    if (!this.#isTrapping || isAllowed || isFocusOutsideFrame()) return;
    // The field may be the next step's. Leaving it and coming back would set off its validation.
    if (isField(focused) && this.#mayBeMovingOn) return;
    if (this.#refusals < MOST_REFUSALS) this.focusLabel();
  }

  /** Returns whether the key has been dealt with. */
  onKeyDown(event: KeyboardEvent): boolean {
    clearTimeout(this.#insisting);
    if (!this.#isTrapping) return false;
    if (isTabKey(event)) this.#onTab(event);
    else if (event.key === 'Escape' && !event.isComposing && originOf(event) === this.#keepingTab) {
      this.#keepingTab = null;
      event.preventDefault();
      event.stopImmediatePropagation();
      this.focusLabel();
    } else return false;
    return true;
  }

  #onTab(event: KeyboardEvent): void {
    const { screen, signal } = this.context;
    const { overlay, shown } = screen;
    const origin = originOf(event);
    const move = (from: Element): void => {
      // The page's handler may have moved the tour on.
      if (signal.aborted || screen.shown !== shown) {
        event.preventDefault();
        return;
      }
      this.#trap ??= new TabTrap(() => overlay.dialog as HTMLElement, signal);
      shown?.signal.addEventListener('abort', this.#trap.release);
      this.#trap.onTab(event, [overlay.layer, ...this.#tabAreas], from);
    };
    this.#keepingTab = null;
    // Custom content is the app's, as a target is.
    const area = isInOverlay(this.context, event)
      ? ancestors(origin).find((one) => one.parentNode === overlay.host)
      : ancestors(origin).findLast((one) => screen.usable.includes(one));
    if (area) {
      offerTab(event, area, {
        used: () => (this.#keepingTab = focusedElement()),
        move: (from) => {
          const hasTrapActed = event.defaultPrevented;
          move(from);
          if (hasTrapActed) this.#insist();
        },
      });
      return;
    }
    // The page's own trap must not move focus as well.
    event.stopImmediatePropagation();
    move(focusedElement() ?? document.body);
  }

  /** A trap that has been overruled may check on focus in a timer, and take it back. This one is set after it. */
  #insist(): void {
    const { screen, signal } = this.context;
    const [focused, { shown }] = [focusedElement(), screen];
    this.#insisting = setTimeout(() => signal.aborted || screen.shown !== shown || focus(focused));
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
    if (isFocusOutsideFrame()) return;
    const holder = host.parentElement;
    host.remove();
    focus(this.#opener);
    // The opener may be gone, or under a modal that has opened since.
    if (holder && holder !== document.body && focusedElement() === document.body)
      focus(tabStopsIn(holder)[0]);
  }

  /** A demo in a frame is only being watched, by a person who is using the page around it. */
  get #isWatched(): boolean {
    return this.context.extension.mode === 'demo' && isFocusOutsideFrame();
  }

  /** The person has just acted, on a step that an act moves on. */
  get #mayBeMovingOn(): boolean {
    const { popups, screen } = this.context;
    const step = screen.shown?.step;
    return popups.areChanging && (!step || step.hitTest === 'translucent' || !!step.advanceOn);
  }

  get #isTrapping(): boolean {
    const { overlay, shown } = this.context.screen;
    return !!overlay.dialog && shown?.step.overlay !== false;
  }

  /** Behind a modal that a target has opened, Tab would only be pulled back by that modal's own trap. */
  get #tabAreas(): Element[] {
    const { usable, targets } = this.context.screen;
    const modal = this.context.popups.elements
      .flatMap(ancestors)
      .findLast((one) => isModal(one) && !isWithin(targets[0], [one]));
    const isBehind = (area: Element): boolean =>
      modal ? usable.indexOf(area) < usable.findIndex((one) => isWithin(one, [modal])) : isHidden(area);
    return this.context.popups.open.length ? usable.filter((area) => !isBehind(area)) : usable;
  }
}
