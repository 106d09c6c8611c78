// The getting-started page's app, and the two recipes that test it.
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../lib/cli/browser/find-browser.js';
import { withWorkFolder } from '../../scripts/build/work-folder.mjs';
import { expect, test } from '../cli/command.js';
import { sampleIn } from '../docs/samples.js';
import { expectOnlyLit } from '../support/usable.js';
import { serveApp } from './support.js';

const html = sampleIn('docs/getting-started.md', 'Make a page', 'html');
const script = sampleIn('docs/getting-started.md', 'Write a tour', 'js');

test('the first tour plays as described, and only once unless asked for', async ({ visit, server }) => {
  const visitor = await visit(await serveApp(server, html, script));
  const { page } = visitor;
  await visitor.sees('Welcome');
  await visitor.press('Next');
  await visitor.sees('Search');
  await expectOnlyLit(visitor, '#search');
  await visitor.click('#search');
  await visitor.sees('Try it');
  await visitor.click('#new');
  await visitor.seesNoTour();
  expect(await page.locator('#orders li').count()).toBe(1);

  await page.reload();
  await visitor.settled();
  expect(await page.locator('footlight-tour').count()).toBe(0);
  await visitor.click('#help');
  await visitor.sees('Welcome');
  expect([...visitor.consoleErrors, ...visitor.warnings]).toEqual([]);
});

test('the recipe for a browser test passes on that app', { timeout: 120_000 }, async ({ server }) => {
  const env = {
    ...process.env,
    APP_URL: await serveApp(server, html, script),
    CHROME_PATH: findBrowser({ headless: true }) ?? chromium.executablePath(),
  };
  const { stdout } = await withWorkFolder(async (cwd) => {
    await writeFile(
      join(cwd, 'tour.test.mjs'),
      sampleIn('docs/recipes.md', 'Test a tour in a browser', 'js'),
    );
    return promisify(execFile)(process.execPath, ['--test', 'tour.test.mjs'], { cwd, env });
  });
  expect(stdout).toMatch(/pass 1\b/);
});

test('the recipe for footlight check prints what the manual shows', async ({ shell, server }) => {
  const sample = (language) => sampleIn('docs/recipes.md', 'Test a tour with `footlight check`', language);
  const result = await shell.runTour('check', sample('json'), await serveApp(server, html, script));
  expect(result).toEqual({ status: 0, stdout: sample('text'), stderr: '' });
});
