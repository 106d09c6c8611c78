// The signs that a contender is the target, or that the target is gone. weights.ts says how much each one counts.

import type { Description, RememberedTarget, Trait } from '../types.js';
import { type Contender, likenessOfNames } from './contender.js';
import { holdsField, isPressed, isProse } from './labels.js';
import type { Comparer, Respect } from './likeness.js';
import { LookAlikes } from './look-alikes.js';
import { isNested } from './nesting.js';
import { changeBetween, changesOfBox, isSmall, overlapOfBoxes } from './shapes.js';
import type { Vocabulary } from './vocabulary.js';

/** How strongly each sign shows, mostly from 0 to 1. */
export type Signs = Record<string, number>;

export interface Evidence {
  gone: Signs;
  contenders: Map<Contender, Signs>;
}

export interface Readers {
  comparer: Comparer;
  vocabulary: Vocabulary;
}

/** Each of these respects is a sign of its own, besides being a part of the likeness. */
const AGREEING: Respect[] = [
  'text',
  'title',
  'purpose',
  'sort of content',
  'sort of value',
  'address',
  'action',
  'drawing',
  'kind',
  'heading',
  'neighbours',
  'text around it',
];

/** For each of these signs, a lead over every other contender is a further sign. */
const LEADING = ['likeness', 'title', 'purpose', 'rarest own word', 'neighbours', 'box'];

/** It counts against a contender if both have one of these traits, and they differ. */
const CONFLICTING: [Respect, Trait][] = [
  ['title', 'title'],
  ['id', 'id'],
  ['field name', 'field'],
  ['address', 'address'],
];

/** Added to the length of a text, so that one more word does not double a short one. */
const TEXT_MARGIN = 8;

function agreementsOf(target: RememberedTarget, contender: Contender, vocabulary: Vocabulary): Signs {
  const { likeness, respects, described } = contender;
  const { description } = described;
  return {
    likeness,
    ...Object.fromEntries(AGREEING.map((respect) => [respect, respects[respect] ?? 0])),
    ...vocabulary.compare(target, description),
    ...vocabulary.compareRelatives(target, described),
    'name in code': likenessOfNames(respects),
    'text of a control': isPressed(target) ? (respects.text ?? 0) : 0,
    'both headings': Number(target.role === 'heading' && description.role === 'heading'),
    box: overlapOfBoxes(target, description),
  };
}

function differencesOf(target: Description, contender: Contender, { comparer, vocabulary }: Readers): Signs {
  const { respects, described } = contender;
  const { description } = described;
  const wording = comparer.wordingOf(target, description);
  const isReworded = wording === 'other' || wording === 'opposite';
  const hasOtherIcon = !!target.icons && !!description.icons && !comparer.hasSameIcon(target, description);
  const box = changesOfBox(target, description);
  const lengthOf = ({ text = '' }: Description): number => text.length + TEXT_MARGIN;
  const conflicts = CONFLICTING.map(([respect, trait]): [string, number] => [
    `other ${respect}`,
    target[trait] && description[trait] ? 1 - (respects[respect] ?? 0) : 0,
  ]);
  return {
    ...Object.fromEntries(conflicts),
    'other label': Number(isReworded && !isProse(target)),
    'other prose': Number(isReworded && isProse(target)),
    'other icon': Number(hasOtherIcon && wording !== 'same' && isSmall(target)),
    'stood beside it': Number(wording !== 'same' && vocabulary.stoodBeside(target, description)),
    'no longer a control': Number(isPressed(target) && !isPressed(description)),
    'field lost or gained': Number(holdsField(target) !== holdsField(description)),
    faint: Number(described.isFaint()),
    'other length': changeBetween(lengthOf(target), lengthOf(description)),
    'other height': box.height,
    'other area': box.area,
    'other shape': box.shape,
    'moved up or down': box.upOrDown,
    'moved and reworded': (box.sideways + box.upOrDown) * (1 - (respects.text ?? 0)),
  };
}

function leadsOf(target: Description, contender: Contender, agreements: Map<Contender, Signs>): Signs {
  const rivals = [...agreements.keys()].filter((other) => !isNested(other.described, contender.described));
  const leadIn = (measure: (one: Contender) => number | undefined): number =>
    Math.max(0, (measure(contender) ?? 0) - Math.max(0, ...rivals.map((rival) => measure(rival) ?? 0)));
  return {
    ...Object.fromEntries(
      LEADING.map((sign) => [`lead in ${sign}`, leadIn((one) => agreements.get(one)?.[sign])]),
    ),
    'lead in size': leadIn(({ respects }) => respects.size),
    'lead in tag': leadIn(({ described }) => Number(described.description.tag === target.tag)),
  };
}

export function evidenceFor(target: RememberedTarget, contenders: Contender[], readers: Readers): Evidence {
  const lookAlikes = new LookAlikes(readers.comparer, target, contenders);
  const ownWordsIn = readers.vocabulary.finderOfOwnWords(target);
  // From -0.5 to 0.5. When few old classes are left, the app was rewritten, and big changes are to be expected.
  const sameMarkup = readers.vocabulary.shareOfClassesLeft(target) - 0.5;
  const agreements = new Map<Contender, Signs>(
    contenders.map((one) => [
      one,
      { ...agreementsOf(target, one, readers.vocabulary), ...ownWordsIn(one.described) },
    ]),
  );
  const signsOf = (contender: Contender): Signs => {
    const differences = differencesOf(target, contender, readers);
    return {
      ...agreements.get(contender),
      ...leadsOf(target, contender, agreements),
      ...differences,
      'moved in the same markup': (differences['moved up or down'] ?? 0) * sameMarkup,
      'words that no look-alike had': lookAlikes.wordsFor(contender),
      'words of a look-alike': lookAlikes.wordsAgainst(contender),
      'more like a look-alike': lookAlikes.claimOn(contender),
      'more like a look-alike that is nowhere else': lookAlikes.soleClaimOn(contender),
      'is a look-alike now': Number(lookAlikes.haveTaken(contender)),
      'same bearing from look-alikes': lookAlikes.bearingOf(contender),
      'same way from a look-alike': lookAlikes.nearnessOf(contender),
      'same turn among close look-alikes': Number(lookAlikes.keepsItsTurn(contender)),
    };
  };
  return {
    gone: {
      gone: 1,
      'gone, as a control': Number(isPressed(target)),
      'gone, among steady look-alikes': lookAlikes.steadiness,
      'gone, in the same markup': sameMarkup,
    },
    contenders: new Map(contenders.map((one) => [one, signsOf(one)])),
  };
}
