import { findTarget } from '../target/find/find.js';
import type { Action } from '../tour/action-types.js';
import { DEFAULT_WAIT } from '../tour/steps.js';
import type { TourStep } from '../tour/types.js';
import { ActionFailure } from './failure.js';
import { type ActionGuard, type InputState, perform } from './perform.js';
import type { Patience } from './ready.js';

/** Thrown to end the actions early, when they turn out not to be needed. */
const NOT_NEEDED = Symbol();

/** How the command takes part in a `prepare`. */
export interface PrepareHooks {
  /** Asked before each action, for the one to perform in its place. */
  revise?(action: Action, at: number, patience: Patience): Promise<Action>;
  guard?: ActionGuard;
}

const OPEN = '[aria-expanded=true],details[open]>summary';
const DIALOG = 'dialog,[role=dialog]';

/** How many of the first actions would only open what is open already, and so might shut it. */
function countDone(actions: readonly Action[]): number {
  const end = actions.findIndex((action) => action.do !== 'click' && action.do !== 'hover');
  const found = actions.slice(0, end < 0 ? undefined : end).map(({ target }) => target && findTarget(target));
  const isOpenAt = (element: Element | undefined | '', at: number): boolean => {
    if (!element || !at) return false;
    const dialog = element.closest(DIALOG);
    const openers = found.slice(0, at);
    return dialog && !openers.some((opener) => opener && dialog.contains(opener))
      ? true
      : !!(openers.at(-1) as Element | undefined)?.matches(OPEN);
  };
  return Math.max(0, found.findLastIndex(isOpenAt));
}

/** Makes a step's `prepare` of a list of actions. They run at once, with no cursor. */
export function prepareWith(
  actions: readonly Action[],
  { revise, guard }: PrepareHooks = {},
): NonNullable<TourStep['prepare']> {
  return async ({ signal, step, name }) => {
    const input: InputState = {};
    let hasActed = false;

    async function idle(milliseconds: number): Promise<void> {
      if (milliseconds) await new Promise((resolve) => setTimeout(resolve, milliseconds));
      signal.throwIfAborted();
      // The page may only have been slow to draw the target, and a click now would shut it again.
      if (!hasActed && step.target && findTarget(step.target)) throw NOT_NEEDED;
    }

    for (const [at, written] of [...actions.entries()].slice(countDone(actions))) {
      const timeout = step.wait ?? DEFAULT_WAIT;
      try {
        const action = revise ? await revise(written, at, { timeout, idle }) : written;
        await perform(action, {
          target: step.target,
          timeout,
          input,
          idle,
          linger: (milliseconds) => idle(action.do === 'wait' ? milliseconds : 0),
          guard,
          keepsDrafts: true,
          glide: async () => {},
          showClick: () => (hasActed = true),
          async commit() {
            hasActed ||= action.do !== 'wait';
          },
        });
      } catch (thrown) {
        if (thrown === NOT_NEEDED) return;
        throw new ActionFailure(name, { option: 'prepare', at, do: written.do }, thrown);
      }
    }
  };
}
