import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';

/** A request that takes more ms than this may be a long poll, and is not waited for. */
const LONGEST_REQUEST = 3000;

const LOOK_INTERVAL = 20;

/** These stay open, or show nothing. */
const ENDLESS = /^(eventsource|websocket|media|ping|other)$/;

/** Knows what a page is still waiting for. */
export class OpenRequests {
  readonly #begunAt = new Map<Request, number>();

  constructor(page: Page) {
    page.on('request', (request) => {
      if (!ENDLESS.test(request.resourceType())) this.#begunAt.set(request, performance.now());
    });
    page.on('requestfinished', (request) => this.#begunAt.delete(request));
    page.on('requestfailed', (request) => this.#begunAt.delete(request));
  }

  /** Waits for those that are open now. Returns whether there were any. */
  async wait(): Promise<boolean> {
    const isAwaited = (request: Request): boolean =>
      performance.now() - (this.#begunAt.get(request) ?? -Infinity) < LONGEST_REQUEST;
    const open = [...this.#begunAt.keys()].filter(isAwaited);
    while (open.some(isAwaited)) await sleep(LOOK_INTERVAL);
    return open.length > 0;
  }
}
