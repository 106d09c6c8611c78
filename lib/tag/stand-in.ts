import type { Onboarding, OnboardingState, User } from '../onboarding/types.js';
import type { Cleanup } from '../shared/types.js';

const NOTHING_YET: OnboardingState = { tours: [] };

type Call<Result = unknown> = (real: Onboarding) => Result;

/** An onboarding that can be used before its files have arrived, and that stays the same when a later tag adds one. */
export class StandIn {
  readonly onboarding: Onboarding;
  /** The last user to have been named. */
  user: User | null | undefined;
  #real: Onboarding | undefined;
  #isDestroyed = false;
  /** What has been asked of it while there was no real one. */
  readonly #waiting: Call[] = [];
  /** What the user has tracked. */
  readonly #tracked = new Set<string>();
  /** How each listener is added to a real one, and how it is taken off again. */
  readonly #listeners = new Map<Call<Cleanup>, Cleanup | undefined>();

  constructor() {
    const currentState = (): OnboardingState => this.#real?.state ?? NOTHING_YET;
    this.onboarding = {
      get state() {
        return currentState();
      },
      identify: (user) => {
        this.#tell((real) => real.identify(user));
        if (this.user && `${this.user.id}` !== `${user?.id}`) this.#tracked.clear();
        this.user = user;
      },
      track: (name) => {
        this.#tell((real) => real.track(name));
        this.#tracked.add(name);
      },
      start: (id, options) => this.#ask((real) => real.start(id, options)),
      explain: (id) => this.#ask((real) => real.explain(id)),
      reset: (id) => this.#ask((real) => real.reset(id)),
      subscribe: (listener) => this.#listen((real) => real.subscribe(listener)),
      on: (name, listener) => this.#listen((real) => real.on(name, listener)),
      destroy: () => {
        this.#tell((real) => real.destroy());
        this.#isDestroyed = true;
      },
    };
  }

  /** Stands for the onboarding that `create` makes from now on. */
  standFor(create: (user: User | null | undefined) => Onboarding): void {
    const earlier = this.#real;
    if (earlier && this.#isDestroyed) return;
    const real = create(earlier && this.user);
    earlier?.destroy();
    this.#real = real;
    for (const add of this.#listeners.keys()) this.#listeners.set(add, add(real));
    if (earlier) for (const name of this.#tracked) real.track(name);
    // All are made in one task, so no tour begins for a user who has been replaced meanwhile.
    for (const call of this.#waiting.splice(0)) this.#ask(call).catch(console.error);
  }

  #tell(call: Call): void {
    if (this.#real) call(this.#real);
    else this.#waiting.push(call);
  }

  #ask<Result>(call: Call<Result>): Promise<Awaited<Result>> {
    const attempt = async (real: Onboarding): Promise<Awaited<Result>> => await call(real);
    return new Promise((resolve) => this.#tell((real) => resolve(attempt(real))));
  }

  #listen(add: Call<Cleanup>): Cleanup {
    this.#listeners.set(add, this.#real && add(this.#real));
    return () => {
      this.#listeners.get(add)?.();
      this.#listeners.delete(add);
    };
  }
}
