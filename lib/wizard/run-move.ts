import { isThenable } from '../shared/guard.js';
import type { Core, MoveCode } from './core.js';
import type { Move } from './move.js';
import type { PendingMove } from './pending-move.js';
import type { StepRecord } from './route.js';
import { lockBefore, lockBehind, playOrder } from './snapshot.js';

const RETURN_TO_LOCK = 'disabled';

/** Gives `act` a move, at once unless the code for moves has yet to load. */
export function withMove<Data>(
  core: Core<Data>,
  pending: PendingMove,
  act: (move: Move<Data>) => Promise<boolean>,
  payload?: unknown,
): Promise<boolean> {
  const begin = (code: MoveCode): Promise<boolean> => {
    pending.signal.throwIfAborted();
    return act(new code.Move(core, pending, payload) as Move<Data>);
  };
  const code = core.owner.loadMoves();
  return isThenable(code) ? Promise.resolve(code).then(begin) : begin(code);
}

/** Runs a move as the wizard's one pending move. `key` tells a repeat of it from another. */
export const runMove = <Data>(
  core: Core<Data>,
  key: string,
  act: (move: Move<Data>) => Promise<boolean>,
  payload?: unknown,
): Promise<boolean> => runPending(core, key, (pending) => withMove(core, pending, act, payload));

/** The same, for a move that has something to settle before it sets off. */
export async function runPending<Data>(
  core: Core<Data>,
  key: string,
  act: (pending: PendingMove) => Promise<boolean>,
): Promise<boolean> {
  if (core.isDestroyed) return false;
  core.model.failure = undefined;
  const hasMoved = await core.gate.run(key, act);
  // This move may have taken the place of a return, or a lock may have come while it was starting.
  if (!core.gate.pending && !key.startsWith(RETURN_TO_LOCK)) returnToLock(core);
  return hasMoved;
}

/** Sends the wizard back to the earliest lock behind it, unless it is on its way there. */
export function returnToLock<Data>(core: Core<Data>): void {
  const from = core.active;
  const lock = lockBehind(core.model);
  if (from && lock)
    runMove(core, `${RETURN_TO_LOCK} ${lock.index}`, (move) => move.retreat(from, lock, 'disabled'));
}

/** Runs a move that needs a current step. Past a lock, the only moves are those whose `to` is not past it. */
export async function leaveStep<Data>(
  core: Core<Data>,
  key: string,
  act: (move: Move<Data>, from: StepRecord<Data>) => Promise<boolean>,
  { payload, to }: { payload?: unknown; to?: StepRecord<Data> } = {},
): Promise<boolean> {
  const from = core.active;
  if (lockBehind(core.model) && (!to || lockBefore(playOrder(core.model), to))) {
    returnToLock(core);
    return false;
  }
  return !!from && runMove(core, key, (move) => act(move, from), payload);
}

export const goForward = <Data>(core: Core<Data>, payload?: unknown): Promise<boolean> =>
  leaveStep(core, 'next', (move, from) => move.forward(from, 'next'), { payload });

export const goBack = <Data>(core: Core<Data>): Promise<boolean> =>
  leaveStep(core, 'back', (move, from) => move.back(from));
