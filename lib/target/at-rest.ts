import { ancestors } from '../dom/tree.js';

/**
 * Runs `measure` with an element where the animations now under way will leave it.
 * They are wound back before anything is drawn, and stop short of their end, so the page hears no event.
 */
export function atRest(element: Element, measure: () => void): void {
  const rewinds = ancestors(element)
    .flatMap((ancestor) => ancestor.getAnimations())
    .flatMap((animation) => {
      const { currentTime, playState, playbackRate, effect } = animation;
      const end = effect?.getComputedTiming().endTime as number;
      if (playState !== 'running' || playbackRate <= 0 || !Number.isFinite(end)) return [];
      animation.currentTime = end - 1;
      return () => {
        animation.currentTime = currentTime;
      };
    });
  measure();
  for (const rewind of rewinds) rewind();
}
