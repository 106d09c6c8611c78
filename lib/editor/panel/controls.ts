import { html, setAttributes, svg } from '../../dom/elements.js';
import type { Shield } from '../shield.js';

/** Strokes on a grid of 16. */
const ICONS = {
  add: 'M8 3v10M3 8h10',
  up: 'M8 13V3M3.5 7.5 8 3l4.5 4.5',
  down: 'M8 3v10M3.5 8.5 8 13l4.5-4.5',
  bin: 'M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9',
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
  play: 'M5 3v10l8-5z',
  record: 'M8 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8z',
  stop: 'M4.5 4.5h7v7h-7z',
  aim: 'M8 1.5v3M8 11.5v3M1.5 8h3M11.5 8h3M8 3.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9z',
  sides: 'M5 3 2.5 5.5 5 8M2.5 5.5h9M11 8l2.5 2.5L11 13M13.5 10.5h-9',
  next: 'm6 4 4 4-4 4',
  fold: 'm4 10 4-4 4 4',
};

export interface ButtonLook {
  icon?: keyof typeof ICONS;
  /** Its name is only spoken, and shown as a tooltip. */
  isBare?: boolean;
  isPrimary?: boolean;
}

export function createButton(
  shield: Shield,
  name: string,
  press: () => void,
  look: ButtonLook = {},
): HTMLElement {
  const icon = look.icon && svg('svg', { class: look.icon, viewBox: '0 0 16 16', 'aria-hidden': 'true' });
  if (look.icon) icon?.append(svg('path', { d: ICONS[look.icon] }));
  const bareName = look.isBare && name;
  const attributes = { type: 'button', class: look.isBare ? 'bare' : look.isPrimary && 'primary' };
  const button = html(
    'button',
    { ...attributes, 'aria-label': bareName, title: bareName },
    icon,
    !bareName && name,
  );
  // With `pointerdown` cancelled, a menu that listens ahead of the shield hears no `mousedown`.
  return shield.on(button, {
    pointerdown: (event) => event.preventDefault(),
    click: () => button.hasAttribute('aria-disabled') || press(),
  });
}

/** Not `disabled`, which would drop focus. */
export const enable = (button: HTMLElement, isEnabled: boolean): unknown =>
  setAttributes(button, { 'aria-disabled': !isEnabled && 'true' });
