// What a scroll has moved, so that it can be checked, and taken back where no person could do that.
import type { Clip } from './measure/clips.js';

/** How one scroller has moved along one axis. */
export interface ScrollMove {
  scroller: Element;
  axis: 'left' | 'top';
  from: number;
  to: number;
  /** Its overflow is hidden, so a person cannot scroll it back. */
  isHidden: boolean;
}

type Track = Pick<ScrollMove, 'scroller' | 'axis'>;

const positionOf = ({ scroller, axis }: Track): number =>
  axis === 'left' ? scroller.scrollLeft : scroller.scrollTop;

const setPosition = ({ scroller, axis }: Track, position: number): void =>
  scroller.scrollTo({ [axis]: position, behavior: 'instant' });

/** Runs something that may scroll these clips, and returns what it moved. */
export function movesDuring(clips: Clip[], scroll: () => void): ScrollMove[] {
  const starts = clips.flatMap(({ scroller, style }) =>
    (['left', 'top'] as const).flatMap((axis) => {
      const isHidden = (axis === 'left' ? style.overflowX : style.overflowY) === 'hidden';
      return scroller ? { scroller, axis, isHidden, from: positionOf({ scroller, axis }) } : [];
    }),
  );
  scroll();
  return starts.map((start) => ({ ...start, to: positionOf(start) })).filter(({ from, to }) => from !== to);
}

/** Whether a scroller is now nearer to where it was than to where it was put. */
export function isUndone(move: ScrollMove): boolean {
  const position = positionOf(move);
  return Math.abs(position - move.from) < Math.abs(position - move.to);
}

const hiddenMoves: ScrollMove[] = [];

/** Keeps those of the moves that a person could not undo. */
export function noteHiddenMoves(moves: ScrollMove[]): void {
  hiddenMoves.push(...moves.filter(({ isHidden }) => isHidden));
}

/** Takes them back, the last first. A scroller that the page has moved since is left where the page put it. */
export function undoHiddenMoves(): void {
  for (const move of hiddenMoves.splice(0).reverse()) {
    const position = positionOf(move);
    // Its contents may have shrunk, so only the browser can tell what the old position comes to now.
    setPosition(move, move.to);
    setPosition(move, Math.abs(positionOf(move) - position) < 1 ? move.from : position);
  }
}
