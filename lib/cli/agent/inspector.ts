import { type ActionContext, type InputState, perform } from '../../demo/actions/perform.js';
import { parseTour } from '../../format/parse.js';
import { toError } from '../../shared/errors.js';
import { toList } from '../../target/find/list.js';
import type { Target } from '../../target/types.js';
import { createExtendedTour } from '../../tour/eager.js';
import type { RunHandle } from '../../tour/extension.js';
import { prepareSteps } from '../../tour/prepare-steps.js';
import { DEFAULT_WAIT, hitTestOf } from '../../tour/steps.js';
import type { Tour, TourOptions, TourStep } from '../../tour/types.js';
import { keepAlone } from './alone.js';
import { withoutButtons } from './buttons.js';
import { ambiguityOf, labelProblem, targetProblem } from './diagnose.js';
import { link } from './link.js';
import type { Agent, Findings, Parcel, Problem } from './protocol.js';
import { LOOK_INTERVAL, sleep, usesAny, whenUncovered } from './reach.js';
import { watchedPrepares } from './watched-prepare.js';
import { wordsOf } from './words.js';

function readTour(parcel: Parcel): TourOptions {
  const options = parseTour(parcel.json, { locale: parcel.locale });
  const prepares = parcel.looksAtPrepare ? watchedPrepares(parcel) : [];
  // `advanceOn` is left out of what is shown, but not the clicks that it lets through.
  const steps = prepareSteps(options).map((step, index) => ({
    ...step,
    hitTest: hitTestOf(step),
    ...prepares[index],
  }));
  return { ...options, steps };
}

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
  let read: (TourOptions & { json: string }) | undefined;
  let shown: { steps: readonly TourStep[]; tour: Tour } | undefined;
  let run: RunHandle | undefined;
  let isActing = false;
  let covered: Target[] = [];
  /** Why the step's `prepare` failed. */
  let failures: Problem[] = [];

  function stepsOf(parcel: Parcel): readonly TourStep[] {
    if (parcel.json !== read?.json) read = { json: parcel.json, ...readTour(parcel) };
    return read.steps;
  }

  /** The tour of the file as it is now. A repair changes the file on the way. */
  function tourOf(parcel: Parcel): Tour {
    const steps = stepsOf(parcel);
    if (shown?.steps === steps) return shown.tour;
    shown?.tour.destroy();
    // The command follows addresses and decides when to move; a tour with no id stores nothing in the app.
    const inPlace = steps.map(({ url: _url, route: _route, advanceOn: _advanceOn, ...step }) => ({
      ...step,
      ifMissing: 'center' as const,
    }));
    const tour = createExtendedTour(
      {
        labels: read?.labels ?? {},
        steps: parcel.isRecording ? withoutButtons(inPlace) : inPlace,
        animate: false,
      },
      { ...keepAlone(), onRun: (opened) => (run = opened), isScripted: () => isActing },
    );
    tour.on('error', ({ error }) => {
      const [message] = /prepare \d+ .*(?=\.$)/s.exec(error.message) ?? [];
      if (message) failures.push({ kind: 'action', message });
      else console.error(error);
    });
    shown = { steps, tour };
    return tour;
  }

  return {
    async inspect(parcel, index) {
      const step = stepsOf(parcel)[index] as TourStep;
      const deadline = performance.now() + (step.delay ?? 0) + (step.wait ?? DEFAULT_WAIT);
      const tour = tourOf(parcel);
      isActing = false;
      failures = [];
      await new Promise((resolve, reject) => {
        const cleanups = (['show', 'stop'] as const).map((name) =>
          tour.on(name, () => {
            for (const cleanup of cleanups) cleanup();
            resolve(undefined);
          }),
        );
        tour.start({ from: index }).catch(reject);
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
