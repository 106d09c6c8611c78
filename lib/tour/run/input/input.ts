import { capture } from '../../../dom/events.js';
import type { Drawn, ShownStep } from '../renderer.js';
import { watchAdvanceOn } from './advance-on.js';
import { trackClicks } from './clicks.js';
import type { InputContext } from './context.js';
import { EscapeRouter } from './escape.js';
import { FocusKeeper } from './focus.js';
import { isolateEvents } from './isolate-events.js';
import { onKeyDown } from './keys.js';
import { routeLinks } from './links.js';
import { catchPassedPresses } from './passed-over.js';
import { releasePointer } from './pointer-lock.js';
import { scrollText } from './scroll-keys.js';
import { scrollThroughDim } from './scroll-through.js';

/** The person's pointer, keys and focus, for one run. */
export class Input {
  readonly #focus: FocusKeeper;
  readonly #escape: EscapeRouter;
  readonly #countClicks: (view: Window) => void;
  /** By document: a frame that loads another page keeps its window and loses its listeners. */
  readonly #heard = new WeakSet<Document>();

  constructor(private readonly context: InputContext) {
    this.#focus = new FocusKeeper(this.context);
    this.#escape = new EscapeRouter(this.context);
    this.#countClicks = trackClicks(this.context);
    isolateEvents(this.context);
    catchPassedPresses(this.context);
    this.#listenIn(document);
    scrollThroughDim(this.context);
    routeLinks(this.context);
  }

  /** Moves on when the person does what a step's `advanceOn` names. Returns a function to call as the page changes. */
  watchAdvanceOn(shown: ShownStep, signal: AbortSignal): () => void {
    return watchAdvanceOn(this.context, shown, signal);
  }

  afterDraw({ isNewStep, hasLostFocus, documents, inTheWay = [] }: Drawn): void {
    // A demo's later actions may count on what it has opened.
    if (this.context.extension.mode !== 'demo') this.#escape.shut(inTheWay);
    if (isNewStep) this.#focus.beginStep();
    else if (hasLostFocus) this.#focus.focusLabel();
    else this.#focus.bringBack();
    for (const page of documents) {
      this.#listenIn(page);
      releasePointer(this.context, page);
    }
  }

  /** Runs something that may build the label again, and leaves focus where it was, as far as that still exists. */
  keepingFocus(act: () => void): void {
    this.#focus.preserve(act);
  }

  /** Hands focus back, at the end of the run. */
  returnFocus(): void {
    this.#focus.release();
  }

  #listenIn(page: Document): void {
    const view = page.defaultView;
    if (!view || this.#heard.has(page)) return;
    this.#heard.add(page);
    this.#countClicks(view);
    page.addEventListener('pointerlockchange', () => releasePointer(this.context, page), {
      signal: this.context.signal,
    });
    capture(view, 'pointerdown', () => this.#escape.reset(), this.context.signal);
    capture(view, 'keydown', (event) => this.#onKeyDown(event), this.context.signal);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (this.context.isScripted() && !event.isTrusted) return;
    if (this.#escape.offer(event) || this.#focus.onKeyDown(event)) return;
    scrollText(this.context, event);
    onKeyDown(this.context, event);
  }
}
