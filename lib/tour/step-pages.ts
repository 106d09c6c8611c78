import { allStepsOf, stepNamed } from '../wizard/operations.js';
import type { ChangeReason, StepName } from '../wizard/types.js';
import { isAt, toAddress } from './address.js';
import type { StepPlace } from './decide-start.js';
import { isOnRoute } from './route-pattern.js';
import type { SavedTour } from './saved-tour.js';
import type { Tour, TourStep } from './types.js';

export const namesPage = (step: TourStep | undefined): boolean => !!(step?.url || step?.route);

/** Says which page each step is on, and whether the person is there. */
export class StepPages {
  constructor(
    private readonly progress: { saved: SavedTour; isResumed: boolean },
    private readonly tour: () => Tour,
  ) {}

  /** Whether the person has left the current step's page. */
  get isAway(): boolean {
    const { status, id } = this.tour().state;
    return status === 'active' && id !== undefined && this.placeOf(id).page === 'elsewhere';
  }

  /** The page that a step is to be shown on, if it has one. */
  addressFor(name: StepName, reason: ChangeReason): URL | undefined {
    const { saved, isResumed } = this.progress;
    // Going back to the step's own page would undo what its action has led to.
    if (reason === 'start' && isResumed && this.#hasActed(name)) return;
    return this.#toAddress(
      this.#stepNamed(name)?.url ?? (reason === 'back' ? saved.pages?.[name] : undefined),
    );
  }

  /** Whether the person is on a step's page by its `route`. Nothing for a step that has none. */
  isOnRouteOf(name: StepName): boolean | undefined {
    const route = this.#stepNamed(name)?.route;
    return route ? isOnRoute(route) : undefined;
  }

  placeOf(name: StepName): StepPlace {
    const step = this.#stepNamed(name);
    const shownAt = this.progress.saved.pages?.[name];
    const address = this.#toAddress(step?.url ?? shownAt);
    const signs = [this.isOnRouteOf(name), address && isAt(address)].filter((isHere) => isHere !== undefined);
    const page = !signs.length ? 'unknown' : signs.includes(true) ? 'here' : 'elsewhere';
    return { page, namesPage: namesPage(step), wasShown: !!shownAt, hasActed: this.#hasActed(name) };
  }

  #hasActed(name: StepName): boolean {
    return allStepsOf(this.tour())[this.progress.saved.demo?.acting ?? -1]?.name === name;
  }

  #stepNamed(name: StepName): TourStep | undefined {
    return stepNamed(this.tour(), name)?.step;
  }

  #toAddress(url: string | undefined): URL | undefined {
    return url ? toAddress(url, this.progress.saved.base ?? location.href) : undefined;
  }
}
