/** Runs a demo's jumps one at a time: every move that is not playing forward, such as a restart or a seek backward. */
export class JumpQueue {
  #last: Promise<boolean> | undefined;
  #cancelling = new AbortController();

  /** `onIdle` hears whether the last of a row of jumps moved the tour. */
  constructor(private readonly onIdle: (hasMoved: boolean) => void) {}

  /** The last of the jumps that are under way or waiting. */
  get pending(): Promise<unknown> | undefined {
    return this.#last;
  }

  /** The jump is given a signal that aborts at `cancel`. The result rejects if the jump does. */
  add(jump: (signal: AbortSignal) => Promise<boolean>): Promise<boolean> {
    const { signal } = this.#cancelling;
    const moving = Promise.resolve(this.#last).then(() => !signal.aborted && jump(signal));
    const done: Promise<boolean> = moving
      .catch(() => false)
      .then((hasMoved) => {
        if (this.#last !== done) return hasMoved;
        this.#last = undefined;
        this.onIdle(hasMoved);
        return hasMoved;
      });
    this.#last = done;
    return done.then(() => moving);
  }

  cancel(): void {
    this.#cancelling.abort();
    this.#cancelling = new AbortController();
    this.#last = undefined;
  }
}
