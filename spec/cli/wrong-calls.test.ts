import { once } from 'node:events';
import { cp, mkdir, symlink } from 'node:fs/promises';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { root } from '../support/server.js';
import { serveApp } from './apps.js';
import { expect, expectOneLine, test } from './command.js';

const STEPS = [{ title: 'Hello' }];

test('--help has examples, and --version the version', async ({ shell }) => {
  for (const name of ['check', 'play', 'record', 'import']) {
    const stdout = expect.stringContaining(`Examples:\n  footlight ${name} `);
    expect(await shell.run([name, '--help'])).toEqual({ status: 0, stdout, stderr: '' });
  }
  expect(await shell.run(['--version'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+/),
  });
  expect(await shell.run([])).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining('Usage:') });
});

test.for([
  ['check tour.json', /required option '--url/],
  ['check tour.json --url localhost:3000', /whole http\(s\) address/],
  ['check tour.json --url URL --viewport wide', /such as 390x844/],
  ['check tour.json --url URL --wrong', /unknown option '--wrong'/],
  ['check tour.json --url URL --locale no_such!', /such as de/],
  ['check nothing.json --url URL', /nothing.json: there is no such file/],
  ['check . --url URL', /it is a folder/],
  ['check tour.json --url URL --report tour.json', /Cannot write to tour.json/],
  ['check tour.json --url URL --storage-state nothing.json', /nothing.json: there is no such file/],
  ['check tour.json --url URL --storage-state tour.json', /tour.json: .*no saved login/],
  ['check tour.json --url URLnowhere', /answers with status 404. Start the app, or correct --url/],
  ['record tour.json --url URL --out demo.avi', /cannot make a .avi file/],
  ['record tour.json --url URL --out tour.json/demo.mp4', /Cannot write to tour.json/],
  ['record tour.json --url URL --out demo.mp4 --speed 0', /above 0/],
])('footlight %s says what is wrong in one line', async ([line, pattern], { shell, server }) => {
  await shell.write('tour.json', { steps: STEPS });
  expectOneLine(await shell.run(line.replace('URL', serveApp(server, '<p>')).split(' ')), pattern);
});

test("a bad file's faults are listed, even those that only a browser finds", async ({ shell, server }) => {
  const url = serveApp(server, '<p>');
  expect(await shell.runTour('check', [{ titel: 'Hello' }], url)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^footlight: tour.json: .*\n {2}steps\[0\].titel, line 1.*"title"\?\n$/),
  });
  for (const [name, ...flags] of [['check'], ['record', '--out', 'how-to']]) {
    expect(await shell.runTour(name, [{ title: 'Hello', target: 'a:hoover' }], url, flags)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^footlight: tour.json: .*\n {2}steps\[0\].target.*\n$/),
    });
  }
});

test('an address that does not answer', async ({ shell }) => {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const url = `http://127.0.0.1:${listener.address().port}/`;
  await once(listener.close(), 'close');
  expectOneLine(await shell.runTour('check', STEPS, url), /does not answer .*REFUSED.* Start the app/);
});

test('no browser, no display and no ffmpeg', async ({ shell, server }) => {
  const run = (name, env, ...flags) => shell.runTour(name, STEPS, serveApp(server, '<p>'), flags, { env });
  expectOneLine(await run('check', { FOOTLIGHT_BROWSER: shell.path('chrome') }), /Set it to Chrome's path/);
  expectOneLine(
    await run('check', { FOOTLIGHT_BROWSER: process.execPath }),
    /did not start.*FOOTLIGHT_BROWSER/,
  );
  expectOneLine(
    await run('record', { PATH: shell.folder }, '--out', 'demo.mp4'),
    /needs ffmpeg.*brew install/,
  );
  // A machine on which no file is a program.
  const preload = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    fs.accessSync = () => { throw new Error('absent'); }; syncBuiltinESMExports();`;
  const bare = {
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}`,
    PLAYWRIGHT_BROWSERS_PATH: shell.folder,
    FOOTLIGHT_BROWSER: '',
    CHROME_PATH: '',
  };
  expectOneLine(await run('check', bare), /No Chrome was found.*install chromium/);
  if (process.platform === 'linux') {
    expectOneLine(await run('play', { DISPLAY: '', WAYLAND_DISPLAY: '' }), /no display.*footlight record/);
  }
  expect(await shell.list()).toEqual(['tour.json']);
});

test('without playwright-core, import works and check says what to install', async ({ shell, server }) => {
  await cp(dirname(shell.main), shell.path('dist/cli'), { recursive: true });
  await cp(join(root, 'package.json'), shell.path('package.json'));
  for (const name of Object.keys(JSON.parse(await shell.read('package.json')).dependencies)) {
    const link = shell.path(`node_modules/${name}`);
    await mkdir(dirname(link), { recursive: true });
    await symlink(join(root, 'node_modules', name), link, 'junction');
  }
  const options = { main: shell.path('dist/cli/main.js'), env: { NODE_PATH: '' } };
  expectOneLine(
    await shell.runTour('check', STEPS, serveApp(server, '<p>'), [], options),
    /npm install --save-dev playwright-core/,
  );
  await shell.write('flow.json', { title: 'Flow', steps: [{ type: 'hover', selectors: ['#a'] }] });
  expect(await shell.run(['import', 'flow.json'], options)).toMatchObject({ status: 0, stderr: '' });
});
