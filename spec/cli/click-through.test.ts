import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { sendPage, serveApp } from './apps.js';
import { expect, expectOneLine, onTerminal, test } from './command.js';

const record = (shell, tour, url, flags = [], options = {}) =>
  shell.runTour('record', tour, url, ['--out', 'demo.html', ...flags], options);

const sendPicture = (bytes) => (_request, response) =>
  response.writeHead(200, { 'content-type': 'image/png' }).end(bytes);

const dataOf = async (shell) =>
  JSON.parse(/id="demo">(.*?)<\/script>/s.exec(await shell.read('demo.html'))[1]);

/** Opens the file with no network. `asked` gathers what it tries to fetch all the same. */
async function openDemo(visit, shell) {
  const { page } = await visit('<p>Blank</p>');
  const asked = [];
  await page.context().setOffline(true);
  page.on('request', (request) => /^http/.test(request.url()) && asked.push(request.url()));
  await page.goto(pathToFileURL(shell.path('demo.html')).href);
  return { page, asked, part: (name) => page.locator(`footlight-tour [part~="${name}"]`) };
}

test('keeps each step and what each action brings, across a page load and a slow answer', async ({
  shell,
  server,
}) => {
  const url = serveApp(server, {
    '': '<form action="results"><input id="query" name="q"><button id="go">Search</button></form>',
    results: `<h1>Results</h1><p id="found">Loading</p><button id="more">More</button>
      <div id="menu" role="menu" popover>Export</div><script>
      fetch('slow').then((answer) => answer.text()).then((text) => (found.textContent = text));
      more.onclick = () => menu.showPopover()</script>`,
    slow: (_request, response) => setTimeout(() => response.end('Three lamps'), 500),
  });
  const steps = [
    {
      target: '#query',
      title: 'Search',
      actions: [
        { do: 'type', text: 'lamp' },
        { do: 'click', target: '#go' },
      ],
    },
    { target: '#more', also: 'h1', title: 'More', actions: [{ do: 'click' }] },
  ];
  const result = await record(shell, steps, url, [
    '--viewport',
    '800x500',
    '--speed',
    '2',
    '--title',
    'Lamps',
  ]);
  expect(result).toEqual({ status: 0, stdout: 'demo.html\n', stderr: '' });
  const demo = await dataOf(shell);
  const [search, more] = demo.steps;
  expect(demo).toMatchObject({ size: { width: 800, height: 500 }, speed: 2, title: 'Lamps', language: 'en' });
  expect(search.actions).toMatchObject([
    { do: 'type', text: 'lamp', mark: 'action' },
    { do: 'click', mark: 'action' },
  ]);
  expect(JSON.stringify(search.moment)).not.toContain('lamp');
  expect(JSON.stringify(search.actions[0].after)).toContain('lamp');
  expect(JSON.stringify(search.actions[1].after)).toContain('Three lamps');
  expect(search.actions[1].after.target).toBeUndefined();
  const litWith = ({ copy }) => JSON.stringify(copy).match(/"data-footlight-mark":"also"/g).length;
  expect([more.moment, more.actions[0].after].map(litWith), 'the heading, and then the menu too').toEqual([
    1, 2,
  ]);
});

