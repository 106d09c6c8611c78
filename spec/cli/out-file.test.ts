import { chmod, link, lstat, mkdir, readFile, stat, symlink } from 'node:fs/promises';
import { run } from '../support/scratch.js';
import { serveApp } from './apps.js';
import { expect, expectOneLine, inScript, need, test } from './command.js';
import { probe } from './videos.js';

const FLOW = { title: 'Flow', steps: [{ type: 'hover', selectors: ['#a'] }] };
const STEPS = [{ title: 'Hello', dwell: 200 }];
const BRIEF = ['--viewport', '240x200', '--fps', '5'];

async function importTo(shell, out, options) {
  await shell.write('flow.json', FLOW);
  return shell.run(['import', 'flow.json', '--out', out], options);
}

const tourOf = async (shell) => (await shell.run(['import', 'flow.json'])).stdout;

test.for([
  'flow.json',
  './sub/../flow.json',
  'new/../flow.json',
  'soft',
  'hard',
  'here/flow.json',
  'new/../soft',
])('import refuses to write over its input as %s', async (out, { shell }) => {
  await shell.write('flow.json', FLOW);
  await mkdir(shell.path('sub'));
  await symlink('flow.json', shell.path('soft'));
  await symlink('.', shell.path('here'));
  await link(shell.path('flow.json'), shell.path('hard'));
  const before = await shell.list();
  expectOneLine(await importTo(shell, out), /it is the input, flow.json/);
  expect(JSON.parse(await shell.read('flow.json'))).toEqual(FLOW);
  expect(await shell.list()).toEqual(before);
});

test.for(['tour.json', 'login.json'])('a video is not written over %s', async (input, { shell, server }) => {
  need('ffmpeg');
  await shell.write('login.json', { cookies: [] });
  await symlink(input, shell.path('demo.mp4'));
  const flags = ['--out', 'demo.mp4', '--storage-state', 'login.json', ...BRIEF];
  expectOneLine(await shell.runTour('record', STEPS, serveApp(server, '<p>'), flags), /it is the input/);
  expect(await shell.list()).toEqual(['demo.mp4', 'login.json', 'tour.json']);
});

test('any other file is replaced, through a link and with its mode', async ({ shell }) => {
  await shell.write('real.json', 'old');
  await chmod(shell.path('real.json'), 0o460);
  await symlink('real.json', shell.path('soft'));
  await symlink('later/new.json', shell.path('dangling'));
  for (const name of ['soft', 'dangling']) {
    expect(await importTo(shell, name)).toEqual({ status: 0, stdout: `${name}\n`, stderr: '' });
    expect((await lstat(shell.path(name))).isSymbolicLink()).toBe(true);
    expect(await shell.read(name)).toBe(await tourOf(shell));
  }
  expect((await stat(shell.path('real.json'))).mode & 0o777).toBe(0o460);
  expect(await shell.list()).toEqual(['dangling', 'flow.json', 'later', 'real.json', 'soft']);
});

// Were the device itself named, a command that renames a file over it could harm the machine.
test.for([
  ['"$@"', ''],
  ['"$@" | cat', ''],
  ['echo first > log; "$@" >> log; cat log', 'first\n'],
])('standard output gets the tour and no more: %s', async ([script, before], { shell }) => {
  const result = await importTo(shell, '/dev/fd/1', inScript(script));
  expect(result).toEqual({ status: 0, stdout: before + (await tourOf(shell)), stderr: '' });
});

test('a named pipe gets a tour or a video, and stays a pipe', async ({ shell, server }) => {
  need('ffmpeg');
  await run(shell.folder, 'mkfifo', 'pipe.mp4');
  const reading = inScript('cat pipe.mp4 > copy 2>&1 & "$@"; test -p pipe.mp4 && wait || kill $!');
  await importTo(shell, 'pipe.mp4', reading);
  expect(await shell.read('copy')).toBe(await tourOf(shell));
  await shell.runTour('record', STEPS, serveApp(server, '<p>'), ['--out', 'pipe.mp4', ...BRIEF], reading);
  expect(await probe(shell, 'copy')).toMatchObject({ codec_name: 'h264', width: 240 });
  expect((await stat(shell.path('pipe.mp4'))).isFIFO()).toBe(true);
});

test('a name as long as the disk allows can be written', async ({ shell }) => {
  const name = `${'🎉'.repeat(62)}.json`;
  expect(await importTo(shell, name)).toEqual({ status: 0, stdout: `${name}\n`, stderr: '' });
  expect(await readFile(shell.path(name), 'utf8')).toBe(await tourOf(shell));
});

test.for([
  ['record', '--out', 'new/er/demo.mp4'],
  ['check', '--report', 'new/er'],
])('a failed %s leaves no new folder', async ([name, ...flags], { shell, server }) => {
  need('ffmpeg');
  const url = serveApp(server, '<p>') + (name === 'check' ? 'nowhere' : '');
  const { status } = await shell.runTour(name, [{ title: 'Gone', target: '#gone', wait: 0 }], url, flags);
  expect(status).toBeGreaterThan(0);
  expect(await shell.list()).toEqual(['tour.json']);
});
