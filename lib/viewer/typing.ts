import { charactersOf } from '../actions/text.js';
import { setStyles } from '../dom/elements.js';
import { areaOf, grow, intersect } from '../target/measure/box.js';
import { boxInCopy, markedIn } from './measure.js';
import type { Scene } from './stage.js';
import type { PlayedAction } from './types.js';

const FIELD = 'textarea,input:not([type=checkbox],[type=radio],[type=file],[type=range]),[contenteditable]';

const PER_CHARACTER = 55;
/** A long text is typed faster, so as to take no more ms than this. */
const LONGEST = 2500;
/** A label that floats up from a field stays within this many pixels of it. */
const LABEL_REACH = 10;

type Field = HTMLInputElement | HTMLTextAreaElement;

const hasValue = (field: Element): field is Field => field.matches('input,textarea');

const fieldIn = (element: Element): Element | null =>
  element.matches(FIELD) ? element : (element.shadowRoot ?? element).querySelector(FIELD);

/** Returns what puts the field back, since its frame may be shown again. */
function borrow(field: Element): () => void {
  if (hasValue(field)) {
    const { value } = field;
    return () => write(field, value);
  }
  const children = [...field.childNodes];
  return () => field.replaceChildren(...children);
}

function write(field: Element, text: string): void {
  if (hasValue(field)) field.value = text;
  else field.textContent = text;
}

/**
 * Lays the field as it is after the typing over the page as it is before. Its label has then moved out of the text's
 * way, and what the text brings about does not show yet. Returns that field, if it is in the same place.
 */
function layOver(field: Element, before: Scene, { frame }: Scene): Field | undefined {
  const box = boxInCopy(before.frame, field);
  if (!box || frame === before.frame) return;
  const twin = [...(frame.contentDocument?.querySelectorAll(FIELD) ?? [])].filter(hasValue).find((other) => {
    const otherBox = other.value && boxInCopy(frame, other);
    return otherBox && areaOf(intersect(box, otherBox)) > 0.7 * Math.max(areaOf(box), areaOf(otherBox));
  });
  if (!twin) return;
  const { left, top, right, bottom } = grow(box, LABEL_REACH);
  setStyles(frame, {
    'clip-path': `inset(${top}px calc(100% - ${right}px) calc(100% - ${bottom}px) ${left}px)`,
  });
  frame.classList.add('patch');
  return twin;
}

/** Types an action's text a character at a time. Both copies are as they were when it ends, or is aborted. */
export async function playTyping(
  { mark, text = '••••••••' }: PlayedAction,
  before: Scene,
  after: Scene,
  linger: (milliseconds: number) => Promise<void>,
): Promise<void> {
  const [target] = markedIn(before.frame, mark);
  const own = target && fieldIn(target);
  if (!own) return;
  const twin = layOver(own, before, after);
  const field = twin ?? own;
  const characters = charactersOf(twin?.value ?? text);
  const putBack = borrow(field);
  try {
    for (let count = 0; count <= characters.length; count++) {
      write(field, characters.slice(0, count).join(''));
      await linger(Math.min(PER_CHARACTER, LONGEST / characters.length));
    }
  } finally {
    putBack();
    after.frame.classList.remove('patch');
    setStyles(after.frame, { 'clip-path': undefined });
  }
}
