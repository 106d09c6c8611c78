/** A move that has been asked for, and has not reached its change. */
export interface PendingMove {
  /** A move with the same key is the same move asked for again. */
  readonly key: string;
  /** Aborts when another move takes over. */
  readonly signal: AbortSignal;
  /** What a hook last gave to `report`. */
  message?: string | undefined;
  report(message: string): void;
}

/** Lets one move run at a time. */
export class MoveGate {
  #running: { move: PendingMove; controller: AbortController } | undefined;

  /** `onChange` hears each move begin and end; `onFailure`, what one throws. */
  constructor(
    private readonly onChange: () => void,
    private readonly onFailure: (thrown: unknown) => void,
  ) {}

  get pending(): PendingMove | undefined {
    return this.#running?.move;
  }

  /** Runs a move, unless one with the same key is pending. Any other pending move is aborted. */
  async run(key: string, act: (move: PendingMove) => Promise<boolean>): Promise<boolean> {
    if (this.pending?.key === key) return false;
    this.abort();
    const controller = new AbortController();
    const { signal } = controller;
    const move: PendingMove = {
      key,
      signal,
      report: (message) => {
        move.message = message;
        this.onChange();
      },
    };
    this.#running = { move, controller };
    // A hook that ignores its signal may never settle, so the caller does not wait for it.
    const aborted = new Promise<false>((resolve) => signal.addEventListener('abort', () => resolve(false)));
    try {
      // This wait lets the hooks of the move before run first.
      await this.onChange();
      const hasMoved = this.pending === move && (await Promise.race([aborted, act(move)]));
      if (this.#finish(move)) this.onChange();
      return hasMoved;
    } catch (thrown) {
      this.#finish(move);
      if (!signal.aborted) this.onFailure(thrown);
      return false;
    }
  }

  abort(): void {
    const running = this.#running;
    this.#running = undefined;
    running?.controller.abort();
  }

  /** The move has reached its change, so a listener may ask for the next. */
  release(): void {
    this.#running = undefined;
  }

  /** Returns whether the move was still pending. */
  #finish(move: PendingMove): boolean {
    const isPending = this.pending === move;
    if (isPending) this.release();
    return isPending;
  }
}
