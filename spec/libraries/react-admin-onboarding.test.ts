import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { beforeAll } from 'vitest';
import { readStatic, send } from '../../scripts/site/static-files.mjs';
import { sendPage } from '../cli/apps.js';
import { expect, test } from '../cli/command.js';
import { openTab, untilStorageIsShared } from '../onboarding/tabs.js';
import { bundle } from '../recipes/support.js';

const inApps = (path) => fileURLToPath(new URL(`apps/${path}`, import.meta.url));

let script;
beforeAll(async () => {
  const entryPoints = [inApps('react-admin-onboarded.jsx')];
  // Footlight's hook must find the app's copy of React.
  const alias = { react: inApps('../node_modules/react'), 'react-dom': inApps('../node_modules/react-dom') };
  script = await bundle({ entryPoints, alias, format: 'esm', jsx: 'automatic', minify: true });
}, 120_000);

/** Serves the shop, and notes which tour files it asks for. */
function serveShop(server) {
  const fetched = [];
  const url = server.mount(async (path, _request, response) => {
    if (path === '')
      return sendPage(response, '<div id="app"></div><script type="module" src="js"></script>');
    if (path === 'js') return send(response, { type: 'text/javascript; charset=utf-8', body: script });
    if (path === 'saved') return response.end();
    fetched.push(path);
    send(response, await readStatic(inApps('react-admin'), `/${path}`));
  });
  return { url, fetched };
}

async function signIn({ page }, account) {
  await page.fill('[name=username]', account);
  await page.fill('[name=password]', 'any');
  await page.keyboard.press('Enter');
  await page.locator('#help').waitFor();
}

async function signOut({ page }) {
  await page.click('.RaUserMenu-userButton');
  await page.click('.logout');
  await page.locator('[name=username]').waitFor();
}

async function openShop({ visit, server }, account, query = '') {
  const shop = serveShop(server);
  const visitor = await visit(shop.url + query, { viewport: { width: 1200, height: 760 } });
  await signIn(visitor, account);
  return Object.assign(visitor, shop);
}

async function finishWelcome(visitor) {
  await visitor.sees('Welcome');
  for (const name of ['Next', 'Next', 'Done']) await visitor.press(name);
}

const hint = ({ page }, title) => page.getByRole('button', { name: `Hint: ${title}` });
const ticked = ({ page }) => page.locator('footlight-checklist [part=progress]').textContent();
const goTo = ({ page }, name) => page.getByRole('menuitem', { name, exact: true }).click();

/** Goes to the suppliers. Their tour is behind the welcome in the file, so it shows only if the welcome is not due. */
async function expectNoWelcome(visitor) {
  await goTo(visitor, 'Suppliers');
  await visitor.sees('Who supplies you');
}

async function helpMenuOf({ page }) {
  await page.click('#help');
  const items = page.locator('.MuiMenu-list:visible [role=menuitem]');
  await items.first().waitFor();
  return items;
}

test('the shop needs under ten lines of its own', async () => {
  const source = await readFile(inApps('react-admin/onboarding.jsx'), 'utf8');
  const lines = source.split('\n').filter((line) => line && !/^(import |\/\/)/.test(line));
  expect(lines.length).toBeLessThan(10);
});

test('two admins at one computer are each welcomed once, and the older one gets the news', async ({
  visit,
  server,
}) => {
  const visitor = await openShop({ visit, server }, 'founder');
  await finishWelcome(visitor);
  await visitor.sees('New: express shipping');
  await visitor.press('Done');
  await signOut(visitor);

  await signIn(visitor, 'manager');
  await finishWelcome(visitor);
  expect(await (await helpMenuOf(visitor)).allTextContents()).toEqual(['Welcome tour', 'About suppliers']);
  await visitor.key('Escape');
  await visitor.page.reload();
  await expectNoWelcome(visitor);
  await visitor.key('Escape');
  await signOut(visitor);

  await signIn(visitor, 'founder');
  await goTo(visitor, 'Orders');
  await expectNoWelcome(visitor);
});

test('signing out in the middle of a step leaves nothing on screen, and keeps the place', async ({
  visit,
  server,
}) => {
  const visitor = await openShop({ visit, server }, 'manager');
  await visitor.sees('Welcome');
  for (const name of ['Next', 'Next']) await visitor.press(name);
  await signOut(visitor);
  await expect
    .poll(() => visitor.page.locator('footlight-tour, footlight-hint, footlight-checklist').count())
    .toBe(0);

  await signIn(visitor, 'clerk');
  await expectNoWelcome(visitor);
  await visitor.key('Escape');
  await signOut(visitor);
  await signIn(visitor, 'manager');
  await visitor.sees('Your account');
});

