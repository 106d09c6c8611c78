import type { Frame } from '../overlay/overlay.js';
import { heightOf, widthOf } from '../target/box.js';
import { viewportOf, zoomOf } from '../target/measure.js';
import { sight } from '../target/sight.js';
import { focusedElement, interiorOf, isElement, lineage, styleOf } from '../target/tree.js';
import { rootsOf, watch } from '../target/watch.js';
import { keepFocus } from './focus.js';
import { listen } from './input.js';
import { mount } from './mount.js';
import { sceneFor, statusOf } from './scene.js';
import { capture, type Session, type Showing } from './session.js';
import { watchTopLayer } from './top-layer.js';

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
  const watcher = watch(onFrame, signal);
  let needsRaising = false;

  const hearToggles = watchTopLayer(session, () => {
    needsRaising = true;
    watcher.wake();
  });
  capture(window, 'blur', watcher.wake, signal);

  signal.addEventListener('abort', overlay.destroy);
  const unsubscribe = tour.subscribe(() => overlay.label?.update(statusOf(session)));
  signal.addEventListener('abort', unsubscribe);

  function measure(targets: Element[]): Frame {
    const view = viewportOf(document.documentElement);
    const surroundings = [host, lineage(targets[0])[1]].filter(isElement);
    const isRightToLeft = surroundings.some((element) => styleOf(element).direction === 'rtl');
    session.isRightToLeft = isRightToLeft;
    return {
      spots: targets.flatMap((target) => sight(target) ?? []),
      viewport: {
        x: view.left,
        y: view.top,
        width: widthOf(view),
        height: heightOf(view) - (session.reserved?.() ?? 0),
      },
      zoom: zoomOf(lineage(host)[1] ?? document.body),
      isRightToLeft,
    };
  }

  function draw(): boolean {
    if (!overlay.dialog) return false;
    const targets = session.showing?.targets ?? [];
    const hadFocus = lineage(focusedElement()).includes(host);
    const moved = mount(overlay, targets[0]);
    if (needsRaising && !moved) overlay.raise();
    needsRaising = false;
    const changed = overlay.draw(measure(targets));
    if (moved && hadFocus) focus.take();
    focus.check();

    watcher.observe([...targets, overlay.dialog]);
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
    draw,
    show(showing) {
      const scene = sceneFor(session, showing.step);
      // The user's `content` may itself have ended the tour.
      if (showing.signal.aborted) return;
      session.showing = showing;
      overlay.show(scene);
      overlay.label?.update(statusOf(session));
      draw();
      focus.take();
    },
    pause() {
      if (!session.showing) return;
      session.showing = undefined;
      overlay.pause({ part: 'waiting', text: session.labels.close, press: () => session.stop('close') });
      draw();
    },
  };
}