test('holds no secret that is typed, planted in the page, or written in the tour', async ({
  shell,
  server,
}) => {
  const url = serveApp(server, {
    '': `<!doctype html><html lang="en"><head><meta name="csrf" content="SECRET-meta"></head><body>
      <!-- SECRET-comment --><script type="application/json">"SECRET-json"</script><script>// SECRET-script</script>
      <h1 data-user="SECRET-data">Account</h1><a href="/reset?token=SECRET-link">Reset</a>
      <p hidden>SECRET-hidden</p><p style="display: none">SECRET-none</p><template>SECRET-template</template>
      <input type="hidden" value="SECRET-field"><input type="password" value="SECRET-filled">
      <p class="banner">SECRET-banner</p><p data-footlight-mask title="SECRET-title">SECRET-marked</p>
      <p class="private">SECRET-masked <img alt="SECRET-alt" width="20" height="20"></p>
      <input id="early" type="password" oninput="ready.hidden = value.length < 15"><p id="ready" hidden>Ready</p>
      <input id="word" type="password"><input id="mail" class="private">
      <input id="name"><button id="show">Show</button><p id="echo"></p>
      <script>show.onclick = () => {
        word.type = 'text';
        echo.textContent = echo.title = ['Hello', early.value, word.value, mail.value].join(' ');
      }</script></body></html>`,
  });
  const typing = (target, text) => ({ do: 'type', target, text });
  const tour = {
    data: { plan: 'SECRET-plan' },
    steps: [
      {
        url: './?key=SECRET-address',
        target: '#ready:not(.SECRET-selector)',
        title: 'Sign in',
        className: 'SECRET-class',
        prepare: [typing('#early', 'SECRET-prepared')],
        actions: [
          typing('#name', 'Ada Public'),
          typing('#mail', 'SECRET-mail'),
          typing('#word', 'SECRET-password'),
          { do: 'press', target: '#word', key: 'Ж' },
          { do: 'click', target: '#show' },
        ],
      },
      { target: '#echo', title: 'Done', body: 'You typed SECRET-password.' },
    ],
  };
  const { status, stderr } = await record(shell, tour, url, ['--hide', '.banner', '--mask', '.private']);
  expect(status, stderr).toBe(0);
  expect(stderr.match(/repeats what was typed/g)).toHaveLength(1);
  expect((await shell.read('demo.html')).match(/SECRET-\w*/g)).toBeNull();
  const { steps } = await dataOf(shell);
  expect(steps[0].actions.map(({ text }) => text)).toEqual([
    'Ada Public',
    '•'.repeat(11),
    undefined,
    undefined,
    undefined,
  ]);
  expect(JSON.stringify(steps[1])).toMatch(/Account.*Ada Public.*Hello •{15} •{16} •{11}"/);
});

test('a label has its language, its Markdown and its picture, with no request', async ({
  shell,
  server,
  visit,
}) => {
  const url = serveApp(server, {
    '': '<style>:root { --footlight-surface: rgb(255, 250, 200) }</style><h1>Orders</h1>',
    'chart.png': sendPicture(PNG.sync.write(new PNG({ width: 120, height: 40 }))),
  });
  const lost = { media: { src: 'lost.png', alt: 'Lost' }, title: 'Lost' };
  const first = {
    target: 'h1',
    title: { en: 'English only', de: 'Bestellungen' },
    body: 'Ganz **neu**',
    bodyFormat: 'markdown',
    media: { src: 'chart.png', alt: 'Chart' },
  };
  const { status, stderr } = await record(shell, [first, lost, lost], url, ['--locale', 'de']);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^warning: A label's picture is left out.*lost\.png.*404\.\n$/);
  expect(await shell.read('demo.html')).not.toContain('English only');
  const { part, asked } = await openDemo(visit, shell);
  await expect.poll(() => part('title').textContent()).toBe('Bestellungen');
  expect(await part('body').locator('strong').textContent()).toBe('neu');
  expect(await part('next').textContent()).toBe('Weiter');
  await expect
    .poll(() =>
      part('label')
        .locator('img')
        .evaluate(({ naturalWidth }) => naturalWidth),
    )
    .toBe(120);
  expect(await part('label').evaluate((label) => getComputedStyle(label).backgroundColor)).toBe(
    'rgb(255, 250, 200)',
  );
  expect(asked).toEqual([]);
});

test('a step that does not fit exits 1, and the earlier file stays', async ({ shell, server }) => {
  await shell.write('demo.html', 'Earlier');
  const steps = [
    { target: 'h1', title: 'Here' },
    { id: 'gone', target: '#gone', title: 'Gone', wait: 100 },
  ];
  const { status, stderr } = await record(shell, steps, serveApp(server, '<h1>Orders</h1>'));
  expect({ status, stderr }).toEqual({ status: 1, stderr: 'footlight: step gone: #gone is missing\n' });
  expect(await shell.read('demo.html')).toBe('Earlier');
  expect(await shell.list()).toEqual(['demo.html', 'tour.json']);
});

test('stops at the step that passes the limit on size', async ({ shell, server }) => {
  let hasGoneOn = false;
  const url = serveApp(server, {
    '': '<h1>Orders</h1>',
    'huge.png': sendPicture(Buffer.alloc(20 * 2 ** 20)),
    next(_request, response) {
      hasGoneOn = true;
      sendPage(response, '<h1>Next</h1>');
    },
  });
  const steps = [
    { id: 'big', title: 'Big', media: { src: 'huge.png', alt: '' } },
    { url: 'next', title: 'Next' },
  ];
  expectOneLine(await record(shell, steps, url), /limit of 25 MB at step big\. .*--hide/);
  expect({ hasGoneOn, files: await shell.list() }).toEqual({ hasGoneOn: false, files: ['tour.json'] });
});

test('refuses the flags of a video, and a file that is its own tour', async ({ shell, server }) => {
  const url = serveApp(server, '<h1>Orders</h1>');
  const steps = [{ title: 'Welcome' }];
  expectOneLine(await record(shell, steps, url, ['--zoom']), /--zoom is for a video/);
  expectOneLine(await record(shell, steps, url, ['--fps', '10']), /--fps is for a video/);
  await shell.write('tour.html', { steps });
  expectOneLine(
    await shell.run(['record', 'tour.html', '--url', url, '--out', 'tour.html']),
    /it is the input/,
  );
});

test('shows its progress on a terminal', async ({ shell, server }) => {
  const steps = [
    { id: 'one', title: 'One' },
    { id: 'two', title: 'Two' },
  ];
  const { stdout } = await record(shell, steps, serveApp(server, '<h1>Orders</h1>'), [], {
    wrap: onTerminal,
  });
  expect(stdout).toMatch(/0\/2 one.*1\/2 two.*demo\.html/s);
});
