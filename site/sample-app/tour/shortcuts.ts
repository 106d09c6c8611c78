import { create } from '../app/dom.js';

const SHORTCUTS: readonly [action: string, key: string][] = [
  ['Next step', '→'],
  ['Previous step', '←'],
  ['Leave the tour', 'Esc'],
];

/** A label's custom contents: the page's own markup, styled by shortcuts.css. */
export function createShortcuts(): HTMLElement {
  return create(
    'div',
    'shortcuts',
    create('p', '', 'Replay all of the tour from here, or just a part. It takes keys too.'),
    create('ul', '', ...SHORTCUTS.map(([action, key]) => create('li', '', action, create('kbd', '', key)))),
  );
}
