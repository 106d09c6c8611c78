import { html } from '../dom/elements.js';
import { showCopy } from '../page-copy/show-copy.js';
import type { PageCopy } from '../page-copy/types.js';
import type { ClickThrough } from './types.js';

/** Each frame is a whole document, so a long demo keeps only those that were last asked for. */
const MOST_FRAMES = 12;

/** No pointer or key reaches a copy, but a screen reader can press what it reads. */
function refuseInput(frame: HTMLIFrameElement): void {
  for (const type of ['click', 'beforeinput', 'keydown'])
    frame.contentWindow?.addEventListener(type, (event) => event.preventDefault(), true);
}

/** A frame for each copy. It is filled out of sight, so that showing it is one paint with nothing blank between. */
export class Frames {
  /** The one that was last asked for comes last. */
  readonly #kept = new Map<PageCopy, { frame: HTMLIFrameElement; filled: Promise<void> }>();
  #shown: HTMLIFrameElement | undefined;

  constructor(
    private readonly holder: HTMLElement,
    private readonly demo: ClickThrough,
  ) {}

  async load(copy: PageCopy): Promise<HTMLIFrameElement> {
    const entry = this.#kept.get(copy) ?? this.#create(copy);
    this.#kept.delete(copy);
    this.#kept.set(copy, entry);
    for (const [old, { frame }] of [...this.#kept].slice(0, -MOST_FRAMES)) {
      if (frame === this.#shown) continue;
      this.#kept.delete(old);
      frame.remove();
    }
    await entry.filled;
    return entry.frame;
  }

  show(frame: HTMLIFrameElement): void {
    if (this.#shown) this.#shown.inert = true;
    frame.inert = false;
    this.#shown = frame;
  }

  #create(copy: PageCopy): { frame: HTMLIFrameElement; filled: Promise<void> } {
    const { title, assets } = this.demo;
    // While it is inert it is not drawn, and a dialog that opens in it cannot take focus.
    const attributes = { sandbox: 'allow-same-origin', title, tabindex: '-1', inert: '' };
    const frame = html('iframe', attributes) as HTMLIFrameElement;
    this.holder.append(frame);
    return { frame, filled: showCopy(frame, copy, assets).then(() => refuseInput(frame)) };
  }
}
