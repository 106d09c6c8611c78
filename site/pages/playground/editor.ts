// A see-through textarea over a coloured copy of its text. Typing, undo and selection stay the browser's own.
import type { TourFault } from 'footlight/format';
import Prism from 'prismjs';
import 'prismjs/components/prism-json.js';
import { create } from '../../sample-app/app/dom.js';

function drawLine(text: string, faults: readonly TourFault[]): HTMLElement {
  let column = 1;
  const pieces = Prism.tokenize(text, Prism.languages.json ?? {}).map((token) => {
    const start = column;
    column += token.length;
    const kind = typeof token === 'string' ? '' : `token ${token.type}`;
    const piece = create('span', kind, text.slice(start - 1, column - 1));
    const isAtFault = faults.some(({ column: at = 0 }) => at >= start && at < column);
    piece.classList.toggle('at-fault', isAtFault);
    return piece;
  });
  return create('div', faults.length ? 'faulty' : '', ...pieces);
}

/** The lines of a text, coloured, with its faults marked. */
export function drawLines(text: string, faults: readonly TourFault[]): HTMLElement[] {
  return text.split('\n').map((line, index) =>
    drawLine(
      line,
      faults.filter((fault) => fault.line === index + 1),
    ),
  );
}

/** Puts the caret at a fault. */
export function goToFault(field: HTMLTextAreaElement, { line = 1, column = 1 }: TourFault): void {
  const above = field.value.split('\n').slice(0, line - 1);
  const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  field.setSelectionRange(offset, offset);
  field.focus({ preventScroll: true });
}
