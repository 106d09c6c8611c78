// What a tour's label needs, and Floating UI's own middleware does not do.
import { detectOverflow, type Middleware, type MiddlewareState, type Placement } from '@floating-ui/dom';
import { overlapOf } from '../dim/holes.js';
import type { Rect, Side } from '../types.js';

export interface Size {
  width: number;
  height: number;
}

export const sideOf = (placement: Placement): Side => placement.split('-')[0] as Side;

export const isVertical = (placement: Placement): boolean => /^(top|bottom)/.test(placement);

/** One of ours is choosing the side, or has. `flip` must not undo that when the middleware runs again. */
export const isSideSettled = ({ middlewareData }: MiddlewareState): boolean =>
  !!(middlewareData.squeeze?.isDone || middlewareData.keepOffHoles?.tried);

/** When `flip` has found no side for the whole label, takes the one that shows most of it, if any shows `least`. */
export const squeeze = (least: Size, view: Size): Middleware => ({
  name: 'squeeze',
  async fn(state) {
    if (isSideSettled(state) || (await detectOverflow(state))[sideOf(state.placement)] <= 0) return {};
    const { floating } = state.rects;
    const [roomiest] = (state.middlewareData.flip?.overflows ?? [])
      .map(({ placement, overflows: [overflow = 0] }) => {
        const length = isVertical(placement) ? 'height' : 'width';
        const room = floating[length] - overflow;
        // A narrowed label grows taller, so it can use all of the height.
        const area = room * (length === 'height' ? floating.width : view.height);
        return { placement, area, isUsable: room >= least[length] };
      })
      .filter(({ isUsable }) => isUsable)
      .sort((a, b) => b.area - a.area);
    return {
      data: { isDone: true, hasNoRoom: !roomiest },
      reset: roomiest && { placement: roomiest.placement },
    };
  },
});

/** Goes on from the side that `flip` chose to the first that hides no other hole, or else to the one that hides least. */
export const keepOffHoles = (holes: Rect[], order: Placement[]): Middleware => ({
  name: 'keepOffHoles',
  async fn(state) {
    const { keepOffHoles: data, squeeze } = state.middlewareData;
    if (!holes.length || squeeze?.isDone || data?.isDone) return {};
    const { placement } = state;
    const overflow = await detectOverflow(state);
    const shifted = {
      ...state.rects.floating,
      x: state.x + Math.max(0, overflow.left) - Math.max(0, overflow.right),
      y: state.y + Math.max(0, overflow.top) - Math.max(0, overflow.bottom),
    };
    const hidden =
      overflow[sideOf(placement)] > 0
        ? Infinity
        : holes.reduce((sum, hole) => sum + overlapOf(hole, shifted), 0);
    const tried: { placement: Placement; hidden: number }[] = [...(data?.tried ?? []), { placement, hidden }];
    if (!hidden) return { data: { tried, isDone: true } };
    const next = order[order.indexOf(placement) + 1];
    if (next) return { data: { tried }, reset: { placement: next } };
    const best = tried.reduce((best, other) => (other.hidden < best.hidden ? other : best));
    return { data: { tried, isDone: true }, reset: { placement: best.placement } };
  },
});

/** Centres a label that has no hole. One whose hole leaves no room goes to the foot of the view, which hides the least. */
export const dock = (view: Rect, hasHole: boolean): Middleware => ({
  name: 'dock',
  fn({ rects: { floating }, middlewareData }) {
    if (hasHole && !middlewareData.squeeze?.hasNoRoom) return {};
    const spareHeight = view.height - floating.height;
    return {
      x: view.x + (view.width - floating.width) / 2,
      y: view.y + (hasHole ? spareHeight : spareHeight / 2),
      data: { isDocked: true },
    };
  },
});
