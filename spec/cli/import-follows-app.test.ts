// A recording of "make an order, then delete it" must delete the order just made, whatever its number.
import { fromRecording, parseTour } from '../../lib/format/index.js';
import { reaches } from '../demo/support.js';
import { redirect, sendPage } from './apps.js';
import { describe, expect, test } from './command.js';

/** Longer than a demo or a check takes to reach its next click. */
const SLOW_SERVER = 700;

/** How the app gets to a new order's page. `made` resolves to that page's address. */
const WAYS = {
  'a form': 'document.forms[0].submit()',
  'a request, then a page load': 'made().then((path) => location.assign(path))',
  'a request, then a router': "made().then((path) => history.pushState(null, '', path))",
};

/** Every page has both buttons, so a click that comes early deletes the wrong thing. Order 7 is the recorded one. */
function serveOrders(server, way, script = () => '') {
  const deleted = [];
  let last = 7;
  const url = server.mount((path, request, response) => {
    const slowly = (answer) => setTimeout(answer, SLOW_SERVER, `${url}orders/${++last}`);
    if (path === 'new') return slowly((made) => redirect(made)(request, response));
    if (path === 'api') return slowly((made) => response.end(made));
    if (path.endsWith('/delete')) {
      deleted.push(path.replace('/delete', ''));
      return redirect(`${url}orders`)(request, response);
    }
    sendPage(
      response,
      `<form method="post" action="${url}new"></form><button id="new" onclick="${way}">New</button>
      <button id="delete" onclick="location = location.pathname + '/delete'">Delete</button><p id="end">End</p>
      <script>const made = () => fetch('${url}api').then((answer) => answer.text());</script>${script()}`,
    );
  });
  return { url, deleted };
}

const click = (selector, leadsTo) => ({
  type: 'click',
  selectors: [[selector]],
  ...(leadsTo && { assertedEvents: [{ type: 'navigation', url: leadsTo, title: '' }] }),
});

const clicksAt = (url) => [click('#new', `${url}orders/7`), click('#delete', `${url}orders`), click('#end')];
const opening = (url) => ({ type: 'navigate', url: `${url}orders` });

/** Plays an imported recording as a demo that every page of the app resumes. Returns what was deleted. */
async function playDemo({ visit, server }, way, stepsAt) {
  const app = serveOrders(
    server,
    way,
    () => `<script src="/footlight.js"></script><script>
      window.tour = Footlight.createDemo({ speed: 50, ...${JSON.stringify(options)} });
      window.failures = [];
      tour.on('error', ({ error }) => void failures.push(error.message));
      window.resumed = tour.resume();</script>`,
  );
  const options = parseTour(fromRecording({ title: '', steps: stepsAt(app.url) }));
  const visitor = await visit(`${app.url}orders`);
  await visitor.page.evaluate(() => resumed.then(() => void tour.play()));
  await reaches(visitor, { status: 'completed', failures: [] });
  return { deleted: app.deleted, page: visitor.page.url().replace(app.url, '') };
}

describe.for(Object.entries(WAYS))('an app that navigates by %s', ([, way]) => {
  test('a check deletes the order just made, each time', async ({ shell, server }) => {
    const { url, deleted } = serveOrders(server, way);
    await shell.write('flow.json', { title: 'Orders', steps: [opening(url), ...clicksAt(url)] });
    await shell.run(['import', 'flow.json', '--out', 'tour.json']);
    const checked = await shell.run(['check', 'tour.json', 'tour.json', '--url', `${url}orders`]);
    expect(deleted).toEqual(['orders/8', 'orders/9']);
    expect(checked).toMatchObject({ status: 0, stderr: '' });
  });

  test('a demo deletes the order just made', async ({ visit, server }) => {
    const played = await playDemo({ visit, server }, way, (url) => [opening(url), ...clicksAt(url)]);
    expect(played).toEqual({ deleted: ['orders/8'], page: 'orders' });
  });
});

test('a demo resumes though the recording has no title and opens no address', async ({ visit, server }) => {
  expect((await playDemo({ visit, server }, WAYS['a form'], clicksAt)).deleted).toEqual(['orders/8']);
});

test('a demo whose last click loads a page ends on that page', async ({ visit, server }) => {
  const played = await playDemo({ visit, server }, WAYS['a form'], (url) => [opening(url), clicksAt(url)[0]]);
  expect(played).toEqual({ deleted: [], page: 'orders/8' });
});

test('a check fails at a click that no longer leads anywhere', async ({ shell, server }) => {
  const { url } = serveOrders(server, '');
  const tour = fromRecording({ timeout: 200, steps: [opening(url), clicksAt(url)[0]] });
  expect(await shell.runTour('check', tour, url)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('did not lead to another page'),
  });
});
