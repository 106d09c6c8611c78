import { boundsOf } from './measure/bounds.js';
import { type Box, clearOf, intersect } from './measure/box.js';
import { clipsOf, scrollScaleOf } from './measure/clips.js';
import { seenScreen } from './measure/screen.js';
import type { Region } from './types.js';

/** Pixels left between a target and the edge that it is scrolled to. */
const EDGE_MARGIN = 16;

/** A scroll that wins fewer pixels than this is not worth the jump. */
const LEAST_GAIN = 4;

/**
 * Scrolls a target that is in sight up or down, no further than it takes to leave `wanted` pixels above or below it.
 * `boxOf` measures the part of it that counts.
 */
export function makeRoom(
  target: Element,
  boxOf: () => Box | undefined,
  wanted: number,
  region?: Region,
): void {
  const [box, screen, clips] = [boxOf(), seenScreen(), clipsOf(target, !!region)];
  if (!box) return;
  const inside = clips.reduce((within, clip) => intersect(within, clip.box()), screen);
  const [above, below] = [box.top - screen.top, screen.bottom - box.bottom];
  const toEdges = (view: Box): [up: number, down: number] => [
    box.top - view.top - EDGE_MARGIN,
    view.bottom - box.bottom - EDGE_MARGIN,
  ];

  /** Returns the way back, if it has moved. */
  function scrollWithin(view: Box): (() => void) | undefined {
    const [mostUp, mostDown] = toEdges(view);
    const moves = clips.flatMap((clip) => {
      const { scroller, style } = clip;
      // Nobody could scroll such a wrapper back.
      if (!scroller || style.overflowY === 'hidden') return [];
      const { scrollTop, scrollHeight, clientHeight } = scroller;
      const [, scale] = scrollScaleOf(clip);
      const up = Math.min(wanted - below, mostUp, (scrollHeight - clientHeight - scrollTop) * scale);
      const down = Math.min(wanted - above, mostDown, scrollTop * scale);
      return [
        { scroller, by: up / scale, room: up > 0 ? Math.round(below + up) : 0 },
        { scroller, by: -down / scale, room: down > 0 ? Math.round(above + down) : 0 },
      ];
    });
    const [best] = moves.sort((a, b) => b.room - a.room || Math.abs(a.by) - Math.abs(b.by));
    if (!best || best.room < Math.min(wanted - 1, Math.max(above, below) + LEAST_GAIN)) return;
    const { scroller, by } = best;
    const top = scroller.scrollTop;
    scroller.scrollBy({ top: by, behavior: 'instant' });
    return () => scroller.scrollTo({ top, behavior: 'instant' });
  }

  const undo = scrollWithin(inside);
  // What is itself stuck to the screen gains nothing.
  if (boxOf()?.top === box.top) {
    undo?.();
    return;
  }
  // A sticky bar is found only once the target is under it.
  const covers = (undo && boundsOf(target, region)?.covers) || [];
  if (!covers.length) return;
  undo?.();
  scrollWithin(covers.reduce((view, cover) => intersect(view, clearOf(cover, view)), inside));
}
