import { hearStartClicks } from '../dom/start-clicks.js';
import { pathToText } from '../format/path-text.js';
import { createEmitter } from '../shared/emitter.js';
import { quote, quoteAll, usageError } from '../shared/errors.js';
import { isAlike } from '../shared/objects.js';
import { nameOf } from '../shared/users.js';
import { checkOnboarding, isId } from './check.js';
import { Session } from './session.js';
import type { Onboarding, OnboardingEvent, OnboardingOptions, OnboardingState, TourEntry } from './types.js';

const NO_TOURS: OnboardingState = { tours: [] };

export function checkOptions(options: OnboardingOptions): void {
  const faults = checkOnboarding(options).map(
    ({ path, message }) => `\n  ${pathToText(path) || 'options'}: ${message}`,
  );
  if (faults.length) throw usageError(`createOnboarding cannot use its options:${faults.join('')}`);
}

const isUser = (user: OnboardingOptions['user']): boolean =>
  user === undefined || user === null || isId(user.id);

const notUser = (): Error => usageError('a user must be an object with an "id", or null for nobody.');

/**
 * Shows each user the tours, hints and checklist that are due. It begins by itself, and on a server does nothing.
 * @throws for options that are wrong, with every fault and its place.
 */
export function createOnboarding(options: OnboardingOptions): Onboarding {
  checkOptions(options);
  if (!isUser(options.user)) throw notUser();
  const { tours = [] } = options;
  const life = new AbortController();
  const emitter = createEmitter<{ event: OnboardingEvent; state: OnboardingState }>();
  let state = NO_TOURS;
  let hasNamedUser = !!options.user;

  function publish(next: OnboardingState): void {
    if (isAlike(state, next)) return;
    state = next;
    emitter.emit('state', state);
  }

  const openSession = (user: OnboardingOptions['user'], tracked: Iterable<string> = []): Session =>
    new Session(options, user, new Set(tracked), { publish, emit: (event) => emitter.emit('event', event) });

  function entryOf(id: string): TourEntry {
    const entry = tours.find((tour) => tour.id === id);
    if (entry) return entry;
    throw usageError(`there is no tour ${quote(id)}. The tours are ${quoteAll(tours.map(({ id }) => id))}.`);
  }

  let session = openSession(options.user);

  const onboarding: Onboarding = {
    get state() {
      return state;
    },
    identify(given) {
      if (life.signal.aborted) return;
      // Whoever was meant, it may not be the last user any more.
      const user = (isUser(given) && given) || null;
      const last = session;
      if (user ? nameOf(user.id) === last.name : last.user === null) last.setFields(user);
      else {
        // An app may tell of an event before it has learnt who is signed in.
        session = openSession(user, hasNamedUser ? [] : last.tracked);
        hasNamedUser ||= !!user;
        last.end();
        publish(NO_TOURS);
      }
      if (!isUser(given)) throw notUser();
    },
    track: (name) => session.track(name),
    start: async (id, asked = {}) => session.start(entryOf(id), asked),
    async explain(id) {
      const asked = session;
      const verdict = await asked.explain(entryOf(id));
      return asked === session ? verdict : onboarding.explain(id);
    },
    subscribe: (listener) => emitter.on('state', listener),
    on(name, listener) {
      if (name !== 'event') throw usageError(`an onboarding has no ${quote(name)}. Listen to "event".`);
      return emitter.on(name, listener);
    },
    reset: async (id) => session.reset(id === undefined ? undefined : entryOf(id)),
    destroy() {
      life.abort();
      emitter.clear();
      session.end();
      state = NO_TOURS;
    },
  };
  if (globalThis.document)
    hearStartClicks(new Set(tours.map(({ id }) => id)), (id) => onboarding.start(id), life.signal);
  return onboarding;
}
