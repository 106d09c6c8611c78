import type { Target } from '../target/types.js';

/** Something that a demo, or `footlight check`, does on a step. A plain tour ignores it. */
export type Action = {
  /** What to act on. @default the step's target */
  target?: Target;
  /** It leads to another page, at any address. What follows waits for that. @default false */
  navigates?: boolean;
} & (
  | {
      /** Does that with the pointer, on the target. */
      do: 'click' | 'doubleClick' | 'hover';
    }
  | {
      /** Types into a field, a key at a time. */
      do: 'type';
      /** Replaces the field's value. */
      text: string;
    }
  | {
      /** Presses a key. */
      do: 'press';
      /** A key's name, after any modifiers: `Enter`, `Shift+Tab`. It goes to `target`, else to the field last used. */
      key: string;
    }
  | {
      /** Picks an option of a list. */
      do: 'select';
      /** An option's value, or else its text. */
      value: string;
    }
  | {
      /** Scrolls the target (or with none, the page) to `x` and `y`; with neither, scrolls the target into view. */
      do: 'scroll';
      /** Pixels from the left. @default where it is */
      x?: number;
      /** Pixels from the top. @default where it is */
      y?: number;
    }
  | {
      /** Waits for `ms`, or for `target` to appear. */
      do: 'wait';
      /** How long to wait. @default until the target appears */
      ms?: number;
    }
);
