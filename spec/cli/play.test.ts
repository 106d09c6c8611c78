import { findBrowser } from '../../lib/cli/browser/find-browser.js';
import { sendPage, serveApp } from './apps.js';
import { expect, need, test } from './command.js';

/** Options that give the command a screen, and a browser that can open a window, as the headless shell cannot. */
function withScreen() {
  const isShell = /headless.shell/.test(process.env.FOOTLIGHT_BROWSER);
  const env = isShell ? { FOOTLIGHT_BROWSER: findBrowser({ env: { PATH: process.env.PATH } }) } : {};
  if (process.platform !== 'linux') return { env };
  need('xvfb-run', 'xvfb xauth');
  return { env, wrap: (line) => ['xvfb-run', '--auto-servernum', ...line] };
}

test('it plays in a window, across pages, and ends with the demo', async ({ shell, server }) => {
  const searches = [];
  const url = serveApp(server, {
    '': '<form action="found"><input name="q"></form>',
    found(request, response) {
      searches.push([request.url.split('?')[1], /Headless/.test(request.headers['user-agent'])]);
      sendPage(response, '<h1>Found</h1>');
    },
  });
  const steps = [
    {
      target: 'input',
      title: 'Search',
      actions: [
        { do: 'type', text: 'milk' },
        { do: 'press', key: 'Enter' },
      ],
    },
    { url: 'found', target: 'h1', title: 'Results' },
  ];
  const tour = { defaults: { wait: 20_000 }, steps };
  const result = await shell.runTour('play', tour, url, ['--speed', '4'], withScreen());
  expect(result).toEqual({ status: 0, stdout: '1/2  Search\n2/2  Results\n', stderr: '' });
  expect(searches).toEqual([['q=milk', false]]);
});

test('it tells of a missing target, plays on, and exits 1', async ({ shell, server }) => {
  const steps = [
    { id: 'gone', target: '#gone', title: 'Gone', wait: 0 },
    { title: 'End', dwell: 100 },
  ];
  expect(await shell.runTour('play', steps, serveApp(server, '<p>'), [], withScreen())).toEqual({
    status: 1,
    stdout: '1/1  End\n',
    stderr: 'step "gone" did not find #gone.\n',
  });
});

test('its label keeps the buttons, which a person can press', async ({ shell, server }) => {
  const url = serveApp(
    server,
    `<script>setInterval(() => {
      const next = document.querySelector('footlight-tour')?.shadowRoot.querySelector('[part~=next]');
      if (next?.checkVisibility()) document.body.id = 'offered';
    }, 50)</script><p>Text</p>`,
  );
  const steps = [
    { title: 'One', dwell: 0, wait: 20_000, actions: [{ do: 'wait', target: '#offered' }] },
    { title: 'Two', dwell: 0 },
  ];
  expect(await shell.runTour('play', steps, url, [], withScreen())).toMatchObject({ status: 0, stderr: '' });
});
