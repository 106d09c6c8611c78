import { findTarget } from '../../../target/find/find.js';
import type { Target } from '../../../target/types.js';
import type { ShownStep } from '../renderer.js';
import { type InputContext, isInOverlay, isOffRegion } from './context.js';

/** The actions that are named otherwise than their events. */
const EVENT_OF_ACTION = new Map([
  ['doubleclick', 'dblclick'],
  ['hover', 'pointerover'],
]);

/** An app's own event is named as it is written. The browser's are in lower case, and have no `on` as handlers do. */
function namesOf(event: string): string[] {
  const plain = event.trim().toLowerCase();
  const bare = plain.replace(/^on/, '');
  return [event, EVENT_OF_ACTION.get(bare) ?? (plain in document.documentElement ? bare : plain)];
}

/** It listens on the target's root and finds the target at each event, so a re-render loses nothing. */
export function watchAdvanceOn(context: InputContext, shown: ShownStep, signal: AbortSignal): () => void {
  const { advanceOn } = shown.step;
  if (!advanceOn) return () => {};
  const { tour, guard, pageLoads, isScripted } = context;
  const targetNow = (): Target | undefined => advanceOn.target ?? shown.step.target;
  let element: Element | undefined;
  let heard: Event | undefined;

  function onEvent(event: Event): void {
    const path = event.composedPath();
    // Focus is usually in the label, so a shortcut's keys are pressed there.
    const isOurs = isInOverlay(context, event) && !('key' in event);
    if (event === heard || isScripted() || isOurs) return;
    if (advanceOn?.key && 'key' in event && advanceOn.key !== event.key) return;
    const target = targetNow();
    if (!advanceOn?.target && isOffRegion(context, event)) return;
    guard(async () => {
      const source = target ? findTarget(target, element) : (path[0] as Element);
      // An app announces its own events on the window or the document.
      const isAnnounced = event instanceof CustomEvent && (path[0] === window || path[0] === document);
      if (!source || !(isAnnounced || path.includes(source))) return;
      heard = event;
      if (advanceOn?.when && !(await advanceOn.when(event, source))) return;
      // The page handles its event first.
      setTimeout(() => {
        if (shown.signal.aborted) return;
        pageLoads.notePageAct();
        tour.next();
      });
    });
  }

  return () => {
    const target = targetNow();
    if (target) element = guard(() => findTarget(target, element));
    // Adding the same listener again does nothing.
    for (const root of [window, element?.getRootNode()])
      for (const name of namesOf(advanceOn.event))
        root?.addEventListener(name, onEvent, { capture: true, signal });
  };
}
