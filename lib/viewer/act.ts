import type { Clock } from '../demo/clock.js';
import type { Cursor } from '../demo/cursor.js';
import type { Scene, Stage } from './stage.js';
import type { PlayedAction, PlayedStep } from './types.js';
import { playTyping } from './typing.js';

const AFTER_CLICK = 180;
const BETWEEN_ACTIONS = 350;
const KEY_TIME = 600;

/** What shows the hand at work. */
export interface Hand extends Pick<Cursor, 'glide' | 'showClick'> {
  /** Shows the name of a key that is being pressed, or with none takes it away. */
  showKey(key: string | undefined): void;
}

export interface Act {
  step: PlayedStep;
  stage: Stage;
  hand: Hand;
  clock: Clock;
  signal: AbortSignal;
  /** The visitor has clicked the target, which stands for a first action that does the same. */
  isClicked: boolean;
  onAction(action: PlayedAction): void;
}

async function gesture(act: Act, action: PlayedAction, before: Scene, after: Promise<Scene>): Promise<void> {
  const { step, stage, hand, clock, signal } = act;
  const linger = (milliseconds: number): Promise<void> => clock.linger(milliseconds, signal);
  if (action.do === 'wait' || action.do === 'scroll') return;
  if (action.do === 'press') {
    hand.showKey(action.text);
    return linger(KEY_TIME).finally(() => hand.showKey(undefined));
  }
  const point = stage.approach(action.mark, step.look.region);
  const isDone = act.isClicked && action === step.actions[0] && stage.isTarget(action.mark);
  if (point && !isDone) {
    await linger(hand.glide(point, clock.speed));
    if (action.do !== 'hover') hand.showClick();
    await linger(AFTER_CLICK);
  }
  if (action.do !== 'type') return;
  const typed = await after;
  signal.throwIfAborted();
  await playTyping(action, before, typed, linger);
}

/** Plays a step's actions, and shows the page after each. It rejects when aborted. */
export async function playActions(act: Act): Promise<void> {
  const { step, stage, clock, signal } = act;
  let scene = await stage.load(step.moment);
  for (const action of step.actions) {
    signal.throwIfAborted();
    const after = stage.load(action.after);
    await gesture(act, action, scene, after);
    scene = await after;
    signal.throwIfAborted();
    stage.follow(scene, step.look.region);
    act.onAction(action);
    if (action !== step.actions.at(-1) || action.do === 'type') await clock.linger(BETWEEN_ACTIONS, signal);
  }
}
