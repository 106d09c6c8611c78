import type { MaybePromise } from '../wizard/types.js';
import { quote, toError, usageError } from './errors.js';

/** Where progress is kept: `localStorage`, or anything of its shape, sync or async. */
export interface ProgressStorage {
  /** The text kept under a key, or nothing if there is none. */
  getItem(key: string): MaybePromise<string | null | undefined>;
  /** Keeps text under a key. It may return a promise. */
  setItem(key: string, value: string): unknown;
  /** Forgets a key. It may return a promise. */
  removeItem(key: string): unknown;
}

/** The version of the stored format. Records of every earlier one must still open. */
const FORMAT = 1;

export interface Store<Value> {
  /** The stored value, or nothing when there is none or it cannot be used. It never rejects. */
  read(): Promise<Value | undefined>;
  /** Stores a value, or with none removes it. Resolves once the storage has it. */
  write(value: Value | undefined): Promise<void>;
}

export interface StoreOptions<Value> {
  key: string;
  storage: ProgressStorage | undefined;
  /** Returns a parsed record as a value, or throws the reason why it is none. */
  accept(record: Value): Value;
  report(error: Error): void;
}

/** One versioned JSON record in a storage that may be slow, full, forbidden or corrupt. */
export function createStore<Value extends object>({
  key,
  storage,
  accept,
  report,
}: StoreOptions<Value>): Store<Value> {
  // Merely naming `localStorage` throws where it is forbidden.
  const open = (): ProgressStorage => storage ?? localStorage;
  const complain = (what: string, thrown: unknown): void =>
    report(
      Object.assign(usageError(`progress at ${quote(key)} ${what}: ${toError(thrown).message}`), {
        cause: thrown,
      }),
    );
  /** False while the storage may hold something that was neither read nor backed up. */
  let mayWrite = true;
  let isFailing = false;
  let written: string | null | undefined;
  let writing: Promise<void> | undefined;

  function parse(text: string): Value {
    const record = JSON.parse(text);
    if (record?.format !== FORMAT) throw new Error(`its format is ${record?.format}, not ${FORMAT}`);
    return accept(record);
  }

  async function put(text: string | null): Promise<void> {
    try {
      await (text === null ? open().removeItem(key) : open().setItem(key, text));
      isFailing = false;
    } catch (thrown) {
      written = undefined;
      if (!isFailing) complain('could not be saved', thrown);
      isFailing = true;
    }
  }

  return {
    async read() {
      mayWrite = false;
      try {
        await writing;
        const text = await open().getItem(key);
        try {
          const value = text ? parse(text) : undefined;
          mayWrite = true;
          return value;
        } catch (thrown) {
          await open().setItem(`${key}.backup`, text as string);
          mayWrite = true;
          complain(`cannot be used, and was copied to "${key}.backup"`, thrown);
        }
      } catch (thrown) {
        complain('could not be read, and is left as it is', thrown);
      }
    },
    async write(value) {
      try {
        const text = value ? JSON.stringify({ ...value, format: FORMAT }) : null;
        if (mayWrite && text !== written) {
          written = text;
          // Writes keep their order, and one that a later one has overtaken is dropped.
          // With none under way it starts at once, for the page may be unloading.
          const mine = (writing?.then(() => (text === written ? put(text) : undefined)) ?? put(text)).then(
            () => {
              if (writing === mine) writing = undefined;
            },
          );
          writing = mine;
        }
      } catch (thrown) {
        complain('could not be saved', thrown);
      }
      await writing;
    },
  };
}
