import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { onTestFinished } from 'vitest';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';
import { redirect, sendPage, serveApp } from './apps.js';
import { expect, expectOneLine, test } from './command.js';

const quick = (...steps) => ({ defaults: { wait: 300 }, steps });
const json = (value) => (_request, response) => response.end(JSON.stringify(value));

test('check takes each tour, hint and target of an onboarding file, and goes on after one that fails', async ({
  shell,
  server,
}) => {
  const elsewhere = createServer(() => expect.unreachable('No flag names this origin.'));
  await once(elsewhere.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void elsewhere.close());
  const otherOrigin = `http://127.0.0.1:${elsewhere.address().port}`;
  const url = serveApp(server, {
    '': '<button id="help">Help</button>',
    orders: '<button id="export">Export</button>',
    'orders/1': '<h1>Order 1</h1>',
    'served.json': json(quick({ title: 'Served' })),
    'moved.json': redirect(`${otherOrigin}/a.json`),
  });
  const { pathname: folder, origin } = new URL(url);
  const oneOrder = `${folder}orders/:id`;
  await mkdir(shell.path('public/tours'), { recursive: true });
  await shell.write(
    'public/tours/welcome.json',
    quick({ id: 'help', target: '#help', title: { en: 'Help', de: 'Hilfe' } }),
  );
  await shell.write(
    'public/tours/my orders.json',
    quick({ id: 'export', target: '#export', title: 'Export' }),
  );
  await shell.write('public/tours/wrong.json', '{ "steps": [\n{ "titel": "a", "wait": -1 }] }');
  await shell.write('public/tours/colour.json', '{ "steps": [\n{ "overlay": { "color": "rouge" } }] }');
  await shell.write('public/tours/onboarding.json', {
    tours: [
      { id: 'welcome', tour: 'welcome.json' },
      { id: 'gone', tour: 'gone.json' },
      { id: 'wrong', tour: 'wrong.json' },
      { id: 'colour', tour: 'colour.json' },
      { id: 'orders', tour: '/tours/my%20orders.json?v=2', route: `${folder}orders`, target: 'aria/Export' },
      { id: 'lost', tour: quick({ title: 'A' }, { title: 'B' }), route: oneOrder },
      {
        id: 'order',
        tour: quick({ target: 'h1', title: 'One', route: oneOrder, url: 'orders/1' }),
        route: oneOrder,
      },
      { id: 'served', tour: `${folder}served.json` },
      { id: 'far', tour: `${otherOrigin}/a.json` },
      { id: 'moved', tour: `${folder}moved.json` },
    ],
    hints: [
      {
        id: 'export',
        target: '#export',
        title: 'Export',
        route: `${folder}orders`,
        audience: { role: 'admin' },
      },
      { id: 'help', target: '#helpp', title: 'Help', wait: 100 },
    ],
    checklist: { tasks: [{ id: 'ask', title: 'Ask', tour: 'welcome', only: [0, 'help', 'hlep'] }] },
  });
  const files = ['public/tours/my orders.json', 'public/tours/onboarding.json'];
  const { status, stdout, stderr } = await shell.run([
    'check',
    ...files,
    '--url',
    url,
    '--locale',
    'de',
    '--report',
    'report',
  ]);
  const shown = stdout.replaceAll(otherOrigin, 'ELSEWHERE').replaceAll(origin, '').replaceAll(folder, '/');
  expect(shown).toMatchInlineSnapshot(`
    "public/tours/welcome.json at 1280x720
      ok    help  Hilfe
    public/tours/gone.json
      FAIL  gone  the file is missing or wrong
            there is no such file
    public/tours/wrong.json
      FAIL  wrong  the file is missing or wrong
            steps[0].titel, line 2, column 3: Unknown option "titel". Did you mean "title"?
            steps[0].wait, line 2, column 25: It must be 0 or more.
    public/tours/colour.json
      FAIL  colour  the file is missing or wrong
            steps[0].overlay.color, line 2, column 25: It must be a CSS colour.
    public/tours/my orders.json at 1280x720
      ok    export  Export
    public/tours/onboarding.json (tour lost) at 1280x720
      FAIL  0  the page is /, which is not on the route /orders/:id. That is a pattern, which cannot be opened: give the first step that "route" and a "url" that fits it, or give such a page as --url
      FAIL  1  not checked, since the tour has no page to begin on
    public/tours/onboarding.json (tour order) at 1280x720
      ok    0  One
    /served.json at 1280x720
      ok    0  Served
    ELSEWHERE/a.json
      FAIL  far  the file is missing or wrong
            It is on another origin than --url, so it was not fetched. To allow that, add: --allow-origin ELSEWHERE
    /moved.json
      FAIL  moved  the file is missing or wrong
            It redirects to ELSEWHERE, so it was not fetched. To allow that, add: --allow-origin ELSEWHERE
    public/tours/onboarding.json (hints) at 1280x720
      FAIL  help  #helpp is missing; did you mean text/Help?
      ok    export  Export
    public/tours/onboarding.json (entries) at 1280x720
      ok    orders
    public/tours/onboarding.json
      FAIL  only  the file is missing or wrong
            checklist.tasks[0].only[2], line 1, column 922: The tour "welcome" has no step "hlep". Did you mean "help"?
    6 steps passed, 9 failed, 1 warning
    "
  `);
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^ +warning: step help: .*give it the "url".*\nReport: .*\n$/),
  });
  expect(await shell.read('report/index.html')).toContain('onboarding.json (hints)');
});

