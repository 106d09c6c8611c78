import { usageError } from '../../shared/errors.js';
import { createStore, type ProgressStorage } from '../../shared/store.js';
import { type Core, coreOf } from '../core.js';
import { type Progress, toPlan, toProgress } from '../progress.js';
import type { Plan } from '../route.js';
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

/** The stored record. */
export interface Saved {
  version: number | string;
  /** Whether the run was under way, rather than stopped. */
  active?: boolean;
  progress?: Progress | undefined;
  data?: object | undefined;
  /** What a tour keeps beside its progress. */
  tour?: object | undefined;
}

/** What `persist` offers the tour. */
export interface Memory<Data> {
  read(): Promise<Saved | undefined>;
  /** Brings stored data back, and plans to go on from the stored place. */
  restore(saved: Saved | undefined): Plan<Data> | undefined;
  save(): Promise<void>;
  clear(): Promise<void>;
  tour?: object | undefined;
}

/** A core, as `persist` and its users extend it. */
export type RememberingCore<Data> = Core<Data> & {
  memory?: Memory<Data>;
  /** Fields that must not be stored, whatever the options say. */
  secrets?: Set<string>;
};

/** A plugin that keeps place, history and data in a storage. After a reload, `start()` goes on from there. */
export function persist(options: PersistOptions): AnyPlugin {
  if (!options?.key) throw usageError('persist needs a "key".');
  const { key, storage, version = 1, migrate, omit = [] } = options;

  function accept(saved: Saved): Saved {
    const { progress, data } = saved;
    const lists = progress ? [progress.history, progress.done, progress.skipped, progress.only ?? []] : [];
    if (!lists.every(Array.isArray) || typeof (data ?? {}) !== 'object') throw new Error('it is malformed');
    if (saved.version === version) return saved;
    if (!migrate) throw new Error(`its version is ${saved.version}, not ${version}`);
    return { ...saved, data: migrate({ ...data }, saved.version) };
  }

  return <Data>(wizard: Wizard<Data>) => {
    const core: RememberingCore<Data> = coreOf(wizard);
    const { model } = core;
    const store = createStore({ key, storage, accept, report: (error) => core.report(error) });
    let hasRead = false;
    const storable = (data: object = {}): object =>
      Object.fromEntries(
        Object.entries(data).filter(([name]) => !omit.includes(name) && !core.secrets?.has(name)),
      );

    const memory: Memory<Data> = {
      async read() {
        const saved = await store.read();
        hasRead = true;
        return saved;
      },
      restore(saved) {
        if (saved?.data) model.data = { ...model.data, ...storable(saved.data) };
        return saved?.progress && toPlan(core, saved.progress);
      },
      save() {
        const { tour } = memory;
        if (model.status === 'completed' || model.status === 'idle')
          return store.write(tour && { version, tour });
        const data = storable(model.data as object);
        return store.write({ version, active: !!core.active, progress: toProgress(core), data, tour });
      },
      clear: () => store.write(undefined),
    };
    core.memory = memory;
    core.replan = async ({ from, only }) => {
      if (model.current && hasRead) return;
      const plan = memory.restore(await memory.read());
      return from === undefined && !only ? plan : undefined;
    };

    // Nothing is written before a run has a place: a start that is stopped while it loads loses nothing.
    const unsubscribe = wizard.subscribe(
      ({ id, busy }) => hasRead && id !== undefined && !busy && memory.save(),
    );
    const stopHearingResets = wizard.on('reset', memory.save);
    return () => {
      unsubscribe();
      stopHearingResets();
      core.replan = undefined;
    };
  };
}
