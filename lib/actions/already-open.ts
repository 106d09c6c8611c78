import { ancestors, isMatch } from '../dom/tree.js';
import { findTarget } from '../target/find/find.js';
import type { Action } from '../tour/action-types.js';

const isModalDialog = (element: Element): boolean =>
  isMatch(element, 'dialog:modal') || element.matches('[role=dialog][aria-modal=true]');

/** Whether a control is open, with this element in what it has opened. */
function holdsOpen(control: Element | undefined, element: Element): boolean {
  if (!control?.matches('[aria-expanded=true],details[open]>summary')) return false;
  const id = control.getAttribute('aria-controls');
  const named = id && (control.getRootNode() as Document).getElementById(id);
  const parent = control.parentElement;
  // With no name, it is the section that follows the control, or the heading that the control is in.
  const opened =
    control.localName === 'summary'
      ? parent
      : named || control.nextElementSibling || parent?.nextElementSibling;
  return !!opened?.contains(element);
}

/** How many of the first actions would only open what is open already, and so might shut it. */
export function countAlreadyOpen(actions: readonly Action[]): number {
  const end = actions.findIndex((action) => action.do !== 'click' && action.do !== 'hover');
  const found = actions
    .slice(0, end < 0 ? undefined : end)
    .map(({ target }) => (target ? findTarget(target) : undefined));
  const at = found.findLastIndex((element, index) => {
    if (!element) return false;
    const before = found.slice(0, index);
    const modal = ancestors(element).find(isModalDialog);
    // Nobody could click what lies behind a modal dialog.
    return (
      holdsOpen(before.at(-1), element) || (!!modal && !before.some((one) => one && modal.contains(one)))
    );
  });
  return Math.max(0, at);
}
