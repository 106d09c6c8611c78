// A field is an option of the format, with an author's words for it.
import type { Draft } from '../draft.js';
import type { Holder, OptionPath } from '../step-edits.js';
import type { Shape, Shapes } from './option-shapes.js';
import type { Wording, Wordings } from './option-words.js';

export interface Field extends Shape, Wording {
  /** Such as `hole.padding`. */
  option: string;
  /** From the step, the defaults or the tour. */
  path: OptionPath;
}

/** What the fields are showing. */
export interface Subject {
  draft: Draft;
  holder: Holder;
  locale: string | undefined;
  /** The step's target, if it is on this page. */
  element: Element | undefined;
}

export interface FieldActions {
  /** With no value, it takes the option away. Returns why, if it is refused. */
  set(holder: Holder, path: OptionPath, value: unknown, isTyped: boolean): string | undefined;
  /** Has the author pick an element, and then gives focus to `control`. */
  pick(control: HTMLElement, then: (selectors: string[]) => void): void;
}

export interface View {
  readonly element: HTMLElement;
  /** With `isForced`, also over what the author is in the middle of typing. */
  render(subject: Subject, isForced: boolean): void;
}

/** The fields that the format has, in the order of their words. Text for which words are listed is chosen from them. */
export function fieldsOf(wordings: Wordings, shapes: Shapes, above: OptionPath = []): Field[] {
  return Object.entries(wordings).flatMap(([option, wording]) => {
    const shape = shapes.get(option);
    if (!shape) return [];
    const kind = shape.kind === 'text' && wording.choices ? 'choice' : shape.kind;
    return { ...shape, ...wording, kind, option, path: [...above, ...option.split('.')] };
  });
}
