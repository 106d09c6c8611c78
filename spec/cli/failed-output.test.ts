import { once } from 'node:events';
import { mkdir, utimes } from 'node:fs/promises';
import { serveApp } from './apps.js';
import { expect, expectOneLine, inScript, need, test } from './command.js';
import { cuesOf, probe } from './videos.js';

const FLOW = {
  steps: Array.from({ length: 200 }, (_, at) => ({ type: 'click', selectors: [[`#button-${at}`]] })),
};
const SMALL = ['--viewport', '320x240'];

// A limit on a file's size acts as a full disk does: one write is cut short, and the next fails.
const onFullDisk = (blocks) => inScript(`trap '' XFSZ; ulimit -f ${blocks}; "$@" > printed`);

test.for([
  ['import flow.json', 1],
  ['import flow.json', 0],
  ['check --help', 1],
  ['--version', 0],
])('%s fails when standard output takes only %i blocks', async ([line, blocks], { shell }) => {
  await shell.write('flow.json', FLOW);
  expectOneLine(
    await shell.run(line.split(' '), onFullDisk(blocks)),
    /Cannot write to standard output: EFBIG/,
  );
});

test('a device that is full is an error, also when --out names it', async ({ shell }) => {
  await shell.write('flow.json', FLOW);
  for (const flags of [[], ['--out', '/dev/stdout']]) {
    const result = await shell.run(['import', 'flow.json', ...flags], inScript('"$@" > /dev/full'));
    expectOneLine(result, /Cannot write to standard output: ENOSPC/);
  }
});

const draftsIn = async (shell, folder) =>
  (await shell.list(folder)).filter((name) => /footlight-/.test(name));

test('the drafts of a killed record are cleared, and those of a running one are not', async ({
  shell,
  server,
}) => {
  need('ffmpeg');
  await shell.write('flow.json', FLOW);
  await shell.write('long.json', { steps: [{ title: 'Long', dwell: 600_000 }] });
  await mkdir(shell.path('temp'));
  const url = serveApp(server, '<p>App</p>');
  const options = { env: { TMPDIR: shell.path('temp') } };
  const { child } = shell.start(['record', 'long.json', '--url', url, '--out', 'a.gif', ...SMALL], options);
  const allDrafts = async () => [...(await draftsIn(shell)), ...(await draftsIn(shell, 'temp'))];
  await expect.poll(allDrafts, { timeout: 60_000 }).toHaveLength(2);

  await shell.run(['import', 'flow.json', '--out', 'other.json'], options);
  expect(await allDrafts()).toHaveLength(2);

  child.kill('SIGKILL');
  await once(child, 'exit');
  const next = await shell.runTour(
    'record',
    [{ title: 'A', dwell: 200 }],
    url,
    ['--out', 'b.gif', ...SMALL],
    options,
  );
  expect(next).toMatchObject({ status: 0, stderr: '' });
  expect(await allDrafts()).toEqual([]);
});

test("another machine's draft is cleared only when it has lain for a day", async ({ shell }) => {
  const [fresh, stale] = ['a', 'b'].map(
    (id) => `.footlight-0123456789abcdef-4194305-${id.repeat(8)}.partial`,
  );
  for (const name of [fresh, stale, '.footlight-notes.partial']) await shell.write(name, '');
  for (const name of [stale, '.footlight-notes.partial']) await utimes(shell.path(name), 0, 0);
  await shell.write('flow.json', FLOW);
  await shell.run(['import', 'flow.json', '--out', 'tour.json']);
  expect(await draftsIn(shell)).toEqual([fresh, '.footlight-notes.partial']);
});

test.for([60, 45])(
  'a GIF that is asked for %i frames a second plays at the right speed',
  async (fps, { shell, server }) => {
    need('ffmpeg');
    const flags = ['--out', 'a.gif', '--fps', `${fps}`, ...SMALL];
    const url = serveApp(server, '<p>App</p>');
    const { status, stderr } = await shell.runTour('record', [{ title: 'A', dwell: 1500 }], url, flags);
    expect([status, /at most 50 frames/.test(stderr)]).toEqual([0, fps > 50]);
    const [{ end }] = cuesOf(await shell.read('a.vtt'));
    expect(Math.abs((await probe(shell, 'a.gif')).times.at(-1) - end)).toBeLessThan(0.05);
  },
);
