import type { Notice } from './panel/panel.js';
import type { Workspace } from './workspace.js';

/** Unsaved work on the same tour that is not in this editor. */
export interface OtherVersion {
  text: string;
  /** The tour has changed since the text that it was made from. */
  isOutdated: boolean;
}

export interface OtherWorkSetting {
  versions: OtherVersion[];
  /** The editor is about to show `next`, and the work that it shows now must stay kept. It may return a promise. */
  setAside(next: string): unknown;
}

/** Offers the versions that other tabs, windows and visits have left, each in its turn. */
export class OtherWork {
  #versions: OtherVersion[];

  constructor(
    private readonly workspace: Workspace,
    private readonly setting: OtherWorkSetting,
    private readonly tell: (notice: Notice) => void,
  ) {
    this.#versions = setting.versions;
  }

  /** A notice, with the offer added to it if there is anything to offer. */
  offerIn(notice: Notice | undefined): Notice | undefined {
    const count = this.#versions.length;
    if (!count) return notice;
    const news = count > 1 ? `${count} other unsaved versions are kept.` : 'Another unsaved version is kept.';
    return {
      text: notice ? `${notice.text} ${news}` : news,
      offers: { [count > 1 ? 'Open the next' : 'Open the other']: () => this.#open(), ...notice?.offers },
    };
  }

  /** Shows another tour, and offers the unsaved work that is left for it. Returns whether it did. */
  async changeTour(text: string, news: string): Promise<boolean> {
    if (!(await this.#turnTo(text))) return false;
    this.workspace.set({ saved: text, chosen: 0 });
    this.#announce({ text: news, lastsUntilChange: true });
    return true;
  }

  async #turnTo(next: string): Promise<boolean> {
    try {
      await this.setting.setAside(next);
    } catch {
      this.tell({ text: 'Your work could not be kept, so the other was not opened.', isFault: true });
      return false;
    }
    const { text, saved } = this.workspace.work;
    if (text !== saved) this.#versions.push({ text, isOutdated: false });
    this.#versions = this.#versions.filter((version) => version.text !== next);
    this.workspace.open(next);
    return true;
  }

  async #open(): Promise<void> {
    const [next] = this.#versions;
    const { text } = this.workspace.work;
    if (!next || !(await this.#turnTo(next.text))) return;
    this.#announce({
      text: next.isOutdated
        ? 'This version was made before the tour last changed, and Save would replace that change.'
        : 'This version is now open.',
      offers: { 'Discard this one': () => this.#discard(text) },
    });
  }

  #discard(before: string): void {
    this.#versions = this.#versions.filter(({ text }) => text !== before);
    this.workspace.change(before);
    this.#announce({ text: 'That version is discarded. Undo brings it back.' });
  }

  #announce(notice: Notice): void {
    this.tell(this.offerIn(notice) ?? notice);
  }
}
