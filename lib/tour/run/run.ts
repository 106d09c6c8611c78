import { guard } from '../../shared/guard.js';
import { undoHiddenMoves } from '../../target/scroll-moves.js';
import { PageWatcher } from '../../target/watch.js';
import { reportError } from '../../wizard/operations.js';
import { emitEvent } from '../../wizard/run-operations.js';
import type { ChangeReason, StepName } from '../../wizard/types.js';
import type { RunHandle } from '../extension.js';
import type { OpenRun, Run, RunContext } from '../run-context.js';
import { takeOverPage } from '../takeover.js';
import { announcePresence } from './announce.js';
import { BrowserHistory } from './browser-history.js';
import { Input } from './input/input.js';
import { keepInSight } from './keep-in-sight.js';
import { LateCode } from './late-code.js';
import { Leaving } from './leaving.js';
import { PageLoads } from './page-loads.js';
import { Popups } from './popups/popups.js';
import { Renderer } from './renderer.js';
import { StepPages } from './step-pages.js';
import { StepRunner } from './step-runner.js';

export const openRun: OpenRun = (request) => {
  const report = (thrown: unknown): void => reportError(request.tour, thrown);
  return new PageRun({
    ...request,
    report,
    emit: (name, event) => emitEvent(request.tour, name, event),
    guard: (callback) => guard(callback, report),
  });
};

/** Sets up the parts that last for a whole run, and gives each step a runner. */
class PageRun implements Run {
  readonly #pages: StepPages;
  readonly #history: BrowserHistory;
  readonly #lateCode: LateCode;
  readonly #pageLoads: PageLoads;
  readonly #watcher: PageWatcher;
  readonly #renderer: Renderer;
  /** A preview has none. */
  readonly #input: Input | undefined;
  /** The steps found missing since the start. */
  readonly #missed = new Set<StepName>();
  #runner: StepRunner | undefined;

  private readonly context: RunContext;

  constructor(given: RunContext) {
    const leaving = new Leaving(given, (isAsking) => this.#renderer.setAsking(isAsking));
    const context: RunContext = { ...given, stop: (reason) => leaving.stop(reason) };
    this.context = context;
    const { extension, signal } = context;
    this.#pages = new StepPages(context.tour, context.progress);
    takeOverPage(extension.onTakeover ?? (() => context.stop('takeover')), signal);
    signal.addEventListener('abort', () => this.#close());
    announcePresence(context.tour, signal);
    this.#history = new BrowserHistory(context, this.#pages, () => this.#runner);
    this.#pageLoads = new PageLoads(context, this.#pages, this.#history);
    this.#lateCode = new LateCode(context, () => {
      this.refresh();
      this.#runner?.update();
    });
    this.#watcher = new PageWatcher(
      { full: () => !!this.#runner?.update(), quick: () => this.#runner?.quickUpdate() ?? 'unsure' },
      signal,
    );
    const isScripted = (): boolean => !!extension.isScripted?.();
    const popups = new Popups({
      signal,
      isScripted,
      host: () => this.#renderer.overlay.host,
      wake: this.#watcher.wake,
    });
    this.#renderer = new Renderer(context, this.#watcher, popups);
    extension.onRun?.(this.#createHandle());
    const parts = { ...context, popups, screen: this.#renderer, pageLoads: this.#pageLoads };
    if (extension.mode !== 'preview')
      this.#input = new Input({ ...parts, isScripted: () => !!this.#runner?.isPreparing || isScripted() });
    addEventListener('focus', () => context.progress.lookForOtherTab(), { signal });
    keepInSight(this.#renderer, context);
  }

  showStep(reason: ChangeReason): Promise<void> {
    this.#runner?.end();
    if (reason === 'start') {
      this.#missed.clear();
      this.#pages.updateCount();
    }
    this.#pages.updateRecord();
    const parts = {
      pages: this.#pages,
      renderer: this.#renderer,
      input: this.#input,
      pageLoads: this.#pageLoads,
      history: this.#history,
      lateCode: this.#lateCode,
    };
    this.#runner = new StepRunner(this.context, parts, reason, this.#missed);
    this.#runner.update();
    return this.#runner.whenDrawn();
  }

  refresh(): void {
    this.#pages.updateRecord();
    this.#runner?.refresh();
  }

  /** It also runs when the constructor has thrown halfway, so any part may be absent. */
  #close(): void {
    this.#pages.clearRecord();
    this.#runner?.end();
    this.#input?.returnFocus();
    this.#renderer?.destroy();
    undoHiddenMoves();
  }

  #createHandle(): RunHandle {
    const { tour, signal, progress, stop, guard } = this.context;
    const renderer = this.#renderer;
    return {
      tour,
      signal,
      progress,
      stop,
      guard,
      get label() {
        return renderer.shown?.signal.aborted === false ? renderer.overlay.label?.element : undefined;
      },
      refresh: () => this.refresh(),
      dropRendered: () => {
        renderer.dropRendered();
        this.refresh();
      },
      addControls: (controls) => renderer.addControls(controls),
      notePageAct: () => this.#pageLoads.notePageAct(),
    };
  }
}
