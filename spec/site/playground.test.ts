import { expect, test } from '../support/test.js';
import { violations } from './audit.js';
import { framedAppOf, serveSite } from './serve-site.js';

const site = serveSite();

async function openPlayground(visit) {
  const { page } = await visit(site.at('playground/index.html'), { viewport: { width: 1280, height: 720 } });
  const app = framedAppOf(page);
  await app.title('Your first step').waitFor();
  const field = page.getByLabel('tour.json');
  const button = (name) => page.getByRole('button', { name });
  return { page, app, field, button, write: (...steps) => field.fill(JSON.stringify({ steps })) };
}

test('a fault is marked where it is, and stops a run until it is mended', async ({ visit }) => {
  const { page, app, field, button } = await openPlayground(visit);
  await field.fill('{ "steps": [\n  { "title": "<b>Mine</b>",\n    "hitTest": "solid" }\n] }');
  expect(await page.locator('.faulty').allTextContents()).toEqual(['    "hitTest": "solid" }']);
  expect(await page.locator('.at-fault').allTextContents()).toEqual(['"solid"']);
  expect(await button('Run tour').isDisabled()).toBe(true);
  expect(await violations({ page })).toEqual([]);

  await button(/^3:16 steps\[0\]\.hitTest/).click();
  for (const _ of '"solid"') await page.keyboard.press('Delete');
  await page.keyboard.type('"defer"');
  await page.getByText('No faults').waitFor();
  await button('Run tour').click();
  await app.title('<b>Mine</b>').waitFor();
  await page.keyboard.press('Escape');
  await app.locator('footlight-tour').waitFor({ state: 'detached' });
});

test('the coloured copy lies exactly under the text, wrapped lines too', async ({ visit }) => {
  const { page, field } = await openPlayground(visit);
  await field.fill(`{ "steps": [{ "body": "${'a long text '.repeat(20)}",\n\n"title": "Here" }] }`);
  const { x, y, height } = await page.locator('#lines').getByText('"Here"').boundingBox();
  await page.mouse.click(x + 1, y + height / 2);
  expect(await field.evaluate(({ value, selectionStart }) => value.slice(selectionStart))).toBe(
    '"Here" }] }',
  );
});

test('a demo acts on the app, and the next run has a fresh one', async ({ visit }) => {
  const { app, button, write } = await openPlayground(visit);
  await write({ target: '#search', title: 'Find', dwell: 0, actions: [{ do: 'type', text: 'offline' }] });
  await button('Play as demo').click();
  await app.locator('#search output', { hasText: '2 found' }).waitFor();
  await app.locator('footlight-tour').waitFor({ state: 'detached' });
  await button('Run tour').click();
  await app.title('Find').waitFor();
  expect(await app.locator('#search input').inputValue()).toBe('');
});

test('a missing target is reported, and the text is kept until Reset', async ({ visit }) => {
  const { page, field, button, write } = await openPlayground(visit);
  await write({ target: '#nowhere', title: 'Lost', wait: 0 });
  await button('Run tour').click();
  await page.getByText('Step 1: the app has no such target.').waitFor();
  await page.reload();
  expect(await field.inputValue()).toContain('#nowhere');
  await button('Reset').click();
  expect(await field.inputValue()).toContain('Your first step');
});
