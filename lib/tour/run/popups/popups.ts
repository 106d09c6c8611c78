import { ancestors, focusedElement, isWithin } from '../../../dom/tree.js';
import { isFaint, isVisible } from '../../../target/find/visible.js';
import { expandedControlAt, findDeclared } from '../../../target/popups/declared.js';
import { type Floating, findFloating, floatingLineOf, panelAround } from '../../../target/popups/panels.js';
import { type Act, hangsFrom, isPopup, listsAfter } from '../../../target/popups/signs.js';
import { Acts, OPENING_TIME } from './acts.js';

/** Something that a target has open. */
export interface Popup {
  element: Element;
  /** The part of a target, or of another popup, that it belongs to. */
  opener: Element;
  /** `standing` is a section that unfolds, or a child that hangs out of its target, which no key would shut. */
  kind: 'pressed' | 'hovered' | 'standing';
  /** The control whose `aria-expanded` tells when it begins to shut. */
  control?: Element | undefined;
}

export interface PopupsSettings {
  signal: AbortSignal;
  /** The tour's own element, where nothing but a rendered label is acted on. */
  host(): Element;
  /** A script is using the page, and may act outside the targets. */
  isScripted(): boolean;
  /** Asks for a full update. */
  wake(): void;
}

const isShown = (element: Element): boolean => isVisible(element) && !isFaint(element);

/** Knows what the usable targets have open. It looks at the page only when asked to. */
export class Popups {
  #targets: readonly Element[] = [];
  /** False for a step that turns popups off. Its acts still wake the watcher, since a hover changes no DOM. */
  #isOn = false;
  /** The popups that were seen to appear. They last for as long as they show. */
  #appeared: Popup[] = [];
  #open: Popup[] = [];
  readonly #everOpen = new WeakSet<Element>();
  /** What floated, and the lists that showed, before the person acted. */
  #before: (Floating & { lists: Element[] }) | undefined;
  /** The sections that were unfolded when the step began. */
  #unfolded: Set<Element> | undefined;
  #lastOpenAt = -Infinity;
  readonly #acts: Acts;

