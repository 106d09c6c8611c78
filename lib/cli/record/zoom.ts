// The zoom is made from the finished film. So the app never knows of it, it is smooth on any machine, and it can look ahead.
import type { ViewportSize } from 'playwright-core';
import { type Box, heightOf, unite, widthOf } from '../../target/measure/box.js';
import { frameAround, withMargin } from './framing.js';

/** What was seen while one step showed. Times are milliseconds into the video. */
export interface Shot {
  start: number;
  /** Each place at which its holes and label came to rest, or to which the cursor set off. */
  sights: { of: 'scene' | 'cursor'; box: Box; time: number }[];
}

/** The browser draws this many pixels for each of the page's, so that text is sharp from close up. */
export const ZOOM_DENSITY = 2;

const CLOSEST = 1.8;
/** Less than this would look like a wobble. */
const LEAST_ZOOM = 1.08;
const MARGIN = 32;

const MOVE = 700;
const QUICKEST_MOVE = 250;

/** Goes from 0 to 1 over a span of time, setting off and arriving gently. */
const ease = (from: number, to: number): string =>
  `(1-cos(PI*clip((it*1000-(${Math.round(from)}))/${Math.round(to - from)},0,1)))/2`;

/** The view that holds all of a step, in shares of the screen, and an expression for how far the camera is in it. */
function moveFor({ start, sights }: Shot, end: number, screen: ViewportSize) {
  const duration = Math.min(MOVE, (end - start) / 3);
  if (!sights.some(({ of }) => of === 'scene') || duration < QUICKEST_MOVE) return [];
  const kept = withMargin(sights.map(({ box }) => box).reduce(unite), MARGIN, screen);
  const share = Math.max(widthOf(kept) / screen.width, heightOf(kept) / screen.height, 1 / CLOSEST);
  if (share > 1 / LEAST_ZOOM) return [];
  const { x, y } = frameAround(kept, { width: screen.width * share, height: screen.height * share }, screen);
  const arrival = Math.min(start + duration, sights.find(({ of }) => of === 'cursor')?.time ?? end);
  const movingIn = ease(Math.min(start, arrival - QUICKEST_MOVE), arrival);
  const weight = `(${movingIn}-${ease(end - duration, end)})`;
  return [{ x: x / screen.width, y: y / screen.height, cut: 1 - share, weight }];
}

/**
 * An ffmpeg filter that moves in on each step and out again, and gives frames of the screen's size. Every view on the way
 * holds the closest one, so the label never leaves it.
 */
export function zoomFilter(shots: Shot[], length: number, screen: ViewportSize, fps: number): string {
  const moves = shots.flatMap((shot, at) => moveFor(shot, shots[at + 1]?.start ?? length, screen));
  const sum = (measure: 'x' | 'y' | 'cut'): string =>
    `(${moves.map((move) => `${move[measure].toFixed(4)}*${move.weight}`).join('+') || 0})`;
  const view = `z='1/max(1-${sum('cut')},1/${CLOSEST})':x='iw*${sum('x')}':y='ih*${sum('y')}'`;
  // With colour at half size, the view could move only by every other pixel.
  return `format=gbrp,zoompan=${view}:d=1:s=${screen.width}x${screen.height}:fps=${fps}`;
}
