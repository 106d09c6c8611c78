import { checksumOf } from '../shared/checksum.js';
import { readDraft } from './draft.js';
import type { EditorSetting } from './editor.js';
import { type Work, workOn } from './workspace.js';

const FORMAT = 1;

/** `footlight-editor-<checksum>:<id>`. A key may also have no checksum. */
const KEY = /^footlight-editor(?:-\w+)?:(.*)$/s;

/** The id of an editor that can open other tours. The unsaved work on all of them is its own. */
export const ANY_TOUR = '*';

interface Kept {
  work: Work;
  keptAt: number;
  /** The tab has made this text, and has not merely opened it. */
  isOwn: boolean;
}

/** Merely naming a storage throws where it is forbidden. */
function attempt<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch {}
}

const read = (storage: () => Storage, key: string): Kept | undefined =>
  attempt(() => {
    const { format, keptAt = 0, isOwn = false, ...work } = JSON.parse(storage().getItem(key) ?? '{}');
    if (format === FORMAT && readDraft(work.text))
      return { work: { ...workOn(work.text), ...work }, keptAt, isOwn };
  });

/** Where the history does not fit, the text alone is kept. Returns whether that much was. */
const write = (storage: () => Storage, key: string, { work, ...more }: Kept): boolean =>
  [work, { ...work, past: [], future: [] }].some((form) =>
    attempt(() => {
      storage().setItem(key, JSON.stringify({ ...form, ...more, format: FORMAT }));
      return true;
    }),
  );

const local = (): Storage => localStorage;
const session = (): Storage => sessionStorage;
const remove = (storage: () => Storage, key: string): void => attempt(() => storage().removeItem(key));

/**
 * Keeps the work of `createEditor`. A tab's own is in `sessionStorage`, for its next page. Each unsaved text is in
 * `localStorage` too, for the next visit, under a key made of that text, so that no tab writes over another's.
 */
export class KeptWork {
  readonly opening: Pick<EditorSetting, 'work' | 'notice' | 'otherWork'>;
  readonly #id: string;
  readonly #tabKey: string;
  #kept: Kept;
  #isAtRisk = false;
  /** The keys under which the texts were found. */
  readonly #foundAt = new Map<string, string>();

  constructor(id: string | undefined, source: string, signal: AbortSignal) {
    this.#id = id ?? '';
    this.#tabKey = `footlight-editor:${this.#id}`;
    const left = this.#readAll();
    const last = read(session, this.#tabKey) ?? left.at(-1);
    const isForAny = id === ANY_TOUR;
    const { work, notice } = resume(last?.work, (isForAny && last?.work.saved) || source);
    this.#kept = { work, keptAt: Date.now(), isOwn: !!last?.isOwn && last !== left.at(-1) && !notice };
    const versions = left
      .filter(({ work: { text, saved } }) => ![saved, source, last?.work.text].includes(text))
      .map(({ work: { text, saved } }) => ({ text, isOutdated: !isForAny && saved !== source }))
      .reverse();
    this.opening = { work, notice, otherWork: { versions, setAside: (next) => this.#setAside(next) } };
    this.#forget(source);
    this.keep(work);
    // Another tab that goes on from this text takes its record away, though it is still unsaved here.
    addEventListener(
      'storage',
      ({ key, newValue }) =>
        key === this.#keyOf(this.#kept.work.text) && !newValue && this.#keepForNextVisit(),
      { signal },
    );
  }

  get text(): string {
    return this.#kept.work.text;
  }

  /** There is unsaved work that could not be stored. */
  get isAtRisk(): boolean {
    return this.#isAtRisk;
  }

  keep(work: Work): void {
    const before = this.#kept.work.text;
    const hasChanged = work.text !== before;
    this.#kept = { work, keptAt: Date.now(), isOwn: this.#kept.isOwn || hasChanged };
    this.#keepForNextVisit();
    if (hasChanged && !this.#isAtRisk) this.#forget(before);
    if (work.text === work.saved) this.#forget(work.text);
    if (!write(session, this.#tabKey, this.#kept)) remove(session, this.#tabKey);
  }

  #keepForNextVisit(): void {
    const { work, isOwn } = this.#kept;
    // Another tab, or the next visit, must not find itself recording.
    const kept = { ...this.#kept, work: { ...work, recording: undefined } };
    this.#isAtRisk = isOwn && work.text !== work.saved && !write(local, this.#keyOf(work.text), kept);
  }

  #setAside(next: string): void {
    this.#kept.isOwn = true;
    this.#keepForNextVisit();
    if (this.#isAtRisk) throw new Error('The storage has no room.');
    this.#kept.work = { ...this.#kept.work, text: next };
  }

  #keyOf(text: string): string {
    return this.#foundAt.get(text) ?? `footlight-editor-${checksumOf(text)}:${this.#id}`;
  }

  #forget(text: string): void {
    remove(local, this.#keyOf(text));
  }

  /** The oldest first. */
  #readAll(): Kept[] {
    const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) =>
      this.#id === ANY_TOUR ? KEY.test(key) : KEY.exec(key)?.[1] === this.#id,
    );
    const all = keys.flatMap((key) => {
      const kept = read(local, key);
      if (kept) this.#foundAt.set(kept.work.text, key);
      return kept ?? [];
    });
    return all.sort((one, other) => one.keptAt - other.keptAt);
  }
}

function resume(kept: Work | undefined, source: string): Pick<EditorSetting, 'work' | 'notice'> {
  if (kept && (kept.saved === source || kept.text === source)) return { work: { ...kept, saved: source } };
  if (!kept || kept.text === kept.saved) return { work: workOn(source) };
  // Somebody else's change is not laid under the old work without a word, and the old work is not thrown away.
  return {
    work: { ...workOn(source), past: [{ text: kept.text, chosen: kept.chosen }] },
    notice: {
      text: 'This tour has changed since you left unsaved work on it. Undo brings your version back.',
    },
  };
}
