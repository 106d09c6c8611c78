// What `footlight/onboarding` and the module tag fetch, from a package that has been installed as users install it.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readStatic, send } from '../../scripts/site/static-files.mjs';
import { asDocument } from '../support/server.js';
import { describe, expect, test } from '../support/test.js';
import { BUNDLERS } from './bundlers.js';
import { DRIVER_BYTES } from './lazy-entry.js';

const APP = `import { createOnboarding, loadOnboarding } from 'footlight/onboarding';
  loadOnboarding('onboarding.json').then((options) => (window.footlight = createOnboarding({ ...options, user: { id: 7 } })));`;

const FILES = {
  'onboarding.json': { tours: [{ id: 'orders', tour: 'orders.json', route: '*/orders' }] },
  'orders.json': { steps: [{ target: 'h1', title: 'Orders' }] },
};

async function expectLightUntilDue({ visit, server }, folder, script) {
  const fetched = new Map();
  const url = server.mount(async (path, _request, response) => {
    if (!path) return send(response, { type: 'text/html', body: asDocument(`<h1>App</h1>${script}`) });
    const file = FILES[path]
      ? { type: 'application/json', body: JSON.stringify(FILES[path]) }
      : await readStatic(folder, `/${path}`);
    fetched.set(path, file.body);
    send(response, file);
  });
  const visitor = await visit(url);
  const { page } = visitor;
  await page.waitForLoadState('networkidle');
  expect(await page.evaluate("footlight.explain('orders')")).toMatchObject({ reason: 'route' });
  expect([fetched.delete('onboarding.json'), fetched.has('orders.json')]).toEqual([true, false]);
  const bytes = [...fetched.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect.soft(bytes).toBeLessThan(DRIVER_BYTES);
  await page.evaluate("history.pushState(null, '', 'orders')");
  await visitor.sees('Orders');
}

export function testOnboardingEntry(getApp) {
  describe('an onboarding is lighter than driver.js until a tour is due', { timeout: 90_000 }, () => {
    test.for(Object.keys(BUNDLERS))('built by %s', async (bundler, { visit, server }) => {
      const out = `onboarding-${bundler}`;
      await writeFile(join(getApp(), `${out}.js`), APP);
      await BUNDLERS[bundler](getApp(), `${out}.js`, out, { minify: true });
      const script = '<script type="module" src="main.js"></script>';
      await expectLightUntilDue({ visit, server }, join(getApp(), out), script);
    });

    test('by the module tag', async ({ visit, server }) => {
      const script = '<script type="module" src="footlight.js" data-onboarding="onboarding.json"></script>';
      await expectLightUntilDue({ visit, server }, join(getApp(), 'node_modules/footlight/dist/tag'), script);
    });
  });
}
