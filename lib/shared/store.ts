import { quote, toError, usageError } from './errors.js';
import { isThenable } from './guard.js';
import type { MaybePromise } from './types.js';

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

/** A storage gets this many seconds to answer. Until it answers again, it then gets only one. */
const TIME_LIMIT = 5;

/** Stands in place of a removed record that has a former key, so that what is kept there does not come back. */
const CLEARED = `{"isCleared":true,"format":${FORMAT}}`;

export interface StoreOptions<Value> {
  key: string;
  storage: ProgressStorage | undefined;
  /** Where the record is to be found until it is first written under `key`, if anywhere. */
  formerKey?(): Promise<string | undefined>;
  /** Returns a parsed record as a value, or throws the reason why it is none. */
  accept(record: Value): Value;
  report(error: Error): void;
}

interface Write<Value> {
  value: Value | undefined;
  /** `null` removes the record. */
  text: string | null;
}

/**
 * One versioned JSON record in a storage that may be slow, silent, full, forbidden or corrupt.
 * Reads and writes take effect in the order in which they were asked for, and none of them rejects.
 */
export class Store<Value extends object> {
  readonly #options: StoreOptions<Value>;
  /** The last of the operations that are under way or waiting. */
  #queue: Promise<unknown> | undefined;
  /** The last operation in the queue, if that is a write which has not begun. */
  #waitingWrite: Write<Value> | undefined;
  /** What the storage will hold after the last write, unless that failed or a read has followed. */
  #lastText: string | null | undefined;
  /** The value last read or written. */
  #known: Value | undefined;
  /** The storage has not taken the last value written. */
  #isBehind = false;
  /** False while the storage may hold something that was neither read nor backed up. */
  #mayWrite = true;
  /** The text that this page last got from the storage, or gave to it. */
  #metText: string | null = null;
  #isSync = false;
  /** The former key, while it may still hold the record. */
  #keyToLeave: string | undefined;
  /** The kinds of request whose last one has run out of time. */
  readonly #unanswered = new Set<'read' | 'write'>();

  constructor(options: StoreOptions<Value>) {
    this.#options = options;
  }

  /** The stored value, or nothing when there is none or it cannot be used. */
  read(): Promise<Value | undefined> {
    return this.#inOrder(() => this.#read());
  }

  /** Whether the storage has answered at once, as `localStorage` does. */
  get isSync(): boolean {
    return this.#isSync;
  }

  /** Whether the last read failed. */
  get isUnreadable(): boolean {
    return !this.#mayWrite;
  }

  /** Calls `onChange` if another tab has written since this one last read or wrote. A failure counts as no change. */
  lookForChange(onChange: (value: Value | undefined) => void): MaybePromise<void> {
    const compare = (text: string | null | undefined): void => {
      if ((text ?? null) === this.#metText) return;
      const record = text ? JSON.parse(text) : undefined;
      this.#metText = text ?? null;
      this.#lastText = undefined;
      if (!record || record.format === FORMAT) onChange(record);
    };
    const look = (): MaybePromise<void> => {
      try {
        const text = this.#storage.getItem(this.#options.key);
        return isThenable(text)
          ? this.#inTime('read', text)
              .then(compare)
              .catch(() => {})
          : compare(text);
      } catch {}
    };
    if (!this.#isSync) return this.#inOrder(async () => look());
    // What is queued for such a storage began in this very task, after a look of its own.
    if (!this.#queue) look();
  }

  /** Stores a value, or with none removes it. Resolves once the storage has it. */
  write(value: Value | undefined): Promise<void> {
    this.#lastText = undefined;
    return this.writeIfChanged(value);
  }

  /** Like `write`, for callers that save at every change: it passes over a repeat of the last write. */
  async writeIfChanged(value: Value | undefined): Promise<void> {
    const text = this.#toText(value);
    if (text !== undefined && text !== this.#lastText) {
      const waiting = this.#waitingWrite;
      // Of the writes that wait one behind the other, only the last is made.
      if (waiting) Object.assign(waiting, { value, text });
      else this.#queueWrite({ value, text });
      this.#lastText = text;
    }
    await this.#queue;
  }

  /** Changes the value as it is stored by then, which another tab may have written. `edit` must not throw. */
  update(edit: (value: Value | undefined) => Value | undefined): Promise<void> {
    return this.#inOrder(async () => {
      await this.#read();
      const value = edit(this.#known);
      const text = this.#toText(value);
      if (text !== undefined) await this.#write({ value, text });
    });
  }

  #queueWrite(write: Write<Value>): void {
    const isWaiting = !!this.#queue;
    this.#inOrder(() => {
      if (this.#waitingWrite === write) this.#waitingWrite = undefined;
      return this.#write(write);
    });
    if (isWaiting) this.#waitingWrite = write;
  }

