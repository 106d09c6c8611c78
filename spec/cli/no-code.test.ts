import { serveApp } from './apps.js';
import { expect, need, test } from './command.js';

const ORDER = `<button id="billing" onclick="plan.hidden = !plan.hidden">Billing</button><p id="plan" hidden>Plan</p>`;
const PAGES = { '': '<a id="order" href="orders/42">Order</a>', 'orders/42': ORDER };
const prepare = [{ do: 'click', target: '#billing' }];
const OPEN = { id: 'open', target: '#order', title: 'Open', dwell: 0, actions: [{ do: 'click' }] };
// Its `url` is no page of the app, so going there would fail.
const PLAN = {
  id: 'plan',
  route: '*/orders/:id',
  url: 'orders/1',
  target: '#plan',
  title: 'Plan',
  dwell: 0,
  prepare,
};

async function problemsOf(shell, steps, url) {
  const { stdout } = await shell.runTour('check', steps, url, ['--json']);
  return stdout.match(/(?<="message": ").*(?=")/g) ?? [];
}

test('check follows the app to a route, and prepares a step once', async ({ shell, server }) => {
  const result = await shell.runTour(
    'check',
    [OPEN, PLAN, { ...PLAN, id: 'again' }],
    serveApp(server, PAGES),
  );
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('3 steps passed') });
});

test('check goes to the url of a step that is off its route', async ({ shell, server }) => {
  expect(await problemsOf(shell, [{ ...PLAN, url: 'orders/42' }], serveApp(server, PAGES))).toEqual([]);
});

test('check names a route that is not reached, and a prepare that fails', async ({ shell, server }) => {
  const steps = [
    { route: '/help/*', target: '#order', wait: 100 },
    { target: '#plan', prepare, wait: 100 },
  ];
  expect(await problemsOf(shell, steps, serveApp(server, PAGES))).toEqual([
    expect.stringMatching(/^the page is http.*, which is not on the route \/help\/\*$/),
    'prepare 0 (\\"click\\") failed: #billing is not on the page, or is hidden',
    '#plan is missing',
  ]);
});

test('record honours both, and its captions hold no Markdown', async ({ shell, server }) => {
  need('ffmpeg');
  const rich = { ...PLAN, bodyFormat: 'markdown', body: 'See **the** [help](/help):\n\n- One' };
  for (const out of ['demo.mp4', 'how-to']) {
    const flags = ['--out', out, '--viewport', '640x400'];
    expect(await shell.runTour('record', [OPEN, rich], serveApp(server, PAGES), flags)).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
  expect(await shell.read('demo.vtt')).toMatch(/See the help:\s• One/);
});
