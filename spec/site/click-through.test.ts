import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { vi } from 'vitest';
import { recordClickThrough } from '../../scripts/site/click-through.mjs';
import { scratchFolder } from '../support/scratch.js';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';
import { serveSite } from './serve-site.js';

const site = serveSite();

test('the landing page has a demo that the build has recorded', async ({ visit }) => {
  const { page } = await visit(site.url);
  await page.locator('.click-through iframe').scrollIntoViewIfNeeded();
  const demo = page.frameLocator('.click-through iframe');
  for (const title of ['Add a task', 'Give it a name']) {
    await demo.locator('[part~="title"]', { hasText: title }).waitFor();
    await demo.locator('[part~="label"] [part~="next"]').click();
  }
  await demo.locator('[part~="title"]', { hasText: 'There it is' }).waitFor();
  expect(await demo.frameLocator('iframe:not([inert])').locator('body').textContent()).toContain(
    'Publish a demo',
  );
});

test('with no browser, the build goes on and the page says why there is no demo', async () => {
  const folder = await scratchFolder();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const env = { ...process.env, FOOTLIGHT_BROWSER: join(folder, 'no-chrome') };
  await recordClickThrough(folder, join(root, 'dist/cli/main.js'), env);
  const [[warning]] = warn.mock.calls;
  warn.mockRestore();
  expect(warning).toMatch(/not recorded.*no-chrome/s);
  expect(await readFile(join(folder, 'demo.html'), 'utf8')).toMatch(/was not recorded.*no-chrome/s);
});
