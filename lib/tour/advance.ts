import { findTarget } from '../target/find.js';
import type { Session, Showing } from './session.js';

/**
 * Moves on when the person does what `advanceOn` names. Returns a function to call as the page changes.
 * It listens on the target's root and finds the target at each event, so a re-render loses nothing.
 */
export function watchForAct(
  session: Session,
  showing: Showing,
  signal: AbortSignal,
): (() => void) | undefined {
  const { advanceOn } = showing.step;
  if (!advanceOn) return;
  const { tour, guard } = session;
  const target = advanceOn.target ?? showing.step.target;
  let element: Element | undefined;

  function onEvent(event: Event): void {
    const path = event.composedPath();
    if (session.isScripted || path.includes(session.overlay.host)) return;
    guard(async () => {
      const source = target ? findTarget(target, element) : (path[0] as Element);
      if (!source || !path.includes(source) || (advanceOn?.when && !(await advanceOn.when(event, source))))
        return;
      // The page handles its event first.
      setTimeout(() => {
        if (signal.aborted) return;
        session.followsPageAct = true;
        tour.next();
      });
    });
  }

  return () => {
    if (target) element = guard(() => findTarget(target, element));
    // Adding the same listener again does nothing.
    (target ? (element?.getRootNode() ?? document) : window).addEventListener(advanceOn.event, onEvent, {
      capture: true,
      signal,
    });
  };
}
