import { asTarget, type Step } from '../../format/recorder/imported-steps.js';
import { selectorsFor } from '../../selectors/selectors-for.js';
import type { StepPage } from '../new-step.js';
import { faceOf, LIST_OPENER } from './controls.js';
import { itemSelectorsFor, listSelectorsFor } from './item-selectors.js';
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
  list?: Step['target'];
}

function isUnderMiddleOf(face: Element, control: Element): boolean {
  const [outer, inner] = [face.getBoundingClientRect(), control.getBoundingClientRect()];
  const [x, y] = [outer.left + outer.width / 2, outer.top + outer.height / 2];
  return x >= inner.left && x <= inner.right && y >= inner.top && y <= inner.bottom;
}

function targetOf(selectors: string[], secrets: Secrets): Step['target'] {
  return asTarget(selectors.filter((selector) => !secrets.isIn(selector)));
}

function namesOf(control: Element, secrets: Secrets): Named {
  const words = captionOf(control);
  return { caption: words && !secrets.isIn(words) ? words : undefined, isEnglish: isInEnglish(control) };
}

export function sight(control: Element, place: Place, secrets: Secrets): Sighting {
  const face = faceOf(control);
  const isHit =
    face === control ||
    face.localName === 'label' ||
    control.matches(LIST_OPENER) ||
    isUnderMiddleOf(face, control);
  return {
    control,
    place,
    ...namesOf(control, secrets),
    target: targetOf(selectorsFor(face), secrets),
    aim: isHit ? undefined : targetOf(selectorsFor(control), secrets),
  };
}

/** For an item of a list or a menu. */
export function sightItem(
  item: Element,
  opener: Element | undefined,
  place: Place,
  secrets: Secrets,
): Sighting {
  return {
    control: item,
    place,
    ...namesOf(item, secrets),
    target: targetOf(itemSelectorsFor(item), secrets),
    list: targetOf(listSelectorsFor(item, opener), secrets),
  };
}
