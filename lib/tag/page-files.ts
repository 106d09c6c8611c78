// All the files that a page's tags name make one onboarding, so that their tours take turns.
import { createOnboarding, type OnboardingOptions } from '../onboarding/index.js';
import type { StandIn } from './stand-in.js';

const whenParsed = (): Promise<unknown> | false =>
  document.readyState === 'loading' &&
  new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));

const joined = (one: OnboardingOptions, other: OnboardingOptions): OnboardingOptions => ({
  ...other,
  ...one,
  tours: [...(one.tours ?? []), ...(other.tours ?? [])],
  hints: [...(one.hints ?? []), ...(other.hints ?? [])],
});

function report(error: unknown): OnboardingOptions {
  console.error((error as Error).message.replace(/^(Footlight: )?/, 'Footlight: '));
  return {};
}

export class PageFiles {
  readonly #standIn: StandIn;
  readonly #addresses = new Set<string>();
  /** The files that are on their way, or wait for the others. */
  readonly #arriving: Promise<OnboardingOptions>[] = [];
  #options: OnboardingOptions | undefined;

  constructor(standIn: StandIn) {
    this.#standIn = standIn;
  }

  /** Adds the options that `load` gives, unless a tag has named that file before. */
  add(address: string, load: (address: string) => Promise<OnboardingOptions>): void {
    if (this.#addresses.has(address)) return;
    this.#addresses.add(address);
    if (this.#arriving.push(load(address).catch(report)) === 1) this.#open();
  }

  /** A run that is under way goes ahead of any other, so this waits for every file. */
  async #open(): Promise<void> {
    await whenParsed();
    let options = this.#options ?? {};
    for (const arrival of this.#arriving) options = joined(options, await arrival);
    this.#arriving.length = 0;
    try {
      this.#use(options);
    } catch (error) {
      report(error);
      // What the app has asked of it is still answered.
      if (!this.#options) this.#use({});
    }
  }

  #use(options: OnboardingOptions): void {
    this.#standIn.standFor((user) => createOnboarding({ ...options, user }));
    this.#options = options;
  }
}
