// Tells a popup from whatever else appears just after a person acts. It goes by roles, focus and place, never by names.

import { isElement } from '../../dom/is-element.js';
import { ancestors, focusedElement, isMatch, isOwnElement, isWithin, styleOf } from '../../dom/tree.js';
import { areaOf, type Box, heightOf, intersect, widthOf } from '../measure/box.js';
import { shownBoxOf } from '../measure/clips.js';
import { boxOf, viewportOf } from '../measure/measure.js';
import { isBanner, isBeside, isLargeEnough, isLinedUp, isPlacedAsDialog, sticksOut } from './beside.js';
import { expandedControlAt, LIST_ROLES, POPUP_ROLES } from './declared.js';
import { floatingLineOf } from './panels.js';

/** A taller ancestor, in pixels, of what was pressed is no longer the control that a popup would be placed by. */
const TALLEST_CONTROL = 120;

const LIVE_REGION = '[role=alert],[role=status],[role=log],[aria-live]:not([aria-live=off]),output';
const USABLE = 'a,button,input,select,textarea,[tabindex],[role=button],[role=option],[role=menuitem]';
const MODAL = '[aria-modal=true],[role=alertdialog]';

/** Something that the person did in a target, or in one of its popups. */
export interface Act {
  /** The element pressed, typed in or pointed at. */
  opener: Element;
  /** Where a press was. */
  point?: Box | undefined;
}

/** What is known when a panel appears. */
export interface Situation {
  /** The targets, and the popups that are already open. */
  lit: readonly Element[];
  /** Those, and their ancestors. */
  grounds: ReadonlySet<Element>;
  /** The last click or key, if it was a moment ago. */
  press: Act | undefined;
  /** The last arrival of the pointer or of focus, likewise. */
  approach: Act | undefined;
  /** The backdrops that have appeared too. */
  backdrops: Element[];
}

const textLengthOf = ({ textContent }: Element): number => textContent?.trim().length ?? 0;

const hasRole = (panel: Element, line: Element[], roles: string): boolean =>
  line.some((element) => element.matches(roles)) || !!panel.querySelector(roles);

/** A list may be a live region too, and a calendar holds one for its heading. */
function isNotice(panel: Element, line: Element[]): boolean {
  if (hasRole(panel, line, LIST_ROLES)) return false;
  const isMostOfIt = (region: Element): boolean => textLengthOf(region) > textLengthOf(panel) / 2;
  return (
    line.some((one) => one.matches(LIVE_REGION)) || [...panel.querySelectorAll(LIVE_REGION)].some(isMostOfIt)
  );
}

/** The boxes by which a popup may have been placed. */
function anchorsOf({ opener, point }: Act, lit: readonly Element[]): Box[] {
  const around = ancestors(opener).slice(1);
  const controls = around.filter((element) => isWithin(element, lit)).map((element) => boxOf(element));
  return [boxOf(opener), ...controls.filter((box) => heightOf(box) <= TALLEST_CONTROL), point ?? []].flat();
}

/** A virtual list places each of its rows by itself, so that the next one looks like a panel beside the target. */
function isNeighbouringRow([outermost]: Element[], grounds: ReadonlySet<Element>): boolean {
  const twin = [...grounds].find(({ parentNode }) => parentNode === outermost?.parentNode);
  if (!twin || !outermost || styleOf(twin).position !== 'absolute') return false;
  const [own, other] = [boxOf(outermost), boxOf(twin)];
  const isSameSize = widthOf(own) === widthOf(other) && heightOf(own) === heightOf(other);
  // Rows lie side by side, where a layer lies over the page that it is as large as.
  return isSameSize && areaOf(intersect(own, other)) < areaOf(own) / 2;
}

function isDialog(panel: Element, line: Element[], box: Box, { backdrops }: Situation): boolean {
  if (hasRole(panel, line, MODAL) || line.some((element) => isMatch(element, ':modal'))) return true;
  // A spinner has a backdrop too.
  if (!panel.querySelector(USABLE)) return false;
  const isWrapped = backdrops.some((backdrop) => isWithin(backdrop, line));
  return isWrapped || (backdrops.length > 0 && isPlacedAsDialog(box, viewportOf(panel)));
}

