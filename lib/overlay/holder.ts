// What the overlay must be inside of, so that using it does not count as leaving the page's dialog or menu.
import { isMatch, styleOf } from '../dom/tree.js';
import { boxOf, viewportOf } from '../target/measure/measure.js';
import { LIST_ROLES } from '../target/popups/declared.js';
import { isOutOfFlow } from '../target/popups/panels.js';
import { drawsChildren } from './full-screen.js';

const DIALOG = '[aria-modal=true],[role=dialog],[role=alertdialog]';
/** A press on anything inside one of these would work it. */
const PRESSABLE = 'a,button,label,summary,[role=button],[aria-hidden=true]';

/** A modal dialog, or a part of the page in full screen that can hold the overlay. */
export const isModal = (element: Element): boolean =>
  isMatch(element, ':modal:not(:root)') && (element.localName === 'dialog' || drawsChildren(element));

/** Whether an element is open, and the browser shuts it at a press outside it. */
export const isLightDismissed = (element: Element): boolean =>
  isMatch(element, 'dialog[open][closedby=any i]') ||
  (isMatch(element, ':popover-open') && (element as HTMLElement).popover !== 'manual');

// With no top layer, a holder's transform would drag the overlay along.
const hasTopLayer = (element: Element): boolean => 'popover' in element;

/** Outside a popover a click dismisses it, and outside a UI kit's dialog its trap pulls focus back. */
export const isDialog = (element: Element): boolean =>
  isModal(element) ||
  isMatch(element, ':popover-open') ||
  (hasTopLayer(element) && (isMatch(element, DIALOG) || isLightDismissed(element)));

/** Whether a script could take the overlay among its children for one of its items. */
export const isList = (element: Element): boolean => element.matches(`${LIST_ROLES},ul,ol,menu`);

/** A dropdown is lifted off the page by a shadow. So is a fixed bar, but that runs along an edge of the screen. */
function looksLikeDropdown(element: Element): boolean {
  const { position, boxShadow, filter } = styleOf(element);
  if (boxShadow === 'none' && !filter.includes('shadow')) return false;
  const [box, screen] = [boxOf(element), viewportOf(element)];
  const edges = ['left', 'top', 'right', 'bottom'] as const;
  return position === 'absolute' || edges.every((edge) => Math.abs(box[edge] - screen[edge]) > 1);
}

/** The floating box of the menu that a line of ancestors, innermost first, passes through. */
export function menuOn(line: Element[]): Element | undefined {
  const listAt = line.findIndex((element) => element.matches(LIST_ROLES));
  const at = line.findIndex(
    (element, level) =>
      isOutOfFlow(element) && (listAt >= 0 ? level >= listAt : level > 0 && looksLikeDropdown(element)),
  );
  const menu = line[at];
  const isSafe = menu && hasTopLayer(menu) && !line.slice(at).some((element) => element.matches(PRESSABLE));
  return isSafe && menu.namespaceURI === document.body.namespaceURI ? menu : undefined;
}

/** The innermost dialog or menu on a line of ancestors. */
export function holderOn(line: Element[]): Element | undefined {
  const at = line.findIndex(isDialog);
  const dialog = line[at];
  const inside = dialog ? line.slice(0, at) : line;
  const menu = menuOn(inside);
  if (menu || !dialog) return menu;
  // A trap's container takes focus. Where the element with the role does not, it is a box inside that.
  const hasInnerTrap = dialog.localName !== 'dialog' && !dialog.matches('[tabindex],[popover]');
  const container = inside.findLast((element) => element.matches('div[tabindex],section[tabindex]'));
  return hasInnerTrap && container && container !== line[0] ? container : dialog;
}
