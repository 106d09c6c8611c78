import type { Target } from '../target/types.js';

/** Something that a demo, or `footlight check`, does on a step. A plain tour ignores it. */
export type Action = {
  /** What to act on. @default the step's target */
  target?: Target;
} & (
  | { do: 'click' | 'doubleClick' | 'hover' }
  | {
      do: 'type';
      /** Replaces the field's value. */
      text: string;
    }
  | {
      do: 'press';
      /** A key's name, after any modifiers: `Enter`, `Shift+Tab`. It goes to `target`, else to the field last used. */
      key: string;
    }
  | {
      do: 'select';
      /** An option's value, or else its text. */
      value: string;
    }
  | {
      /** Scrolls the target (or with none, the page) to `x` and `y`; with neither, scrolls the target into view. */
      do: 'scroll';
      x?: number;
      y?: number;
    }
  | {
      /** Waits for `ms`, or for `target` to appear. */
      do: 'wait';
      ms?: number;
    }
);
