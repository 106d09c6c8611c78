import { whenReady } from '../../actions/ready.js';
import { matchesOf } from '../../format/selectors/compile.js';
import { findTarget } from '../../target/find/find.js';
import type { Target } from '../../target/types.js';
import { Popups } from '../../tour/run/popups/popups.js';
import { StepTargets } from '../../tour/run/step-targets.js';
import { DEFAULT_WAIT } from '../../tour/steps.js';
import type { TourStep } from '../../tour/types.js';
import type { Agent, SentTour } from './protocol.js';
import { sleep } from './reach.js';
import { whenSettled } from './settle.js';

/** The ms of stillness that count as rest. */
const QUIET = 60;

/** A search box or a validator often waits up to half a second after the last key. */
const QUIET_AFTER_TYPING = 550;

export const hostOfTour = (): Element | undefined => [...matchesOf('pierce/footlight-tour')][0];

/** What the action that comes next acts on. */
function aimOf({ actions = [], target }: TourStep, actionsDone: number): Target | undefined {
  const action = actions[actionsDone];
  return action && action.do !== 'wait' ? (action.target ?? target) : undefined;
}

/** Follows one page through the moments of a tour: each step as it shows, and after each of its actions. */
export class Moments implements Pick<Agent, 'settle' | 'marks'> {
  /** A tour keeps its own to itself, so this one watches the same acts. */
  readonly #popups = new Popups({
    signal: new AbortController().signal,
    host: () => hostOfTour() ?? document.head,
    isScripted: () => true,
    wake() {},
  });
  #step: TourStep | undefined;

  constructor(private readonly stepOf: (sent: SentTour, index: number) => TourStep) {}

  readonly settle: Agent['settle'] = async (sent, index, actionsDone) => {
    const step = this.stepOf(sent, index);
    const { actions = [], wait = DEFAULT_WAIT } = step;
    const aim = aimOf(step, actionsDone);
    const last = actions[actionsDone - 1];
    // A later action's target is scrolled to, so that it is seen being used. If it never comes, the action says so.
    const isScrolledTo = !!last && last.do !== 'scroll' && !!actions[actionsDone]?.target;
    if (aim) await whenReady(aim, { timeout: wait, idle: sleep }, isScrolledTo).catch(() => {});
    await whenSettled(last?.do === 'type' && actionsDone === actions.length ? QUIET_AFTER_TYPING : QUIET);
  };

  readonly marks: Agent['marks'] = (sent, index, actionsDone) => {
    const step = this.stepOf(sent, index);
    const targets = new StepTargets((find) => find());
    targets.find(step.target, step.also, step.hole?.all);
    const { main, all } = targets;
    for (const page of [document, ...all.map(({ ownerDocument }) => ownerDocument)])
      this.#popups.listenIn(page);
    if (step !== this.#step) this.#popups.beginStep(all);
    this.#step = step;
    this.#popups.update(all, step.popups !== false);
    const aim = aimOf(step, actionsDone);
    const aimed = aim && findTarget(aim);
    return {
      target: main ? [main] : [],
      also: [...all.filter((element) => element !== main), ...this.#popups.elements],
      action: aimed ? [aimed] : [],
    };
  };
}
