import { compileSelector, matchesOf } from '../../format/selectors/compile.js';
import { type Contender, reasonsFor } from '../../repair/compare/contender.js';
import { Matcher } from '../../repair/matcher.js';
import { describePage } from '../../repair/read/describe.js';
import { holdStill } from '../../repair/read/hold-still.js';
import { joinShort } from '../../repair/read/outline.js';
import { takesFirst } from '../../repair/read/takes-first.js';
import type { Candidate, Described } from '../../repair/types.js';
import { loadAccessibility, selectorsFor } from '../../selectors/selectors-for.js';
import { findTarget } from '../../target/find/find.js';
import { isVisible } from '../../target/find/visible.js';
import type { Look, Sighting } from './protocol.js';
import { LOOK_INTERVAL, sleep } from './reach.js';

const SUMMARY_LENGTH = 40;
const MOST_CANDIDATES = 3;

function summaryOf({ description: { tag, name, title, text, icons } }: Described): string {
  const words = [name, title, text].find((one) => /\p{L}/u.test(one ?? '')) ?? (icons ? '' : text);
  if (words) return `<${tag}> "${joinShort([words], SUMMARY_LENGTH)}"`;
  return icons ? `<${tag}> with the icon ${icons}` : `<${tag}>`;
}

async function whenFound({ selectors, wait }: Look): Promise<Element | undefined> {
  const target = selectors.map(compileSelector);
  for (const deadline = performance.now() + wait; ; await sleep(LOOK_INTERVAL)) {
    const element = findTarget(target);
    if (element || performance.now() >= deadline) return element;
  }
}

/** Says whether a target is still what was remembered, and if not, what it has become. */
export async function look(request: Look): Promise<Sighting> {
  const { selectors, remembered, remembers, fixes, isOffCourse } = request;
  loadAccessibility();
  const element = await whenFound(request);
  const [match] = element ? [element] : selectors.flatMap((selector) => [...matchesOf(selector)]);
  const state = element ? 'found' : match ? 'hidden' : 'missing';
  if (!remembered && !(element && remembers)) return { state };

  const page = holdStill(describePage);
  const elements = new Map([...page].map(([one, described]) => [described, one]));
  const matcher = new Matcher([...page.values()]);
  // The page's root is not described, nor is a child that its shadow host does not show.
  const found = match && page.get(match);
  const isDifferent = !!found && !!remembered && matcher.isDifferent(remembered, found);
  const foundBy = selectors.filter(
    (selector) => !!element && findTarget(compileSelector(selector)) === element,
  );
  const now = element && found && remembers ? matcher.remember(found, foundBy.every(takesFirst)) : undefined;
  if (!remembered || (match && !isDifferent)) return { state, now, foundBy };

  const { contenders, doubt } = matcher.find(remembered, isOffCourse, found);
  const elementOf = ({ described }: Contender): Element => elements.get(described) as Element;
  const [best] = contenders;
  const isOutOfReach = !!best && !isVisible(elementOf(best));
  const candidates = contenders
    .slice(0, doubt ? MOST_CANDIDATES : 1)
    .filter((contender) => isVisible(elementOf(contender)))
    .map(
      (contender): Candidate => ({
        selectors: selectorsFor(elementOf(contender)),
        summary: summaryOf(contender.described),
        likeness: Math.round(contender.likeness * 100) / 100,
        reasons: reasonsFor(contender),
      }),
    )
    .filter((candidate) => candidate.selectors.length);
  const lastDoubt = doubt ?? (isOutOfReach ? 'hidden' : !candidates.length ? 'unlike' : undefined);
  return {
    state: element ? 'different' : state,
    ...(found && { summary: summaryOf(found) }),
    now: !lastDoubt && best && fixes ? matcher.remember(best.described) : now,
    foundBy,
    candidates,
    doubt: lastDoubt,
  };
}
