import { createStore, type ProgressStorage } from '../wizard/store.js';

/** A stored set of names: the hints dismissed, or the tasks done. */
export interface Ticks {
  readonly names: ReadonlySet<string>;
  /** Resolves once the stored names are in. */
  ready: Promise<void>;
  set(name: string, isTicked: boolean): Promise<void>;
  clear(): Promise<void>;
}

/** With no key, the names last as long as the page. */
export function createTicks(
  key: string | undefined,
  storage: ProgressStorage | undefined,
  onChange: () => void,
): Ticks {
  const names = new Set<string>();
  const store = key
    ? createStore<{ ticked: string[] }>({
        key,
        storage,
        report: console.error,
        accept(record) {
          if (!Array.isArray(record.ticked)) throw new Error('it is malformed');
          return record;
        },
      })
    : undefined;
  const ready = Promise.resolve(store?.read()).then((saved) => {
    for (const name of saved?.ticked ?? []) names.add(name);
    onChange();
  });

  async function change(edit: () => void): Promise<void> {
    await ready;
    edit();
    onChange();
    await store?.write(names.size ? { ticked: [...names] } : undefined);
  }

  return {
    names,
    ready,
    set: (name, isTicked) => change(() => (isTicked ? names.add(name) : names.delete(name))),
    clear: () => change(() => names.clear()),
  };
}
