import { capture, originOf } from '../../../dom/events.js';
import { isElement } from '../../../dom/is-element.js';
import { toViewport } from '../../../target/measure/measure.js';
import type { Act } from '../../../target/popups/signs.js';

/** For this many ms after an act, something may be opening or shutting. */
export const OPENING_TIME = 1000;
/** What appears this many ms after a press can still be its doing: a list or a dialog may wait for a server. */
const ANSWER_TIME = 4000;

const PRESSES = ['pointerdown', 'click', 'contextmenu', 'keydown', 'input'] as const;
const APPROACHES = ['pointerover', 'pointerout', 'focus'] as const;

type TimedAct = Act & { at: number };

export interface ActsSettings {
  signal: AbortSignal;
  /** What an event is an act on. None if it is no concern of the tour's. */
  openerOf(origin: Element, event: Event): Element | undefined;
  /** Whether an element floats in something that was not there before the person acted, and is not lit yet. */
  isInNewPanel(element: Element): boolean;
  /** Called ahead of the page's own handlers, and before the press is noted. */
  beforePress(): void;
  /** Called at each act, and again when it is no longer fresh. */
  wake(): void;
}

const within = (act: TimedAct | undefined, time: number): Act | undefined =>
  act && performance.now() - act.at < time ? act : undefined;

/** Remembers the person's last acts on the targets, for as long as those could still open something. */
export class Acts {
  #press: TimedAct | undefined;
  #approach: TimedAct | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #heard = new WeakSet<Document>();

  constructor(private readonly settings: ActsSettings) {
    settings.signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  /** The last click or key, while it may still get an answer. */
  get press(): Act | undefined {
    return within(this.#press, ANSWER_TIME);
  }

  /** The last click or key, if it was a moment ago. */
  get freshPress(): Act | undefined {
    return within(this.#press, OPENING_TIME);
  }

  /** The last arrival of the pointer or of focus, if it was a moment ago. */
  get approach(): Act | undefined {
    return within(this.#approach, OPENING_TIME);
  }

  /** The elements of the last acts, however long ago. */
  get openers(): Element[] {
    return [this.#press, this.#approach].flatMap((act) => act?.opener ?? []);
  }

  /** Notes a press that was not on the page, and that the page may answer all the same. */
  notePress(opener: Element): void {
    this.#press = { opener, at: performance.now() };
  }

  /** Forgets all but a press that passes the test. */
  keepOnly(isKept: (press: Act) => boolean): void {
    if (this.#press && !isKept(this.#press)) this.#press = undefined;
    this.#approach = undefined;
  }

  /** A frame has events of its own. */
  listenIn(page: Document): void {
    const view = page.defaultView;
    if (!view || this.#heard.has(page)) return;
    this.#heard.add(page);
    const { signal } = this.settings;
    for (const type of PRESSES) capture(view, type, (event) => this.#note(event, true), signal);
    for (const type of APPROACHES) capture(view, type, (event) => this.#note(event, false), signal);
  }

  #note(event: Event, isPress: boolean): void {
    const { openerOf, isInNewPanel, beforePress, wake } = this.settings;
    const origin = originOf(event);
    const opener = isElement(origin) && openerOf(origin, event);
    if (!opener) return;
    if (event.type === 'pointerdown') beforePress();
    const at = performance.now();
    const { clientX: x, clientY: y } = event as MouseEvent;
    const point = x || y ? toViewport({ left: x, top: y, right: x, bottom: y }, origin) : undefined;
    if (isPress) this.#press = { opener, point, at };
    // When a popup takes focus or opens under the pointer, that is the doing of the act before.
    else if (!((this.approach ?? this.press) && isInNewPanel(opener))) this.#approach = { opener, at };
    wake();
    // Focus that was left with a popup that never showed is taken back then.
    clearTimeout(this.#timer);
    this.#timer = setTimeout(wake, OPENING_TIME);
  }
}
