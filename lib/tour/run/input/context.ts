import { originOf } from '../../../dom/events.js';
import { toViewport } from '../../../target/measure/measure.js';
import type { RunContext } from '../../run-context.js';
import type { PageLoads } from '../page-loads.js';
import type { Popups } from '../popups/popups.js';
import type { Renderer } from '../renderer.js';

/** What the code that handles input may see and do. It reads the screen, and never changes it. */
export interface InputContext
  extends Pick<RunContext, 'tour' | 'options' | 'extension' | 'signal' | 'stop' | 'guard'> {
  readonly screen: Readonly<
    Pick<Renderer, 'overlay' | 'shown' | 'targets' | 'usable' | 'hasOpenMenu' | 'isAsking' | 'isRightToLeft'>
  >;
  readonly popups: Popups;
  readonly pageLoads: Pick<PageLoads, 'notePageAct'>;
  /** A script is using the page. Focus is left to it, and its events are not the person's. */
  isScripted(): boolean;
}

/** Whether an event happened in the overlay, custom content included. */
export const isInOverlay = ({ screen }: InputContext, event: Event): boolean =>
  event.composedPath().includes(screen.overlay.host);

/** Whether a pointer's event is outside the region that the step lights. With no dim, the rest of the target takes it too. */
export function isOffRegion({ screen }: InputContext, event: Event): boolean {
  const { clientX: x, clientY: y } = event as MouseEvent;
  // A key or a script clicks at no place.
  if (!screen.shown?.step.region || !(x || y)) return false;
  const { left, top } = toViewport({ left: x, top: y, right: x, bottom: y }, originOf(event));
  return !screen.overlay.isInHole(left, top);
}
