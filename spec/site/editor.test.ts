import { readFile } from 'node:fs/promises';
import { Author } from '../editor/support.js';
import { expect, test } from '../support/test.js';
import { framedAppOf, serveSite } from './serve-site.js';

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

const STARTER = ['What is left', 'Find any task', 'Add your own'];

async function openSiteEditor(visit) {
  const visitor = await visit(site.at('editor/index.html'), {
    viewport: { width: 1280, height: 720 },
  });
  await visitor.sees('What is left');
  return new Author(visitor);
}

async function openFile(author, buffer) {
  const [chooser] = await Promise.all([author.page.waitForEvent('filechooser'), author.press('Open')]);
  await chooser.setFiles({ name: 'mine.json', mimeType: 'application/json', buffer });
}

test('a saved tour is there after a reload, and one press plays it in the playground', async ({ visit }) => {
  const author = await openSiteEditor(visit);
  const { page } = author;
  await author.add('#sections a[href="#tasks"]', 'Your tasks');
  const [download] = await Promise.all([page.waitForEvent('download'), author.press('Save')]);
  expect(await readFile(await download.path(), 'utf8')).not.toContain('/editor/');
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await expect.poll(author.names).toEqual(STARTER.toSpliced(1, 0, 'Your tasks'));

  await author.field('Title').fill('Not saved yet');
  await page.setViewportSize({ width: 800, height: 600 });
  await page.getByRole('button', { name: 'Play in the playground' }).click();
  const app = framedAppOf(page);
  await app.title('Not saved yet').waitFor();
  expect((await app.title('Not saved yet').boundingBox()).y, 'it is in sight').toBeLessThan(600);
  await app.press('Next');
  await app.title('Your tasks').waitFor();
  expect(await page.locator('#report').textContent()).toBe('No faults');
});

test('Open and New lose no work, and a faulty file gets its faults', async ({ visit }) => {
  const author = await openSiteEditor(visit);
  await author.field('Title').fill('Mine');
  await openFile(author, Buffer.from('{ "steps": [\n{ "titel": "x" }] }'));
  await author.panel.getByText(/mine.json was not opened.*line 2/s).waitFor();
  expect(await author.names()).toEqual(STARTER.with(0, 'Mine'));

  const fromNotepad = '\uFEFF// Ours\r\n{ "id": "other", "steps": [{ "title": "Grüße" },] }\r\n';
  await openFile(author, Buffer.from(fromNotepad, 'utf16le'));
  await expect.poll(author.names).toEqual(['Grüße']);
  await author.press('New');
  await expect.poll(author.names).toEqual([]);
  await author.page.reload();
  await author.press('Open the other');
  await expect.poll(author.names).toEqual(STARTER.with(0, 'Mine'));
});
