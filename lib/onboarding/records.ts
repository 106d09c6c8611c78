import type { Keeper } from '../shared/users.js';
import { eraseTourRecord, type RecordOptions, readTourRecord } from '../tour/record.js';
import type { Past } from './rules.js';
import type { TourEntry } from './types.js';

const isOver = (past: Past | undefined): boolean =>
  !past?.isUnderWay && !!(past?.outcome ?? past?.snoozedUntil);

/** What one user has done with each tour, as last read. Reads and erasures take effect in order. */
export class Records {
  readonly past = new Map<string, Past>();
  /** The tours that have ended here, and that the storage has yet to be seen to know of. It may be full. */
  readonly #unconfirmed = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly tours: readonly TourEntry[],
    private readonly keeper: Keeper,
    private readonly report: (error: Error) => void,
    private readonly onDismissedElsewhere: () => void,
  ) {}

  /** Reads them again. Without `all` it spares a server those that are known to have been seen. */
  read(all = false): Promise<unknown> {
    return this.#inOrder(() => {
      const wanted = this.tours.filter(({ id }) => {
        const past = this.past.get(id);
        return all || !past?.outcome || past.isUnderWay;
      });
      return this.#forEach(wanted, (options) => this.#readOne(options));
    });
  }

  /** A run has ended on this page. */
  note(id: string, past: Past): void {
    this.past.set(id, past);
    if (isOver(past)) this.#unconfirmed.add(id);
  }

  /** Holds back all that follows until a tour's last write has been made. */
  waitFor(writing: Promise<unknown>): void {
    this.#inOrder(() => writing);
  }

  erase(tours: readonly TourEntry[]): Promise<unknown> {
    return this.#inOrder(async () => {
      await this.#forEach(tours, eraseTourRecord);
      for (const { id } of tours) {
        this.past.set(id, {});
        this.#unconfirmed.delete(id);
      }
    });
  }

  #inOrder(task: () => Promise<unknown>): Promise<unknown> {
    this.#queue = this.#queue.then(task);
    return this.#queue;
  }

  /** A storage that is down fails for every tour, which is one error. */
  async #forEach(
    tours: readonly TourEntry[],
    task: (options: RecordOptions) => Promise<void>,
  ): Promise<void> {
    const errors: Error[] = [];
    const report = (error: Error): number => errors.push(error);
    await Promise.all(tours.map(({ id, revision }) => task({ ...this.keeper, id, revision, report })));
    if (errors[0]) this.report(errors[0]);
  }

  async #readOne(options: RecordOptions): Promise<void> {
    const { id } = options;
    const { seen, ...rest } = await readTourRecord(options);
    const stored: Past = { outcome: seen, ...rest };
    const known = this.past.get(id);
    if (this.#unconfirmed.has(id) && !isOver(stored)) return;
    this.#unconfirmed.delete(id);
    this.past.set(id, stored.isUnreadable ? { ...known, isUnreadable: true } : stored);
    const isNewlyLeft =
      (seen === 'dismissed' && !known?.outcome) || (stored.snoozedUntil ?? 0) > (known?.snoozedUntil ?? 0);
    if (known && !known.isUnreadable && isNewlyLeft) this.onDismissedElsewhere();
  }
}
