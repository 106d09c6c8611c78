// format-1/ holds a tour file with every option of the first release, and what that release made of it and stored.
import { readFileSync } from 'node:fs';
import { parseTour } from '../../lib/format/index.js';
import { expect, test } from '../support/test.js';
import { PAGE } from './page.js';

const read = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url), 'utf8');

/** Opens the page at the address where the samples were made, with one of them in its storage. */
async function withStored(visit, sample, source) {
  const visitor = await visit('boxes.html');
  const { page } = visitor;
  await page.route('https://app.example/**', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<!doctype html>${PAGE}` }),
  );
  await page.goto('https://app.example/');
  await page.addScriptTag({ path: 'dist/footlight.global-full.js' });
  await page.evaluate(
    (items) => void Object.assign(localStorage, items),
    JSON.parse(read('progress.json'))[sample],
  );
  await page.evaluate(
    `window.options = Footlight.parseTour(${JSON.stringify(read('tour.json'))}); window.tour = ${source}; 0`,
  );
  return visitor;
}

test('the tour file gives every option that it gave then', () => {
  const options = parseTour(read('tour.json'), { locale: 'de' });
  const plain = JSON.stringify(options, (_, value) => (typeof value === 'function' ? 'a function' : value));
  expect(JSON.parse(plain)).toMatchObject(JSON.parse(read('tour.parsed.json')));
});

test('a tour that was under way goes on with its step, subset, history and data', async ({ visit }) => {
  const visitor = await withStored(visit, 'tour under way', 'Footlight.createTour({ ...options, data: {} })');
  expect(await visitor.call('resume')).toBe(true);
  await visitor.sees('Second');
  expect(await visitor.part('progress').textContent()).toBe('3/3');
  expect(await visitor.page.evaluate('tour.state.data')).toEqual({ plan: 'pro', seats: [1, 2] });
  await visitor.press('Previous');
  await visitor.sees('First');
  await visitor.press('Previous');
  expect(await visitor.part('body').textContent()).toBe('*Not* <b>markup</b>');
});

test('a tour that was dismissed is not offered again', async ({ visit }) => {
  const visitor = await withStored(visit, 'tour dismissed', 'Footlight.createTour(options)');
  expect(await visitor.call('start', { once: true })).toBe(false);
});

test('a demo that was playing plays on, and repeats no action', async ({ visit }) => {
  const visitor = await withStored(visit, 'demo under way', 'Footlight.createDemo(options)');
  await visitor.page.evaluate("one.insertAdjacentHTML('afterend', '<b id=go>Go</b>'), tour.resume()");
  await expect.poll(async () => (await visitor.state()).status).toBe('completed');
  // These are the double click's.
  expect(await visitor.notes()).toEqual(['two', 'two']);
  expect(await visitor.page.evaluate('[field.value, list.value]')).toEqual(['Tea', 'b']);
});

test('a wizard goes on with its place, marks and data', async ({ visit }) => {
  const steps = "[{ id: 'a' }, { id: 'b', optional: true }, { id: 'c' }]";
  const source = `Footlight.createWizard({ steps: ${steps}, plugins: [Footlight.persist({ key: 'sign-up', version: 2 })] })`;
  const visitor = await withStored(visit, 'wizard under way', source);
  await visitor.call('start');
  const state = await visitor.page.evaluate(
    '[tour.state.data, ...tour.state.steps.map(({ status }) => status)]',
  );
  expect(state).toEqual([{ name: 'Ada' }, 'done', 'skipped', 'current']);
});
