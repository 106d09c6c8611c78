import { createOnboarding } from '../onboarding/onboarding.js';
import type { Onboarding, OnboardingEvent, OnboardingOptions, OnboardingState } from '../onboarding/types.js';
import { createEmitter } from '../shared/emitter.js';
import { isAlike } from '../shared/objects.js';

export const NO_STATE: OnboardingState = { tours: [] };

/** Keeps the onboarding behind a handle that is the same for the component's life, and there before its options are. */
export class OnboardingOwner {
  readonly #emitter = createEmitter<{ event: OnboardingEvent; state: OnboardingState }>();
  #current: Onboarding | undefined;
  #options: OnboardingOptions | undefined;
  /** The calls that were made before there were options. */
  readonly #early: ((onboarding: Onboarding) => void)[] = [];
  #isDestroyed = false;
  readonly handle: Onboarding;

  constructor() {
    const stateNow = (): OnboardingState => this.#current?.state ?? NO_STATE;
    this.handle = {
      get state() {
        return stateNow();
      },
      identify: (user) => this.#tell((onboarding) => onboarding.identify(user)),
      track: (name) => this.#tell((onboarding) => onboarding.track(name)),
      start: (id, asked) => this.#ask((onboarding) => onboarding.start(id, asked)),
      explain: (id) => this.#ask((onboarding) => onboarding.explain(id)),
      reset: (id) => this.#ask((onboarding) => onboarding.reset(id)),
      subscribe: (listener) => this.#emitter.on('state', listener),
      on: (name, listener) => this.#emitter.on(name, listener),
      destroy: () => {
        this.#isDestroyed = true;
        this.#current?.destroy();
      },
    };
  }

  /** Takes the options of each render. */
  accept(given: OnboardingOptions | null | undefined): void {
    if (!given || this.#isDestroyed) return;
    // In a component, a `user` that is `undefined` is one who is still being fetched.
    const options = 'user' in given ? { ...given, user: given.user ?? null } : given;
    const last = this.#options;
    this.#options = options;
    if (!this.#current || !isAlike(last?.locale, options.locale)) this.#open(options);
    else if (!isAlike(last?.user, options.user)) this.#current.identify(options.user ?? null);
  }

  /** Fast Refresh calls `accept` again after it. */
  close(): void {
    this.#current?.destroy();
    this.#current = undefined;
  }

  #open(options: OnboardingOptions): void {
    const navigate = (path: string): unknown => this.#options?.navigate?.(path);
    this.close();
    const onboarding = createOnboarding({ ...options, ...(options.navigate && { navigate }) });
    this.#current = onboarding;
    onboarding.on('event', (event) => this.#emitter.emit('event', event));
    // React takes no update from inside the effect that changes the user.
    onboarding.subscribe(() => queueMicrotask(() => this.#emitter.emit('state', this.handle.state)));
    for (const call of this.#early.splice(0)) call(onboarding);
  }

  #tell(call: (onboarding: Onboarding) => void): void {
    if (this.#current) call(this.#current);
    else this.#early.push(call);
  }

  #ask<Answer>(call: (onboarding: Onboarding) => Promise<Answer>): Promise<Answer> {
    return new Promise((resolve) => this.#tell((onboarding) => resolve(call(onboarding))));
  }
}
