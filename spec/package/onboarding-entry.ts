// What `footlight/onboarding` and the module tag fetch, from a package that has been installed as users install it.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readStatic, send } from '../../scripts/site/static-files.mjs';
import { asDocument } from '../support/server.js';
import { describe, expect, test } from '../support/test.js';
import { BUNDLERS } from './bundlers.js';
import { DRIVER_BYTES } from './lazy-entry.js';

const FILES = {
  'onboarding.json': { tours: [{ id: 'orders', tour: 'orders.json', route: '*/orders' }] },
  'orders.json': { steps: [{ target: 'h1', title: 'Orders' }] },
};

const APPS = {
  code: `import { createOnboarding } from 'footlight/onboarding';
    window.footlight = createOnboarding({ ...${JSON.stringify(FILES['onboarding.json'])}, user: { id: 7 } });`,
  file: `import { createOnboarding, loadOnboarding } from 'footlight/onboarding';
    loadOnboarding('onboarding.json').then((file) => (window.footlight = createOnboarding({ ...file, user: { id: 7 } })));`,
};

/** The most that each may load. esbuild splits it into many small files, which gzip badly. */
const RAILS = [
  ['code', 'Vite', DRIVER_BYTES],
  ['code', 'webpack', DRIVER_BYTES],
  ['file', 'Vite', 13_600],
  ['file', 'webpack', 13_300],
  ['file', 'esbuild', 15_600],
];

async function expectLightUntilDue({ visit, server }, folder, script, most) {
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
  expect(fetched.has('orders.json')).toBe(false);
  fetched.delete('onboarding.json');
  const bytes = [...fetched.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect.soft(bytes).toBeLessThan(most);
  await page.evaluate("history.pushState(null, '', 'orders')");
  await visitor.sees('Orders');
}

export function testOnboardingEntry(getApp) {
  describe('an onboarding loads little until a tour is due', { timeout: 90_000 }, () => {
    test.for(RAILS)(
      'from %s, built by %s: under %i bytes',
      async ([form, bundler, most], { visit, server }) => {
        const out = `onboarding-${form}-${bundler}`;
        await writeFile(join(getApp(), `${out}.js`), APPS[form]);
        await BUNDLERS[bundler](getApp(), `${out}.js`, out, { minify: true });
        const script = '<script type="module" src="main.js"></script>';
        await expectLightUntilDue({ visit, server }, join(getApp(), out), script, most);
      },
    );

    test('by the module tag', async ({ visit, server }) => {
      const script = '<script type="module" src="footlight.js" data-onboarding="onboarding.json"></script>';
      await expectLightUntilDue(
        { visit, server },
        join(getApp(), 'node_modules/footlight/dist/tag'),
        script,
        DRIVER_BYTES,
      );
    });
  });
}
