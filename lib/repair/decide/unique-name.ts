// The chances were learnt from targets that had lost their selectors, and so they undervalue a name that has lasted.
import { agrees, type Contender } from '../compare/contender.js';
import { isControl, isField } from '../compare/labels.js';
import type { Comparer, Comparison, Respect } from '../compare/likeness.js';
import { lookAlikesOf } from '../compare/look-alikes.js';
import { isNested } from '../compare/nesting.js';
import type { RememberedTarget } from '../types.js';
import { isInSameRow } from './twins.js';

const NAMES: Respect[] = ['test id', 'id', 'field name', 'address', 'title'];
const PICTURES: Respect[] = ['icon', 'drawing'];
/** As alike in kind as a `div` and a `section`, or a button and a link. */
const LEAST_KIND = 0.6;

type Test = (comparison: Comparison) => boolean;

/** The same words in the very same row or card. */
const hasSameRow: Test = ({ respects }) => respects.text === 1 && respects['text around it'] === 1;

/** The ways in which an element may have the target's name. */
function testsFor(target: RememberedTarget): Test[] {
  const names = [...NAMES];
  if (isControl(target) && !target.text) names.push(...PICTURES);
  // A button's words may well be on another button, but two fields seldom have one label.
  if (isField(target)) names.push('text');
  return [
    ...names.map(
      (name): Test =>
        (one) =>
          agrees(one, name),
    ),
    hasSameRow,
  ];
}

/** The only contender with a name that only the target had, such as its test id, wherever it is and however it looks. */
export function onlyOneWithItsName(
  contenders: Contender[],
  comparer: Comparer,
  target: RememberedTarget,
): Contender | undefined {
  const inItsRow = contenders.filter(
    (one) =>
      isInSameRow(target, one.described.description) &&
      one.respects.text === 1 &&
      (one.respects.kind ?? 0) >= LEAST_KIND,
  );
  const hadCopyInRow = lookAlikesOf(target).some(
    (one) => isInSameRow(target, one) && one.text === target.text && one.name === target.name,
  );
  if (inItsRow.length === 1 && !hadCopyInRow) return inItsRow[0];
  const lookAlikes = lookAlikesOf(target).map((one) => comparer.compare(target, one));
  for (const hasName of testsFor(target)) {
    if (lookAlikes.some(hasName)) continue;
    const named = contenders.filter(hasName);
    const [first] = named;
    if (!first || (first.respects.kind ?? 0) < LEAST_KIND) continue;
    if (named.every((other) => isNested(other.described, first.described))) return first;
  }
}
