// Describes an element's siblings and contents. This is slow, so it is done only for the target and the shortlist.
import { joinUnique } from '../read/names-in-code.js';
import { joinShort } from '../read/outline.js';
import type { Described, Description, Relatives } from '../types.js';
import type { PageTree } from './page-tree.js';
import { join } from './words.js';

const MOST_INSIDE = 40;
const LONGEST_INSIDE = 200;
const LONGEST_SIBLING = 40;

const labelOf = ({ name, title, text, icons }: Description): string =>
  joinShort([join(name || title || text, icons)], LONGEST_SIBLING);

/** The words that a container's text leaves out, such as the names of a toolbar's buttons. */
const namesOf = ({ name, icons, id, testId, field, action }: Description): string =>
  join(name, icons, id, testId, field, action);

/** The rows of one list share a tag and a first class, and so do the matching parts in them. */
const hasSameLooks = (one: Described | undefined, other: Described | undefined): boolean =>
  one?.description.tag === other?.description.tag &&
  one?.description.classes?.split(' ', 1)[0] === other?.description.classes?.split(' ', 1)[0];

export const isRepeatOf = (one: Described, other: Described): boolean =>
  hasSameLooks(one, other) && hasSameLooks(one.parent, other.parent);

function turnOf(element: Described, page: readonly Described[]): Relatives['turn'] {
  const at = page.findIndex((other) => other !== element && isRepeatOf(other, element));
  if (at < 0) return '';
  return page.indexOf(element) < at ? 'first' : 'later';
}

export function relativesOf(element: Described, tree: PageTree): Relatives {
  const inside = tree.firstInside(element, MOST_INSIDE).map(({ description }) => namesOf(description));
  return {
    inside: joinShort([joinUnique(inside)], LONGEST_INSIDE),
    siblings: join(...tree.nextTo(element).map(({ description }) => labelOf(description))),
    turn: turnOf(element, tree.page),
  };
}
