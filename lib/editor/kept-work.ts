import { readDraft } from './draft.js';
import type { Notice } from './panel/panel.js';
import { type Work, workOn } from './workspace.js';

const FORMAT = 1;

/** Keeps the work of `createEditor` in `localStorage`, for the next page or the next visit. */
export class KeptWork {
  readonly #key: string;
  #isAtRisk = false;

  constructor(id: string | undefined) {
    this.#key = `footlight-editor:${id ?? ''}`;
  }

  /** There is unsaved work that could not be stored. */
  get isAtRisk(): boolean {
    return this.#isAtRisk;
  }

  open(source: string): { work: Work; notice?: Notice } {
    const kept = this.#read();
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

  /** Where the history does not fit, the text alone is kept. */
  keep(work: Work): void {
    const isStored = this.#write(work) || this.#write({ ...work, past: [], future: [] });
    this.#isAtRisk = !isStored && work.text !== work.saved;
  }

  #read(): Work | undefined {
    try {
      const { format, ...work } = JSON.parse(localStorage.getItem(this.#key) ?? '{}');
      return format === FORMAT && readDraft(work.text) ? { ...workOn(work.text), ...work } : undefined;
    } catch {
      return undefined;
    }
  }

  #write(work: Work): boolean {
    try {
      localStorage.setItem(this.#key, JSON.stringify({ ...work, format: FORMAT }));
      return true;
    } catch {
      return false;
    }
  }
}