  /** With nothing under way the operation starts at once, for the page may be unloading. */
  #inOrder<Result>(operation: () => Promise<Result>): Promise<Result> {
    this.#waitingWrite = this.#lastText = undefined;
    const done = (this.#queue?.then(operation) ?? operation()).finally(() => {
      if (this.#queue === done) this.#queue = undefined;
    });
    this.#queue = done;
    return done;
  }

  /** Merely naming `localStorage` throws where it is forbidden. */
  get #storage(): ProgressStorage {
    return this.#options.storage ?? localStorage;
  }

  #get(key: string): ReturnType<ProgressStorage['getItem']> {
    const answer = this.#storage.getItem(key);
    this.#isSync = !isThenable(answer);
    return this.#isSync ? answer : this.#inTime('read', answer);
  }

  async #read(): Promise<Value | undefined> {
    try {
      const { key, formerKey } = this.#options;
      let own = await this.#get(key);
      const former = !own && formerKey && (await formerKey());
      const inherited = former && (await this.#get(former));
      if (inherited) this.#keyToLeave = former;
      // Another tab may have moved it between the two requests.
      else if (former) own = await this.#get(key);
      this.#metText = own ?? null;
      const text = own || inherited;
      const value = text && text !== CLEARED ? await this.#parseOrBackUp(text) : undefined;
      this.#mayWrite = true;
      if (!this.#isBehind) this.#known = value;
      return value;
    } catch (thrown) {
      this.#mayWrite = false;
      this.#complain('could not be read, and is left as it is', thrown);
    }
  }

  async #parseOrBackUp(text: string): Promise<Value | undefined> {
    const { key, accept } = this.#options;
    try {
      const record = JSON.parse(text);
      if (record?.format !== FORMAT) throw new Error(`its format is ${record?.format}, not ${FORMAT}`);
      return accept(record);
    } catch (thrown) {
      await this.#inTime('write', this.#storage.setItem(`${key}.backup`, text));
      this.#complain(`cannot be used, and was copied to "${key}.backup"`, thrown);
    }
  }

  /** Nothing for a value that JSON cannot hold. */
  #toText(value: Value | undefined): string | null | undefined {
    try {
      return value ? JSON.stringify({ ...value, format: FORMAT }) : null;
    } catch (thrown) {
      this.#complain('could not be saved', thrown);
    }
  }

  async #write({ value, text }: Write<Value>): Promise<void> {
    const { key, formerKey } = this.#options;
    const hasComplained = this.#isBehind;
    this.#known = value;
    this.#isBehind = true;
    if (!this.#mayWrite) return;
    try {
      if (text === null && formerKey) {
        this.#keyToLeave = await formerKey();
        if (this.#keyToLeave) text = CLEARED;
      }
      const answer = text === null ? this.#storage.removeItem(key) : this.#storage.setItem(key, text);
      await (isThenable(answer) && this.#inTime('write', answer, () => this.#undoLateWrite(text)));
      this.#isBehind = false;
      this.#metText = text;
      this.#leaveFormerKey().catch(() => {});
    } catch (thrown) {
      this.#lastText = undefined;
      if (!hasComplained) this.#complain('could not be saved', thrown);
    }
  }

  /** Nothing depends on its success, since the former key is not read again. */
  async #leaveFormerKey(): Promise<void> {
    const key = this.#keyToLeave;
    this.#keyToLeave = undefined;
    if (key) await this.#storage.removeItem(key);
  }

  /** A write that was given up on has been made after all, perhaps over a later one. */
  #undoLateWrite(text: string | null): void {
    this.#inOrder(async () => {
      if (!this.#isBehind && this.#metText !== text)
        await this.#write({ value: this.#known, text: this.#metText });
    });
  }

  /** The storage's answer, or a rejection when the time is up. `onLate` hears of a success after that. */
  #inTime<Answer>(
    kind: 'read' | 'write',
    answer: Answer | PromiseLike<Answer>,
    onLate?: () => void,
  ): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const seconds = this.#unanswered.has(kind) ? 1 : TIME_LIMIT;
      let take = resolve;
      const timer = setTimeout(() => {
        take = () => onLate?.();
        this.#unanswered.add(kind);
        reject(new Error(`the storage did not answer within ${seconds} s`));
      }, seconds * 1000);
      Promise.resolve(answer)
        .finally(() => {
          clearTimeout(timer);
          this.#unanswered.delete(kind);
        })
        .then((value) => take(value), reject);
    });
  }

  #complain(what: string, thrown: unknown): void {
    const { key, report } = this.#options;
    const error = usageError(`progress at ${quote(key)} ${what}: ${toError(thrown).message}`);
    report(Object.assign(error, { cause: thrown }));
  }
}
