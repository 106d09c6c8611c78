import { createStore, type ProgressStorage } from './store.js';

/** A stored set of names: the hints dismissed, or the tasks done. */
export interface Ticks {
  readonly names: ReadonlySet<string>;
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

  async function load(): Promise<void> {
    for (const name of (await store?.read())?.ticked ?? []) names.add(name);
  }

  let queue = load().then(onChange).catch(console.error);

  function change(edit: () => void): Promise<void> {
    queue = queue
      .then(async () => {
        // Another tab may have ticked something since.
        await load();
        edit();
        const writing = store?.write(names.size ? { ticked: [...names] } : undefined);
        onChange();
        await writing;
      })
      .catch(console.error);
    return queue;
  }

  return {
    names,
    set: (name, isTicked) => change(() => (isTicked ? names.add(name) : names.delete(name))),
    clear: () => change(() => names.clear()),
  };
}
