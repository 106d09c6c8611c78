import { html, setAttributes, setText } from '../../dom/elements.js';

export interface ButtonSpec {
  part: string;
  text: string;
  primary?: boolean | undefined;
  press(): void;
}

/** Presses are looked up, not listened for: the tour takes our events at the window, before the page can. */
export type Presses = WeakMap<EventTarget, () => void>;

/** Makes a button, or brings one that exists up to date, so that it keeps its focus. */
export function renderButton(
  { part, text, primary, press }: ButtonSpec,
  presses: Presses,
  button = html('button', { type: 'button' }),
): HTMLElement {
  const isIcon = part === 'close' || part === 'waiting';
  setAttributes(button, {
    part,
    class: isIcon ? 'cross' : primary && 'primary',
    'aria-label': isIcon && text,
  });
  setText(button, isIcon ? '' : text);
  presses.set(button, press);
  return button;
}

/** Renders a list of buttons, reusing those of `existing` that have the same part. */
export function renderButtons(specs: ButtonSpec[], presses: Presses, existing: HTMLElement[]): HTMLElement[] {
  const unused = [...existing];
  return specs.map((spec) => {
    const at = unused.findIndex((button) => button.getAttribute('part') === spec.part);
    return renderButton(spec, presses, at < 0 ? undefined : unused.splice(at, 1)[0]);
  });
}
