/** A move in progress. Its signal aborts when another takes over. */
export interface Turn extends AbortController {
  key: string;
  message?: string | undefined;
}

export interface Turns {
  /** Cleared at the move's change, so that a listener may ask for the next. */
  pending?: Turn | undefined;
  /** Runs a move, unless one with the same key is pending. Any other pending move is aborted. */
  take(key: string, move: (turn: Turn) => Promise<boolean>): Promise<boolean>;
  abort(): void;
}

/** Lets one move run at a time. `onChange` hears each move begin and end; `onFailure`, what one throws. */
export function createTurns(onChange: () => void, onFailure: (thrown: unknown) => void): Turns {
  const turns: Turns = {
    abort() {
      const { pending } = turns;
      turns.pending = undefined;
      pending?.abort();
    },
    async take(key, move) {
      if (turns.pending?.key === key) return false;
      turns.abort();
      const turn = Object.assign(new AbortController(), { key });
      turns.pending = turn;
      // A hook that ignores its signal may never settle, so the caller does not wait for it.
      const aborted = new Promise<false>((resolve) =>
        turn.signal.addEventListener('abort', () => resolve(false)),
      );
      let announce = onChange;
      try {
        // This wait lets the hooks of the move before run first.
        await onChange();
        return turns.pending === turn && (await Promise.race([aborted, move(turn)]));
      } catch (thrown) {
        announce = () => onFailure(thrown);
        return false;
      } finally {
        if (turns.pending === turn) {
          turns.pending = undefined;
          announce();
        }
      }
    },
  };
  return turns;
}
