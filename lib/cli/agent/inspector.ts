import { type ActionContext, type InputState, perform } from '../../demo/actions/perform.js';
import { parseTour } from '../../format/parse.js';
import { toError } from '../../shared/errors.js';
import { toList } from '../../target/find/list.js';
import type { Target } from '../../target/types.js';
import { createExtendedTour } from '../../tour/eager.js';
import type { RunHandle } from '../../tour/extension.js';
import { DEFAULT_WAIT, prepareSteps } from '../../tour/steps.js';
import type { Tour, TourStep } from '../../tour/types.js';
import { keepAlone } from './alone.js';
import { withoutButtons } from './buttons.js';
import { ambiguityOf, labelProblem, targetProblem } from './diagnose.js';
import { link } from './link.js';
import type { Agent, Findings, Parcel, Problem } from './protocol.js';
import { LOOK_INTERVAL, usesAny, whenUncovered } from './reach.js';
import { wordsOf } from './words.js';

const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** How a step fits now, and which of its targets are covered. */
function examine(step: TourStep, label: HTMLElement | undefined): [Findings, Target[]] {
  const targets = [...(step.target ? [step.target] : []), ...toList(step.also)];
  const problems = targets.map((target) => targetProblem(target, step, target === step.target));
  const findings: Findings = {
    ...wordsOf(step),
    problems: [...problems, labelProblem(label)].filter((problem) => !!problem),
    warnings: targets.flatMap((target) => ambiguityOf(target) ?? []),
  };
  return [findings, targets.filter((_, at) => problems[at]?.kind === 'covered')];
}

/** Shows a file's steps one at a time with the engine that people get, and says how each fits. */
export function createInspector(): Pick<Agent, 'inspect' | 'act'> {
  const input: InputState = {};
  let steps: readonly TourStep[] | undefined;
  let tour: Tour | undefined;
  let run: RunHandle | undefined;
  let isActing = false;
  let covered: Target[] = [];
  /** Why the step's `prepare` failed. */
  let failures: Problem[] = [];

  function stepsOf({ json, locale, isRecording }: Parcel): readonly TourStep[] {
    if (steps) return steps;
    const options = parseTour(json, { locale });
    // `advanceOn` goes, but not the clicks that it lets through.
    steps = prepareSteps(options).map((step) =>
      step.advanceOn ? { ...step, hitTest: step.hitTest ?? 'defer' } : step,
    );
    // The command follows addresses and decides when to move; a tour with no id stores nothing in the app.
    const inPlace = steps.map(({ url: _url, route: _route, advanceOn: _advanceOn, ...step }) => ({
      ...step,
      ifMissing: 'center' as const,
    }));
    tour = createExtendedTour(
      {
        labels: options.labels ?? {},
        steps: isRecording ? withoutButtons(inPlace) : inPlace,
        animate: false,
      },
      { ...keepAlone(), onRun: (opened) => (run = opened), isScripted: () => isActing },
    );
    tour.on('error', ({ error }) => {
      const [message] = /prepare \d+ .*(?=\.$)/s.exec(error.message) ?? [];
      if (message) failures.push({ kind: 'action', message });
      else console.error(error);
    });
    return steps;
  }

  return {
    async inspect(parcel, index) {
      const step = stepsOf(parcel)[index] as TourStep;
      const deadline = performance.now() + (step.delay ?? 0) + (step.wait ?? DEFAULT_WAIT);
      isActing = false;
      failures = [];
      await new Promise((resolve, reject) => {
        const cleanups = (['show', 'stop'] as const).map((name) =>
          tour?.on(name, () => {
            for (const cleanup of cleanups) cleanup?.();
            resolve(undefined);
          }),
        );
        tour?.start({ from: index }).catch(reject);
      });
      // A spinner may clear and a panel finish sliding: only what lasts for the step's whole wait is a fault.
      for (;;) {
        await sleep(LOOK_INTERVAL);
        const [findings, coveredNow] = examine(step, run?.label);
        covered = coveredNow;
        if (findings.problems.length && performance.now() <= deadline) continue;
        return { ...findings, problems: [...failures, ...findings.problems] };
      }
    },
    async act(parcel, index, at) {
      const { actions = [], target, region, wait = DEFAULT_WAIT } = stepsOf(parcel)[index] as TourStep;
      const action = actions[at];
      if (!action) return;
      const context: ActionContext = {
        target,
        region,
        timeout: wait,
        input,
        idle: sleep,
        // A `wait` is there because the app needs it; other pauses only let it draw.
        linger: (milliseconds) => sleep(action.do === 'wait' ? milliseconds : 0),
        glide: async () => {},
        showClick() {},
        commit: () => link.__footlightCommit(),
      };
      if (usesAny(action, context, covered)) return { type: 'left-out' };
      isActing = true;
      try {
        await whenUncovered(action, context);
        await perform(action, context);
      } catch (thrown) {
        return { type: 'failed', reason: toError(thrown).message };
      }
    },
  };
}
