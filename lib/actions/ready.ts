import { ancestors } from '../dom/tree.js';
import { describeTarget, findTarget } from '../target/find/find.js';
import { seenBoxOf } from '../target/measure/measure.js';
import { scrollToTarget } from '../target/scroll-to-target.js';
import type { Region, Target } from '../target/types.js';

/** Long enough for a frame to pass between two looks. */
const LOOK_INTERVAL = 34;

const isDisabled = (element: Element): boolean =>
  ancestors(element).some((ancestor) =>
    ancestor.matches(':is(:disabled,[disabled]):not(fieldset),[aria-disabled=true],[inert]'),
  );

/** An animation stands still until its first frame, which on a busy page can be a while. */
const isSettingOff = (element: Element): boolean =>
  ancestors(element).some((ancestor) => ancestor.getAnimations?.().some(({ pending }) => pending));

export interface Patience {
  /** Milliseconds to wait. */
  timeout: number;
  /** Waits in real time, and holds while the demo is paused. */
  idle(milliseconds: number): Promise<void>;
}

/** Waits until a target is visible, and with `toUse` also enabled, in view and still. Else throws the reason. */
export async function whenReady(
  target: Target,
  { timeout, idle }: Patience,
  toUse = true,
  region?: Region,
): Promise<Element> {
  let element: Element | undefined;
  let place = '';
  // Counted in looks, so that time spent paused does not count.
  for (let waited = 0; ; waited += LOOK_INTERVAL) {
    element = findTarget(target, element);
    if (element && !toUse) return element;
    if (element) scrollToTarget(element, { region });
    const before = place;
    place = element ? JSON.stringify(seenBoxOf(element) ?? 'no box') : '';
    const fault = !element
      ? 'is not on the page, or is hidden'
      : isDisabled(element)
        ? 'is disabled'
        : (place !== before || isSettingOff(element)) && 'keeps moving';
    if (!fault) return element as Element;
    // A target that has only just been found gets a second look, however short the wait.
    const isNew = element && !before && waited <= timeout + LOOK_INTERVAL;
    if (waited >= timeout && !isNew) throw new Error(`${describeTarget(target)} ${fault}`);
    await idle(LOOK_INTERVAL);
  }
}
