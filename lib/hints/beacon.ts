import { html } from '../dom/elements.js';
import { ancestors, isMatch, styleOf } from '../dom/tree.js';
import { holderOn } from '../overlay/holder.js';
import { boundsOf } from '../target/measure/bounds.js';
import { elementsAt } from '../target/measure/covers.js';
import { viewportOf } from '../target/measure/measure.js';

/** Half of a beacon's hit area, which must stay on screen. */
const REACH = 12;

/** What a beacon must be inside of, to take clicks and focus while its target does. */
const HOLDERS = [':modal', ':popover-open', '[aria-modal=true],[role=dialog],[role=alertdialog]'];

/** Where a beacon belongs. */
export interface Spot {
  button: HTMLElement;
  target: Element;
  corner: [x: number, y: number];
  /** The dialog or menu that the target is in. */
  holder: Element | undefined;
}

/** A beacon would be drawn on top of a menu that covers only its target's corner. */
function isUnderPopover(x: number, y: number, target: Element): boolean {
  const popover = ancestors(elementsAt(x, y, target)[0]).find((element) => isMatch(element, ':popover-open'));
  return !!popover && !ancestors(target).includes(popover);
}

/** The top corner, at the line's end, of what shows of a target. None when something lies over it. */
function cornerOf(target: Element): Spot['corner'] | undefined {
  const seen = boundsOf(target)?.visible;
  const viewport = viewportOf(document.documentElement);
  if (!seen) return;
  const [top] = elementsAt((seen.left + seen.right) / 2, (seen.top + seen.bottom) / 2, target);
  if (!ancestors(top).includes(target) && !ancestors(target).includes(top as Element)) return;
  const x =
    styleOf(target).direction === 'rtl'
      ? Math.max(seen.left, REACH)
      : Math.min(seen.right, viewport.right - REACH);
  const y = Math.max(seen.top, viewport.top + REACH);
  return isUnderPopover(x, y, target) ? undefined : [x, y];
}

export function spotOf(button: HTMLElement, target: Element): Spot | undefined {
  const corner = cornerOf(target);
  const line = ancestors(target);
  const isHeld = line.some((element) => HOLDERS.some((holder) => isMatch(element, holder)));
  return corner && { button, target, corner, holder: isHeld ? holderOn(line) : undefined };
}

export function createBeacon(name: string, onPress: (hadFocus: boolean) => void): HTMLElement {
  const button = html('button', { type: 'button', part: 'beacon', 'aria-label': name });
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', () => {
    const hadFocus = button.matches(':focus');
    button.blur();
    onPress(hadFocus);
  });
  return button;
}
