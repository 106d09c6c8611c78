import { test as base, expect } from 'vitest';
import { toBeNear } from './boxes.js';
import { launchBrowser } from './browser.js';
import { startServer } from './server.js';
import { Visitor } from './visitor.js';

export { describe, expect } from 'vitest';

expect.extend({ toBeNear });

// Drawing motion without a GPU is most of a test's time. A test about motion asks for it; MOTION=1 turns it on in all.
const reducedMotion = process.env.MOTION ? 'no-preference' : 'reduce';

const perWorker = (open) => [
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
  async ({}, use) => {
    const resource = await open();
    await use(resource);
    await resource.close();
  },
  { scope: 'worker' },
];

/**
 * A browser test: `test('…', async ({ visit }) => { const visitor = await visit('boxes.html'); … })`.
 * `visit` takes a file of spec/pages/, a /node_modules/ path, an address, or HTML; then response `headers`
 * for that HTML, and Playwright's context options. An uncaught error in the page fails the test.
 */
export const test = base.extend({
  browser: perWorker(launchBrowser),
  server: perWorker(startServer),
  visit: async ({ browser, server }, use) => {
    const visitors = [];
    await use(async (where, { headers, ...options } = {}) => {
      const context = await browser.newContext({
        viewport: { width: 1000, height: 700 },
        reducedMotion,
        ...options,
      });
      context.setDefaultTimeout(15_000);
      await context.addInitScript('window.notes = []');
      const visitor = new Visitor(await context.newPage());
      visitors.push(visitor);
      const url = where.includes('<') ? server.host(where, headers) : new URL(where, server.origin).href;
      const response = await visitor.page.goto(url);
      if (!response.ok()) throw new Error(`There is no page at ${where}`);
      return visitor;
    });
    await Promise.all(visitors.map(({ page }) => page.context().close()));
    const uncaught = visitors.flatMap((visitor) => visitor.takeErrors());
    expect(uncaught, 'uncaught errors in the page').toEqual([]);
  },
});
