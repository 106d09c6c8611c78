import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { Picture } from '../support/picture.js';
import { redirect, sendPage, serveApp } from './apps.js';
import { expect, onTerminal, test } from './command.js';

const click = [{ do: 'click' }];

/** Checks a tour with --json, and gives each step's problems as text, by id. */
async function problemsOf(shell, tour, url, flags = []) {
  const { status, stdout, stderr } = await shell.runTour('check', tour, url, ['--json', ...flags]);
  expect(status, stderr).toBeLessThan(2);
  const { steps } = JSON.parse(stdout).runs[0];
  expect(status).toBe(steps.every(({ ok }) => ok) ? 0 : 1);
  return Object.fromEntries(
    steps.map(({ id, problems }) => [id, problems.map(({ kind, message }) => `${kind}: ${message}`).join()]),
  );
}

test('a suggestion may be a widget beside the body, and is never the body', async ({ shell, server }) => {
  const url = serveApp(
    server,
    `<h1>Shop</h1><script>
      document.body.className = 'sidebar-mini';
      document.documentElement.insertAdjacentHTML('beforeend', '<button id="launcher-new">Talk</button>');
    </script>`,
  );
  const steps = ['sidebar', 'launcher'].map((id) => ({ id, target: `.${id}`, title: 'Here', wait: 0 }));
  const { stdout } = await shell.runTour('check', { steps }, url);
  expect(stdout.split('\n').slice(1, 3)).toEqual([
    '  FAIL  sidebar  .sidebar is missing',
    '  FAIL  launcher  .launcher is missing; did you mean text/Talk?',
  ]);
});

test('several matches cause no warning on a step that lights them all', async ({ shell, server }) => {
  const url = serveApp(server, '<p class="row">One</p><p class="row">Two</p>');
  const steps = [true, false].map((all) => ({ target: '.row', title: 'Rows', hole: { all } }));
  const { stdout } = await shell.runTour('check', { steps }, url, ['--json']);
  expect(JSON.parse(stdout).runs[0].steps.map(({ warnings }) => warnings.length)).toEqual([0, 1]);
});

