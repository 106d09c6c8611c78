import { type Draft, readDraft } from './draft.js';

const MOST_UNDOS = 100;

interface Version {
  text: string;
  /** The index of the chosen step. */
  chosen: number;
}

/** All that must outlive a page. It is stored as it is, with a format number. */
export interface Work extends Version {
  /** The text that was last loaded or saved. */
  saved: string;
  past: Version[];
  future: Version[];
  side: 'left' | 'right';
  isFolded: boolean;
  /** The stored progress of a tour that is being played. */
  playing?: string | undefined;
  /** The page is loading anew, to play from this step. */
  toPlay?: { from: number; askedAt: number } | undefined;
  /** Steps are being recorded. It has the id of the last one, and a mark of its page. */
  recording?: { step?: string | undefined; page?: string | undefined } | undefined;
}

export const workOn = (text: string): Work => ({
  text,
  saved: text,
  chosen: 0,
  past: [],
  future: [],
  side: 'right',
  isFolded: false,
});

/** The text, its history and the chosen step. The text is always a tour that can be read. */
export class Workspace {
  #work: Work;
  #draft: Draft;
  /** What the last change was made in. Typing on in the same field is one change. */
  #lastField: string | undefined;

  /** `onChange` hears of each change, and resolves once it is stored. */
  constructor(
    work: Work,
    private readonly locale: string | undefined,
    private readonly onChange: (work: Work) => unknown,
  ) {
    this.#work = work;
    this.#draft = readDraft(work.text, locale);
  }

  get work(): Readonly<Work> {
    return this.#work;
  }

  get draft(): Draft {
    return this.#draft;
  }

  /** Throws, and changes nothing, if the text has a fault. */
  change(text: string, chosen = this.#work.chosen, field?: string): void {
    const { past, text: old, chosen: oldChosen } = this.#work;
    if (text === old) return;
    const goesOn = field !== undefined && field === this.#lastField;
    this.#show(
      { text, chosen },
      goesOn ? past : [...past, { text: old, chosen: oldChosen }].slice(-MOST_UNDOS),
      [],
    );
    this.#lastField = field;
  }

  /** Adds to the last change, so that one Undo takes back both. */
  amend(text: string): void {
    const { chosen, past } = this.#work;
    if (text !== this.#work.text) this.#show({ text, chosen }, past, []);
  }

  /** Changes the text and all of its history alike, so that no Undo brings back what is taken out. */
  rewrite(edit: (text: string) => string): void {
    const { past, future } = this.#work;
    const edited = ({ text, chosen }: Version): Version => ({ text: edit(text), chosen });
    this.#show(edited(this.#work), past.map(edited), future.map(edited));
  }

  /** Shows another version, with no history: an Undo that left it would throw it away. */
  open(text: string): void {
    this.#show({ text, chosen: this.#work.chosen }, [], []);
  }

  undo(): void {
    const { past, future, text, chosen } = this.#work;
    const last = past.at(-1);
    if (last) this.#show(last, past.slice(0, -1), [...future, { text, chosen }]);
  }

  redo(): void {
    const { past, future, text, chosen } = this.#work;
    const next = future.at(-1);
    if (next) this.#show(next, [...past, { text, chosen }], future.slice(0, -1));
  }

  /** Changes what is no part of the text, and so cannot be undone. */
  set(fields: Partial<Omit<Work, 'text' | 'past' | 'future'>>): unknown {
    this.#lastField = undefined;
    this.#work = { ...this.#work, ...fields };
    return this.onChange(this.#work);
  }

  #show({ text, chosen }: Version, past: Version[], future: Version[]): void {
    this.#draft = readDraft(text, this.locale);
    this.#lastField = undefined;
    const last = this.#draft.file.steps.length - 1;
    this.#work = { ...this.#work, text, chosen: Math.max(0, Math.min(chosen, last)), past, future };
    this.onChange(this.#work);
  }
}
