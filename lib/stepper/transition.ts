import { quote, toError, usageError } from '../shared/errors.js';
import type { StepperHost } from './host.js';
import type { StepperFrames } from './types.js';

const DEFAULT_DURATION = 260;
const DEFAULT_EASING = 'cubic-bezier(.3,0,.1,1)';
const SLIDE_PIXELS = 40;

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

// Each of the next three reads one setting. It gives nothing if that is not set, and throws if it is wrong.

function durationOf(host: StepperHost): number | undefined {
  const written = host.getAttribute('duration')?.trim();
  if (!written) return;
  const [, amount, unit] = /^(\d*\.?\d+)\s*(m?s)?$/.exec(written.toLowerCase()) ?? [];
  if (!amount)
    throw usageError(`"duration" is ${quote(written)}; it must be a time, such as "260" or "0.3s".`);
  return Number(amount) * (unit === 's' ? 1000 : 1);
}

function easingOf(host: StepperHost, content: HTMLElement): string | undefined {
  const written = host.getAttribute('easing')?.trim();
  // An element that is not on the page has no style.
  if (!written || !host.isConnected) return;
  // Only a style can resolve `var()`.
  content.style.setProperty('--written-easing', written);
  const easing = getComputedStyle(content).getPropertyValue('--written-easing');
  content.style.removeProperty('--written-easing');
  try {
    return new KeyframeEffect(null, null, { easing }).getTiming().easing;
  } catch {
    throw usageError(
      `"easing" is ${quote(written)}; it must be one CSS easing, such as "ease-in-out" or "cubic-bezier(.3,0,.1,1)".`,
    );
  }
}

function ownFramesOf({ frames }: StepperHost): StepperFrames | undefined {
  if (!frames) return;
  for (const name of ['enter', 'exit'] as const) {
    if (!Array.isArray(frames[name]))
      throw usageError(`"frames" must be { enter, exit }, and its "${name}" a list of keyframes.`);
    try {
      new KeyframeEffect(null, frames[name]);
    } catch (thrown) {
      throw usageError(`"frames.${name}" cannot be played: ${toError(thrown).message}`);
    }
  }
  return frames;
}

function framesOf(host: StepperHost, own: StepperFrames | undefined): StepperFrames | undefined {
  const kind = host.getAttribute('transition') ?? 'slide';
  if (kind === 'none' || prefersStillness()) return;
  if (own) return own;
  const isVertical = (host.getAttribute('direction') ?? host.getAttribute('orientation')) === 'vertical';
  const onward = kind === 'fade' ? 0 : !isVertical && getComputedStyle(host).direction === 'rtl' ? -1 : 1;
  const away = (sign: number): Keyframe => ({
    opacity: 0,
    ...(onward && { transform: `translate${isVertical ? 'Y' : 'X'}(${sign * onward * SLIDE_PIXELS}px)` }),
  });
  const here = { opacity: 1, ...(onward && { transform: 'none' }) };
  return { enter: [away(1), here], exit: [here, away(-1)] };
}

/** Keeps a leaving step in the place of the new one, which in a wrapper need not be the corner of the content. */
function layOver(from: HTMLElement, to: HTMLElement): Animation {
  const size = { right: 'auto', width: `${to.offsetWidth}px`, boxSizing: 'border-box' };
  const atCorner = { ...size, top: '0px', left: '0px', translate: 'none' };
  const trial = from.animate([atCorner, atCorner], { fill: 'both' });
  const [corner, goal] = [from.getBoundingClientRect(), to.getBoundingClientRect()];
  trial.cancel();
  const place = { ...size, top: `${goal.top - corner.top}px`, left: `${goal.left - corner.left}px` };
  return from.animate([place, place], { fill: 'both' });
}

export interface Passage {
  content: HTMLElement;
  /** The height of `content` before the change. */
  height: number;
  from: HTMLElement;
  to: HTMLElement;
  isBackward: boolean;
  /** Hears of a setting that is wrong. The default plays in its place. */
  report(thrown: unknown): void;
}

/** Plays the change from one step to another. Returns the function that ends it early; `onEnd` runs either way. */
export function playTransition(host: StepperHost, passage: Passage, onEnd: () => void): () => void {
  const { content, height, from, to, isBackward, report } = passage;
  const setting = <Value>(read: (host: StepperHost, content: HTMLElement) => Value): Value | undefined => {
    try {
      return read(host, content);
    } catch (thrown) {
      report(thrown);
    }
  };
  const frames = framesOf(host, setting(ownFramesOf));
  const timing: KeyframeAnimationOptions = {
    duration: setting(durationOf) ?? DEFAULT_DURATION,
    easing: setting(easingOf) ?? DEFAULT_EASING,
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
    if (from.parentElement !== host) animations.push(layOver(from, to));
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
