// Compares the kinds, places and sizes of two elements, from 0 to 1.
import { memoize } from '../../shared/memoize.js';
import type { Description } from '../types.js';

type Box = Record<'left' | 'top' | 'width' | 'height', number>;

/** At this many pixels apart, two places are half alike. */
const HALF_DISTANCE = 250;
const SCREEN_HEIGHT = 720;
/** In square pixels: about that of an entry in a sidebar. */
const SMALL_AREA = 12_000;
const PANEL_HEIGHT = 100;
const PANEL_WIDTH = 400;
/** With this much of its box in common, one panel has the place of another. */
const SAME_PANEL = 0.6;
/** With this much of its box in common, an element has not moved. */
const SAME_BOX = 0.8;

/** Roles, or tags that have none, which a redesign swaps for one another. */
const FAMILIES = [
  /^(button|link|menuitem|tab|treeitem|a|summary)$/,
  /^(textbox|searchbox|combobox|listbox|spinbutton|input|select|textarea)$/,
  /^(checkbox|switch|radio)$/,
  /^(img|svg|canvas|i|picture|video)$/,
  /^(table|grid)$/,
];

const familyOf = memoize((kind) => FAMILIES.findIndex((family) => family.test(kind)));

export function compareKinds(ours: Description, theirs: Description): number {
  const [ourKind, theirKind] = [ours.role || ours.tag || '', theirs.role || theirs.tag || ''];
  if (ours.tag === theirs.tag)
    return ourKind === theirKind && (ours.type ?? '') === (theirs.type ?? '') ? 1 : 0.7;
  if (ourKind === theirKind) return 0.9;
  if (familyOf(ourKind) === familyOf(theirKind)) return familyOf(ourKind) < 0 ? 0.6 : 0.8;
  // A script can make a `<div>` act as any kind of control.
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

/** Whether an element is several times as far from `far` as from `near`, and more than a row or two. */
export const isCloser = (one: Description, near: Description, far: Description): boolean =>
  distanceBetween(one, far) > distanceBetween(one, near) * 2 + HALF_DISTANCE / 4;

const isAroundContent = ({ landmarks, tag }: Description): boolean =>
  /\b(nav|aside|footer)\b/.test(`${landmarks} ${tag}`);

/** Whether one is in the content, and the other far off in a menu or a footer, where the same word means something else. */
export const hasChangedSides = (ours: Description, theirs: Description): boolean =>
  isAroundContent(ours) !== isAroundContent(theirs) && distanceBetween(ours, theirs) > HALF_DISTANCE * 2;

export const areaOf = ({ box: [, , width = 0, height = 0] }: Description): number => width * height;

/** Whether it is no larger than a button or a menu's item, so that its icon stands for all of it. */
export const isSmall = (one: Description): boolean => areaOf(one) <= SMALL_AREA;

export const isTall = ({ box: [, , , height = 0] }: Description): boolean => height >= PANEL_HEIGHT;

export function compareSizes(ours: Description, theirs: Description): number | undefined {
  if (!isPlaced(theirs)) return;
  const ratio = (one = 1, other = 1): number => Math.min(one, other) / Math.max(one, other, 1);
  return ratio(ours.box[2], theirs.box[2]) * ratio(ours.box[3], theirs.box[3]);
}

/** For sorting: by line, and then from left to right. */
function inReadingOrder(one: Description, other: Description): number {
  const [[x = 0, y = 0, , height = 0], [otherX = 0, otherY = 0]] = [one.box, other.box];
  return Math.abs(y - otherY) > height / 2 ? y - otherY : x - otherX;
}

/** How many of the others come before it, as a person reads. */
export const turnAmong = (one: Description, others: Description[]): number =>
  [one, ...others].sort(inReadingOrder).indexOf(one);

const boxOf = ({ box: [left = 0, top = 0, width = 0, height = 0] }: Description): Box => ({
  left,
  top,
  width: Math.max(1, width),
  height: Math.max(1, height),
});

/** The share of what two boxes cover that both of them cover. */
export function overlapOfBoxes(ours: Description, theirs: Description): number {
  const [one, other] = [boxOf(ours), boxOf(theirs)];
  const along = (start: 'left' | 'top', length: 'width' | 'height'): number =>
    Math.max(
      0,
      Math.min(one[start] + one[length], other[start] + other[length]) - Math.max(one[start], other[start]),
    );
  const shared = along('left', 'width') * along('top', 'height');
  return shared / (one.width * one.height + other.width * other.height - shared);
}

export const hasNotMoved = (ours: Description, theirs: Description): boolean =>
  overlapOfBoxes(ours, theirs) >= SAME_BOX;

export const isScreenUpOrDown = (ours: Description, theirs: Description): boolean =>
  Math.abs(boxOf(ours).top - boxOf(theirs).top) > SCREEN_HEIGHT;

export const fillsSamePanel = (ours: Description, theirs: Description): boolean =>
  isTall(ours) && boxOf(ours).width >= PANEL_WIDTH && overlapOfBoxes(ours, theirs) >= SAME_PANEL;

/** From 0 for the same amount to 1 for twenty times as much, or as little. */
export const changeBetween = (one: number, other: number): number =>
  Math.min(1, Math.abs(Math.log(one / other)) / Math.log(20));

/** The way from the middle of one to the middle of the other. */
export function wayBetween(from: Description, to: Description): [x: number, y: number] {
  const [one, other] = [boxOf(from), boxOf(to)];
  return [
    other.left + other.width / 2 - (one.left + one.width / 2),
    other.top + other.height / 2 - (one.top + one.height / 2),
  ];
}

/** How much a box has changed, from 0 to 1 in each way. What is far down a page moves with all that is above it. */
export function changesOfBox(
  ours: Description,
  theirs: Description,
): Record<'sideways' | 'upOrDown' | 'height' | 'area' | 'shape', number> {
  const [one, other] = [boxOf(ours), boxOf(theirs)];
  return {
    sideways: Math.min(1, Math.abs(wayBetween(ours, theirs)[0]) / (HALF_DISTANCE * 3)),
    upOrDown: Math.min(1, Math.abs(one.top - other.top) / (HALF_DISTANCE + Math.abs(one.top))),
    height: changeBetween(one.height, other.height),
    area: changeBetween(one.width * one.height, other.width * other.height),
    shape: changeBetween(one.width / one.height, other.width / other.height),
  };
}
