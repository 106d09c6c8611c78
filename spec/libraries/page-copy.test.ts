import { fileURLToPath } from 'node:url';
import { expect, serveFiles, test } from '../page-copy/copying.js';
import { bundleApp } from './bundle.js';

const viewport = { width: 1280, height: 720 };
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="css">
  <style>#app:has(#select) { display: flex; gap: 40px; padding: 60px; align-items: start }</style>
  <div id="app"></div><script src="js"></script>`;

async function serveApp(server, name) {
  const { script, style } = await bundleApp(fileURLToPath(new URL(`apps/${name}`, import.meta.url)));
  const files = { '': ['text/html', PAGE], js: ['text/javascript', script], css: ['text/css', style] };
  return serveFiles(server, files).url;
}

/** Polled, because the app may still be moving between the screenshot and the copy. */
async function expectAlike({ compare, copier }, message) {
  await expect.poll(async () => (await compare()).likeness, { message }).toBeGreaterThan(0.998);
  expect([...copier.warnings]).toEqual([]);
}

test('copies of react-admin look like it, and twenty come to far less than 2 MB', async ({
  server,
  open,
}) => {
  const app = await open(await serveApp(server, 'react-admin.jsx'), { viewport });
  const { page, copier } = app;
  const moves = [
    () => page.locator('tbody input').first().check(),
    () => page.locator('.RaCreateButton-root').press('Enter'),
    () => page.fill('[name=customer]', 'Harbour Cycles'),
    () => page.getByRole('combobox').click(),
    () => page.getByRole('option').last().click(),
  ];
  const copies = [];
  for (const [index, move] of moves.entries()) {
    await move();
    await expectAlike(app, `after move ${index}`);
    for (let times = 0; times < 4; times++) copies.push(await copier.take(page));
  }
  expect(JSON.stringify([copies, copier.assets]).length).toBeLessThan(500_000);
});

test('a copy of todomvc looks like it', async ({ server, open }) => {
  const app = await open(`${server.origin}/node_modules/todomvc/examples/backbone/index.html`, { viewport });
  for (const todo of ['Buy milk', 'Call the bank']) {
    await app.page.fill('#new-todo', todo);
    await app.page.keyboard.press('Enter');
  }
  await app.page.locator('.toggle').first().check();
  await expectAlike(app);
});

test.for([
  ['ant-design.jsx', '#date'],
  ['bootstrap.js', '#dialog'],
  ['element-plus.js', '#select'],
  ['ionic.js', '#dialog'],
  ['mui.jsx', '#drawer'],
  ['radix.jsx', '#select'],
])('a copy of %s looks like it with %s open', async ([name, widget], { server, open }) => {
  const app = await open(await serveApp(server, name), { viewport });
  await app.page.click(widget);
  await app.page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  await expectAlike(app);
});