test('each kind of failure is told, and the steps after it still run', async ({ shell, server }) => {
  const url = serveApp(
    server,
    `<style>body > * { display: block; margin: 20px; width: 200px }</style>
    <button id="none" style="display: none">None</button><button id="clear" style="opacity: 0">Clear</button>
    <button id="away" style="position: fixed; left: -900px">Away</button>
    <div style="position: relative"><button id="under">Under</button>
      <div id="banner" style="position: absolute; inset: 0; background: red"></div></div>
    <div style="position: relative"><button id="shaded">Shaded</button><div id="widget"><template shadowrootmode="open">
      <div style="position: absolute; inset: 0; background: red"></div></template></div></div>
    <div style="position: relative"><button id="glazed">Glazed</button>
      <div id="glass" style="position: absolute; inset: 0"></div></div>
    <button id="off" disabled>Off</button><button id="fine">Fine</button>
    <button id="far" style="margin-top: 3000px">Far</button>
    <style>footlight-tour::part(label) { translate: var(--shift) }</style>
    <button id="shift" onclick="document.documentElement.style.setProperty('--shift', '5000px')">Shift</button>`,
  );
  const steps = [
    { id: 'gone', target: '#zzz', actions: click },
    ...['none', 'clear', 'away', 'under', 'shaded'].map((id) => ({ id, target: `#${id}` })),
    { id: 'seen', target: '#glazed' },
    { id: 'blocked', target: '#glazed', advanceOn: { event: 'click' } },
    { id: 'also', target: '#fine', also: ['#qqq'] },
    { id: 'off', target: '#off', actions: click },
    { id: 'nowhere', url: 'nowhere' },
    { id: 'far', url: './', target: '#far', wait: 20_000 },
    { id: 'shift', target: '#shift', actions: click, wait: 20_000 },
    { id: 'label', target: '#fine' },
  ];
  expect(await problemsOf(shell, { defaults: { title: 'Look', wait: 0 }, steps }, url)).toEqual({
    gone: 'missing: #zzz is missing',
    none: 'hidden: #none is hidden',
    clear: 'hidden: #clear is hidden',
    away: expect.stringMatching(/^hidden: #away is hidden/),
    under: 'covered: #under is covered by #banner',
    seen: '',
    blocked: 'covered: #glazed is covered by #glass',
    shaded: 'covered: #shaded is covered by #widget',
    also: 'missing: #qqq is missing',
    off: 'action: action 0 ("click") failed: #off is disabled',
    nowhere: `page: ${url}nowhere answers with status 404`,
    far: '',
    shift: '',
    label: 'label: the label is off screen',
  });
});

test('what real apps do is no failure', async ({ shell, server }) => {
  const url = serveApp(
    server,
    `<div id="spinner" style="position: fixed; inset: 0; background: white"></div>
    <button id="first">First</button>
    <button id="open" onclick="box.showModal()">Open</button>
    <dialog id="box"><select id="size" onchange="said.textContent = 'Size ' + value"><option>S<option>L</select></dialog>
    <button id="delete" onclick="if (confirm('Sure?')) said.textContent = 'Deleted'">Delete</button>
    <button id="throw" onclick="throw new Error('the app')">Throw</button>
    <label style="position: relative"><input id="tick" type="checkbox" style="opacity: 0">
      <span style="position: absolute; inset: 0"></span> Tick</label>
    <p id="said"></p><div id="host"></div><iframe srcdoc="<button>Framed</button>"></iframe>
    <script>
      host.attachShadow({ mode: 'open' }).innerHTML = '<button>Shadowed</button>';
      setTimeout(() => spinner.remove(), 800);
    </script>`,
  );
  const steps = [
    { id: 'spinner', target: '#first' },
    { id: 'open', target: 'aria/Open', actions: click },
    {
      id: 'modal',
      target: '#size',
      actions: [
        { do: 'select', value: 'L' },
        { do: 'press', key: 'Escape' },
      ],
    },
    { id: 'chosen', target: 'text/Size L' },
    { id: 'confirm', target: '#delete', actions: click },
    { id: 'confirmed', target: 'text/Deleted' },
    { id: 'throw', target: '#throw', actions: click },
    { id: 'styled', target: '#tick', advanceOn: { event: 'change' }, actions: click },
    { id: 'shadow', target: '#host >>> button', overlay: false },
    { id: 'frame', target: 'iframe >>> button', label: { box: false } },
    { id: 'fallback', target: ['#old', '#first'], delay: 100 },
    { id: 'wordless', target: '#first', title: '', buttons: [], progress: false },
  ];
  const problems = await problemsOf(shell, { defaults: { title: 'Look', wait: 8000 }, steps }, url);
  expect(problems).toEqual(Object.fromEntries(steps.map(({ id }) => [id, ''])));
});

test("the app's own tour does not push the checked one aside", async ({ shell, server }) => {
  const url = serveApp(
    server,
    `<script src="/footlight.js"></script><button id="go">Go</button>
    <script>go.onclick = () => setTimeout(async () => {
      await Footlight.createTour({ steps: [{ title: 'Own' }] }).start();
      document.body.insertAdjacentHTML('beforeend', '<p id="late">Late</p>');
    }, 500)</script>`,
  );
  const steps = [
    { id: 'go', target: '#go', actions: click },
    { id: 'late', target: '#late' },
  ];
  expect(await problemsOf(shell, { defaults: { title: 'Look', wait: 8000 }, steps }, url)).toEqual({
    go: '',
    late: '',
  });
});

test('it follows addresses, links and forms, and tells of redirects', async ({ shell, server }) => {
  const posts = [];
  const url = serveApp(server, {
    '': '<a href="form">Form</a>',
    form: '<form method="post" action="save"><input name="name"></form>',
    async save(request, response) {
      posts.push((await request.toArray()).join(''));
      redirect('saved')(request, response);
    },
    saved: '<h1 id="saved">Saved</h1>',
    routed: `<h1>Routed</h1><script>onhashchange = () => (document.querySelector('h1').id = 'two')</script>`,
    admin: redirect('login'),
    guarded: `<script>addEventListener('load', () => history.replaceState(null, '', 'login'))</script>`,
    login: '<h1>Log in</h1>',
  });
  const steps = [
    { id: 'link', target: 'a', actions: click },
    {
      id: 'form',
      target: 'input',
      actions: [
        { do: 'type', text: 'Ada' },
        { do: 'press', key: 'Enter' },
      ],
    },
    { id: 'saved', url: 'saved', target: '#saved' },
    { id: 'admin', url: 'admin', target: 'h1' },
    { id: 'guarded', url: 'guarded', target: '#secret', wait: 1000 },
    { id: 'routed', url: 'routed', target: 'h1' },
    { id: 'hash', url: 'routed#/two', target: '#two' },
  ];
  expect(await problemsOf(shell, { defaults: { title: 'Look', wait: 20_000 }, steps }, url)).toEqual({
    link: '',
    form: '',
    saved: '',
    admin: `page: ${url}admin redirects to ${url}login`,
    guarded: `page: ${url}guarded redirects to ${url}login`,
    routed: '',
    hash: '',
  });
  expect(posts).toEqual(['name=Ada']);
});

test('a page that freezes fails its step, and the next file still runs', async ({ shell, server }) => {
  const url = serveApp(server, {
    // A request that is never answered blocks the page as an endless loop would, and costs no CPU.
    '': `<button onclick="const r = new XMLHttpRequest(); r.open('GET', 'never', false); r.send()">Hang</button>`,
    never() {},
  });
  await shell.write('a.json', {
    steps: [
      { id: 'hang', target: 'button', title: 'A', wait: 1000, actions: click },
      { id: 'after', title: 'After' },
    ],
  });
  await shell.write('b.json', { steps: [{ id: 'next', title: 'B' }] });
  const { status, stdout } = await shell.run(['check', 'a.json', 'b.json', '--url', url], {
    env: { FOOTLIGHT_PATIENCE: '5000' },
  });
  expect(stdout).toMatch(
    /FAIL {2}hang {2}the page stopped responding\n.*FAIL {2}after .*\nb.json.*\n {2}ok {4}next/,
  );
  expect(status).toBe(1);
});

test('several files and viewports, as JSON and as a report', async ({ shell, server, visit }) => {
  const url = serveApp(
    server,
    `<style>@media (width < 600px) { #side { display: none } }</style>
    <nav id="side" style="width: 200px; height: 200px">Side</nav><p class="row">One</p><p class="row">Two</p>`,
  );
  const title = '<img src=x onerror="notes.push(1)"> & \u001b[31m';
  await shell.write('a.json', { steps: [{ id: 'side', target: '#side', title, wait: 0 }] });
  await shell.write('b.json', {
    steps: [{ target: '.row', title: { en: 'Row', de: 'Zeile' }, body: 'One' }],
  });
  const flags = '--viewport 800x600 --viewport 390x844 --json --report out/report --locale de'.split(' ');
  const { status, stdout, stderr } = await shell.run(['check', 'a.json', 'b.json', '--url', url, ...flags]);

  const warning = '.row has 2 visible matches; the first is used';
  const side = { id: 'side', index: 0, ok: true, title, body: '', problems: [], warnings: [] };
  const row = { id: 0, index: 0, ok: true, title: 'Zeile', body: 'One', problems: [], warnings: [warning] };
  const problems = [{ kind: 'hidden', message: '#side is hidden' }];
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    ok: false,
    passed: 3,
    failed: 1,
    warnings: 2,
    runs: [
      { file: 'a.json', viewport: '800x600', steps: [side] },
      { file: 'a.json', viewport: '390x844', steps: [{ ...side, ok: false, problems }] },
      { file: 'b.json', viewport: '800x600', steps: [row] },
      { file: 'b.json', viewport: '390x844', steps: [row] },
    ],
  });
  expect(stderr).toBe(`${`  warning: step 0: ${warning}\n`.repeat(2)}Report: out/report/index.html\n`);
  expect(status).toBe(1);

  const picture = new Picture(await readFile(shell.path('out/report/1-1.png')));
  expect([picture.isLit({ x: 100, y: 100 }), picture.isLit({ x: 700, y: 500 })]).toEqual([true, false]);
  const { page } = await visit('<p>');
  await page.goto(pathToFileURL(shell.path('out/report/index.html')).href);
  expect(await page.$$eval('img', (all) => all.map((img) => img.naturalWidth))).toEqual([800, 390, 800, 390]);
  expect(await page.textContent('.failed h3')).toBe(`Failed side ${title}`);
  expect(await page.locator('li').allTextContents()).toEqual(['#side is hidden', warning, warning]);
});

