import { withoutLostSteps } from '../../wizard/lost-steps.js';
import { allStepsOf } from '../../wizard/operations.js';
import { setAbsentSteps, stepNamed } from '../../wizard/run-operations.js';
import type { ChangeReason, StepName } from '../../wizard/types.js';
import { hasSamePath, isAt, isHashRoute, toAddress } from '../address.js';
import { namesPage } from '../names-page.js';
import type { FitRun, TourProgress } from '../progress.js';
import { isOnRoute } from '../route-pattern.js';
import type { Tour, TourStep } from '../types.js';
import { resumeHere, type StepPlace } from './resume-here.js';
import { baseToStore, pageToStore } from './stored-addresses.js';

/** Says which page each step is on, and whether the person is there. */
export class StepPages {
  constructor(
    private readonly tour: Tour,
    private readonly progress: TourProgress,
  ) {}

  /** Whether the person has left the current step's page. */
  get isAway(): boolean {
    const { status, id } = this.tour.state;
    return status === 'active' && id !== undefined && this.#placeOf(id).page === 'elsewhere';
  }

  /** The page that a step is to be shown on, if it has one. */
  addressFor(name: StepName, reason: ChangeReason): URL | undefined {
    // Going back to the step's own page would undo what its action has led to.
    if (reason === 'start' && this.progress.isResumed && this.#hasActed(name)) return;
    // On a page loaded for a step that is missing, the tour would begin anew and pass it forwards.
    if (reason === 'back' && this.isAbsent(name)) return;
    const url = this.#stepNamed(name)?.url;
    if (url || reason !== 'back') return this.#toAddress(url);
    const shownAt = this.#toAddress(this.#shownAt(name));
    // Under a hash router, a page with no hash was the root route.
    if (shownAt && !shownAt.hash && isHashRoute(location.hash) && hasSamePath(shownAt, location))
      shownAt.hash = location.hash.replace(/\/.*/s, '/');
    return shownAt;
  }

  /** Whether the person is on a step's page by its `route`, or where its `url` has led before. Nothing if it has neither. */
  isAlsoOn(name: StepName): boolean | undefined {
    const route = this.#stepNamed(name)?.route;
    const ledTo = this.#ledTo(name);
    return route ? isOnRoute(route) : ledTo && isAt(ledTo);
  }

  readonly fit: FitRun = (stored, data) => {
    const progress = withoutLostSteps(stored, (name) => !!this.#stepNamed(name));
    const all = allStepsOf(this.tour).map(({ name }) => name);
    return { progress, data, here: resumeHere(progress, all, (name) => this.#placeOf(name)) };
  };

  /** A step has been shown on this page, or was missing from it. */
  noteOutcome(name: StepName, isShown: boolean): void {
    const { visited, saved } = this.progress;
    visited.pages[name] = isShown ? location.href : undefined;
    delete saved.pages?.[name];
    saved.preparing = undefined;
    const absent = [...(saved.absent ?? []).filter((other) => other !== name), ...(isShown ? [] : [name])];
    saved.absent = absent.length ? absent : undefined;
    this.updateRecord();
    this.progress.save();
    this.updateCount();
  }

  /** Whether a step was missing in this run, on this page or another, and has not been shown since. */
  isAbsent(name: StepName): boolean {
    return !!this.progress.saved.absent?.includes(name);
  }

  /** Leaves those steps out of "2 of 3". */
  updateCount(): void {
    setAbsentSteps(this.tour, this.progress.saved.absent ?? []);
  }

  /** Leaves in the record those addresses that the steps need on another page, and no others. */
  updateRecord(): void {
    const { visited, saved, hasPages } = this.progress;
    const steps = allStepsOf(this.tour).map(({ name, step }) => ({ name, url: (step as TourStep).url }));
    visited.base = this.#base;
    saved.base = baseToStore(
      visited.base,
      steps.flatMap(({ url }) => url || []),
    );
    const pages = steps.flatMap(({ name, url }) => {
      const shownAt = this.#shownAt(name);
      // A step's own `url` says where it was, unless the router has made something else of it.
      const isNeeded = !url || this.#ledTo(name);
      return shownAt ? [[name, (isNeeded && shownAt !== true && pageToStore(shownAt)) || true]] : [];
    });
    saved.pages = hasPages ? Object.fromEntries(pages) : undefined;
  }

  /** The run has ended, however that came about. */
  clearRecord(): void {
    Object.assign(this.progress.saved, { base: undefined, pages: undefined, absent: undefined });
  }

  get #base(): string {
    return this.progress.visited.base ?? this.progress.saved.base ?? location.href;
  }

  /** Only a tour that names pages keeps its steps to the pages on which they were shown. */
  #shownAt(name: StepName): string | true | undefined {
    const { visited, saved, hasPages } = this.progress;
    return hasPages ? (visited.pages[name] ?? saved.pages?.[name]) : undefined;
  }

  /** The hash route on which a step was shown, where that is not its `url`. */
  #ledTo(name: StepName): URL | undefined {
    const { url, route } = this.#stepNamed(name) ?? {};
    const [address, shownAt] = [this.#toAddress(url), this.#toAddress(this.#shownAt(name))];
    if (route || !address || !shownAt?.hash || isAt(address, shownAt)) return;
    // The router may add another query next time.
    return new URL(shownAt.hash.replace(/\?.*/s, ''), shownAt);
  }

  #placeOf(name: StepName): StepPlace {
    const step = this.#stepNamed(name);
    const shownAt = this.#shownAt(name);
    const address = this.#toAddress(step?.url ?? shownAt);
    const signs = [this.isAlsoOn(name), address && isAt(address)].filter((isHere) => isHere !== undefined);
    const page = !signs.length ? 'unknown' : signs.includes(true) ? 'here' : 'elsewhere';
    return { page, namesPage: namesPage(step), wasShown: !!shownAt, hasActed: this.#hasActed(name) };
  }

  #hasActed(name: StepName): boolean {
    return allStepsOf(this.tour)[this.progress.saved.demo?.acting ?? -1]?.name === name;
  }

  #stepNamed(name: StepName): TourStep | undefined {
    return stepNamed(this.tour, name)?.step;
  }

  #toAddress(url: string | boolean | undefined): URL | undefined {
    if (!url || url === true) return;
    const address = toAddress(url, this.#base);
    // A bare route is in this document, whatever the app has done to its query since the run began.
    return address && isHashRoute(url) && hasSamePath(address, location)
      ? toAddress(url, location.href)
      : address;
  }
}
