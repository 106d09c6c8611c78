import { MAX_FAULTS } from './limits.js';

/** One thing that is wrong with a file. */
export interface TourFault {
  /** Where it is, such as `steps[2].hole.shape`. Empty for the file as a whole. */
  path: string;
  /** Counted from 1. Only text and bytes have lines. */
  line?: number;
  /** Counted from 1. */
  column?: number;
  /** What is wrong, without the place. */
  message: string;
}

export function describeFault({ path, line, column, message }: TourFault): string {
  const place = [path, line && `line ${line}, column ${column}`].filter(Boolean).join(', ');
  return `${place && `${place}: `}${message}`;
}

/** Thrown for a file that cannot be used. Its message lists each fault on a line of its own. */
export class TourFileError extends Error {
  /** Always `TourFileError`. */
  override name = 'TourFileError';
  /** The faults, 100 at most. */
  readonly faults: readonly TourFault[];

  /** `subject` opens the message. @default 'The tour file' */
  constructor(faults: readonly TourFault[], subject = 'The tour file') {
    const listed = faults.slice(0, MAX_FAULTS);
    const count = faults.length > MAX_FAULTS ? `more than ${MAX_FAULTS}` : faults.length;
    const lines = listed.map((fault) => `\n  ${describeFault(fault)}`).join('');
    super(`${subject} has ${count} ${count === 1 ? 'fault' : 'faults'}:${lines}`);
    this.faults = listed;
  }
}
