import { type Late, lateOf, notLoaded } from '../../shared/late.js';
import type { RunContext } from '../run-context.js';
import type { TourStep } from '../types.js';

/** A step waits this many ms for its Markdown or its words, and then shows without them. */
const PATIENCE = 5000;

/** Waits for what a tour file's labels need. A run asks for each once, so a failure is one error and one wait. */
export class LateCode {
  readonly #asked = new Set<Late>();
  readonly #awaited = new Set<Late>();

  constructor(
    private readonly context: RunContext,
    private readonly onSettled: () => void,
  ) {}

  /** Asks for what a step lacks, and says whether it is to wait. */
  isAwaitedBy({ body, bodyFormat }: TourStep): boolean {
    const needed = [body && bodyFormat, this.context.options.labels].flatMap(
      (option) => lateOf(option) ?? [],
    );
    for (const late of needed) if (!late.value && !this.#asked.has(late)) this.#fetch(late);
    return needed.some((late) => this.#awaited.has(late));
  }

  #fetch(late: Late): void {
    const { signal, report } = this.context;
    const settle = (failure?: unknown): void => {
      clearTimeout(timer);
      const wasAwaited = this.#awaited.delete(late);
      if (failure && wasAwaited && !signal.aborted) report(notLoaded(late, failure));
      if (!signal.aborted) this.onSettled();
    };
    const timer = setTimeout(settle, PATIENCE, 'it took too long.');
    this.#asked.add(late);
    this.#awaited.add(late);
    late.load().then(() => settle(), settle);
  }
}