test('sizes, a login, a language and another origin count for all of an onboarding file, in JSON too', async ({
  shell,
  server,
}) => {
  const cookiesSent = [];
  const cdn = createServer((request, response) => {
    cookiesSent.push(request.headers.cookie);
    json(quick({ id: 'far', title: 'Far' }))(request, response);
  });
  await once(cdn.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void cdn.close());
  const origin = `http://127.0.0.1:${cdn.address().port}`;
  const url = serveApp(server, {
    '': (request, response) =>
      sendPage(
        response,
        request.headers.cookie === 'user=ada'
          ? '<style>@media (width < 900px) { #wide { display: none } }</style><p id="mine">Mine</p><p id="wide">Wide</p>'
          : '<p>Sign in</p>',
      ),
  });
  await shell.write('login.json', {
    cookies: [{ name: 'user', value: 'ada', domain: new URL(url).hostname, path: '/' }],
  });
  await shell.write('a.json', quick({ id: 'mine', target: '#mine', title: { en: 'Mine', de: 'Meins' } }));
  await shell.write('onboarding.json', {
    tours: [
      { id: 'a', tour: 'a.json' },
      { id: 'gone', tour: 'gone.json' },
      { id: 'far', tour: `${origin}/far.json` },
    ],
    hints: [{ id: 'wide', target: '#wide', title: { en: 'Wide', de: 'Breit' }, wait: 300 }],
  });
  const { status, stdout, stderr } = await shell.run([
    ...['check', 'onboarding.json', '--url', url, '--json', '--remember', '--locale', 'de'],
    ...['--viewport', '1000x600', '--viewport', '700x600'],
    ...['--storage-state', 'login.json', '--allow-origin', origin],
  ]);
  const { runs, ...totals } = JSON.parse(stdout);
  expect({ status, ...totals }).toMatchObject({ status: 1, version: 1, ok: false, passed: 5, failed: 2 });
  const told = runs.map(({ name, viewport, steps: [{ ok, title, problems }] }) =>
    [name, viewport, ok ? title : problems.map(({ kind }) => kind)].join(' '),
  );
  expect(told).toEqual([
    'a 1000x600 Meins',
    'a 700x600 Meins',
    'gone 1000x600 file',
    'far 1000x600 Far',
    'far 700x600 Far',
    'hints 1000x600 Breit',
    'hints 700x600 hidden',
  ]);
  // A program that reads the results of tour files finds every field in a file's failure too.
  expect(runs[2]).toEqual({
    file: 'gone.json',
    name: 'gone',
    viewport: '1000x600',
    steps: [
      {
        ...{ id: 'gone', index: 0, ok: false, title: '', body: '', warnings: [] },
        problems: [{ kind: 'file', message: 'there is no such file' }],
      },
    ],
  });
  expect(cookiesSent).toEqual([undefined]);
  expect(stderr).toContain(`--remember and --fix leave out ${origin}/far.json`);
  expect(stderr).toContain('Nothing was remembered of onboarding.json (hints)');
  expect((await shell.list()).filter((name) => name.endsWith('.targets.json'))).toEqual(['a.targets.json']);
});

test('--accept settles a hint that is in doubt, and the file keeps its encoding and line ends', async ({
  shell,
  server,
}) => {
  const app = { buttons: '<button id="save">Save</button>' };
  const url = serveApp(server, { '': (_request, response) => sendPage(response, app.buttons) });
  const file =
    '\uFEFF{\r\n  "hints": [{ "id": "save", "title": "Größe", "target": "#save", "wait": 300 }],\r\n}';
  await writeFile(shell.path('onboarding.json'), file, 'utf16le');
  const check = (...flags) => shell.run(['check', 'onboarding.json', '--url', url, ...flags]);
  expect(await check('--remember')).toMatchObject({ status: 0 });

  app.buttons = '<button id="one">Save</button><button id="two">Save</button>';
  expect(await check('--fix')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('--accept hints/save='),
  });
  expect(await readFile(shell.path('onboarding.json'), 'utf16le')).toBe(file);
  expect(await check('--fix', '--accept', 'hints/save=2')).toMatchObject({ status: 0 });
  expect(await readFile(shell.path('onboarding.json'), 'utf16le')).toBe(file.replace('#save', '#two'));
});

