import { chordFault } from '../actions/chord.js';
import { ActionFailure } from '../actions/failure.js';
import { ACTIONS, type ActionGuard, type InputState, perform } from '../actions/perform.js';
import { quote, quoteAll, usageError } from '../shared/errors.js';
import { checkOptions } from '../tour/check.js';
import { DEFAULT_WAIT } from '../tour/steps.js';
import type { TourStep } from '../tour/types.js';
import type { StepName } from '../wizard/types.js';
import type { Clock } from './clock.js';
import type { Cursor } from './cursor.js';
import { dwellOf, READING_SHARE } from './dwell.js';

const BETWEEN_ACTIONS = 250;

/** Throws at the first action of a step that could never be played. */
export function checkActions({ id, actions = [], dwell = 0 }: TourStep, index: number): void {
  const owner = `step ${quote(id ?? index)}`;
  if (!Array.isArray(actions)) throw usageError(`${owner}: "actions" must be a list.`);
  if (!(dwell >= 0))
    throw usageError(`${owner}: "dwell" is ${quote(dwell)}; it must be a number, 0 or more.`);
  actions.forEach((action, at) => {
    const where = `${owner}, action ${at}`;
    if (!Object.hasOwn(ACTIONS, action?.do)) {
      throw usageError(
        `${where}: "do" is ${quote(action?.do)}; it must be one of ${quoteAll(Object.keys(ACTIONS))}.`,
      );
    }
    const needed = ACTIONS[action.do as keyof typeof ACTIONS];
    if (needed && typeof action[needed] !== 'string')
      throw usageError(`${where}: "${action.do}" needs "${needed}", a string.`);
    const fault = action.do === 'press' && chordFault(action.key);
    if (fault) throw usageError(`${where}: ${fault}.`);
    checkOptions({ target: action.target }, where);
  });
}

export interface Script {
  name: StepName;
  /** As it is now: it may be changed while it is being read. */
  readonly step: TourStep;
  /** How many of its actions are done already. */
  performed: number;
  /** The later actions whose fields the person has filled in. */
  filled: ReadonlySet<number>;
  /** Its target has been waited for already, and did not come. */
  isMissing: boolean;
  clock: Clock;
  cursor: Cursor;
  input: InputState;
  signal: AbortSignal;
  guard: ActionGuard | undefined;
  /** Called as each action begins, from when the app may need a reset. */
  onAct(): void;
  /** Records that this many actions must not be repeated. */
  commit(performed: number): Promise<void>;
}

/** Plays one step: time to read, its remaining actions, time to look. It rejects when aborted, or with what failed. */
export async function playStep(script: Script): Promise<void> {
  const { name, clock, cursor, input, signal } = script;
  const linger = (milliseconds: number): Promise<void> => clock.linger(milliseconds, signal);
  // Even a seek gives the page a turn: to draw what an action did, or to begin loading another page.
  const breathe = (): Promise<void> => clock.idle(1, signal);
  const dwell = dwellOf(script.step);
  // A step that is taken up halfway has been read.
  if (!script.performed || script.performed >= (script.step.actions?.length ?? 0))
    await linger(dwell * READING_SHARE);

  const { step } = script;
  const { actions = [], wait = DEFAULT_WAIT } = step;
  for (const [at, action] of actions.entries()) {
    if (at < script.performed || script.filled.has(at)) continue;
    try {
      await linger(at ? BETWEEN_ACTIONS : 0);
      await breathe();
      script.onAct();
      await perform(action, {
        target: step.target,
        region: step.region,
        timeout: script.isMissing && !action.target ? 0 : wait,
        input,
        linger,
        idle: (milliseconds) => clock.idle(milliseconds, signal),
        glide: (point) => linger(cursor.glide(point, clock.pace === 'rushing' ? Infinity : clock.speed)),
        showClick: cursor.showClick,
        commit: () => script.commit(at + 1),
        guard: script.guard,
      });
    } catch (thrown) {
      throw new ActionFailure(name, { option: 'actions', at, do: action.do }, thrown);
    }
  }
  await linger(dwell * (1 - READING_SHARE));
  await breathe();
}