  constructor(private readonly settings: PopupsSettings) {
    this.#acts = new Acts({
      ...settings,
      openerOf: (origin, event) => this.#openerOf(origin, event),
      isInNewPanel: (element) => {
        const panel = panelAround(element, this.#grounds());
        return !!panel && !this.#before?.panels.has(panel) && !this.elements.includes(panel);
      },
      // What the pointer's arrival has opened is not the doing of the press that follows it.
      beforePress: () => this.lookAgain(),
    });
  }

  /** What is open, the oldest first. */
  get open(): readonly Popup[] {
    return this.#open;
  }

  get elements(): Element[] {
    return this.#open.map(({ element }) => element);
  }

  /** The popups that were opened from inside an element, or from one of those. */
  openedFrom(element: Element | undefined): Popup[] {
    const found: Popup[] = [];
    for (const popup of this.#open)
      if (element && isWithin(popup.opener, [element, ...found.map((one) => one.element)])) found.push(popup);
    return found;
  }

  /** Whether something that floats has been opened from inside this element, or has focus and is about to show. */
  isOpenFrom(element: Element): boolean {
    const isOpening = isWithin(this.#acts.freshPress?.opener, [element]) && this.mayKeep(focusedElement());
    return isOpening || this.openedFrom(element).some(({ kind }) => kind !== 'standing');
  }

  /** Whether something is open that has the person's keys, as a section that has unfolded has not. */
  get haveKeys(): boolean {
    return this.#open.some(({ kind }) => kind !== 'standing');
  }

  /** The person has just acted, so something may be opening or shutting. */
  get areChanging(): boolean {
    return !!(this.#acts.freshPress ?? this.#acts.approach);
  }

  /** Whether focus is to be left where it is, outside all that is lit, because a popup is opening or shutting. */
  mayKeep(focused: Element | null): boolean {
    if (!this.#isOn || !focused) return false;
    const hasJustPressed = !!this.#acts.freshPress;
    // A popup that shuts hands focus back to its opener, often only if nothing else has taken it.
    if (focused === focused.ownerDocument.body)
      return this.haveKeys || (hasJustPressed && performance.now() - this.#lastOpenAt < OPENING_TIME);
    // A sheet gives focus to the layer that holds it.
    if (this.elements.some((popup) => isWithin(popup, [focused]))) return true;
    // One that opens may take focus before it can be seen.
    const line = hasJustPressed ? floatingLineOf(focused, this.#grounds()) : [];
    return line.length > 0 && !line.some((element) => this.#before?.panels.has(element));
  }

  /** Keeps only what belongs to the targets of a new step. Returns the rest, which may still be open. */
  beginStep(targets: readonly Element[]): Popup[] {
    const kept: Popup[] = [];
    const isOwn = ({ opener }: Act): boolean =>
      isWithin(opener, [...targets, ...kept.map(({ element }) => element)]);
    for (const popup of this.#appeared) if (isOwn(popup)) kept.push(popup);
    this.#appeared = kept;
    this.#acts.keepOnly(isOwn);
    this.#unfolded = undefined;
    if (!this.#acts.press) this.#before = undefined;
    return this.#open.filter((popup) => !isOwn(popup) && isShown(popup.element));
  }

  /** Looks at the page. `targets` are those that the person can use. */
  update(targets: readonly Element[], isOn: boolean): void {
    this.#targets = targets;
    this.#isOn = isOn;
    if (this.#open.length) this.#lastOpenAt = performance.now();
    if (!isOn) {
      this.#appeared = [];
      this.#open = [];
      return;
    }
    this.#appeared = this.#appeared.filter(({ element }) => isShown(element));
    this.#addAppeared();
    const all = [...this.#appeared, ...this.#declared()];
    this.#open = all.filter(({ element }, at) => all.findIndex((other) => other.element === element) === at);
  }

  /** The app is about to be asked something, and may open a dialog for it. */
  expectDialog(): void {
    this.#before = { ...findFloating(this.#grounds()), lists: listsAfter(this.#targets) };
    this.#acts.notePress(document.body);
  }

  /** Sees what has opened since the last frame. */
  lookAgain(): void {
    this.update(this.#targets, this.#isOn);
  }

  listenIn(page: Document): void {
    this.#acts.listenIn(page);
  }

  /** The targets, and the popups that were seen to appear. */
  get #lit(): Element[] {
    return [...this.#targets, ...this.#appeared.map(({ element }) => element)];
  }

  #grounds(): Set<Element> {
    const linesOf = (elements: Element[]): Element[][] =>
      elements.filter(({ isConnected }) => isConnected).map(ancestors);
    const lit = linesOf([document.body, ...this.#lit]).flat();
    // A popup that was last acted in, and has shut, must count as floating when it opens again.
    const isShut = (element: Element): boolean => this.#everOpen.has(element) && !lit.includes(element);
    const actedIn = linesOf(this.#acts.openers).filter((line) => !line.some(isShut));
    return new Set([...lit, ...actedIn.flat()]);
  }

  #openerOf(origin: Element, event: Event): Element | undefined {
    const { host, isScripted } = this.settings;
    if (isWithin(origin, [host()]) && !isWithin(origin, this.#targets)) return;
    // With focus nowhere, a key is meant for what is open.
    if (origin === origin.ownerDocument.body)
      return event.type === 'keydown' ? this.#open.at(-1)?.opener : undefined;
    const isByScript = this.#isOn && isScripted() && !event.isTrusted;
    return isByScript || isWithin(origin, [...this.#targets, ...this.elements]) ? origin : undefined;
  }

  #addAppeared(): void {
    const grounds = this.#grounds();
    const now = { ...findFloating(grounds), lists: listsAfter(this.#targets) };
    const focused = focusedElement();
    const holdingFocus =
      focused && !isWithin(focused, [this.settings.host()]) && panelAround(focused, grounds);
    if (holdingFocus) now.panels.add(holdingFocus);

    const before = this.#before;
    const { press, freshPress, approach } = this.#acts;
    const act = freshPress ?? approach ?? press;
    const isNew = (element: Element): boolean => !this.#appeared.some((popup) => popup.element === element);
    if (!before || !act) {
      for (const element of [...now.panels].filter(isNew)) {
        if (hangsFrom(this.#targets, element, grounds))
          this.#add({ element, opener: element, kind: 'standing' });
      }
      this.#before = now;
      return;
    }

    const backdrops = [...now.backdrops].filter((backdrop) => !before.backdrops.has(backdrop));
    const situation = { lit: this.#lit, grounds, press, approach, backdrops };
    const opened = [
      ...[...now.panels].filter((panel) => !before.panels.has(panel) && isPopup(panel, situation)),
      ...now.lists.filter((list) => !before.lists.includes(list)),
    ];
    for (const element of opened.filter(isNew).filter(isShown))
      this.#add({
        element,
        opener: act.opener,
        kind: act === approach ? 'hovered' : 'pressed',
      });
    // What has gone can appear again.
    for (const panel of before.panels) if (!isShown(panel)) before.panels.delete(panel);
    for (const backdrop of before.backdrops) if (!isShown(backdrop)) before.backdrops.delete(backdrop);
    before.lists = before.lists.filter(isShown);
  }

  #add(popup: Popup): void {
    const focused = focusedElement();
    const control =
      expandedControlAt(popup.opener) ??
      (isWithin(focused, this.#targets) ? expandedControlAt(focused) : undefined);
    this.#everOpen.add(popup.element);
    this.#appeared.push({ ...popup, control });
  }

  #declared(): Popup[] {
    const grounds = this.#grounds();
    const declared = findDeclared(this.#lit);
    const controls = new Set(declared.map(({ control }) => control));
    const unfolded = new Set([...(this.#unfolded ?? controls)].filter((control) => controls.has(control)));
    this.#unfolded = unfolded;
    return declared.flatMap(({ control, element: named, isPopup }) => {
      const isKnown = this.#appeared.some(({ element }) => isWithin(named, [element]));
      const isNothingNew = !isPopup && (unfolded.has(control) || isWithin(named, this.#targets));
      if (isKnown || isNothingNew || named.checkVisibility?.() === false) return [];
      const panel = panelAround(named, grounds);
      const element = panel ?? named;
      const kind = isPopup || panel ? 'pressed' : 'standing';
      return isShown(element) ? { element, opener: control, kind, control } : [];
    });
  }
}
