import { ActionFailure } from '../../actions/failure.js';
import { type ActionContext, type InputState, perform } from '../../actions/perform.js';
import { type Patience, whenReady } from '../../actions/ready.js';
import { compileSelector } from '../../format/selectors/compile.js';
import { toError } from '../../shared/errors.js';
import { toList } from '../../target/find/list.js';
import type { Target } from '../../target/types.js';
import type { Action } from '../../tour/action-types.js';
import { createExtendedTour } from '../../tour/eager.js';
import type { RunHandle } from '../../tour/extension.js';
import { DEFAULT_WAIT, hitTestOf } from '../../tour/steps.js';
import type { Tour, TourStep } from '../../tour/types.js';
import { keepAlone } from './alone.js';
import { withoutButtons } from './buttons.js';
import { ambiguityOf, labelProblem, targetProblem } from './diagnose.js';
import { readGuarded } from './guarded-steps.js';
import { link } from './link.js';
import type { Agent, Place, SentTour, ShownStep, StepProblem } from './protocol.js';
import { guardActions, LOOK_INTERVAL, sleep, usesAny } from './reach.js';
import { tellingSecrets } from './secret-typing.js';
import { wordsOf } from './words.js';

/** Thrown at an action that the command has refused. The command tells why itself. */
const REFUSED = Symbol();

/** How a step fits now, and which of its targets are covered. */
function examine(step: TourStep, label: HTMLElement | undefined): [ShownStep, Target[]] {
  const targets: [Target, Place][] = toList(step.also).map((target, at) => [target, { option: 'also', at }]);
  if (step.target) targets.unshift([step.target, { option: 'target', at: 0 }]);
  const problems = targets.map(([target, place]): StepProblem | undefined => {
    const problem = targetProblem(target, step, place.option === 'target');
    return problem && { ...problem, place };
  });
  const shown: ShownStep = {
    ...wordsOf(step),
    problems: [...problems, labelProblem(label)].filter((problem) => !!problem),
    warnings: step.hole?.all ? [] : targets.flatMap(([target]) => ambiguityOf(target) ?? []),
  };
  return [shown, targets.flatMap(([target], at) => (problems[at]?.kind === 'covered' ? [target] : []))];
}

/** Lets the command look at the target of an action in a `prepare`, which it may repair or refuse. */
async function askCommand(
  action: Action,
  at: number,
  patience: Patience,
  stepTarget?: Target,
): Promise<Action> {
  const target = action.target ?? (action.do === 'wait' ? undefined : stepTarget);
  // An error means that the wait ran out, which the command is about to see for itself.
  if (target)
    await whenReady(target, patience, false).catch(
      (thrown) => thrown instanceof Error || Promise.reject(thrown),
    );
  const permission = await link.__footlightPrepare(at, action.do);
  if (!permission.isGiven) throw REFUSED;
  return permission.selectors ? { ...action, target: permission.selectors.map(compileSelector) } : action;
}

const whenShown = (tour: Tour, index: number): Promise<void> =>
  new Promise((resolve, reject) => {
    const cleanups = (['show', 'stop'] as const).map((name) =>
      tour.on(name, () => {
        for (const cleanup of cleanups) cleanup();
        resolve();
      }),
    );
    tour.start({ from: index }).catch(reject);
  });

/** Shows a file's steps one at a time with the engine that people get, and says how each fits. */
export class Inspector implements Pick<Agent, 'inspect' | 'act'> {
  readonly #input: InputState = {};
  #loaded: { json: string; steps: readonly TourStep[]; tour: Tour } | undefined;
  #run: RunHandle | undefined;
  #isActing = false;
  #isPrepared = false;
  #covered: Target[] = [];
  /** Why the step's `prepare` failed. */
  #failures: StepProblem[] = [];

  readonly inspect: Agent['inspect'] = async (sent, index, isPrepared) => {
    const { steps, tour } = this.#load(sent);
    const step = steps[index] as TourStep;
    const deadline = performance.now() + (step.delay ?? 0) + (step.wait ?? DEFAULT_WAIT);
    this.#isActing = false;
    this.#isPrepared = isPrepared;
    this.#failures = [];
    await whenShown(tour, index);
    // A spinner may clear and a panel finish sliding: only what lasts for the step's whole wait is a fault.
    for (;;) {
      await sleep(LOOK_INTERVAL);
      const [shown, covered] = examine(step, this.#run?.label);
      this.#covered = covered;
      if (shown.problems.length && performance.now() <= deadline) continue;
      return { ...shown, problems: [...this.#failures, ...shown.problems] };
    }
  };

  readonly act: Agent['act'] = async (sent, index, at) => {
    const { actions = [], target, region, wait = DEFAULT_WAIT } = this.#load(sent).steps[index] as TourStep;
    const action = actions[at];
    if (!action) return;
    const context: ActionContext = {
      target,
      region,
      timeout: wait,
      input: this.#input,
      idle: sleep,
      // A `wait` is there because the app needs it; other pauses only let it draw.
      linger: (milliseconds) => sleep(action.do === 'wait' ? milliseconds : 0),
      glide: async () => {},
      showClick() {},
      commit: () => link.__footlightCommit(),
      guard: tellingSecrets(guardActions(sent.origins)),
    };
    if (usesAny(action, context, this.#covered)) return { type: 'left-out' };
    this.#isActing = true;
    try {
      await perform(action, context);
    } catch (thrown) {
      return { type: 'failed', reason: toError(thrown).message };
    }
  };

  readonly stepOf = (sent: SentTour, index: number): TourStep => this.#load(sent).steps[index] as TourStep;

  /** The tour of the file as it is now. A repair changes the file on the way. */
  #load(sent: SentTour): { steps: readonly TourStep[]; tour: Tour } {
    if (this.#loaded?.json === sent.json) return this.#loaded;
    this.#loaded?.tour.destroy();
    const options = readGuarded(sent, {
      revise: (action, at, patience) => askCommand(action, at, patience, tour.state.step?.target),
      guard: tellingSecrets(guardActions(sent.origins)),
    });
    const steps = options.steps.map((step) => this.#inPlace(step));
    const tour: Tour = createExtendedTour(
      {
        labels: options.labels ?? {},
        steps: sent.isRecording ? withoutButtons(steps) : steps,
        animate: false,
      },
      {
        ...keepAlone(),
        // A file with actions is a demo's, whose later actions may count on a popup that an earlier one has opened.
        mode: steps.some(({ actions }) => actions?.length) ? 'demo' : 'tour',
        onRun: (run) => (this.#run = run),
        isScripted: () => this.#isActing,
      },
    );
    tour.on('error', ({ error }) => {
      if (!(error instanceof ActionFailure)) console.error(error);
      else if (error.cause !== REFUSED)
        this.#failures.push({ kind: 'action', place: error.place, reason: error.reason });
    });
    this.#loaded = { json: sent.json, steps, tour };
    return this.#loaded;
  }

  /** The command follows addresses and decides when to move. A tour with no addresses and no id stores nothing in the app. */
  #inPlace(step: TourStep): TourStep {
    const { url: _url, route: _route, advanceOn: _advanceOn, prepare, ...rest } = step;
    return {
      ...rest,
      ...(prepare && { prepare: (context) => (this.#isPrepared ? undefined : prepare(context)) }),
      // `advanceOn` is left out, but not the clicks that it lets through.
      hitTest: hitTestOf(step),
      ifMissing: 'center',
    };
  }
}
