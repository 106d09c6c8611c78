import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { DOES_NOT_FIT, Failure, reasonOf } from '../failure.js';
import type { Agent, LinkedWindow } from '../in-page/protocol.js';

/** The ms after which a page that does not arrive, or runs no script, is given up. */
export const PATIENCE: number = Number(process.env.FOOTLIGHT_PATIENCE) || 30_000;

/** A page that reloads more often than this during one call is not going to settle. */
const MOST_RELOADS = 5;

const PULSE_INTERVAL = 1000;

/** Nothing more can be learned from the page. The message says why. */
export class PageLost extends Failure {
  override readonly status = DOES_NOT_FIT;
}

/** Settles as `work` does, unless the page freezes first. */
export async function unlessFrozen<Result>(page: Page, work: Promise<Result>): Promise<Result> {
  const ending = new AbortController();
  const { signal } = ending;
  async function takePulse(): Promise<never> {
    for (;;) {
      await sleep(PULSE_INTERVAL, undefined, { signal });
      // A refusal, as during a page load, is a sign of life too.
      const answer = page.evaluate('true').catch(() => true);
      // An answer ends the wait for it, or timers and their listeners would pile up.
      const answered = new AbortController();
      const silence = sleep(PATIENCE, false, { signal: answered.signal, ref: false });
      const isAlive = await Promise.race([answer, silence]);
      answered.abort();
      if (!isAlive) throw new PageLost('the page stopped responding');
    }
  }
  try {
    return await Promise.race([work, takePulse()]);
  } finally {
    ending.abort();
  }
}

/** Calls into the page. If it loads another meanwhile, the call is made again there, unless `isOver` says not to. */
export async function call<Result>(
  page: Page,
  ask: () => Promise<Result>,
  isOver = () => false,
): Promise<Result | undefined> {
  for (let reloads = 0; ; reloads++) {
    try {
      return await unlessFrozen(page, page.waitForLoadState('domcontentloaded').then(ask));
    } catch (thrown) {
      const reason = reasonOf(thrown);
      if (/crashed/i.test(reason)) throw new PageLost('the page crashed');
      if (!/context was destroyed|navigat/i.test(reason)) throw thrown;
      if (isOver()) return;
      if (reloads === MOST_RELOADS) throw new PageLost('the page keeps reloading');
    }
  }
}

/** Calls a function of the engine in the page. It fails if the page loads another meanwhile. */
export const askOnce = <Name extends keyof Agent>(
  page: Page,
  name: Name,
  ...given: Parameters<Agent[Name]>
): Promise<Awaited<ReturnType<Agent[Name]>>> =>
  page.evaluate(
    ([called, args]) => Reflect.apply((window as LinkedWindow).__footlightAgent[called], undefined, args),
    [name, given] as [keyof Agent, unknown[]],
  );

/** The same, but it follows the page to the one that it loads. */
export const ask: typeof askOnce = async (page, name, ...given) =>
  (await call(page, () => askOnce(page, name, ...given))) as never;
