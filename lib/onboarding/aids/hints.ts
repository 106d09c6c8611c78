import type { StoredSet } from '../../shared/stored-set.js';
import type { AidsHost } from '../aids-host.js';
import type { HintEntry } from '../types.js';
import type { ShowHints } from './draw-hints.js';
import { isOffered, openSet } from './shared.js';

/** Decides which hints one user is to see. */
export class HintsAid {
  readonly #dismissed: StoredSet;
  /** Dismissed a moment ago. A slow storage must not let their beacons come back. */
  readonly #leaving = new Set<string>();
  #isRead = false;
  #isFetched = false;
  #show: ShowHints | undefined;

  constructor(
    private readonly host: AidsHost,
    private readonly hints: readonly HintEntry[],
  ) {
    this.#dismissed = openSet(host, 'hints', () => {
      this.#isRead = true;
      this.update();
    });
  }

  update(): void {
    const { host } = this;
    if (!this.#isRead || host.signal.aborted) return;
    const isDismissed = (id: string): boolean => this.#dismissed.names.has(id) || this.#leaving.has(id);
    const due = this.hints.filter((hint) => !isDismissed(hint.id) && isOffered(host, hint));
    if (this.#show) this.#show(new Set(due.map(({ id }) => id)));
    else if (due.length && !this.#isFetched) this.#draw().catch((thrown) => host.report(thrown));
  }

  reset(): Promise<void> {
    return this.#dismissed.clear();
  }

  async #draw(): Promise<void> {
    this.#isFetched = true;
    const { drawHints } = await import('./draw-hints.js');
    this.#show = await drawHints(this.host, this.hints, (id) => this.#dismiss(id));
    this.update();
  }

  async #dismiss(id: string): Promise<void> {
    this.#leaving.add(id);
    this.update();
    this.host.emit({ type: 'hint-dismiss', hint: id });
    await this.#dismissed.set(id, true);
    this.#leaving.delete(id);
    this.update();
  }
}
