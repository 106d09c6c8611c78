import { createEmitter } from '../shared/emitter.js';
import type { Cleanup } from '../shared/types.js';
import { reportError } from '../wizard/operations.js';
import type { RunHandle } from './extension.js';
import type { LabelContext } from './types.js';

/** The label on screen, for a framework to draw. It is a new object whenever that may look different. */
export interface OpenLabel {
  /** The same element for as long as the step shows, so that components in it keep their state. */
  container: HTMLElement;
  /** Tells one container from the next. */
  key: number;
  context: LabelContext;
}

/** The author's node is what the framework puts in the container, so that is told the side too. */
function createContainer(): HTMLElement {
  const container = document.createElement('div');
  new MutationObserver(() => {
    // Not by `setAttributes`, whose file would come with the page under `footlight/react/lazy`.
    const { side } = container.dataset;
    for (const child of container.children) {
      if (side) child.setAttribute('data-side', side);
      else child.removeAttribute('data-side');
    }
  }).observe(container, { childList: true, attributeFilter: ['data-side'] });
  return container;
}

/** Carries `label.render` from a tour to a component of React or Vue, which draws it a moment later. */
export class LabelOutlet {
  readonly #events = createEmitter<{ change: undefined }>();
  #open: OpenLabel | undefined;
  #containers = 0;
  #run: RunHandle | undefined;

  readonly read = (): OpenLabel | undefined => this.#open;

  readonly subscribe = (listener: () => void): Cleanup => this.#events.on('change', listener);

  /** Takes part in a run, to its end. */
  join(run: RunHandle): void {
    this.#run = run;
    const unsubscribe = run.tour.subscribe(() => this.refresh());
    run.signal.addEventListener('abort', unsubscribe);
  }

  /** Serves as `label.render`. */
  readonly open = (context: LabelContext): HTMLElement => {
    const { signal, state } = context;
    const known = this.#open?.context.state.id === state.id ? this.#open : undefined;
    const { container, key } = known ?? { container: createContainer(), key: ++this.#containers };
    this.#set({ container, key, context });
    // When the step's options change, `render` is called again straight after this.
    signal.addEventListener('abort', () =>
      queueMicrotask(() => this.#open?.context.signal === signal && this.#set(undefined)),
    );
    return container;
  };

  /** Has the label drawn again. One that has been left, and waits for the next, keeps the state of its own step. */
  refresh(): void {
    const open = this.#open;
    const state = open?.context.tour.state;
    if (open && state?.status === 'active' && state.id === open.context.state.id)
      this.#set({ ...open, context: { ...open.context, state } });
  }

  /** Emits `error`, and gives the step the ordinary label if the one that failed is still its own. */
  fail(key: number, thrown: unknown): void {
    if (!this.#run) return;
    if (this.#open?.key === key) this.#run.dropRendered();
    reportError(this.#run.tour, thrown);
  }

  #set(open: OpenLabel | undefined): void {
    this.#open = open;
    this.#events.emit('change', undefined);
  }
}
