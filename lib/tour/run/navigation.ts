import { isAt, isHashAway, isRootRoute } from '../address.js';
import type { RunContext } from '../run-context.js';
import type { BrowserHistory } from './browser-history.js';

/** A page load gets this many ms. One that turns out to be a download gives no sign of its end. */
export const LOAD_TIME = 30_000;

/** The promise that `navigate` returns gets this many ms. */
const ROUTER_TIME = 10_000;

interface Way {
  /** None for a step that has only a `route`, which the person must reach by themselves. */
  address: URL | undefined;
  /** Whether the person is on the step's page by another sign than that address. Nothing if there is none. */
  isAlsoThere(): boolean | undefined;
  mayLeave(): boolean;
  history: BrowserHistory;
  /** Aborts when the step is left. */
  signal: AbortSignal;
}

/** The way to one step's page: by a new hash, by the app's router, or by a page load. */
export class Navigation {
  readonly #began = performance.now();
  /** Until this time, what was asked for may still be under way. None before it has been asked for. */
  #leavesUntil: number | undefined;
  /** The router has taken the address, whatever it has made of it. */
  #isTaken = false;
  #hasBeenThere = false;
  #hasInsisted = false;

  constructor(
    private readonly context: RunContext,
    private readonly way: Way,
  ) {}

  get address(): URL | undefined {
    return this.way.address;
  }

  /** Looks again. `away` means that nothing is under way that could still arrive. */
  check(): 'arrived' | 'loading' | 'away' {
    const { address, mayLeave } = this.way;
    if (this.#isThere()) {
      this.#hasBeenThere = true;
      return 'arrived';
    }
    if (!address) return 'away';
    if (this.#leavesUntil === undefined && mayLeave()) this.#leave(address);
    return performance.now() < (this.#leavesUntil ?? Infinity) ? 'loading' : 'away';
  }

  /** A router that boots late may undo the address. This asks for it once more, though never by a page load, which could loop. */
  insist(): void {
    const { address, history } = this.way;
    if (!address || !this.#hasBeenThere || this.#hasInsisted) return;
    if (this.#isThere() || history.hasPersonMovedSince(this.#began)) return;
    this.#hasInsisted = true;
    if (isHashAway(address)) this.#changeHash(address, 'replace');
    else this.#route(address);
  }

  #isThere(): boolean {
    const { address, isAlsoThere } = this.way;
    return address ? this.#isTaken || !!isAlsoThere() || isAt(address) : isAlsoThere() !== false;
  }

  async #leave(to: URL): Promise<void> {
    const { progress } = this.context;
    this.#leavesUntil = performance.now() + LOAD_TIME;
    progress.saved.sentAt = Date.now();
    await progress.save();
    if (this.way.signal.aborted) return;
    if (isHashAway(to)) this.#changeHash(to, 'assign');
    else if (!this.#route(to)) location.assign(to);
  }

  /** Every router follows the hash, as it must for a link. `navigate` is not asked: some want the hash, and some its path alone. */
  #changeHash(to: URL, how: 'assign' | 'replace'): void {
    this.way.history.noteOwnMove();
    location[how](new URL(to.hash, location.href));
    this.#leavesUntil = 0;
    this.#hasBeenThere = true;
    this.#isTaken = isRootRoute(to);
  }

  /** Returns whether the app has a router for this address. */
  #route(to: URL): boolean {
    const { options, guard } = this.context;
    const { navigate } = options;
    if (!navigate || to.origin !== location.origin) return false;
    const path = to.pathname + to.search + to.hash;
    this.#leavesUntil = performance.now() + ROUTER_TIME;
    Promise.allSettled([guard(() => navigate(path))]).then(() => this.#afterRouter(to, path));
    return true;
  }

  /** A hash router takes any path for a route of its own. One that has a hash already is another document's. */
  #afterRouter(to: URL, path: string): void {
    this.#leavesUntil = 0;
    const hashed = new URL(`#${path}`, location.href);
    if (this.way.signal.aborted || !location.hash || !isAt(hashed)) return;
    if (!to.hash) this.#isTaken = true;
    else {
      this.#leavesUntil = performance.now() + LOAD_TIME;
      location.replace(to);
    }
  }
}
