import { ancestors, focusedElement, interiorOf, isElement, isMatch, styleOf } from '../../dom/tree.js';
import { mount, openMenu } from '../../overlay/mount.js';
import type { Frame } from '../../overlay/overlay.js';
import { survey } from '../../target/measure/bounds.js';
import { heightOf, widthOf } from '../../target/measure/box.js';
import { viewportOf, zoomOf } from '../../target/measure/measure.js';
import { rootsOf, watch } from '../../target/watch.js';
import type { Session, Showing } from '../session.js';
import { keepFocus } from './input/focus.js';
import { listen } from './input/input.js';
import { sceneFor, statusOf } from './step-view.js';
import { watchTopLayer } from './watch-top-layer.js';

export interface Stage {
  show(showing: Showing): void;
  /** Takes the step off screen until the next one is ready. */
  pause(): void;
  /** Fits the overlay to the page as it is now. Returns whether anything had changed. */
  draw(): boolean;
}

/** Keeps the overlay on top, on its targets and in focus. `onFrame` runs whenever the page may have changed. */
export function createStage(session: Session, onFrame: () => boolean): Stage {
  const { tour, overlay, signal } = session;
  const { host } = overlay;
  const focus = keepFocus(session);
  const listenIn = listen(session, focus);
  const watcher = watch(onFrame, signal, glance);
  /** What the last survey found, and the ways to measure its targets again. */
  let surveyed: { looks: ReturnType<typeof survey>[]; zoom: number; isRightToLeft: boolean } | undefined;
  /** The page has put something in the top layer, or may have before the tour began. */
  let needsRaising = true;
  let menu: Element | undefined;

  const hearToggles = watchTopLayer(session, () => {
    needsRaising = true;
    watcher.wake();
  });
  // Focus that goes into a frame tells only the window.
  addEventListener('blur', watcher.wake, { signal });

  signal.addEventListener('abort', overlay.destroy);
  const unsubscribe = tour.subscribe(() => overlay.label?.update(statusOf(session)));
  signal.addEventListener('abort', unsubscribe);

  /** All of a frame's reading. A target that has lost its box may have been replaced, which only a survey can tell. */
  function measure(): Frame | undefined {
    if (!surveyed) return;
    const { looks, ...setting } = surveyed;
    const spots = looks.flatMap((look) => look() ?? []);
    const view = viewportOf(document.documentElement);
    const height = heightOf(view) - (session.reserved?.() ?? 0);
    const viewport = { x: view.left, y: view.top, width: widthOf(view), height };
    const { x, y } = overlay.layer.getBoundingClientRect();
    return spots.length < looks.length ? undefined : { spots, viewport, origin: [x, y], ...setting };
  }

  function glance(): boolean | undefined {
    const frame = host.isConnected && !needsRaising && measure();
    return frame ? overlay.draw(frame) : undefined;
  }

  /** `setScene` runs after the page has been read, so that a new step costs one layout and not two. */
  function draw(setScene?: () => void): boolean {
    if (!overlay.dialog && !setScene) return false;
    const targets = session.showing?.targets ?? [];
    const hadFocus = ancestors(focusedElement()).includes(host);
    // Looking for a menu searches the page, so it is done only when one may have opened or closed.
    if (needsRaising || (menu && !isMatch(menu, ':popover-open'))) menu = openMenu(host, targets[0]);
    const moved = mount(overlay, menu ?? targets[0]);
    if (needsRaising && !moved) overlay.raise();
    needsRaising = false;
    const surroundings = [host, ancestors(targets[0])[1]].filter(isElement);
    const isRightToLeft = surroundings.some((element) => styleOf(element).direction === 'rtl');
    session.isRightToLeft = isRightToLeft;
    surveyed = {
      looks: targets.map(survey),
      zoom: zoomOf(ancestors(host)[1] ?? document.body),
      isRightToLeft,
    };
    const frame = measure();
    setScene?.();
    const changed = !!frame && overlay.draw(frame);
    if (setScene || (moved && hadFocus)) focus.take();
    else focus.check();

    // The host's own root can lose it, or open a menu over it.
    watcher.observe(
      host.getRootNode() === document ? targets : [...targets, host.parentElement as Element],
      overlay.dialog,
    );
    // A target may be a frame, or hold the one that has focus.
    const inhabited = [...targets, focusedElement()].filter(isElement);
    for (const root of [...rootsOf(inhabited), ...targets.flatMap((target) => interiorOf(target) ?? [])]) {
      hearToggles(root);
      if (root.nodeType === Node.DOCUMENT_NODE) listenIn(root as Document);
    }
    return changed || moved;
  }

  watcher.observe([]);
  return {
    draw: () => draw(),
    show(showing) {
      const scene = sceneFor(session, showing.step);
      // The user's `content` may itself have ended the tour.
      if (showing.signal.aborted) return;
      session.showing = showing;
      draw(() => {
        overlay.show(scene);
        overlay.label?.update(statusOf(session));
      });
    },
    pause() {
      if (!session.showing) return;
      session.showing = undefined;
      overlay.pause({ part: 'waiting', text: session.labels.close, press: () => session.stop('close') });
      draw();
    },
  };
}
