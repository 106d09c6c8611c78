// The popups that a page names in its markup.
import { ancestors, focusedElement, isMatch, isWithin } from '../../dom/tree.js';

export const LIST_ROLES = '[role=listbox],[role=menu]';
export const POPUP_ROLES = `${LIST_ROLES},[role=dialog],[role=alertdialog],dialog`;

const LINKS = ['aria-controls', 'aria-owns', 'popovertarget', 'commandfor'];
const MAY_BE_OPEN = '[aria-expanded=true],[popovertarget],[commandfor]';
const OPENS_POPUPS =
  '[role=combobox],[aria-haspopup]:not([aria-haspopup=false]),[popovertarget],[commandfor]';

export interface Declared {
  control: Element;
  /** What the control names. It may be hidden. */
  element: Element;
  /** It is a list, a menu or a dialog, and not a section that folds away. */
  isPopup: boolean;
}

/** The controls in or around some elements that may have something open. */
function controlsOf(areas: readonly Element[]): Set<Element> {
  const focused = focusedElement();
  // Focus shows the way into shadow roots that a query does not enter.
  const around = [...areas, ...(focused && isWithin(focused, areas) ? [focused] : [])].flatMap(ancestors);
  const inside = areas
    .flatMap((area) => [area, area.shadowRoot ?? []].flat())
    .flatMap((root) => [...root.querySelectorAll(MAY_BE_OPEN)]);
  return new Set([...around.filter((element) => element.matches(MAY_BE_OPEN)), ...inside]);
}

export function findDeclared(areas: readonly Element[]): Declared[] {
  return [...controlsOf(areas)].flatMap((control) => {
    const root = control.getRootNode() as Document | ShadowRoot;
    return LINKS.flatMap((link) => control.getAttribute(link)?.match(/\S+/g) ?? [])
      .flatMap((id) => root.getElementById(id) ?? [])
      .filter((element) => !areas.some((area) => area !== element && isWithin(area, [element])))
      .map((element) => ({
        control,
        element,
        isPopup: control.matches(OPENS_POPUPS) || element.matches(POPUP_ROLES),
      }));
  });
}

/** Whether a control has a popup open, which may be one that the browser draws by itself. */
export const hasOpenPopup = (control: Element): boolean =>
  control.matches(`[aria-expanded=true]:is(${OPENS_POPUPS})`) || isMatch(control, ':is(select,input):open');

/** The control at or around an element that says that it is expanded. */
export const expandedControlAt = (element: Element | null | undefined): Element | undefined =>
  ancestors(element).find((ancestor) => ancestor.getAttribute('aria-expanded') === 'true');
