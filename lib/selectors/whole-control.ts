// From the inner part that a pointer meets to the control that a person sees.
import { ancestors, styleOf } from '../dom/tree.js';
import { CONTROL } from './data/content.js';

const PRESSED = `:is(${CONTROL},select,[role=checkbox],[role=radio],[role=switch]):not(a:not([href],[role]))`;
const FIELD =
  'textarea,[role=combobox],input:not([type=hidden],[type=checkbox],[type=radio],[type=file],[type=range],[type=button],[type=submit],[type=reset],[aria-hidden=true])';

/** How far above a field or its icon their box may be. */
const FARTHEST_BOX = 4;
/** A box that is taller than its field by more pixels than this is a card or a bar. */
const MOST_PADDING = 36;
/** With more pixels beside its field, a box holds more than icons. */
const MOST_BESIDE = 140;

const isDrawn = (element: Element): boolean => {
  const { borderBottomWidth, backgroundColor, boxShadow } = styleOf(element);
  return borderBottomWidth !== '0px' || backgroundColor !== 'rgba(0, 0, 0, 0)' || boxShadow !== 'none';
};

/** A UI kit keeps unseen fields beside the real one, for forms and for measuring. */
function onlyFieldIn(box: Element): Element | undefined {
  const fields = [...box.querySelectorAll(FIELD)].filter((field) => !field.matches('[aria-hidden=true]'));
  return fields.length === 1 ? fields[0] : undefined;
}

/** Whether it is what a person takes for the field: a close box that draws the edge which the field lacks. */
function isBoxOf(box: Element, field: Element): boolean {
  const [outer, inner] = [box.getBoundingClientRect(), field.getBoundingClientRect()];
  if (outer.height - inner.height > MOST_PADDING || outer.width - inner.width > MOST_BESIDE) return false;
  if (box.matches('td,th,li,body')) return false;
  return styleOf(field).borderBottomWidth === '0px' && isDrawn(box);
}

function boxAround(element: Element): Element | undefined {
  return ancestors(element)
    .slice(0, FARTHEST_BOX + 1)
    .find((box) => {
      const field = onlyFieldIn(box);
      return field && isBoxOf(box, field);
    });
}

/** A field with an edge of its own has its icon laid over it. */
function fieldUnder(icon: Element): Element | undefined {
  const field = icon.parentElement && onlyFieldIn(icon.parentElement);
  if (!field) return;
  const [over, under] = [icon.getBoundingClientRect(), field.getBoundingClientRect()];
  const isOver =
    over.left >= under.left &&
    over.right <= under.right &&
    over.top >= under.top &&
    over.bottom <= under.bottom;
  return isOver ? field : undefined;
}

/** A button stands for the icon and the words in it, a search box for its field and icon, and a drawing for its strokes. */
export function wholeControlOf(element: Element): Element {
  const line = ancestors(element);
  const pressed = line.find((one) => one.matches(PRESSED));
  if (pressed) return pressed;
  const part =
    line.find((one) => one.matches('[role=combobox]')) ??
    line.findLast((one) => one.localName === 'svg') ??
    element;
  return boxAround(part) ?? fieldUnder(part) ?? part;
}
