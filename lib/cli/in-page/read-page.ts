import { reasonsFor } from '../../repair/compare/contender.js';
import { Identities } from '../../repair/identity.js';
import { Matcher } from '../../repair/matcher.js';
import { describePage } from '../../repair/read/describe.js';
import { holdStill } from '../../repair/read/hold-still.js';
import { joinShort } from '../../repair/read/outline.js';
import type { Candidate, Described, Doubt, RememberedTarget } from '../../repair/types.js';
import { selectorsFor } from '../../selectors/selectors-for.js';
import { isVisible } from '../../target/find/visible.js';
import type { TargetQuestion } from './protocol.js';

const SUMMARY_LENGTH = 40;
const MOST_CANDIDATES = 3;

export function summaryOf({ description: { tag, name, title, text, icons } }: Described): string {
  const words = [name, title, text].find((one) => /\p{L}/u.test(one ?? '')) ?? (icons ? '' : text);
  if (words) return `<${tag}> "${joinShort([words], SUMMARY_LENGTH)}"`;
  return icons ? `<${tag}> with the icon ${icons}` : `<${tag}>`;
}

/** The page as it is now, read once. */
export class ReadPage {
  readonly described = holdStill(describePage);
  readonly matcher = new Matcher([...this.described.values()]);
  readonly identities = new Identities(this.described);
  readonly #elements = new Map([...this.described].map(([element, described]) => [described, element]));

  remember(element: Element, asksForFirst = false): RememberedTarget {
    return {
      ...this.matcher.remember(this.described.get(element) as Described, asksForFirst),
      ...this.identities.of(element),
    };
  }

  candidateFor(element: Element, remembered: RememberedTarget): Candidate {
    const contender = this.matcher.compare(remembered, this.described.get(element) as Described);
    return {
      selectors: selectorsFor(element),
      summary: summaryOf(contender.described),
      likeness: Math.round(contender.likeness * 100) / 100,
      reasons: reasonsFor(contender),
    };
  }

  /** What a target may have become, the likeliest first. `found` is what its selectors find instead. */
  search(
    remembered: RememberedTarget,
    { isActedOn, isOffCourse }: TargetQuestion,
    found: Element | undefined,
  ): { elements: Element[]; doubt: Doubt | undefined } {
    const verdict = this.matcher.find(remembered, isOffCourse, found && this.described.get(found));
    const likely = verdict.contenders.map(({ described }) => this.#elements.get(described) as Element);
    const [best] = likely;
    const doubt =
      verdict.doubt ??
      (!best ? 'unlike' : !isVisible(best) ? 'hidden' : undefined) ??
      (isActedOn ? this.identities.doubtAboutNew(best as Element, remembered) : undefined);
    if (!doubt) return { elements: likely.slice(0, 1), doubt };
    const fitting = this.identities.fitting(remembered).filter(isVisible);
    // Twins leave likeness in doubt, but only one has the remembered row.
    if (isActedOn && !isOffCourse && fitting.length === 1) return { elements: fitting, doubt: undefined };
    // The person may have meant the change, so what the selectors find is theirs to choose too.
    const listed = new Set([...fitting, ...(found ? [found] : []), ...likely]);
    return { elements: [...listed].filter(isVisible).slice(0, MOST_CANDIDATES), doubt };
  }
}
