import type { Tour, TourStartOptions } from '../tour/types.js';
import { distanceTo, rankOf, subsetNames } from './order.js';
import type { PlaybackState } from './playback-state.js';

/** How to get to where playing forward will reach a seek's goal. */
export type SeekPlan =
  | { kind: 'playOn' }
  | { kind: 'restart'; options: TourStartOptions }
  /** With no way to reset the app, the steps gone back to are shown and do not act again. */
  | { kind: 'goBack'; to: number };

export function planSeek(tour: Tour, playback: PlaybackState, canReset: boolean): SeekPlan {
  const { goal, from } = playback;
  if (goal === undefined) return { kind: 'playOn' };
  if (tour.state.status !== 'active') return { kind: 'restart', options: {} };
  const distance = distanceTo(tour, goal);
  if (distance > 0) return { kind: 'playOn' };
  if (!canReset || !(distance < 0 || playback.hasBegun(goal))) return { kind: 'goBack', to: goal };
  const beginsBefore = from !== undefined && rankOf(tour, from) <= rankOf(tour, goal);
  return { kind: 'restart', options: { from: beginsBefore ? from : undefined, only: subsetNames(tour) } };
}

/** The seek under way, and its caller's wait for the outcome. */
export class Seek {
  #resolve: ((hasArrived: boolean) => void) | undefined;

  constructor(private readonly playback: PlaybackState) {}

  /** Takes over from any earlier seek. Resolves to whether this one got there. */
  begin(goal: number): Promise<boolean> {
    this.end(false);
    this.playback.goal = goal;
    return new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Ends the seek if the step on screen is its goal. A branch or a missing target can also carry it past. */
  checkArrival(tour: Tour): void {
    const { goal } = this.playback;
    const distance = goal === undefined ? Infinity : distanceTo(tour, goal);
    if (distance <= 0) this.end(distance === 0);
  }

  end(hasArrived: boolean): void {
    this.playback.goal = undefined;
    this.#resolve?.(hasArrived);
    this.#resolve = undefined;
  }
}
