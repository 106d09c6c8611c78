import type { MaybePromise } from './types.js';

/** A move in progress. */
export interface Turn {
  key: string;
  signal: AbortSignal;
  message?: string | undefined;
  /** Throws if another move has taken over. */
  check(): void;
  /** Waits for a hook's result, then checks. */
  wait<Result>(result: MaybePromise<Result>): Promise<Result>;
}

export interface Turns {
  readonly pending: Turn | undefined;
  /** Runs a move, unless one with the same key is pending. Any other pending move is aborted. */
  take(key: string, move: (turn: Turn) => Promise<boolean>): Promise<boolean>;
  /** Ends the pending move at its change, so that a listener may ask for the next. */
  finish(): void;
  abort(): void;
}

/** Lets one move run at a time. `onChange` hears each move begin and end; `onFailure`, what one throws. */
export function createTurns(onChange: () => void, onFailure: (thrown: unknown) => void): Turns {
  let pending: Turn | undefined;
  let controller: AbortController | undefined;

  const finish = (): void => {
    pending = controller = undefined;
  };
  const abort = (): void => {
    const aborted = controller;
    finish();
    aborted?.abort();
  };

  return {
    get pending() {
      return pending;
    },
    finish,
    abort,
    take: (key, move) =>
      new Promise((resolve) => {
        if (pending?.key === key) return resolve(false);
        abort();
        controller = new AbortController();
        const { signal } = controller;
        const turn: Turn = {
          key,
          signal,
          check() {
            if (signal.aborted) throw signal.reason;
          },
          async wait(result) {
            const value = await result;
            turn.check();
            return value;
          },
        };
        pending = turn;
        // A hook that ignores its signal may never settle, so the caller does not wait for it.
        signal.addEventListener('abort', () => resolve(false));
        // The first wait lets the hooks of the move before this one run first.
        turn
          .wait(onChange())
          .then(() => {
            turn.check();
            return move(turn);
          })
          .catch((thrown) => {
            if (pending === turn) {
              finish();
              onFailure(thrown);
            }
            return false;
          })
          .then((moved) => {
            if (pending === turn) {
              finish();
              onChange();
            }
            resolve(moved);
          });
      }),
  };
}
