import { capture, originOf } from '../../dom/events.js';
import { ancestors, focusedElement, isElement, isMatch, isWithin } from '../../dom/tree.js';
import { isFaint, isVisible } from '../../target/find/visible.js';
import { toViewport } from '../../target/measure/measure.js';
import { expandedControlAt, findDeclared } from '../../target/popups/declared.js';
import { type Floating, findFloating, floatingLineOf, panelAround } from '../../target/popups/panels.js';
import { type Act, hangsFrom, isPopup, listsAfter } from '../../target/popups/signs.js';

/** Within this many ms of an act, the page is looked at in full on each frame that changes. */
const OPENING_TIME = 1000;
/** What appears this many ms after a press can still be its doing: a list or a dialog may wait for a server. */
const ANSWER_TIME = 4000;

const PRESSES = ['pointerdown', 'click', 'contextmenu', 'keydown', 'input'] as const;
const APPROACHES = ['pointerover', 'pointerout', 'focus'] as const;

/** Something that a target has open. */
export interface Popup {
  element: Element;
  /** The part of a target, or of another popup, that it belongs to. */
  opener: Element;
  /** `standing` is a section that unfolds, or a child that hangs out of its target, which no key would shut. */
  kind: 'pressed' | 'hovered' | 'standing';
  /** The control whose `aria-expanded` tells when it begins to shut. */
  control?: Element | undefined;
  /** The page has put a backdrop behind it, which a padded hole would show as a grey frame. */
  hasBackdrop?: boolean;
}

export interface PopupsSettings {
  signal: AbortSignal;
  /** The tour's own element, where nothing is an act on the page. */
  host: Element;
  /** A script is using the page, and may act outside the targets. */
  isScripted(): boolean;
  /** Asks for a full update. */
  wake(): void;
}

const isShown = (element: Element): boolean => isVisible(element) && !isFaint(element);

/** Knows what the usable targets have open. It hears the person's acts, and looks at the page only when asked to. */
export class Popups {
  #targets: readonly Element[] = [];
  /** False for a step that turns popups off. Its acts still wake the watcher, since a hover changes no DOM. */
  #isOn = false;
  /** The popups that were seen to appear. They last for as long as they show. */
  #appeared: Popup[] = [];
  #open: Popup[] = [];
  /** What floated, and the lists that showed, before the person acted. */
  #before: (Floating & { lists: Element[] }) | undefined;
  /** The sections that were unfolded when the step began. */
  #unfolded: Set<Element> | undefined;
  #press: (Act & { at: number }) | undefined;
  #approach: (Act & { at: number }) | undefined;
  #lastOpenAt = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #heard = new WeakSet<Document>();

