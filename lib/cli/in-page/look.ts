import { compileSelector, matchesOf } from '../../format/selectors/compile.js';
import { takesFirst } from '../../repair/read/takes-first.js';
import type { RememberedTarget } from '../../repair/types.js';
import { loadAccessibility } from '../../selectors/selectors-for.js';
import { findTarget } from '../../target/find/find.js';
import type { Replacement, TargetAnswer, TargetQuestion } from './protocol.js';
import { LOOK_INTERVAL, sleep } from './reach.js';
import { ReadPage, summaryOf } from './read-page.js';

const find = (selectors: string[]): Element | undefined => findTarget(selectors.map(compileSelector));

export function findSame(selectors: string[], others: string[]): boolean {
  const element = find(selectors);
  return !!element && element === find(others);
}

async function whenFound({ selectors, wait }: TargetQuestion): Promise<Element | undefined> {
  const target = selectors.map(compileSelector);
  for (const deadline = performance.now() + wait; ; await sleep(LOOK_INTERVAL)) {
    const element = findTarget(target);
    if (element || performance.now() >= deadline) return element;
  }
}

/** Says whether a target is still what was remembered, and if not, what it has become. */
export async function look(question: TargetQuestion): Promise<TargetAnswer> {
  const { selectors, remembered: record, remembers, fixes, accepted, isActedOn } = question;
  loadAccessibility();
  const element = await whenFound(question);
  const [match] = element ? [element] : selectors.flatMap((selector) => [...matchesOf(selector)]);
  const state = element ? 'found' : match ? 'hidden' : 'missing';
  const foundBy = selectors.filter((selector) => !!element && find([selector]) === element);
  if (!record && !(element && remembers)) return { state, foundBy };

  const page = new ReadPage();
  const remembered = record && page.matcher.unmask(record);
  // The page's root is not described, nor is a child that its shadow host does not show.
  const found = match && page.described.get(match);
  const now = element && found && remembers ? page.remember(element, foundBy.every(takesFirst)) : undefined;
  if (!remembered || (match && !found)) return { state, now, foundBy };
  const isUnlike = !!found && page.matcher.isDifferent(remembered, found);
  const change = element && isActedOn ? page.identities.doubtAboutFound(element, remembered) : undefined;
  if (match && !isUnlike && !change) return { state, now, foundBy };

  const searched = page.search(remembered, question, match);
  const listed = searched.elements
    .map((one) => ({ element: one, candidate: page.candidateFor(one, remembered) }))
    .filter(({ candidate }) => candidate.selectors.length);
  const doubt = searched.doubt ? (change ?? searched.doubt) : listed.length ? undefined : 'unlike';

  function choose(): Replacement | undefined {
    const chosen = !doubt
      ? listed[0]?.element
      : typeof accepted === 'number'
        ? listed[accepted - 1]?.element
        : accepted && find(accepted);
    if (!chosen || !page.described.has(chosen)) return;
    return {
      candidate:
        listed.find((one) => one.element === chosen)?.candidate ??
        page.candidateFor(chosen, remembered as RememberedTarget),
      now: page.remember(chosen),
      isAccepted: !!doubt,
      isFound: chosen === element,
    };
  }

  return {
    state: element ? 'changed' : state,
    summary: found && summaryOf(found),
    now,
    foundBy,
    candidates: listed.map(({ candidate }) => candidate),
    doubt,
    replacement: fixes ? choose() : undefined,
  };
}
