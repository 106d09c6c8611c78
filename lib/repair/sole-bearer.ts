// The chances were learnt from targets that had lost their selectors, and so they undervalue a name that has lasted.
import { agrees, type Contender } from './contender.js';
import type { Comparer, Comparison, Respect } from './likeness.js';
import { lookAlikesOf } from './look-alikes.js';
import { isNested } from './nesting.js';
import { isControl, isField } from './sense.js';
import type { RememberedTarget } from './types.js';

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
  // A button's words may well be on another button, but a page seldom asks for one thing twice.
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

/** The only thing on the page that has a name which only the target had, wherever it is and however it looks. */
export function soleBearerAmong(
  contenders: Contender[],
  comparer: Comparer,
  target: RememberedTarget,
): Contender | undefined {
  const lookAlikes = lookAlikesOf(target).map((one) => comparer.compare(target, one));
  for (const hasName of testsFor(target)) {
    if (lookAlikes.some(hasName)) continue;
    const bearers = contenders.filter(hasName);
    const [first] = bearers;
    if (!first || (first.respects.kind ?? 0) < LEAST_KIND) continue;
    if (bearers.every((other) => isNested(other.described, first.described))) return first;
  }
}
