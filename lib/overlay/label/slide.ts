import type { Rect } from '../types.js';
import { type Position, type PositionRequest, positionLabel } from './position.js';

export type Positioner = (request: PositionRequest) => Promise<Position>;

/** Clear of every edge, with a pixel to spare for rounding. */
const isWellInside = (rect: Rect, view: Rect): boolean =>
  rect.x > view.x + 1 &&
  rect.y > view.y + 1 &&
  rect.x + rect.width < view.x + view.width - 1 &&
  rect.y + rect.height < view.y + view.height - 1;

/** Nothing has flipped, squeezed or shifted the label, so it would be the same beside a hole elsewhere. */
const isUnhindered = (position: Position, { order, natural, view }: PositionRequest): boolean =>
  position.side === order[0] &&
  position.width === natural.width &&
  position.height === natural.height &&
  isWellInside(position, view);

/** Positions one label. While a scroll only carries its hole along, Floating UI's last answer is carried with it. */
export function createPositioner(): Positioner {
  let last: { key: string; anchor: Rect; position: Position } | undefined;

  return async (request) => {
    const { anchor, others, view, natural, gap, order, align, isRightToLeft } = request;
    if (!anchor || others.length) return positionLabel(request);
    const { width, height } = anchor;
    const key = JSON.stringify([width, height, view, natural, gap, order, align, isRightToLeft]);
    if (last?.key === key) {
      const x = last.position.x + anchor.x - last.anchor.x;
      const y = last.position.y + anchor.y - last.anchor.y;
      const slid = { ...last.position, x, y };
      // It may have been squeezed at an edge since.
      if (isWellInside(slid, view)) return { ...slid, ...request.fit(view) };
    }
    const position = await positionLabel(request);
    if (isUnhindered(position, request)) last = { key, anchor, position };
    return position;
  };
}
