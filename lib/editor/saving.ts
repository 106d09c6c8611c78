import { toError } from '../shared/errors.js';
import type { Notice } from './panel/panel.js';
import type { Workspace } from './workspace.js';

/** A save that was not made, because the file has changed since it was read. `theirs` is its text now. */
export interface Conflict {
  theirs: string;
}

/** `over` is the text that the save means to replace. */
export type Save = (text: string, over: string) => Promise<Conflict | undefined>;

/** Saves the work, one save at a time, and says how that went. */
export class Saving {
  #last: Promise<void> = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly write: Save,
    private readonly tell: (notice: Notice | undefined) => void,
  ) {}

  /** With `over`, it replaces what somebody else has written. */
  save(over?: string): void {
    this.#last = this.#last.then(() => this.#attempt(() => this.#save(over), 'It was not saved.'));
  }

  async #save(over: string | undefined): Promise<void> {
    const { workspace } = this;
    const { text, saved } = workspace.work;
    if (!workspace.draft.file.steps.length) throw new Error('A tour needs at least one step.');
    const conflict = await this.write(text, over ?? saved);
    if (!conflict) {
      workspace.set({ saved: text });
      this.tell({ text: 'Saved.', lastsUntilChange: true });
      return;
    }
    const { theirs } = conflict;
    this.tell({
      text: 'The file has changed on disk since it was opened, so nothing was written.',
      isFault: true,
      offers: {
        'Load that version': () => this.#attempt(() => this.#load(theirs), 'That version cannot be loaded.'),
        Overwrite: () => this.save(theirs),
      },
    });
  }

  #load(theirs: string): void {
    this.workspace.change(theirs);
    this.workspace.set({ saved: theirs });
    this.tell({ text: 'It is loaded. Undo brings your own version back.' });
  }

  async #attempt(act: () => unknown, failure: string): Promise<void> {
    try {
      await act();
    } catch (thrown) {
      this.tell({ text: `${failure} ${toError(thrown).message}`, isFault: true });
    }
  }
}
