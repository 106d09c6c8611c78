import { prefersStillness } from './transition.js';
import { wrappersOf } from './wrappers.js';

const SPRING: KeyframeAnimationOptions = { duration: 240, easing: 'cubic-bezier(.2,.9,.3,1.1)' };
/** A move that takes longer than this many milliseconds is waited for with the step back in its place. */
const PATIENCE = 120;
/** How much a step has faded when it is dragged by its whole width. */
const FADE = 0.8;

/** A step that a finger holds. */
export interface Drag {
  moveTo(across: number): void;
  /** The step leaves from where it is if `move` takes it away, and else springs back. */
  release(move?: Promise<void>): Promise<void>;
}

export function followFinger(host: HTMLElement, content: HTMLElement, step: HTMLElement): Drag {
  if (prefersStillness()) return { moveTo() {}, async release() {} };
  const width = step.offsetWidth || 1;
  // These add to the `transform` and `opacity` of a transition.
  const at = (across: number): Keyframe => ({
    translate: `${across}px`,
    filter: `opacity(${1 - FADE * Math.min(1, Math.abs(across) / width)})`,
  });
  let place = at(0);
  const held = new KeyframeEffect(step, [place, place], { fill: 'both' });
  const hold = new Animation(held);
  const clips = [content, ...wrappersOf(host, step)].map((box) =>
    box.animate({ overflowX: ['clip', 'clip'] }, { fill: 'both' }),
  );
  hold.play();

  return {
    moveTo(across) {
      place = at(across);
      held.setKeyframes([place, place]);
    },
    async release(move) {
      if (move) await Promise.race([move, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
      if (step.hasAttribute('leaving'))
        await new Promise((resolve) =>
          host.addEventListener('footlight-transitionend', resolve, { once: true }),
        );
      else if (step.hasAttribute('current'))
        await Promise.allSettled([step.animate([place, at(0)], SPRING).finished]);
      for (const animation of [hold, ...clips]) animation.cancel();
    },
  };
}
