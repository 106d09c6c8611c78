// Gives each recorded step its page, and tells a page that the app went to from one that the author opened.
import { slugOf } from '../../format/recorder/imported-steps.js';
import { checksumOf } from '../../shared/checksum.js';
import { pageOfNewStep, routeOf, type StepPage } from '../new-step.js';
import { addressOfPage } from '../step-status.js';

const withoutQueries = (address: string): string => address.replace(/\?[^#]*/g, '');

/** The address bar sends no referrer, and Reload and Back have a type of their own. */
function wasLoadedByApp(): boolean {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return load?.type === 'navigate' && !!document.referrer;
}

function slugIn(segment: string): string {
  try {
    return slugOf(decodeURIComponent(segment));
  } catch {
    return slugOf(segment);
  }
}

export class Pages {
  /** The author has come here by the browser's own buttons, or by its address bar. */
  #wasOpened = !wasLoadedByApp();

  constructor(
    private readonly base: string,
    signal: AbortSignal,
  ) {
    const onNavigate = (event: Event): void => {
      const { navigationType, userInitiated, sourceElement } = event as NavigateEvent;
      if (navigationType === 'traverse' || (userInitiated && sourceElement === null)) this.#wasOpened = true;
    };
    globalThis.navigation?.addEventListener('navigate', onNavigate, { signal });
  }

  /** Stands for this page in the stored work, where an address could give a secret away. */
  get mark(): string {
    return checksumOf(withoutQueries(addressOfPage(this.base)));
  }

  /** Whether the last step has left the author where they are. */
  get isFollowed(): boolean {
    return !this.#wasOpened;
  }

  noteStep(): void {
    this.#wasOpened = false;
  }

  /**
   * A page that the app went to may be that of a record just made, named by an id, by a query or by what was `typed`.
   * Such a page is waited for and never gone to.
   */
  pageOfStep(isFollowed: boolean, typed: readonly string[]): StepPage {
    if (!isFollowed) return pageOfNewStep(this.base);
    const url = addressOfPage(this.base);
    const slugs = typed.map(slugOf).filter(Boolean);
    const isNamedByTyping = (segment: string): boolean =>
      slugs.some((slug) => [slugIn(segment), slugIn(segment).replace(/-[a-z\d]+$/, '')].includes(slug));
    const path = routeOf(url) ?? withoutQueries(url).replace(/^https?:\/\/[^/]*/, '');
    const route = path.replace(/(?<=\/)[^/#]+/g, (segment) => (isNamedByTyping(segment) ? ':id' : segment));
    return url.replace(/^https?:\/\/[^/]*/, '') === route ? { url } : { route };
  }
}
