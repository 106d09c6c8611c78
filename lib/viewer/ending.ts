import buttons from '../../styles/buttons.css';
import tokens from '../../styles/tokens.css';
import styles from '../../styles/viewer-ending.css';
import { attachStyledShadow, html, svg } from '../dom/elements.js';
import { isFocusOutsideFrame } from '../dom/tree.js';
import type { Words } from './words.js';

export interface Ending {
  element: HTMLElement;
  show(): void;
}

/** The card that offers to start again. */
export function createEnding(words: Words, moves: Record<'back' | 'again', () => void>): Ending {
  const tick = svg('svg', { viewBox: '0 0 24 24', 'aria-hidden': 'true' });
  tick.append(svg('path', { d: 'm7 12.5 3.5 3.5L17 9' }));
  const back = html('button', { type: 'button', part: 'back' }, words.back);
  const again = html('button', { type: 'button', part: 'again', class: 'primary' }, words.again);
  const card = html(
    'div',
    { part: 'ending', role: 'dialog', 'aria-labelledby': 'title', tabindex: '-1' },
    tick,
    html('h2', { id: 'title' }, words.end),
    html('div', { class: 'buttons' }, back, again),
  );
  const element = html('footlight-ending', { hidden: '' });
  attachStyledShadow(element, tokens, buttons, styles).append(card);
  // The second half of a double click on Done may land on either button.
  back.addEventListener('click', ({ detail }) => detail < 2 && moves.back());
  again.addEventListener('click', ({ detail }) => detail < 2 && moves.again());
  return {
    element,
    show() {
      element.hidden = false;
      if (!isFocusOutsideFrame()) again.focus({ preventScroll: true });
    },
  };
}
