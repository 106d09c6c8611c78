import { focusedElement, styleOf } from '../../dom/tree.js';
import { type Box, heightOf, intersect, widthOf } from './box.js';
import { boxOf, toViewport } from './measure.js';

/** A field of up to this many lines is kept in sight whole. Of a taller one, it is the lines around the caret. */
const MOST_LINES = 5;

/** The field that has focus, if it takes typing. */
export function typingField(): Element | undefined {
  const focused = focusedElement();
  return focused?.matches(':read-write') ? focused : undefined;
}

/** A `<textarea>` does not tell where its caret is, so its lines are counted, with a letter as half an em wide. */
function caretTopIn(area: HTMLTextAreaElement, em: number, line: number): number {
  const box = boxOf(area);
  const linesIn = (text: string): number =>
    text.split('\n').reduce((sum, { length }) => sum + Math.ceil((length * em) / 2 / widthOf(box) || 1), 0);
  // Text that scrolls has a known height.
  const pitch = area.scrollHeight > area.clientHeight ? area.scrollHeight / linesIn(area.value) : line;
  return box.top + (linesIn(area.value.slice(0, area.selectionEnd)) - 1) * pitch - area.scrollTop;
}

function caretTopOf(editor: Element): number {
  const selection = editor.ownerDocument.getSelection();
  const caret = selection?.rangeCount ? selection.getRangeAt(0).getClientRects()[0] : undefined;
  if (caret) return toViewport(caret, editor).top;
  // A caret on an empty line has no box, but the line has.
  const line = selection?.focusNode as Element | null | undefined;
  return boxOf(line?.matches && editor.contains(line) ? line : editor).top;
}

/** The part of a field that a person must see in order to type in it. */
export function typingBoxOf(field: Element): Box {
  const box = boxOf(field);
  const { fontSize, lineHeight } = styleOf(field);
  const em = Number.parseFloat(fontSize);
  const line = Number.parseFloat(lineHeight) || em * 1.2;
  if (field.localName === 'input' || !(heightOf(box) > MOST_LINES * line)) return box;
  const top =
    field.localName === 'textarea' ? caretTopIn(field as HTMLTextAreaElement, em, line) : caretTopOf(field);
  return intersect(box, { ...box, top: top - line, bottom: top + 2 * line });
}
