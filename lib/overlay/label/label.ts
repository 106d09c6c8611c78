import { html, setAttributes, setText } from '../../dom/elements.js';
import type { Look } from '../types.js';

export interface ButtonSpec {
  part: string;
  text: string;
  primary?: boolean | undefined;
  press(): void;
}

/** What a label says and offers. */
export interface LabelSpec extends Look {
  /** Its accessible name, when it has no title. */
  name: string;
  /** The step's place. It is always spoken, and shown if `progress` is true. */
  place: string;
  progress: boolean;
  /** Goes in the host's light DOM, where the page's CSS reaches it. */
  content?: Node | undefined;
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

export interface Label {
  element: HTMLElement;
  text: HTMLElement;
  arrow: HTMLElement;
  update(status: LabelStatus): void;
  /** Changes the words of the title and the body that it has. */
  setText(words: Pick<Look, 'title' | 'body'>): void;
}

/** Presses are looked up, not listened for: the tour takes our events at the window, before the page can. */
export type Presses = WeakMap<EventTarget, () => void>;

export function createButton({ part, text, primary, press }: ButtonSpec, presses: Presses): HTMLElement {
  const isIcon = part === 'close' || part === 'waiting';
  const button = html(
    'button',
    { type: 'button', part, class: isIcon ? 'cross' : primary && 'primary', 'aria-label': isIcon && text },
    !isIcon && text,
  );
  presses.set(button, press);
  return button;
}

/** Each step gets a new dialog: focusing it is what makes a screen reader announce the step, once. */
export function createLabel(spec: LabelSpec, presses: Presses): Label {
  const { title, body, content, label: { box = true, fit = 'scroll' } = {} } = spec;
  const buttons = new Map(spec.buttons.map((button) => [createButton(button, presses), button.part]));
  const close = [...buttons].find(([, part]) => part === 'close')?.[0];
  const arrow = html('div', { part: 'arrow' });
  const heading = title ? html('h2', { part: 'title', id: 'title' }, title) : undefined;
  const paragraph = body ? html('p', { part: 'body' }, body) : undefined;
  const text = html(
    'div',
    { part: 'text', class: fit },
    heading,
    html('div', { id: 'about' }, paragraph, content && html('slot')),
  );
  const error = html('p', { part: 'error', role: 'alert' });
  const place = html('span', { part: 'progress', id: 'place', hidden: !spec.progress && '' }, spec.place);
  const actions = [...buttons.keys()].filter((button) => button !== close);
  const element = html(
    'div',
    {
      part: 'label',
      // Bare text needs the dim behind it.
      class: `${box || spec.overlay === false ? 'boxed' : 'bare'}${close ? ' closable' : ''}`,
      role: 'dialog',
      tabindex: '-1',
      'data-area': 'label',
      'aria-modal': spec.isModal && 'true',
      'aria-label': !title && spec.name,
      'aria-labelledby': !!title && 'title',
      'aria-describedby': 'place about',
    },
    arrow,
    text,
    error,
    html('div', { part: 'footer', hidden: !spec.progress && !actions.length && '' }, place, ...actions),
    close,
  );
  return {
    element,
    text,
    arrow,
    setText(words) {
      if (heading) setText(heading, words.title ?? '');
      if (paragraph) setText(paragraph, words.body ?? '');
    },
    update(status) {
      element.classList.toggle('busy', status.busy);
      setText(error, status.error);
      // Not `disabled`, which would drop focus.
      for (const [button, part] of buttons) {
        setAttributes(button, { 'aria-disabled': status.disabled.includes(part) && 'true' });
      }
    },
  };
}