test('a saved login opens an app with a strict CSP; without it, the redirect is told', async ({
  shell,
  server,
}) => {
  const headers = { 'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'" };
  const url = serveApp(server, {
    '': (request, response) =>
      request.headers.cookie === 'user=ada'
        ? sendPage(response, '<button>Inbox</button>', headers)
        : redirect('login')(request, response),
    login: '<h1>Log in</h1>',
  });
  const cookies = [{ name: 'user', value: 'ada', domain: '127.0.0.1', path: '/', expires: -1 }];
  await shell.write('login.json', { cookies, origins: [] });
  const steps = [{ id: 'inbox', target: 'aria/Inbox', title: 'Inbox', actions: click }];
  expect(await problemsOf(shell, steps, url, ['--storage-state', 'login.json'])).toEqual({ inbox: '' });

  const { status, stderr } = await shell.runTour('check', { defaults: { wait: 0 }, steps }, url);
  expect([status, stderr]).toEqual([1, `  warning: step inbox: ${url} redirects to ${url}login\n`]);
});

test('a terminal shows progress, and obeys no code from the file', async ({ shell, server }) => {
  const steps = [
    { id: 'one', title: 'A\u001b[2Jb' },
    { id: 'two', title: 'Two' },
  ];
  const { status, stdout } = await shell.runTour('check', steps, serveApp(server, '<p>'), [], {
    wrap: onTerminal,
  });
  expect(stdout).toMatch(/░ 0\/2 one.*█░+ 1\/2 two/s);
  const screen = stdout.split('\r\n').map((line) => line.split('\r\u001b[K').at(-1));
  expect(screen).toEqual([
    'tour.json at 1280x720',
    '  ok    one  A [2Jb',
    '  ok    two  Two',
    '2 steps passed, 0 failed',
    '',
  ]);
  expect(status).toBe(0);
});

test('after a click that loads a slow page, the next step acts on that page', async ({ shell, server }) => {
  const searches = [];
  const form = (from) => `<form action="search"><input name="${from}"></form>`;
  const url = serveApp(server, {
    '': `<a href="slow">Slow</a>${form('old')}`,
    slow: (_request, response) => setTimeout(() => sendPage(response, form('new')), 1500),
    search(request, response) {
      searches.push(request.url.split('?')[1]);
      sendPage(response, '<h1>Found</h1>');
    },
  });
  const steps = [
    { id: 'link', target: 'a', actions: click },
    {
      id: 'search',
      target: 'input',
      actions: [
        { do: 'type', text: 'x' },
        { do: 'press', key: 'Enter' },
      ],
    },
    { id: 'found', target: 'h1' },
  ];
  expect(await problemsOf(shell, { defaults: { title: 'Look', wait: 20_000 }, steps }, url)).toEqual({
    link: '',
    search: '',
    found: '',
  });
  expect(searches).toEqual(['new=x']);
});
