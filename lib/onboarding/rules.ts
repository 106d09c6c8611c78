// Whether a tour is due. Nothing here reads the page, a clock or a storage.
import { quote, quoteAll, usageError } from '../shared/errors.js';
import { guard, isThenable } from '../shared/guard.js';
import { isOnRoute } from '../tour/route-pattern.js';
import { unmetBy } from './audience.js';
import { periodOf } from './dates.js';
import type { Reason, Rules, TourEntry, User, Verdict } from './types.js';

/** What a user has done with a tour, at its entry's revision. */
export interface Past {
  outcome?: 'completed' | 'dismissed' | undefined;
  snoozedUntil?: number | undefined;
  isUnderWay?: boolean | undefined;
  /** The storage has failed, so the rest may be out of date. */
  isUnreadable?: boolean | undefined;
}

export interface Facts {
  /** `null` is nobody. With none, progress is the browser's. */
  user: User | null | undefined;
  page: URL | Location;
  now: number;
  /** By the tour's id. */
  past: ReadonlyMap<string, Past>;
  tracked: ReadonlySet<string>;
  /** Whether an entry's `target` is in sight. It is asked only if the rules before that one hold. */
  inSight(entry: TourEntry): boolean;
  /** The tours that could not be shown on this page. */
  failed: ReadonlySet<string>;
  /** The tour that is on screen in this tab. */
  showing: string | undefined;
  /** Why nothing may start by itself now, as a sentence. */
  pause: string | undefined;
  /** Hears what an `audience` function throws. */
  report(thrown: unknown): void;
}

/** The key of a function that says whether this is a tour's page. The module tag gives one, since a step's `url` is no `route`. */
export const IS_ITS_PAGE = Symbol();

const no = (reason: Reason, message: string): Verdict => ({ due: false, reason, message });

function letsIn(audience: (user: Partial<User>) => unknown, user: Partial<User>): boolean {
  const answer = audience(user);
  // A promise would let everybody in.
  if (isThenable(answer)) throw usageError('an "audience" function must answer at once, not with a promise.');
  return !!answer;
}

/** The rules that say whether this user may see something at all, on any page. */
export function judgeAccess(rules: Rules, { user, now, report }: Facts): Verdict | undefined {
  const { audience } = rules;
  const [from, until] = periodOf(rules);
  if (now < from) return no('dates', `It is shown from ${rules.from}.`);
  if (now >= until) return no('dates', `It was shown until ${rules.until}.`);
  if (typeof audience === 'function')
    return guard(() => letsIn(audience, user ?? {}), report)
      ? undefined
      : no('audience', 'Its audience function does not let this user in.');
  const unmet = audience && unmetBy(user ?? {}, audience);
  if (unmet === undefined) return undefined;
  const who = user ? 'This user does not meet' : 'No user has been named, and it needs';
  return no('audience', `${who} ${JSON.stringify({ [unmet]: audience?.[unmet] })}.`);
}

/** The rules that say whether this is the place and the moment. */
export function judgeMoment(rules: Rules, facts: Facts, lacksTarget?: () => boolean): Verdict | undefined {
  const { after = [], route, event } = rules;
  const { page } = facts;
  const awaited = after.filter((id) => !facts.past.get(id)?.outcome);
  if (awaited.length) return no('after', `The user has yet to finish or dismiss ${quoteAll(awaited)}.`);
  if (route && !isOnRoute(route, page))
    return no('route', `It is for ${quote(route)}, and the page is ${quote(page.pathname + page.hash)}.`);
  if ((rules as { [IS_ITS_PAGE]?: () => boolean })[IS_ITS_PAGE]?.() === false)
    return no('route', 'Its first step is on another page.');
  if (lacksTarget?.()) return no('target', 'Its target is not in sight.');
  if (event && !facts.tracked.has(event)) return no('event', `It waits for track(${quote(event)}).`);
  return undefined;
}

/** The first of an entry's own rules that fails. A run that is under way has met those of the moment already. */
function judgeAlone(entry: TourEntry, facts: Facts): Verdict | undefined {
  const { id, auto, target } = entry;
  const { outcome, snoozedUntil = 0, isUnderWay } = facts.past.get(id) ?? {};
  if (facts.user === null) return no('user', 'Nobody is signed in.');
  if (isUnderWay) return judgeAccess(entry, facts);
  if (outcome) return no('seen', `The user has ${outcome} it.`);
  if (facts.now < snoozedUntil)
    return no(
      'snoozed',
      `The user has put it off until ${new Date(snoozedUntil).toJSON() ?? 'further notice'}.`,
    );
  if (auto === false) return no('auto', 'It starts only when it is asked for.');
  return judgeAccess(entry, facts) ?? judgeMoment(entry, facts, () => !!target && !facts.inSight(entry));
}

/** The verdict on each tour, by its id. At most one is due. */
export function judge(tours: readonly TourEntry[], facts: Facts): Map<string, Verdict> {
  const { past, failed, showing, pause } = facts;
  const refusals = new Map(tours.map((entry) => [entry.id, judgeAlone(entry, facts)]));
  const ready = tours
    .map(({ id }) => id)
    .filter((id) => !refusals.get(id) && !failed.has(id) && !past.get(id)?.isUnreadable);
  const first = ready.find((id) => past.get(id)?.isUnderWay) ?? ready[0];

  function verdictOn(id: string): Verdict {
    if (id === showing) return { due: true, message: 'It is on screen.' };
    const refusal = refusals.get(id);
    if (refusal) return refusal;
    if (past.get(id)?.isUnreadable)
      return no('waiting', 'The storage has not said whether it has been seen.');
    if (failed.has(id)) return no('waiting', 'It could not be shown on this page, and waits for another.');
    if (showing !== undefined) return no('waiting', `${quote(showing)} is on screen.`);
    if (pause) return no('waiting', pause);
    return id === first ? { due: true, message: 'It is due.' } : no('waiting', `${quote(first)} goes first.`);
  }
  return new Map(tours.map(({ id }) => [id, verdictOn(id)]));
}