/** Whether a panel that has just appeared was opened by the person's act. */
export function isPopup(panel: Element, situation: Situation): boolean {
  const { lit, grounds, press, approach } = situation;
  const box = shownBoxOf(panel);
  if (!box || !isLargeEnough(box)) return false;
  // A cell or a row that takes focus is lit by its target's hole.
  const isPart = lit.some((element) => isWithin(panel, [element]) && !sticksOut(box, boxOf(element)));
  if (press && !isPart && isWithin(focusedElement(), [panel])) return true;
  const line = floatingLineOf(panel, grounds);
  if (isNotice(panel, line) || isNeighbouringRow(line, grounds)) return false;
  if (press && isDialog(panel, line, box, situation)) return true;

  // A press on the body stands for a question to the app, whose answer is whatever has a button.
  if (press?.opener === document.body) return !!panel.querySelector('button,[role=button]');

  const hasPopupRole = hasRole(panel, line, POPUP_ROLES);
  // A ripple or a clear button is part of what is lit already. A rendered label is no hole, and hides what is under it.
  const isLitBy = (element: Element): boolean =>
    !sticksOut(box, boxOf(element)) && (isWithin(panel, [element]) || !ancestors(element).some(isOwnElement));
  if (!hasPopupRole && lit.some(isLitBy)) return false;
  // A toast may be rendered inside a target, and shown far from it.
  if (lit.some((element) => isWithin(panel, [element]) && (hasPopupRole || isBeside(box, boxOf(element)))))
    return true;
  const isExpected = !!expandedControlAt(press?.opener);
  if (hasPopupRole && isExpected) return true;
  if (!hasPopupRole && !isExpected && isBanner(box, viewportOf(panel))) return false;

  // Toasts are fixed, and one in a corner may happen to touch the target.
  const mayBeToast = !hasPopupRole && !isExpected && line.some((one) => styleOf(one).position === 'fixed');
  return [press, approach]
    .flatMap((act) => (act?.opener.isConnected ? anchorsOf(act, lit) : []))
    .some((anchor) => isBeside(box, anchor) && (!mayBeToast || isLinedUp(box, anchor)));
}

/** Whether a panel is a child of a target that hangs mostly outside it. Such a one needs no act. */
export function hangsFrom(
  targets: readonly Element[],
  panel: Element,
  grounds: ReadonlySet<Element>,
): boolean {
  const holder = targets.find((target) => isWithin(panel, [target]));
  const box = holder && shownBoxOf(panel);
  if (!box || !isLargeEnough(box) || isNotice(panel, floatingLineOf(panel, grounds))) return false;
  const held = boxOf(holder);
  return isBeside(box, held) && sticksOut(box, held) && areaOf(intersect(box, held)) < areaOf(box) / 4;
}

/** The lists that follow some targets in the flow of the page, where a simple field puts its suggestions. */
export function listsAfter(targets: readonly Element[]): Element[] {
  const isList = (element: Element): boolean =>
    element.matches(`${POPUP_ROLES},ul,ol,menu`) && element.childElementCount > 0;
  return targets
    .map(({ nextElementSibling }) => nextElementSibling)
    .filter(isElement)
    .filter((next) => isList(next) && !next.matches(LIVE_REGION) && shownBoxOf(next));
}

/**
 * Whether a popup that an earlier step has left open should be shut, because it would hide one of these targets or take
 * the first click that is meant for them. A dialog or a form is left alone, since it may hold the person's work.
 */
export function isInTheWay(popup: Element, targets: readonly Element[], areUsable: boolean): boolean {
  const line = ancestors(popup).filter((element) => !isWithin(targets[0], [element]));
  const holdsWork =
    hasRole(popup, line, MODAL) ||
    line.some((element) => isMatch(element, ':modal')) ||
    (!!popup.querySelector('input,textarea') && !hasRole(popup, line, `${LIST_ROLES},[role=grid]`));
  const isShutting = line.some((element) =>
    element.getAnimations().some(({ playState }) => playState === 'running'),
  );
  if (holdsWork || isShutting || targets.some((target) => isWithin(target, [popup]))) return false;
  return targets.some((target) => areUsable || areaOf(intersect(boxOf(popup), boxOf(target))) > 0);
}