test('a reload goes on with the step, and a second tab does not welcome again', async ({ visit, server }) => {
  const visitor = await openShop({ visit, server }, 'manager');
  await visitor.sees('Welcome');
  await visitor.press('Next');
  await visitor.page.reload();
  await visitor.sees('Your shop');

  const tab = await openTab(visitor, `${server.origin}/boxes.html`);
  await visitor.page.bringToFront();
  for (const name of ['Next', 'Done']) await visitor.press(name);
  await untilStorageIsShared(visitor, tab);
  await tab.page.bringToFront();
  await tab.page.goto(visitor.url);
  await expectNoWelcome(tab);
  for (const name of ['Next', 'Done']) await tab.press(name);
  await untilStorageIsShared(visitor, tab);

  await visitor.page.bringToFront();
  await expect.poll(() => ticked(visitor)).toBe('1 of 2');
  await goTo(visitor, 'Suppliers');
  await visitor.page.getByText('Kestrel Metalworks').waitFor();
  await hint(visitor, 'Tours').click();
  await visitor.sees('Tours');
  expect(
    visitor.fetched.filter((path) => path === 'tours/suppliers.json'),
    'only the second tab asks',
  ).toHaveLength(1);
});

test("a page's tour is fetched at the first visit, and it and a new order tick the checklist", async ({
  visit,
  server,
}) => {
  const visitor = await openShop({ visit, server }, 'clerk');
  const { page } = visitor;
  expect(await ticked(visitor)).toBe('0 of 2');
  expect(visitor.fetched).toEqual(['tours/onboarding.json']);

  await goTo(visitor, 'Suppliers');
  await visitor.sees('Who supplies you');
  expect(await visitor.isLit('.RaDataTable-table')).toBe(true);
  for (const name of ['Next', 'Done']) await visitor.press(name);
  await expect.poll(() => ticked(visitor)).toBe('1 of 2');
  await page.reload();
  expect(await ticked(visitor)).toBe('1 of 2');

  await goTo(visitor, 'Orders');
  await page.click('.RaCreateButton-root');
  await page.fill('[name=item]', 'Oak shelf');
  await page.click('#save');
  await expect.poll(() => ticked(visitor)).toBe('2 of 2');

  await signOut(visitor);
  await signIn(visitor, 'manager');
  await finishWelcome(visitor);
  expect(await ticked(visitor)).toBe('0 of 2');
  expect(visitor.warnings).toEqual([]);
});

test('a hint that was read stays away, and the help menu plays a tour from another page', async ({
  visit,
  server,
}) => {
  const visitor = await openShop({ visit, server }, 'clerk');
  await hint(visitor, 'Export').click();
  await visitor.sees('Export');
  await visitor.press('Got it');
  await visitor.page.reload();
  await visitor.page.getByText('Walnut desk').waitFor();
  await hint(visitor, 'Tours').waitFor();
  expect(await hint(visitor, 'Export').count()).toBe(0);

  const items = await helpMenuOf(visitor);
  expect(await items.allTextContents()).toEqual(['About suppliers']);
  await items.click();
  await visitor.sees('Who supplies you');
  expect(visitor.page.url()).toMatch(/#\/suppliers/);
  await visitor.key('ArrowRight');
  await visitor.sees('Sort them');
});

test('the tours, hints, checklist and help menu speak German, and follow the app to English', async ({
  visit,
  server,
}) => {
  const visitor = await openShop({ visit, server }, 'manager', '?lang=de');
  const { page } = visitor;
  await visitor.sees('Willkommen');
  for (const name of ['Weiter', 'Weiter', 'Fertig']) await visitor.press(name);
  await page.getByText('Bestellung anlegen').waitFor();
  expect(await ticked(visitor)).toBe('0 von 2');
  await page.getByRole('button', { name: /: Exportieren$/ }).click();
  await visitor.sees('Exportieren');
  await visitor.key('Escape');
  expect(await (await helpMenuOf(visitor)).allTextContents()).toEqual(['Einführung', 'Über Lieferanten']);
  await visitor.key('Escape');

  await page.getByRole('button', { name: 'Deutsch' }).click();
  await page.getByRole('menuitem', { name: 'English' }).click();
  await page.getByText('Add an order').waitFor();
  await expectNoWelcome(visitor);
});

test('footlight check passes on the file, with every tour and hint', { timeout: 180_000 }, async ({
  shell,
  server,
}) => {
  const localStorage = [{ name: 'account', value: 'founder' }];
  await shell.write('login.json', { cookies: [], origins: [{ origin: server.origin, localStorage }] });
  const { status, stdout, stderr } = await shell.run([
    'check',
    inApps('react-admin/tours/onboarding.json'),
    ...['--url', serveShop(server).url, '--storage-state', 'login.json'],
  ]);
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: '' });
  for (const name of ['hello', 'account', 'list', 'sort', 'shipping', 'export', 'help']) {
    expect(stdout).toContain(name);
  }
});
