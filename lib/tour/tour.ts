import { usageError } from '../shared/errors.js';
import { abortMove, checkStart, pendingSignalOf, reportError } from '../wizard/operations.js';
import { startWizard } from '../wizard/start.js';
import type { StepName, Wizard, WizardEvents } from '../wizard/types.js';
import { buildWizard, withMembers } from '../wizard/wizard.js';
import type { StartKind } from './decide-start.js';
import type { TourExtension } from './extension.js';
import { prepareSteps } from './prepare-steps.js';
import { TourProgress } from './progress.js';
import type { LoadRunCode, Run, RunCode, RunRequest } from './run-context.js';
import { StepList } from './step-list.js';
import type {
  StepPatch,
  StopReason,
  Tour,
  TourFacts,
  TourOptions,
  TourStartOptions,
  TourStep,
} from './types.js';

/** Makes a tour of a wizard. It draws nothing itself: from each start to each end, a run does. */
class TourController {
  readonly tour: Tour;
  readonly #progress: TourProgress;
  #running: { run?: Run; ending: AbortController } | undefined;
  /** The last start that was asked for, until it has resolved. */
  #starting: { kind: StartKind; signal: AbortSignal | undefined; result: Promise<boolean> } | undefined;
  #stopReason: StopReason = 'api';
  #hasFailedToDraw = false;
  #enteredAt = 0;

  constructor(
    private readonly options: TourOptions,
    private readonly loadCode: LoadRunCode,
    private readonly extension: TourExtension,
  ) {
    const { data, plugins = [], onComplete } = options;
    this.#progress = new TourProgress(options, {
      loadFitter: async () => new (await loadCode()).StepPages(this.tour, this.#progress).fit,
      isOvertakenBy: (theirs) => !!extension.isOvertakenBy?.(theirs, this.#progress),
    });
    this.tour = buildWizard(
      { data, onComplete, steps: prepareSteps(options), plugins: [...plugins, this.#progress.plugin] },
      {
        loadMoves: loadCode,
        decorateEvent: (name) => this.#factsFor(name),
        afterChange: (change) => this.#showStep(change),
        onEnd: () => this.#closeRun(),
      },
      (wizard) => this.#extend(wizard),
    );
  }

  #extend(wizard: Wizard): Tour {
    const list = new StepList(this.options, this.extension);
    const tour = withMembers(wizard, {
      start: (asked: TourStartOptions = {}) => this.#start(wizard, asked.once ? 'once' : 'start', asked),
      resume: () => this.#start(wizard, 'resume', {}),
      async stop() {
        if (wizard.state.status === 'active') return wizard.stop();
        // A start that is called off has begun no run, so there is no stop to tell of.
        const isStarting = !!pendingSignalOf(wizard);
        if (isStarting) abortMove(wizard);
        return isStarting;
      },
      forget: () => this.#progress.forget(),
      setSteps: (steps: readonly TourStep[]) => this.#changeSteps(() => list.set(wizard, steps)),
      updateStep: (step: StepName, patch: StepPatch) =>
        this.#changeSteps(() => list.update(wizard, step, patch)),
    }) as Tour;
    return this.extension.extend?.(tour, this.#progress) ?? tour;
  }

  #changeSteps(change: () => void): void {
    change();
    this.#progress.noteSteps();
    this.#running?.run?.refresh();
  }

  async #start(wizard: Wizard, kind: StartKind, asked: TourStartOptions): Promise<boolean> {
    checkStart(wizard, asked);
    // `once` and `resume` only start an idle tour, so they wait for another start's outcome and do not abort it.
    while ((kind === 'once' || kind === 'resume') && this.#starting && this.#starting.kind !== kind) {
      const { result, signal } = this.#starting;
      await result;
      if (signal?.aborted) return false;
    }
    if ((kind === 'once' || kind === 'resume') && wizard.state.status === 'active') return false;

    const earlier = pendingSignalOf(wizard);
    const result = startWizard(wizard, asked, {
      kind,
      decide: (signal) => this.#progress.decide(kind, asked, signal),
    });
    const starting = { kind, signal: pendingSignalOf(wizard), result };
    // The wizard refuses a repeat of its pending move, which then goes on.
    if (starting.signal !== earlier) this.#starting = starting;
    const hasStarted = await result;
    if (this.#starting === starting) this.#starting = undefined;
    return hasStarted && !this.#hasFailedToDraw;
  }

  /** Every event gains what a funnel needs. */
  #factsFor(name: string): TourFacts & { reason?: StopReason; resumed?: boolean } {
    const now = performance.now();
    if (name === 'start') this.#enteredAt = now;
    const duration = Math.round(now - this.#enteredAt);
    if (name === 'change') this.#enteredAt = now;
    const { id: step, position, count } = this.tour.state;
    return {
      tour: this.options.id,
      step,
      position,
      count,
      duration,
      ...(name === 'start' && { resumed: this.#progress.isResumed }),
      ...(name === 'stop' && { reason: this.#stopReason }),
    };
  }

  async #showStep({ to, reason }: WizardEvents['change']): Promise<void> {
    this.#hasFailedToDraw = false;
    // A listener may have stopped the tour already.
    if (this.tour.state.status !== 'active' || this.tour.state.id !== to) return;
    this.#running ??= { ending: new AbortController() };
    const running = this.#running;
    const { signal } = running.ending;
    try {
      // The move that has led here has loaded it.
      running.run ??= (this.loadCode() as RunCode).openRun(this.#contextFor(signal));
      await running.run.showStep(reason);
    } catch (thrown) {
      this.#fail(thrown, signal);
    }
  }

  #contextFor(signal: AbortSignal): RunRequest {
    const { tour, options, extension } = this;
    return {
      tour,
      options,
      extension,
      signal,
      progress: this.#progress,
      stop: (reason) => this.#stop(reason),
      fail: (thrown) => this.#fail(thrown, signal),
      catchUp: () => this.#start(tour, 'catchUp', {}),
    };
  }

  /** The person has seen nothing to dismiss, so it stops as it does for a missing target. */
  #fail(thrown: unknown, run: AbortSignal): void {
    reportError(this.tour, thrown);
    if (run.aborted) return;
    this.#hasFailedToDraw = true;
    this.#stop('missing');
  }

  #stop(reason: StopReason): void {
    this.#stopReason = reason;
    this.tour.stop();
    this.#stopReason = 'api';
  }

  #closeRun(): void {
    const running = this.#running;
    this.#running = undefined;
    running?.ending.abort();
  }
}

export function buildTour(options: TourOptions, loadCode: LoadRunCode, extension: TourExtension = {}): Tour {
  if (!options) throw usageError('createTour needs options with "steps".');
  return new TourController(options, loadCode, extension).tour;
}
