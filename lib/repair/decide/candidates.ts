// Orders the candidates for a person to choose from, when none can be taken for the target.
import type { Contender } from '../compare/contender.js';
import { isField, isPressed } from '../compare/labels.js';
import { lookAlikesOf } from '../compare/look-alikes.js';
import { LEAST } from '../limits.js';
import type { Description, RememberedTarget } from '../types.js';
import { firstDistinctOf, showableAmong } from './shortlist.js';

const MOST_CANDIDATES = 10;
/** What has been reworded is best known by where it stands. This is in the units of likeness. */
const WORTH_OF_PLACE = 0.2;

const labelOf = ({ name = '', text = '', icons = '' }: Description): string => text || name || icons;

/**
 * `favourites` are those that only just failed to be chosen. What was set aside for its words is listed too,
 * since a person may know that "Save" is now "Place order".
 */
export function candidatesFor(
  target: RememberedTarget,
  favourites: Contender[],
  ranking: Contender[],
): Contender[] {
  // An element that stood beside the target with the same label as now is still itself.
  const otherLabels = new Set(lookAlikesOf(target).map(labelOf));
  otherLabels.delete(labelOf(target));
  const wasThere = ({ described }: Contender): boolean => otherLabels.has(labelOf(described.description));
  const isAlike = ({ likeness }: Contender): boolean => likeness >= LEAST.toList;
  const promiseOf = ({ likeness, respects: { place = 0, landmarks = 1 } }: Contender): number =>
    likeness + place * landmarks * WORTH_OF_PLACE;
  const others = showableAmong(target, ranking).sort((a, b) => promiseOf(b) - promiseOf(a));
  const all = [...favourites.filter(isAlike), ...others];
  // A control with other words and classes has little likeness left, so any of its kind is worth a look.
  const isOfItsKind = [isPressed, isField].find((isKind) => isKind(target));
  const ofItsKind = all.filter(({ described }) => isOfItsKind?.(described.description));
  const listed = ofItsKind.length ? ofItsKind : all.filter(isAlike);
  return firstDistinctOf(
    [...listed.filter((one) => !wasThere(one)), ...listed.filter(wasThere)],
    MOST_CANDIDATES,
  );
}
