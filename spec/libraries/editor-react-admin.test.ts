// The edit command on react-admin.
import { fileURLToPath } from 'node:url';
import { sendPage, serveApp } from '../cli/apps.js';
import { expect, test } from '../cli/command.js';
import { startEditing } from '../cli/editing.js';
import { bundleApp } from './bundle.js';

/** The app has its own copy of the library, and starts a tour for a new visitor. */
const OWN_TOUR = `<script src="/footlight.js"></script><script>
  window.own = Footlight.createTour({ id: 'own', steps: [{ title: 'Ours' }] });
  own.start({ once: true })</script>`;

test("steps in a record's list of choices play and pass check, with the app's own tour held back", async ({
  shell,
  server,
}) => {
  const { script } = await bundleApp(fileURLToPath(new URL('apps/react-admin.jsx', import.meta.url)));
  const url = serveApp(server, {
    '': (_request, response) =>
      sendPage(response, `<div id="app"></div>${OWN_TOUR}<script src="js"></script>`),
    js: (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script),
  });
  const { author, visitor, page, close } = await startEditing(shell, url);
  const atRest = () =>
    page.waitForFunction(() => document.getAnimations().every((one) => one.playState !== 'running'));
  await page.getByText('Copper kettle').click();
  await page.locator('[name=customer]').waitFor();
  await author.add('[name=customer]', 'Customer');
  await page.locator('#app [role=combobox]').click();
  const choice = page.locator('[role=option][data-value=pickup]');
  await choice.waitFor();
  await atRest();
  await author.add(choice, 'Pickup');
  await author.press('Save');
  await author.panel.getByText('Saved.', { exact: true }).waitFor();
  await choice.waitFor({ state: 'hidden' });
  const { steps } = JSON.parse(await shell.read('tour.json'));
  expect(steps.map(({ route, prepare = [] }) => [route.replace(/.*#/, '#'), prepare.length])).toEqual([
    ['#/orders/:id', 0],
    ['#/orders/:id', 1],
  ]);

  await Promise.all([page.waitForEvent('load'), author.button('Play').click()]);
  await visitor.sees('Customer');
  await visitor.press('Next');
  await visitor.sees('Pickup');
  await expect.poll(() => visitor.isLit(choice)).toBe(true);
  expect(await page.evaluate("[own.state.status === 'active', localStorage['footlight:own'] ?? '']")).toEqual(
    [false, expect.not.stringContaining('seen')],
  );
  await close();
  expect(await shell.run(['check', 'tour.json', '--url', url])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 steps passed, 0 failed'),
  });
});
