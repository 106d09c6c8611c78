// How alike two elements are in what is not words, from 0 to 1.
import type { Description } from './types.js';
import { once } from './words.js';

/** At this many pixels apart, two places are half alike. */
const HALF_DISTANCE = 250;
const SCREEN_HEIGHT = 720;

/** Roles, or tags that have none, which a redesign swaps for one another. */
const FAMILIES = [
  /^(button|link|menuitem|tab|treeitem|a|summary)$/,
  /^(textbox|searchbox|combobox|listbox|spinbutton|input|select|textarea)$/,
  /^(checkbox|switch|radio)$/,
  /^(img|svg|canvas|i|picture|video)$/,
  /^(table|grid)$/,
];

const familyOf = once((kind) => FAMILIES.findIndex((family) => family.test(kind)));

export function compareKinds(ours: Description, theirs: Description): number {
  const [ourKind, theirKind] = [ours.role || ours.tag || '', theirs.role || theirs.tag || ''];
  if (ours.tag === theirs.tag)
    return ourKind === theirKind && (ours.type ?? '') === (theirs.type ?? '') ? 1 : 0.7;
  if (ourKind === theirKind) return 0.9;
  if (familyOf(ourKind) === familyOf(theirKind)) return familyOf(ourKind) < 0 ? 0.6 : 0.8;
  // A plain box may be anything, to the script that drives it.
  return ourKind === 'div' || theirKind === 'div' ? 0.3 : 0;
}

/** A hidden element has no box. */
const isPlaced = ({ box: [, , width, height] }: Description): boolean => !!width || !!height;

function distanceBetween(ours: Description, theirs: Description): number {
  const [[x = 0, y = 0], [theirX = 0, theirY = 0]] = [ours.box, theirs.box];
  return Math.hypot(x - theirX, y - theirY);
}

export const comparePlaces = (ours: Description, theirs: Description): number | undefined =>
  isPlaced(theirs) ? HALF_DISTANCE / (HALF_DISTANCE + distanceBetween(ours, theirs)) : undefined;

/** Whether an element is about where `near` was, and a screen away from `far`, as a list's upper toolbar is from its lower. */
export const isFarCloser = (one: Description, near: Description, far: Description): boolean =>
  distanceBetween(one, near) < HALF_DISTANCE && distanceBetween(one, far) > SCREEN_HEIGHT;

const isAroundContent = ({ landmarks = '' }: Description): boolean =>
  /\b(nav|aside|footer)\b/.test(landmarks);

/** Whether one is in the content, and the other far off in a menu or a footer, where the same word is another thing. */
export const hasChangedSides = (ours: Description, theirs: Description): boolean =>
  isAroundContent(ours) !== isAroundContent(theirs) && distanceBetween(ours, theirs) > HALF_DISTANCE * 2;

export function compareSizes(ours: Description, theirs: Description): number | undefined {
  if (!isPlaced(theirs)) return;
  const ratio = (one = 1, other = 1): number => Math.min(one, other) / Math.max(one, other, 1);
  return ratio(ours.box[2], theirs.box[2]) * ratio(ours.box[3], theirs.box[3]);
}

/** For sorting: by line, and then from left to right. */
export function inReadingOrder(one: Description, other: Description): number {
  const [[x = 0, y = 0, , height = 0], [otherX = 0, otherY = 0]] = [one.box, other.box];
  return Math.abs(y - otherY) > height / 2 ? y - otherY : x - otherX;
}
