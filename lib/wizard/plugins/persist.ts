import { usageError } from '../../shared/errors.js';
import type { ProgressStorage, Store } from '../../shared/store.js';
import { type Keeper, nameUser, openStore } from '../../shared/users.js';
import type { Core } from '../core.js';
import { coreOf } from '../core-of.js';
import type { Memory, Saved } from '../memory.js';
import { toProgress } from '../progress.js';
import type { AnyPlugin, Wizard } from '../types.js';

/** What `persist` takes. */
export interface PersistOptions {
  /** The storage key. */
  key: string;
  /** @default localStorage */
  storage?: ProgressStorage | undefined;
  /** The version of your steps and data. What another version stored goes to `migrate`, or is set aside. @default 1 */
  version?: number | string;
  /** Turns the data that another version stored into today's. */
  migrate?: (data: Record<string, unknown>, version: number | string) => object;
  /** Fields of `data` that are never stored. @default [] */
  omit?: readonly string[];
}

function accept(saved: Saved, { version = 1, migrate }: PersistOptions): Saved {
  const { progress, data } = saved;
  const lists = progress ? [progress.history, progress.done, progress.skipped, progress.only ?? []] : [];
  if (!lists.every(Array.isArray) || typeof (data ?? {}) !== 'object') throw new Error('it is malformed');
  if (saved.version === version) return saved;
  if (!migrate) throw new Error(`its version is ${saved.version}, not ${version}`);
  return { ...saved, data: migrate({ ...data }, saved.version) };
}

class StoredMemory<Data> implements Memory {
  hasRead = false;
  isHeldBack = false;
  onOtherTab: Memory['onOtherTab'];
  readonly #store: Store<Saved>;
  #readsUnderWay = 0;
  #tour: object | undefined;
  #looking: Promise<unknown> | undefined;

  constructor(
    private readonly core: Core<Data>,
    private readonly options: PersistOptions,
    user?: Keeper['user'],
  ) {
    nameUser({ user, storage: options.storage });
    this.#store = openStore({
      key: options.key,
      user,
      storage: options.storage,
      accept: (saved) => accept(saved, options),
      report: (error) => core.report(error),
    });
  }

  forUser(user: Keeper['user']): Memory {
    return new StoredMemory(this.core, this.options, user);
  }

  async read(): Promise<Saved | undefined> {
    this.#readsUnderWay++;
    const saved = await this.#store.read();
    this.#readsUnderWay--;
    this.hasRead = true;
    return saved && { ...saved, data: saved.data && this.#kept(saved.data, 'toRestore') };
  }

  lookForOtherTab(): Promise<unknown> | undefined {
    if (!this.onOtherTab || !this.hasRead || this.#looking) return this.#looking;
    const looking = this.#store.lookForChange((saved) => this.onOtherTab?.(saved?.tour));
    if (looking) this.#looking = Promise.resolve(looking).then(() => (this.#looking = undefined));
    return this.#looking;
  }

  save(): Promise<void> {
    if (this.#looking) return this.#looking.then(() => this.save());
    // To ask a server first would lose the write when the page is unloading.
    if (this.#store.isSync) this.lookForOtherTab();
    if (this.isHeldBack) return Promise.resolve();
    const { model, active } = this.core;
    if (model.status === 'completed' || model.status === 'idle' || this.core.storageRules?.isCancelled()) {
      return this.#store.writeIfChanged(this.#withNoRun(this.#tour));
    }
    return this.#store.writeIfChanged({
      version: this.options.version ?? 1,
      active: !!active,
      progress: toProgress(this.core),
      data: this.#kept(model.data as object, 'toStore'),
      tour: this.#tour,
    });
  }

  saveReset(): Promise<void> {
    if (this.#store.isSync) this.lookForOtherTab();
    // What a tour keeps is not known until a read has ended, or a server has been asked.
    return this.#readsUnderWay || (this.onOtherTab && !(this.hasRead && this.#store.isSync))
      ? this.#store.update((saved) => this.#withNoRun(saved?.tour))
      : this.#store.write(this.#withNoRun(this.#tour));
  }

  clear(): Promise<void> {
    return this.#store.write(undefined);
  }

  keepForTour(tour: object): void {
    this.#tour = tour;
  }

  #withNoRun(tour: object | undefined): Saved | undefined {
    return tour && { version: this.options.version ?? 1, tour };
  }

  #kept(data: object, rule: 'toStore' | 'toRestore'): object {
    const kept = Object.fromEntries(
      Object.entries(data).filter(([name]) => !this.options.omit?.includes(name)),
    );
    return this.core.storageRules?.[rule](kept) ?? kept;
  }
}

/** A plugin that keeps place, history and data in a storage. After a reload, `start()` goes on from there. */
export function persist(options: PersistOptions): AnyPlugin {
  if (!options?.key) throw usageError('persist needs a "key".');
  return <Data>(wizard: Wizard<Data>) => {
    const core = coreOf<Data>(wizard);
    core.memory = new StoredMemory(core, options);
    // Nothing is written before a run has a place: a start that is stopped while it loads loses nothing.
    const unsubscribe = wizard.subscribe(
      ({ id, busy }) => core.memory?.hasRead && id !== undefined && !busy && core.memory.save(),
    );
    const stopHearingResets = wizard.on('reset', () => core.memory?.saveReset());
    return () => {
      unsubscribe();
      stopHearingResets();
      core.memory = undefined;
    };
  };
}
