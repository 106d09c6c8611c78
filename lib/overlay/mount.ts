import { ancestors, focusedElement, isOwnElement, isWithin, rootsOf } from '../dom/tree.js';
import { isVisible } from '../target/find/visible.js';
import { fullScreenElement } from './full-screen.js';
import { holderOn, isDialog, isLightDismissed, isList, isModal } from './holder.js';

/** A tooltip comes and goes with the pointer, so it is no place to stay. */
const MENUS = '[popover]:not([role=tooltip]),dialog[closedby]';

/** The ancestors of an element in the tour's own document; for one in a frame, that of the frame. */
const ownAncestors = (element: Element | null | undefined): Element[] =>
  ancestors(element).filter(({ ownerDocument }) => ownerDocument === document);

/** A line of ancestors that passes through the topmost modal dialog, outside which all is inert. */
function throughModal(host: Element): Element[] | undefined {
  // A modal takes focus as it opens, and nothing under it can take it back.
  const focused = ownAncestors(focusedElement());
  if (focused.some(isModal)) return focused;
  if (focused[0] !== document.body) return;
  const lines = [host, ...[...document.getElementsByTagName('dialog')].reverse()].map(ownAncestors);
  const open = lines.filter((line) => line.some(isModal));
  // With several open and focus nowhere, only the topmost answers a hit test.
  const hit = open.length > 1 ? ownAncestors(document.elementFromPoint(0, 0)) : [];
  return hit.some(isModal) ? hit : open[0];
}

/** The innermost popover or dialog that a click outside would dismiss. A later step may need it, wherever this one is. */
export function openMenu(host: Element, target: Element | undefined): Element | undefined {
  const own = ancestors(target).find(isLightDismissed) as HTMLElement | undefined;
  // Open `auto` popovers are all one chain. A press in any other could shut the target's own.
  const keepsOwn = (element: HTMLElement): boolean =>
    !own || isWithin(element, [own]) || (element.popover === 'auto' && own.popover === 'auto');
  return [...rootsOf([target ?? host, host])]
    .flatMap((root) => [...(root as ParentNode).querySelectorAll<HTMLElement>(MENUS)])
    .findLast((element) => isLightDismissed(element) && keepsOwn(element) && !isWithin(element, [host]));
}

/** The page's visible elements around focus. A dialog that opens beside the target traps focus all the same. */
function aroundFocus(host: Element): Element[] {
  const line = ownAncestors(focusedElement());
  const inPage = line.slice(line.findLastIndex((element) => element === host || isOwnElement(element)) + 1);
  const holder = inPage.find(isDialog);
  return holder && isVisible(holder) ? inPage : [];
}

/** Where the overlay must be to take clicks and focus while this target shows. */
export function homeFor(host: Element, target: Element | undefined): [parent: Element, slot: string] {
  const modalLine = throughModal(host) ?? ownAncestors(fullScreenElement());
  const modal = modalLine.find(isModal);
  const wanted = ownAncestors(target);
  const targetLine = holderOn(wanted) ? wanted : aroundFocus(host);
  const isTargetLive = !modal || targetLine.includes(modal);
  const line = isTargetLive ? targetLine : modalLine;
  const holder = isTargetLive ? holderOn(line) : modal;
  if (!holder) return [document.body, ''];
  // A component's dialog is entered through its slot, so that the page's CSS still reaches the overlay.
  const inside = line.slice(0, line.indexOf(holder));
  const slotted = inside.findLast(({ assignedSlot }) => assignedSlot?.getRootNode() === holder.getRootNode());
  return slotted?.parentElement ? [slotted.parentElement, slotted.slot] : [holder, ''];
}

/** Adds the host where the parent's `:last-child` and sibling rules notice it least. */
function insertQuietly(parent: Element, host: Element): void {
  const siblings = [...parent.children];
  const layout = (): string => JSON.stringify(siblings.map((sibling) => sibling.getBoundingClientRect()));
  if (parent !== document.body) {
    const before = layout();
    // A list's arrow keys go from each item to its next sibling.
    for (const next of isList(parent) ? [null, siblings[0]] : [siblings.at(-1), null, siblings[0]]) {
      parent.insertBefore(host, next ?? null);
      if (layout() === before) return;
    }
  }
  parent.append(host);
}

/** Puts the overlay where it can be seen and used. Returns whether it had to move. */
export function mount(overlay: { host: HTMLElement; raise(): void }, target: Element | undefined): boolean {
  const { host } = overlay;
  // UI kits hide all that lies outside their own dialog.
  for (const name of ['inert', 'aria-hidden']) host.removeAttribute(name);
  // A move would take the label's video out of full screen.
  if (isWithin(fullScreenElement(), [host])) return false;
  const [parent, slot] = homeFor(host, target);
  if (host.parentElement === parent && host.slot === slot) return false;
  host.remove();
  if (slot || host.slot) host.slot = slot;
  insertQuietly(parent, host);
  overlay.raise();
  return true;
}
