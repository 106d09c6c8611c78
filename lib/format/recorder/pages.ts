import { takeOutSecrets } from '../../shared/address-secrets.js';
import { isWebAddress } from '../schema/address.js';
import type { Context } from './convert.js';
import type { ImportedSteps } from './imported-steps.js';
import type { RecordedStep } from './recording.js';

const MOST_NAMED = 10;

const toUrl = (address = ''): URL | undefined =>
  /^https?:\/\//i.test(address) && isWebAddress(address) ? new URL(address) : undefined;

/**
 * Notes each change of page. Only an address that the person opened is kept: one that the app went to may
 * name a thing that was just made, such as an order, and is different each time.
 */
export class Pages {
  /** The app has gone to another page by itself. */
  hasFollowed = false;
  /** The first site. Its addresses are written as paths, so that the tour plays on any host. */
  #home: string | undefined;
  /** Where the app has gone, while the person is still there. */
  #followedTo: string | undefined;

  constructor(
    private readonly imported: ImportedSteps,
    private readonly secrets: Set<string>,
  ) {}

  /** The app has gone to this address by itself. */
  follow(address: string | undefined): void {
    const url = toUrl(address);
    this.#home ??= url?.origin;
    this.#followedTo = url?.href;
    this.hasFollowed = true;
    this.imported.arrive();
  }

  /** The person has opened an address. After a redirect, `loaded` has the page that the next step is really on. */
  open(
    step: RecordedStep,
    loaded: Pick<RecordedStep, 'url'> & { title?: string | undefined },
    warn: Context['warn'],
  ): void {
    const address = toUrl(loaded.url || step.url);
    if (!address) {
      warn('its address was left out: only http(s) addresses are followed.');
      this.imported.arrive();
      return;
    }
    if (address.href === this.#followedTo) {
      warn('left out: it reloads the page that the app went to.');
      return;
    }
    this.#followedTo = undefined;
    this.#home ??= address.origin;
    if (address.pathname !== toUrl(step.url)?.pathname) {
      warn('it was redirected, so the tour opens the address at which it ended, every time.');
    }
    const { clean, removed } = takeOutSecrets(address.href, this.secrets);
    const url = new URL(clean);
    if (removed.length) {
      warn(`a password or token was taken out of its address: ${removed.slice(0, MOST_NAMED).join(', ')}.`);
    }
    // A path that starts with two slashes would name a host.
    const isPath = url.origin === this.#home && !url.pathname.startsWith('//');
    // A page with no title of its own has its address for one.
    const isTitleUnsafe = removed.length && /[/=@]/.test(loaded.title ?? '');
    this.imported.arrive(
      isPath ? url.href.slice(url.origin.length) : url.href,
      isTitleUnsafe ? undefined : loaded.title,
    );
  }
}
