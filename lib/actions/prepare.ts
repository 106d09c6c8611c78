import { findTarget } from '../target/find/find.js';
import type { Action } from '../tour/action-types.js';
import { DEFAULT_WAIT } from '../tour/steps.js';
import type { TourStep } from '../tour/types.js';
import { countAlreadyOpen } from './already-open.js';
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

    for (const [at, written] of [...actions.entries()].slice(countAlreadyOpen(actions))) {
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
