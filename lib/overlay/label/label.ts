import { html, setAttributes, setChildren, setStyles, setText } from '../../dom/elements.js';
import type { Look, Side } from '../types.js';
import { type ButtonSpec, type Presses, renderButtons } from './buttons.js';
import { createMedia } from './media.js';
import { createProgress, type ProgressSpec } from './progress.js';

/** What a label says and offers. */
export interface LabelSpec extends Look {
  /** Its accessible name, when it has no title. */
  name: string;
  progress: ProgressSpec;
  /** What `bodyFormat` has made of the body. */
  formattedBody?: Node | undefined;
  /** Goes in the host's light DOM, where the page's CSS reaches it. */
  content?: Node | undefined;
  /** The user's node, which is then the whole label. */
  rendered?: HTMLElement | undefined;
  buttons: ButtonSpec[];
  /** Nothing else on the page can be used. */
  isModal: boolean;
}

/** What can change while a label shows. */
export interface LabelStatus {
  busy: boolean;
  error: string;
  /** The parts of the buttons that do nothing now. */
  disabled: string[];
}

/** The old element where the new one is just like it, since a link in it may have focus. */
const keptIfSame = (old: HTMLElement | undefined, made: HTMLElement): HTMLElement =>
  old?.isEqualNode(made) ? old : made;

function createBody({ body, formattedBody }: LabelSpec): HTMLElement | undefined {
  if (formattedBody) return html('div', { part: 'body', class: 'rich interactive' }, formattedBody);
  return body ? html('p', { part: 'body' }, body) : undefined;
}

/**
 * Each step gets a new dialog: focusing it is what makes a screen reader announce the step, once.
 * Within a step it is rendered again in place, and what has not changed is left alone.
 */
export class Label {
  readonly element = html('div', { part: 'label', role: 'dialog', tabindex: '-1', 'data-area': 'label' });
  /** The box that is placed. */
  readonly frame = this.element;
  readonly text = html('div', { part: 'text' });
  readonly footer = html('div', { part: 'footer' });
  readonly arrow = html('div', { part: 'arrow' });
  readonly #heading = html('h2', { part: 'title', id: 'title' });
  readonly #about = html('div', { id: 'about' });
  readonly #slot = html('slot') as HTMLSlotElement;
  readonly #error = html('div', { part: 'error', 'aria-live': 'assertive' });
  #media: { key: string; element: HTMLElement } | undefined;
  #body: HTMLElement | undefined;
  #progress: HTMLElement | undefined;
  #buttons: HTMLElement[] = [];

  constructor(
    private readonly presses: Presses,
    private readonly playsVideo: boolean,
  ) {}

  /** Its name and its description. */
  get spoken(): string {
    const parts = [this.#heading, this.#progress, this.#body, ...this.#slot.assignedNodes()];
    return parts.flatMap((part) => part?.textContent || []).join(', ');
  }

  render(spec: LabelSpec): void {
    const { title, content, label: { box = true, fit = 'scroll', width } = {} } = spec;
    const body = createBody(spec);
    this.#body = body && keptIfSame(this.#body, body);
    this.#progress = keptIfSame(this.#progress, createProgress(spec.progress));
    this.#buttons = renderButtons(spec.buttons, this.presses, this.#buttons);
    const close = this.#buttons.find((button) => button.matches('[part=close]'));
    const actions = this.#buttons.filter((button) => button !== close);
    const media = this.#mediaFor(spec);

    setText(this.#heading, title ?? '');
    setChildren(this.#about, [this.#body, content && this.#slot]);
    setChildren(this.text, [media, title ? this.#heading : undefined, this.#about]);
    setChildren(this.footer, [this.#progress, ...actions]);
    setChildren(this.element, [this.arrow, this.text, this.#error, this.footer, close]);
    setAttributes(this.text, { class: fit });
    setAttributes(this.footer, { hidden: !spec.progress.style && !actions.length && '' });
    setStyles(this.element, { '--_width': width });
    const isWordless = !title && !body && !content && !media;
    const classes = {
      // Bare text needs the dim behind it.
      [box || spec.overlay === false ? 'boxed' : 'bare']: true,
      closable: !!close,
      pictured: !!media,
      [this.footer.hidden ? 'empty' : 'wordless']: isWordless,
    };
    setAttributes(this.element, {
      class: Object.keys(classes)
        .filter((name) => classes[name])
        .join(' '),
      'aria-modal': spec.isModal && 'true',
      'aria-label': !title && spec.name,
      'aria-labelledby': !!title && 'title',
      'aria-describedby': 'place about',
    });
  }

  /** Turns the arrow to the hole, this far along the edge. With no distance, it is hidden. */
  point(side: Side | undefined, along: number | undefined): void {
    setAttributes(this.element, { 'data-side': side });
    this.arrow.hidden = along === undefined;
    setStyles(this.arrow, { '--_arrow': along });
  }

  /** Takes the label off the screen. */
  remove(): void {
    this.element.remove();
  }

  showStatus({ busy, error, disabled }: LabelStatus): void {
    this.element.classList.toggle('busy', busy);
    // An empty alert would be read out as one.
    setAttributes(this.#error, { role: !!error && 'alert' });
    setText(this.#error, error);
    // Not `disabled`, which would drop focus.
    for (const button of this.#buttons) {
      setAttributes(button, {
        'aria-disabled': disabled.includes(button.getAttribute('part') ?? '') && 'true',
      });
    }
  }

  #mediaFor({ media }: LabelSpec): HTMLElement | undefined {
    const key = JSON.stringify(media);
    if (key !== this.#media?.key)
      this.#media = media && { key, element: createMedia(media, this.playsVideo) };
    return this.#media?.element;
  }
}
