import type { StepperHost } from './host.js';
import type { StepperFrames } from './types.js';

const DEFAULT_DURATION = 260;
const DEFAULT_EASING = 'cubic-bezier(.3,0,.1,1)';
const SLIDE_PIXELS = 40;

function framesOf(host: StepperHost): StepperFrames | undefined {
  const kind = host.getAttribute('transition') ?? 'slide';
  if (kind === 'none' || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  if (host.frames) return host.frames;
  const isVertical = (host.getAttribute('direction') ?? host.getAttribute('orientation')) === 'vertical';
  const onward = kind === 'fade' ? 0 : !isVertical && getComputedStyle(host).direction === 'rtl' ? -1 : 1;
  const away = (sign: number): Keyframe => ({
    opacity: 0,
    ...(onward && { transform: `translate${isVertical ? 'Y' : 'X'}(${sign * onward * SLIDE_PIXELS}px)` }),
  });
  const here = { opacity: 1, ...(onward && { transform: 'none' }) };
  return { enter: [away(1), here], exit: [here, away(-1)] };
}

export interface Passage {
  content: HTMLElement;
  /** The height of `content` before the change. */
  height: number;
  from: HTMLElement;
  to: HTMLElement;
  isBackward: boolean;
}

/** Plays the change from one step to another. Returns the function that ends it early; `onEnd` runs either way. */
export function playTransition(host: StepperHost, passage: Passage, onEnd: () => void): () => void {
  const { content, height, from, to, isBackward } = passage;
  const frames = framesOf(host);
  const duration = Number.parseFloat(host.getAttribute('duration') ?? '');
  const easing = host.getAttribute('easing') ?? '';
  const timing: KeyframeAnimationOptions = {
    duration: duration >= 0 ? duration : DEFAULT_DURATION,
    easing: CSS.supports('animation-timing-function', easing) ? easing : DEFAULT_EASING,
  };
  const facing = (keyframes: Keyframe[]): Keyframe[] =>
    isBackward
      ? keyframes
          .map(({ offset, ...frame }) => ({
            ...frame,
            offset: typeof offset === 'number' ? 1 - offset : null,
          }))
          .reverse()
      : keyframes;

  const animations: Animation[] = [];
  let isOver = false;
  function finish(): void {
    if (isOver) return;
    isOver = true;
    for (const animation of animations) animation.cancel();
    from.removeAttribute('leaving');
    from.inert = false;
    onEnd();
  }

  if (!frames) finish();
  else {
    from.toggleAttribute('leaving', true);
    from.inert = true;
    const heights = [height, content.offsetHeight].map((pixels) => ({
      height: `${pixels}px`,
      overflow: 'clip',
    }));
    const growth = content.animate(heights, timing);
    growth.onfinish = finish;
    animations.push(
      growth,
      from.animate(facing(isBackward ? frames.enter : frames.exit), { ...timing, fill: 'forwards' }),
      to.animate(facing(isBackward ? frames.exit : frames.enter), timing),
    );
  }
  return finish;
}
