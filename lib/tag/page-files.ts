// All the files that a page's tags name make one onboarding, so that their tours take turns.
import { checkOptions, createOnboarding } from '../onboarding/onboarding.js';
import type { OnboardingOptions } from '../onboarding/types.js';
import type { StandIn } from './stand-in.js';

/** @throws if the two do not go together, as when they have an id in common. */
function joined(one: OnboardingOptions, other: OnboardingOptions): OnboardingOptions {
  const tours = [...(one.tours ?? []), ...(other.tours ?? [])];
  const hints = [...(one.hints ?? []), ...(other.hints ?? [])];
  const both = { ...other, ...one, tours, hints };
  checkOptions(both);
  return both;
}

const report = (error: Error): void => console.error(error.message.replace(/^(Footlight: )?/, 'Footlight: '));

export class PageFiles {
  readonly #standIn: StandIn;
  readonly #addresses = new Set<string>();
  /** The files that are on their way, or wait for the others. */
  readonly #arriving: Promise<OnboardingOptions | undefined>[] = [];
  #options: OnboardingOptions = {};

  constructor(standIn: StandIn) {
    this.#standIn = standIn;
  }

  /** Adds the options that `load` gives, unless a tag has named that file before. */
  add(address: string, load: (address: string) => Promise<OnboardingOptions>): void {
    if (this.#addresses.has(address)) return;
    this.#addresses.add(address);
    if (this.#arriving.push(load(address).catch((error) => void report(error))) === 1) this.#open();
  }

  /** A run that is under way goes ahead of any other, so this waits for every file. */
  async #open(): Promise<void> {
    for (const arrival of this.#arriving) {
      try {
        this.#options = joined(this.#options, (await arrival) ?? {});
      } catch (error) {
        report(error as Error);
      }
    }
    this.#arriving.length = 0;
    this.#standIn.standFor((user) => createOnboarding({ ...this.#options, user }));
  }
}
