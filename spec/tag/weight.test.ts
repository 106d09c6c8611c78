// Every figure is what a browser has asked the server for, gzipped.
import { DRIVER_BYTES } from '../package/lazy-entry.js';
import { expect, test } from '../support/test.js';
import { filesFetched, reasonFor, scriptBytes, serveSite, tag, tourOf } from './support.js';

const FILES = {
  'onboarding.json': {
    version: 1,
    tours: [
      { id: 'welcome', title: { en: 'Welcome', de: 'Willkommen' }, tour: 'welcome.json' },
      { id: 'orders', tour: 'orders.json', route: '/orders/:id', after: ['welcome'] },
      { id: 'news', tour: 'news.json', target: '#news', audience: { signedUp: { $lt: '2026-12-01' } } },
    ],
  },
  'welcome.json': { id: 'welcome', ...tourOf('One') },
};

/** Runs in the page before all else, and notes each callback of a timer or a frame. */
function noteCallbacks() {
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback']) {
    const schedule = window[name];
    window[name] = (callback, ...rest) =>
      schedule((...given) => notes.push(name) && callback(...given), ...rest);
  }
}

test.for([
  ['data-onboarding', 95_000, DRIVER_BYTES, 'onboarding.json'],
  // It also needs the code that tells whether this is the page of the first step.
  ['data-tour', 96_000, 14_000, 'welcome.json'],
])(
  'by %s, a plain tour costs under %i bytes, and then a visit costs under %i bytes',
  async ([attribute, mostToPlay, mostAtRest, file], { visit, server }) => {
    const head = `<script>(${noteCallbacks})()</script>${tag(`${attribute}="${file}" data-user='{"id":7}'`)}`;
    const site = await serveSite(server, head, FILES);
    const visitor = await visit(site.app);
    const { page } = visitor;
    await visitor.sees('One');
    await visitor.press('Done');
    await visitor.seesNoTour();
    expect.soft(scriptBytes(site)).toBeLessThan(mostToPlay);
    const drawing = site.fetched.filter(
      ({ body }) => body.includes('footlight-tour') && body.includes('attachShadow'),
    );
    expect(drawing.map(({ body }) => body.split('\n')[0])).toEqual(['//# allFunctionsCalledOnLoad']);

    site.fetched.length = 0;
    await page.reload({ waitUntil: 'networkidle' });
    expect(await reasonFor(visitor, 'welcome')).toBe('seen');
    await page.evaluate('notes.length = 0');
    // That nothing happens can only be seen by waiting.
    await page.waitForTimeout(1500);
    expect([await visitor.notes(), filesFetched(site)]).toEqual([[], [file]]);
    expect(scriptBytes(site)).toBeGreaterThan(0);
    expect(scriptBytes(site)).toBeLessThan(mostAtRest);
  },
);
