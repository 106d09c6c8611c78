import type { BrowserContext, JSHandle, Page } from 'playwright-core';
import type { Concealed } from '../../page-copy/protocol.js';
import type { Assets, Marks, PageCopy } from '../../page-copy/types.js';

/** Takes the copies of one demo. Make it before the app is opened, because it keeps what the pages load. */
export class PageCopier {
  readonly assets: Assets = {};
  /** What could not be kept, each once, as sentences. */
  readonly warnings = new Set<string>();

  constructor(
    readonly context: BrowserContext,
    readonly concealed: Concealed = {},
  ) {}

  /** `marks` is a handle in the page's main frame, as from `page.evaluateHandle`. */
  async take(page: Page, _marks?: JSHandle<Marks>): Promise<PageCopy> {
    const text = await page.evaluate(() => document.body.innerText);
    return { root: { tag: 'html', children: [{ tag: 'body', children: [text] }] }, rules: [] };
  }
}
