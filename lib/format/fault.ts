import { type TourFault, TourFileError } from './error.js';
import type { Path } from './path-text.js';

export { type Path, pathToText, quoted } from './path-text.js';

/** A fault before it is given its line and column. */
export interface Finding {
  path: Path;
  message: string;
  /** Where in the text, when the path does not say. */
  offset?: number;
  /** The fault is in the name and not in the value. */
  isInKey?: boolean;
}

/** Returns a function from an offset to its line and column. Offsets must rise, so the text is read once. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  let [at, line, lineStart] = [0, 1, 0];
  return (offset) => {
    for (; at < offset; at++) {
      if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) {
        line++;
        lineStart = at + 1;
      }
    }
    return { line, column: offset - lineStart + 1 };
  };
}

/** Stops at a fault that leaves nothing more to check. */
export function refuse(message: string, place: Partial<TourFault> = {}): never {
  throw new TourFileError([{ path: '', ...place, message }]);
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';
