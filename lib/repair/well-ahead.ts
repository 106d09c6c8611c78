// The best element must be well ahead in two ways: more like the target than any other element is, and more like the
// target than like any of the look-alikes that stood beside the target before.
import type { Contender } from './contender.js';
import type { Comparer } from './likeness.js';
import { GAP, LEAD, MOST_LOOK_ALIKES } from './limits.js';
import { MASK } from './redact.js';
import { inReadingOrder, isFarCloser } from './shapes.js';
import type { Description, Doubt, RememberedTarget } from './types.js';

export interface Field {
  best: Contender;
  /** The next likeliest elements. */
  others: Contender[];
  /** Those of them that are good enough in themselves. */
  fitting: Contender[];
}

const isAhead = (gap: number, lead: number): boolean => gap >= GAP || (gap > 0 && lead >= LEAD);

const descriptionOf = ({ described }: Contender): Description => described.description;

/** Twins that only their places tell apart are known if all are still there, in the same order. */
function keepTheirOrder(
  target: Description,
  best: Description,
  twins: Description[],
  rivals: Description[],
): boolean {
  // There may have been more of them, or a number that is not remembered may have told them apart.
  if (twins.length !== rivals.length || twins.length === MOST_LOOK_ALIKES) return false;
  if (`${target.text}${target.beside}${target.around}`.includes(MASK)) return false;
  return (
    [target, ...twins].sort(inReadingOrder).indexOf(target) ===
    [best, ...rivals].sort(inReadingOrder).indexOf(best)
  );
}

/** Nothing, if the best is well ahead. */
export function doubtAmong(comparer: Comparer, target: RememberedTarget, field: Field): Doubt | undefined {
  const { likeness } = field.best;
  const best = descriptionOf(field.best);
  const likenessOf = (old: Description, now: Description): number => comparer.compare(old, now).likeness;
  const rivals = field.fitting
    .filter((other) => !isAhead(likeness - other.likeness, comparer.lead(target, best, descriptionOf(other))))
    .map(descriptionOf);
  const twins = (target.lookAlikes ?? [])
    .map((differences): Description => ({ ...target, ...differences }))
    .filter((twin) => !isAhead(likeness - likenessOf(twin, best), comparer.lead(best, target, twin)));

  // A look-alike that is plainly some other element now has no claim on this one.
  const isElsewhere = (twin: Description): boolean =>
    (isFarCloser(best, target, twin) && comparer.lead(best, target, twin) >= 0) ||
    field.others.some((other) => likenessOf(twin, descriptionOf(other)) - likenessOf(twin, best) >= GAP);
  if (!rivals.length && twins.every(isElsewhere)) return;
  if (twins.some((twin) => comparer.lead(best, twin, target) >= LEAD)) return 'look-alike';

  // If words told the target from a twin, as a name does a row, the best must still have some of them.
  const lacksOwnWords = (twin: Description): boolean =>
    comparer.lead(target, target, twin) >= LEAD && comparer.lead(best, target, twin) <= 0;
  if (!twins.some(lacksOwnWords) && keepTheirOrder(target, best, twins, rivals)) return;
  return rivals.length ? 'tied' : 'look-alike';
}
