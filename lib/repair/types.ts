import type { Data } from '../selectors/data/page-data.js';

/** The traits of an element, in the order of a targets file. docs/repair.md explains each. */
export const TRAITS = [
  'tag',
  'role',
  'type',
  'name',
  'text',
  'title',
  'shows',
  'testId',
  'id',
  'field',
  'address',
  'action',
  'classes',
  'icons',
  'drawing',
  'holds',
  'beside',
  'around',
  'heading',
  'landmarks',
  'within',
  'row',
] as const;

export type Trait = (typeof TRAITS)[number];

/** What an element is like. A trait that it lacks is absent or empty. */
export interface Description extends Partial<Record<Trait, string>> {
  /** Its left, top, width and height on the page. */
  box: number[];
}

/** An element of the page that is being searched. */
export interface Described {
  description: Description;
  isShown: boolean;
  /** Whether it is transparent, or out of a person's reach. This is slow, so ask it of only a few. */
  isFaint(): boolean;
  /** All its words and numbers, unmasked. This is slow too. */
  content(): string;
  /** Only a row has this, or a part of the account menu. */
  data?: (() => Data | undefined) | undefined;
  parent: Described | undefined;
}

/** An element's contents and siblings. */
export interface Relatives {
  /** The names of what it holds. */
  inside: string;
  /** The labels of what stands before it and after it. */
  siblings: string;
  /** Its turn among the elements that repeat it, as in a list. */
  turn: 'first' | 'later' | '';
}

/** Checksums that tell a target from its twins, and give away no word of it. */
export interface Identity {
  /** Of its role, its words, and the whole of its row. */
  identity?: string;
  /** The same without the numbers, if the words alone set the row apart. */
  looseIdentity?: string;
  /** It was in a row of data, and not only in its own part of the page. */
  isInRow?: boolean;
}

export interface RememberedTarget extends Description, Partial<Relatives>, Identity {
  /** Whether its selector only asked for the first of several, whichever that was. */
  takesFirst?: boolean;
  /** The elements that were most like it, by how they differed. When it goes, they must not be taken for it. */
  lookAlikes?: Description[];
}

/** An element that a lost target may have become. */
export interface Candidate {
  selectors: string[];
  /** Its tag and its words, for a person. */
  summary: string;
  /** From 0 to 1. */
  likeness: number;
  /** What it has in common with the target, such as `same text`. */
  reasons: string[];
}

/** Why the best candidate is not taken. */
export type Doubt = 'unlike' | 'tied' | 'look-alike' | 'hidden' | 'off-course' | 'other-words' | 'other-row';
