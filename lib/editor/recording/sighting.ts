import type { Step } from '../../format/recorder/imported-steps.js';
import { selectorsFor } from '../../selectors/selectors-for.js';
import type { StepPage } from '../new-step.js';
import { faceOf } from './controls.js';
import { itemSelectorsFor, listSelectorFor } from './item-selectors.js';
import type { Secrets } from './secrets.js';
import { captionOf, isInEnglish, type Named } from './titles.js';

/** Where the author is, as a step that is made there needs it. */
export interface Place {
  page: StepPage;
  mark: string;
  /** The step before has led here from another page. */
  isLedTo: boolean;
}

/** A control as it was before the app reacted, when it may change its words or go. */
export interface Sighting extends Named {
  control: Element;
  place: Place;
  /** What is lit. */
  target: Step['target'];
  /** What is clicked, where a click in the middle of the target would miss it. */
  aim?: Step['target'];
  /** What an option is chosen from. */
  list?: string | undefined;
}

function isUnderMiddleOf(face: Element, control: Element): boolean {
  const [outer, inner] = [face.getBoundingClientRect(), control.getBoundingClientRect()];
  const [x, y] = [outer.left + outer.width / 2, outer.top + outer.height / 2];
  return x >= inner.left && x <= inner.right && y >= inner.top && y <= inner.bottom;
}

export function sight(control: Element, isItem: boolean, place: Place, secrets: Secrets): Sighting {
  const safe = (selectors: string[]): Step['target'] => {
    const kept = selectors.filter((selector) => !secrets.isIn(selector));
    return kept.length > 1 ? kept : kept[0];
  };
  const words = captionOf(control);
  const caption = words && !secrets.isIn(words) ? words : undefined;
  const seen = { control, place, caption, isEnglish: isInEnglish(control) };
  if (isItem) return { ...seen, target: safe(itemSelectorsFor(control)), list: listSelectorFor(control) };
  const face = faceOf(control);
  const isHit = face === control || face.localName === 'label' || isUnderMiddleOf(face, control);
  return { ...seen, target: safe(selectorsFor(face)), aim: isHit ? undefined : safe(selectorsFor(control)) };
}
