import { isElement, isMatch, renderedChildren, styleOf } from './tree.js';

/** These have a `tabIndex` of 0 and are no stops; an editor has one of -1 and is. */
const NEVER = ':disabled,a:not([href],[tabindex]),dialog,:is(audio,video):not([controls])';
const EDITOR = '[contenteditable]:read-write:not([tabindex^="-"])';

/** Of a group of radio buttons, only the checked one is a stop, or with none checked the first. */
function isPassedRadio(element: HTMLInputElement, stops: HTMLInputElement[]): boolean {
  if (element.type !== 'radio' || !element.name) return false;
  const group = stops.filter(
    ({ type, name, form }) => type === 'radio' && name === element.name && form === element.form,
  );
  return element !== (group.find(({ checked }) => checked) ?? group[0]);
}

/**
 * The Tab stops in an element, in their order, through shadow roots, slots and same-origin frames.
 * `also` is given its place among them even if it is none, as an element that was clicked may not be.
 */
export function tabStopsIn(container: Element, also?: Element): HTMLElement[] {
  const stops: HTMLInputElement[] = [];

  function search(element: HTMLInputElement): void {
    const { display, visibility } = styleOf(element);
    if (element.inert || (display !== 'contents' && !(element.checkVisibility?.() ?? display !== 'none')))
      return;
    const frameBody = (element as Element as HTMLIFrameElement).contentDocument?.body;
    const passesFocusOn = frameBody || element.shadowRoot?.delegatesFocus || display === 'contents';
    const takesFocus = (element.tabIndex >= 0 || isMatch(element, EDITOR)) && !isMatch(element, NEVER);
    if (element === also || (takesFocus && !passesFocusOn && visibility === 'visible')) stops.push(element);
    for (const child of frameBody ? [frameBody] : renderedChildren(element)) {
      if (isElement(child)) search(child as HTMLInputElement);
    }
  }

  search(container as HTMLInputElement);
  // A positive `tabindex` goes ahead of all others.
  const rank = ({ tabIndex }: HTMLElement): number => (tabIndex > 0 ? tabIndex : Number.MAX_SAFE_INTEGER);
  return stops
    .filter((stop) => stop === also || !isPassedRadio(stop, stops))
    .sort((a, b) => rank(a) - rank(b));
}
