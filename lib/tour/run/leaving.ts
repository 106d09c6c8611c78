import { isThenable } from '../../shared/guard.js';
import type { RunContext } from '../run-context.js';
import type { LeaveReason, StopReason } from '../types.js';

/** When an answer has taken this many ms, a person who tries to leave again is let go. */
const LONGEST_WAIT = 3000;

const isByPerson = (reason: StopReason): reason is LeaveReason =>
  /^(close|escape|overlay|later)$/.test(reason);

/** Asks `onBeforeStop` when the person leaves. */
export class Leaving {
  /** When the question that has no answer yet was put. */
  #askedAt: number | undefined;

  /** `onAsking` hears a question begin and end. The app may put it to the person in a dialog of its own. */
  constructor(
    private readonly context: RunContext,
    private readonly onAsking: (isAsking: boolean) => void,
  ) {}

  stop(reason: StopReason): void {
    const { options, stop } = this.context;
    if (!options.onBeforeStop || !isByPerson(reason)) stop(reason);
    else if (this.#askedAt === undefined) this.#ask(reason);
    else if (performance.now() - this.#askedAt > LONGEST_WAIT) stop(reason);
  }

  async #ask(reason: LeaveReason): Promise<void> {
    const { options, signal, report, stop } = this.context;
    let mayLeave = true;
    this.#askedAt = performance.now();
    this.onAsking(true);
    try {
      const answer = options.onBeforeStop?.({ reason });
      mayLeave = (isThenable(answer) ? await answer : answer) !== false;
    } catch (thrown) {
      report(thrown);
    }
    this.#askedAt = undefined;
    if (signal.aborted) return;
    if (mayLeave) stop(reason);
    else this.onAsking(false);
  }
}
