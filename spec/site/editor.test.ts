import { readFile } from 'node:fs/promises';
import { Author } from '../editor/support.js';
import { expect, test } from '../support/test.js';
import { serveSite } from './serve-site.js';

const site = serveSite();

test("a visitor adds a step to the sample app's tour, and downloads it", async ({ visit }) => {
  const visitor = await visit(site.at('editor/index.html'), { viewport: { width: 1280, height: 720 } });
  const author = new Author(visitor);
  await visitor.sees('What is left');
  await author.add('#sections a[href="#tasks"]', 'Your tasks');
  const [download] = await Promise.all([visitor.page.waitForEvent('download'), author.press('Save')]);
  const { steps } = JSON.parse(await readFile(await download.path(), 'utf8'));
  expect([download.suggestedFilename(), steps.length, steps[1].title]).toEqual([
    'tour.json',
    4,
    'Your tasks',
  ]);
});