test('--fix repairs a tour file, a tour in place, a hint and a target, each where it is written', async ({
  shell,
  server,
}) => {
  const app = { id: 'save' };
  const url = serveApp(server, {
    '': (_request, response) =>
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(`<!doctype html><h1>Orders</h1><button id="${app.id}">Save the order</button>`),
  });
  const tour = JSON.stringify(quick({ id: 'save', title: 'Save', target: '#save' }));
  const file = `{ // Ours
  "tours": [{ "id": "a", "tour": "a.json", "target": "#save" }, { "id": "b", "tour": ${tour} }],
  "hints": [{ "id": "save", "title": "Save", "target": "#save", "wait": 300 }] }`;
  await shell.write('a.json', tour);
  await shell.write('onboarding.json', file);
  const check = (...flags) => shell.run(['check', 'onboarding.json', '--url', url, ...flags]);
  expect(await check('--remember')).toMatchObject({ status: 0 });
  expect((await shell.list()).filter((name) => name.endsWith('.targets.json'))).toEqual([
    'a.targets.json',
    'onboarding.entries.targets.json',
    'onboarding.hints.targets.json',
    'onboarding.tour-b.targets.json',
  ]);
  expectOneLine(
    await check('--fix', '--accept', 'save=1'),
    /several steps.*"a\/save", "b\/save", "hints\/save"/,
  );

  app.id = 'store';
  const { status, stdout, stderr } = await check('--fix', '--json', '--accept', 'hints/save=1');
  const { runs, repaired } = JSON.parse(stdout);
  expect({ status, repaired }).toEqual({ status: 0, repaired: 4 });
  expect(runs.map(({ file, name }) => `${file} ${name}`)).toEqual([
    'a.json a',
    ...['b', 'hints', 'entries'].map((name) => `onboarding.json ${name}`),
  ]);
  expect(stderr).toContain('--accept hints/save=1 did nothing');
  const { target } = JSON.parse(await shell.read('a.json')).steps[0];
  expect(target).toContain('#store');
  const written = (await shell.read('onboarding.json')).replace(/\[[^[]*"#store"\]/g, 'NEW');
  expect(written).toBe(file.replaceAll('"#save"', 'NEW'));
});

/** An app with a page for each order, which runs on an onboarding file. `#quiet` comes if nothing of that has shown. */
async function serveOnboardedApp(server, file) {
  const contents = `import { createOnboarding, loadOnboarding } from './lib/onboarding/index.ts';
    const onboarding = createOnboarding(await loadOnboarding('../onboarding.json'));
    const events = [];
    onboarding.on('event', (event) => events.push(event));
    setTimeout(() => {
      const hasShown = events.length || document.querySelector('footlight-hint, footlight-checklist');
      document.body.insertAdjacentHTML('beforeend', hasShown ? '<p>Shown</p>' : '<p id="quiet">Quiet</p>');
    }, 1000);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [cssAsText],
  });
  const order = '<button id="pay">Pay</button><script type="module" src="../app.js"></script>';
  return serveApp(server, {
    'orders/1': order,
    'orders/7': order,
    'onboarding.json': json(file),
    'app.js': (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(outputFiles[0].text),
  });
}

test("the app's own onboarding shows nothing under the command", async ({ shell, server, visit }) => {
  const file = {
    tours: [{ id: 'welcome', tour: { steps: [{ title: 'Welcome' }, { target: '#quiet', title: 'Quiet' }] } }],
    hints: [{ id: 'pay', target: '#pay', title: 'Pay' }],
    checklist: { tasks: [{ id: 'look', title: 'Look around', tour: 'welcome' }] },
  };
  const url = `${await serveOnboardedApp(server, file)}orders/1`;
  await shell.write('onboarding.json', file);
  expect(await shell.run(['check', 'onboarding.json', '--url', url])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('3 steps passed'),
  });
  const { page } = await visit(url);
  await page.getByRole('dialog', { name: 'Welcome' }).waitFor();
});

test('the url that tells the command where a hint is leads no visitor away', async ({ server, visit }) => {
  const hint = { id: 'pay', target: '#pay', title: 'Pay', route: '*/orders/:id', url: '1' };
  const url = `${await serveOnboardedApp(server, { hints: [hint] })}orders/7`;
  const { page } = await visit(url);
  await page.getByRole('button', { name: 'Hint: Pay' }).click();
  await page.getByRole('button', { name: 'Got it' }).waitFor();
  expect(page.url()).toBe(url);
});

test('a wrong onboarding file stops the check, and the other commands name its tour files', async ({
  shell,
  server,
}) => {
  const url = serveApp(server, '');
  const run = (command, ...flags) => shell.run([command, 'onboarding.json', '--url', url, ...flags]);
  await shell.write('onboarding.json', { tours: [{ id: 'a', tour: 'a.json', after: ['a'] }] });
  const [check, ...others] = await Promise.all([
    run('check'),
    run('play'),
    run('edit'),
    run('record', '--out', 'a'),
  ]);
  expect(check).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/onboarding.json: .*line 1.*circle/s),
  });
  for (const other of others)
    expect(other).toMatchObject({ status: 2, stderr: expect.stringMatching(/an onboarding file.*"a.json"/) });

  await shell.write('onboarding.json', { tours: [{ id: 'a', tour: quick({ title: 'A' }) }] });
  expect(await run('edit')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Move a tour into a file of its own'),
  });
  expect(await shell.list()).toEqual(['onboarding.json']);
});
