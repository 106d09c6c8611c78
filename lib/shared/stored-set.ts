import { guard } from './guard.js';
import type { ProgressStorage } from './store.js';
import { type Keeper, nameUser, openStore } from './users.js';

/** A stored set of names: the hints dismissed, or the tasks done. */
export interface StoredSet {
  readonly names: ReadonlySet<string>;
  set(name: string, isIn: boolean): Promise<void>;
  /** Resolves to whether the name is new, which it is not if another tab has added it. */
  add(name: string): Promise<boolean>;
  clear(): Promise<void>;
  /** Takes up what another tab has changed. */
  catchUp(): void;
}

/** The stored record, in format 1. */
interface SavedSet {
  ticked: string[];
}

function accept(record: SavedSet): SavedSet {
  if (!Array.isArray(record.ticked)) throw new Error('it is malformed');
  return record;
}

function temporaryStorage(): ProgressStorage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
}

/** With no key, the names last as long as the page. `onChange` also hears when the stored ones are in. */
export function createStoredSet(
  key: string | undefined,
  { user, storage }: Keeper,
  onChange: () => void,
  report: (thrown: unknown) => void = console.error,
): StoredSet {
  const names = new Set<string>();
  const store = openStore<SavedSet>({
    key: key ?? '',
    user: key && user,
    storage: key ? storage : temporaryStorage(),
    accept,
    report,
  });

  /** What is stored replaces what is known: another tab may have added names, or taken them away. */
  function adopt(saved: SavedSet | undefined, edit?: () => void): SavedSet | undefined {
    names.clear();
    for (const name of saved?.ticked ?? []) names.add(name);
    edit?.();
    guard(onChange, report);
    return names.size ? { ticked: [...names] } : undefined;
  }

  const change = (edit: () => void): Promise<void> => store.update((saved) => adopt(saved, edit));

  nameUser({ user, storage });
  store.read().then(adopt);
  return {
    names,
    set: (name, isIn) => change(() => (isIn ? names.add(name) : names.delete(name))),
    async add(name) {
      let isNew = false;
      await change(() => {
        isNew = !names.has(name);
        names.add(name);
      });
      return isNew;
    },
    catchUp: () => void store.lookForChange((saved) => adopt(saved)),
    clear: () => change(() => names.clear()),
  };
}
