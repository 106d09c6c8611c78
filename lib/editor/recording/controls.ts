// What kind of control an event is about. It goes by roles and by what a person sees, and knows no UI library.
import { takesText } from '../../actions/fields.js';
import { ancestors, styleOf } from '../../dom/tree.js';
import { wholeControlOf } from '../../selectors/whole-control.js';
import { isFaint, isVisible } from '../../target/find/visible.js';

export const OPTION = '[role=option]';
export const ITEM = `${OPTION},[role^=menuitem]`;
export const TOGGLE = 'input:is([type=checkbox],[type=radio]),[role=checkbox],[role=radio],[role=switch]';
export const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';
export const LIST_OPENER = '[role=combobox],[aria-haspopup=listbox]';
const OPENER = `${LIST_OPENER},[aria-haspopup=menu],[aria-haspopup=true]`;
/** How far above a hidden field the box that hides it may be. */
const FARTHEST_FACE = 3;
const CONTROL = [
  'a[href],button,summary,input,select,textarea',
  '[role=button],[role=link],[role=tab],[role=treeitem],[role=textbox]',
  ITEM,
  TOGGLE,
  OPENER,
].join();

/** Whether it says that it opens a list or a menu. */
export const isOpener = (control: Element): boolean => control.matches(OPENER);

/** Whether its value is what counts, and not the click on it. */
export const isField = (control: Element): boolean =>
  control.matches('select,input[type=file]') || takesText(control);

/** A rich editor's paragraphs are editable too. */
const editorAround = (element: Element): Element | undefined =>
  ancestors(element).findLast((one) => (one as HTMLElement).isContentEditable);

/** The cursor is inherited, so the outermost element that has the hand is the one that asked for it. */
function withHandCursor(line: Element[]): Element | undefined {
  const end = line.findIndex((one) => styleOf(one).cursor !== 'pointer');
  return line[end - 1];
}

/** The control that a press on an element works. None, if nothing says that it is one. */
export function controlAt(element: Element): Element | undefined {
  const line = ancestors(element);
  const controlOf = (one: Element): Element | null =>
    one.matches(CONTROL) ? one : one.localName === 'label' ? (one as HTMLLabelElement).control : null;
  const own = editorAround(element) ?? line.map(controlOf).find(Boolean);
  if (own) return own;
  const box = wholeControlOf(element);
  const field = box === element && box.matches('html,body') ? undefined : fieldOfBox(box);
  return field ?? withHandCursor(line);
}

/** A press on the edge, the arrow or the value of a library's field is one on the field. */
function fieldOfBox(box: Element): Element | undefined {
  const field = [box, ...box.querySelectorAll(`${LIST_OPENER},input,textarea`)].find(
    (one) => one.matches(LIST_OPENER) || takesText(one),
  );
  return field && wholeControlOf(field) === box ? field : undefined;
}

/** What a person sees of a control. A library hides a checkbox, and draws its label or its box instead. */
export function faceOf(control: Element): Element {
  if (!control.matches('input,select,textarea')) return control;
  // All of a dialog is transparent as it begins to fade in.
  const isFadingIn = ancestors(control)
    .slice(FARTHEST_FACE)
    .some((one) => styleOf(one).opacity === '0');
  const isSeen = (one: Element): boolean => isVisible(one) && (isFadingIn || !isFaint(one));
  // A field has the steadiest names, but the one in a library's select may be a sliver of it.
  const box = control.matches(`input:is(${LIST_OPENER})`) ? wholeControlOf(control) : control;
  const whole = isSeen(control) && control.clientWidth * 2 > box.clientWidth ? control : box;
  const labels = [...((control as HTMLInputElement).labels ?? [])];
  return [whole, ...labels, ...ancestors(whole)].find(isSeen) ?? whole;
}
