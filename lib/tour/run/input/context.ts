import type { RunContext } from '../../run-context.js';
import type { PageLoads } from '../navigation.js';
import type { Renderer } from '../renderer.js';

/** What the code that handles input may see and do. It reads the screen, and never changes it. */
export interface InputContext extends Pick<RunContext, 'tour' | 'options' | 'signal' | 'stop' | 'guard'> {
  readonly screen: Readonly<
    Pick<Renderer, 'overlay' | 'shown' | 'targets' | 'popups' | 'usable' | 'hasOpenMenu' | 'isRightToLeft'>
  >;
  readonly pageLoads: Pick<PageLoads, 'notePageAct'>;
  /** The tour can play itself. */
  readonly isDemo: boolean;
  /** A script is using the page. Focus is left to it, and its events are not the person's. */
  isScripted(): boolean;
}

/** Whether an event happened in the overlay, custom content included. */
export const isInOverlay = ({ screen }: InputContext, event: Event): boolean =>
  event.composedPath().includes(screen.overlay.host);