  constructor(private readonly settings: PopupsSettings) {
    settings.signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  /** What is open, the oldest first. */
  get open(): readonly Popup[] {
    return this.#open;
  }

  get elements(): Element[] {
    return this.#open.map(({ element }) => element);
  }

  /** The person has just acted, so something may be opening or shutting. */
  get areChanging(): boolean {
    return !!(this.#recent(this.#press) ?? this.#recent(this.#approach));
  }

  /** Whether focus is to be left where it is, outside all that is lit, because a popup is opening or shutting. */
  mayKeep(focused: Element | null): boolean {
    if (!this.#isOn || !focused) return false;
    const hasJustPressed = !!this.#recent(this.#press);
    // A popup that shuts hands focus back to its opener, often only if nothing else has taken it.
    if (focused === focused.ownerDocument.body)
      return this.#open.length > 0 || (hasJustPressed && performance.now() - this.#lastOpenAt < OPENING_TIME);
    // One that opens may take focus before it can be seen.
    const line = hasJustPressed ? floatingLineOf(focused, this.#grounds()) : [];
    return line.length > 0 && !line.some((element) => this.#before?.panels.has(element));
  }

  /** Keeps only what belongs to the targets of a new step. */
  beginStep(targets: readonly Element[]): void {
    const kept: Popup[] = [];
    const isOwn = ({ opener }: Act): boolean =>
      isWithin(opener, [...targets, ...kept.map(({ element }) => element)]);
    for (const popup of this.#appeared) if (isOwn(popup)) kept.push(popup);
    this.#appeared = kept;
    if (this.#press && !isOwn(this.#press)) this.#press = undefined;
    this.#approach = undefined;
    this.#unfolded = undefined;
    if (!this.#press) this.#before = undefined;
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

  /** Hears acts in a document. A frame has events of its own. */
  listenIn(page: Document): void {
    const view = page.defaultView;
    if (!view || this.#heard.has(page)) return;
    this.#heard.add(page);
    for (const type of PRESSES)
      capture(view, type, (event) => this.#onAct(event, true), this.settings.signal);
    for (const type of APPROACHES)
      capture(view, type, (event) => this.#onAct(event, false), this.settings.signal);
  }

  #recent<Timed extends { at: number }>(act: Timed | undefined, within = OPENING_TIME): Timed | undefined {
    return act && performance.now() - act.at < within ? act : undefined;
  }

  #grounds(): Set<Element> {
    const openers = [this.#press, this.#approach].flatMap((act) => act?.opener ?? []);
    const lit = [...this.#targets, ...this.#appeared.map(({ element }) => element)];
    return new Set([document.body, ...lit, ...openers].filter((one) => one.isConnected).flatMap(ancestors));
  }

  #onAct(event: Event, isPress: boolean): void {
    const opener = originOf(event);
    if (!isElement(opener) || isWithin(opener, [this.settings.host])) return;
    const isByScript = this.#isOn && this.settings.isScripted() && !event.isTrusted;
    const isForPopup = isPress && opener === opener.ownerDocument.body && this.#open.length > 0;
    if (!isByScript && !isForPopup && !isWithin(opener, [...this.#targets, ...this.elements])) return;
    // What the pointer's arrival has opened is not the doing of the press that follows it.
    if (event.type === 'pointerdown' && this.#isOn) this.update(this.#targets, true);

    const at = performance.now();
    const { clientX: x, clientY: y } = event as MouseEvent;
    const point = x || y ? toViewport({ left: x, top: y, right: x, bottom: y }, opener) : undefined;
    if (!isPress) this.#approach = { opener, at };
    else this.#press = isForPopup && this.#press ? { ...this.#press, at } : { opener, point, at };
    this.settings.wake();
    // Focus that was left with a popup that never showed is taken back then.
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.settings.wake, OPENING_TIME);
  }

  #addAppeared(): void {
    const grounds = this.#grounds();
    const now = { ...findFloating(grounds), lists: listsAfter(this.#targets) };
    const focused = focusedElement();
    const holdingFocus = focused && !isWithin(focused, [this.settings.host]) && panelAround(focused, grounds);
    if (holdingFocus) now.panels.add(holdingFocus);

    const before = this.#before;
    const press = this.#recent(this.#press, ANSWER_TIME);
    const approach = this.#recent(this.#approach);
    const act = this.#recent(press) ?? approach ?? press;
    const isNew = (element: Element): boolean => !this.#appeared.some((popup) => popup.element === element);
    if (!before || !act) {
      for (const element of [...now.panels].filter(isNew)) {
        if (hangsFrom(this.#targets, element)) this.#add({ element, opener: element, kind: 'standing' });
      }
      this.#before = now;
      return;
    }

    const lit = [...this.#targets, ...this.#appeared.map(({ element }) => element)];
    const backdrops = [...now.backdrops].filter((backdrop) => !before.backdrops.has(backdrop));
    const situation = { lit, grounds, press, approach, backdrops };
    const opened = [
      ...[...now.panels].filter((panel) => !before.panels.has(panel) && isPopup(panel, situation)),
      ...now.lists.filter((list) => !before.lists.includes(list)),
    ];
    for (const element of opened.filter(isNew).filter(isShown))
      this.#add({
        element,
        opener: act.opener,
        kind: act === approach ? 'hovered' : 'pressed',
        hasBackdrop: backdrops.length > 0 || isMatch(element, ':modal'),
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
    this.#appeared.push({ ...popup, control });
  }

  #declared(): Popup[] {
    const grounds = this.#grounds();
    const declared = findDeclared([...this.#targets, ...this.#appeared.map(({ element }) => element)]);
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
