import { MAX_BYTES } from '../format/limits.js';
import { decode, tidyText } from '../format/read/decode.js';
import { toError } from '../shared/errors.js';
import { newTour, readDraft } from './draft.js';
import type { OtherWork } from './other-work.js';
import type { Notice } from './panel/panel.js';

/** Open and New, which put another tour in the editor. `onOpen` hears of its text. */
export class Opening {
  readonly #chooser = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.json,.jsonc,.txt,application/json',
    onchange: () => this.#openChosen(),
  });

  constructor(
    private readonly otherWork: OtherWork,
    private readonly onOpen: (text: string) => unknown,
    private readonly tell: (notice: Notice) => void,
  ) {}

  open(): void {
    // The same file may be chosen again, once it is mended.
    this.#chooser.value = '';
    this.#chooser.click();
  }

  startNew(): Promise<void> {
    return this.#show(newTour('tour'), 'This is a new tour.');
  }

  async #openChosen(): Promise<void> {
    const file = this.#chooser.files?.[0];
    if (!file) return;
    try {
      const text = tidyText(decode(new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer())));
      readDraft(text);
      await this.#show(text, `${file.name} is open.`);
    } catch (thrown) {
      this.tell({ text: `${file.name} was not opened. ${toError(thrown).message}`, isFault: true });
    }
  }

  async #show(text: string, news: string): Promise<void> {
    if (await this.otherWork.changeTour(text, news)) this.onOpen(text);
  }
}
