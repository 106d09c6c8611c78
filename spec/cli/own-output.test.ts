import { appendFile, cp, mkdir, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { writeIllustratedPage } from '../../lib/cli/output/illustrated-page.js';
import { sendPage, serveApp } from './apps.js';
import { describe, expect, expectOneLine, inScript, need, test } from './command.js';
import { cuesOf } from './videos.js';

const THEIR_PICTURE = PNG.sync.write(new PNG({ width: 4, height: 4 }));
const NO_BROWSER = { env: { FOOTLIGHT_BROWSER: process.execPath } };

const stepsNamed = (...titles) => titles.map((title) => ({ title, dwell: 200 }));

async function contentsOf(folder) {
  const entries = await readdir(folder, { withFileTypes: true });
  const read = (entry) => (entry.isFile() ? readFile(join(folder, entry.name), 'base64') : 'no file');
  return Object.fromEntries(await Promise.all(entries.map(async (entry) => [entry.name, await read(entry)])));
}

describe.for([
  {
    name: 'record',
    flag: '--out',
    page: 'README.md',
    twins: ['index.html'],
    picture: (step) => `0${step}.png`,
  },
  {
    name: 'check',
    flag: '--report',
    page: 'index.html',
    picture: (step) => `1-${step}.png`,
  },
])('$name into a folder', ({ name, flag, page, twins = [], picture }) => {
  const write = (shell, url, titles, options) =>
    shell.runTour(name, stepsNamed(...titles), url, [flag, 'out', '--viewport', '240x200'], options);

  async function expectRefusal(shell, url, file) {
    const before = await contentsOf(shell.path('out'));
    // Without a browser, any later refusal would be a different one.
    expectOneLine(
      await write(shell, url, ['A', 'B'], NO_BROWSER),
      new RegExp(`out/${file}: Footlight did not`),
    );
    expect(await contentsOf(shell.path('out'))).toEqual(before);
  }

  test.for([
    [page, '# Mine\n\n## 1. Install\n\n![Step 1](01.png)\n\nMade with Footlight check\n'],
    [page, ''],
    ...twins.map((twin) => [twin, '<h1>Mine</h1>']),
    [picture(2), THEIR_PICTURE],
  ])("refuses somebody's %s", async ([file, contents], { shell, server }) => {
    await mkdir(shell.path('out'));
    await writeFile(shell.path(`out/${file}`), contents);
    await expectRefusal(shell, serveApp(server, '<p>'), file);
  });

  test('refuses a folder or a dead link in the way', async ({ shell, server }) => {
    await mkdir(shell.path(`out/${picture(1)}`), { recursive: true });
    await expectRefusal(shell, serveApp(server, '<p>'), picture(1));
    await symlink('gone', shell.path(`out/${page}`));
    await expectRefusal(shell, serveApp(server, '<p>'), page);
  });

  test('refuses its own output once it has been changed', async ({ shell, server }) => {
    await write(shell, serveApp(server, '<p>'), ['A', 'B', 'C']);
    await writeFile(shell.path(`out/${picture(2)}`), THEIR_PICTURE);
    await expectRefusal(shell, serveApp(server, '<p>'), picture(2));
    await appendFile(shell.path(`out/${page}`), '\nMy notes\n');
    await expectRefusal(shell, serveApp(server, '<p>'), page);
  });

  test('replaces its own output, and removes only its own stale pictures', async ({ shell, server }) => {
    const url = serveApp(server, '<p>');
    await write(shell, url, ['A', 'B', 'C']);
    await shell.write('out/notes.txt', 'Mine');
    await cp(shell.path(`out/${picture(1)}`), shell.path(`out/${picture(7)}`));
    expect(await write(shell, url, ['Alpha', 'Beta'])).toMatchObject({ status: 0 });
    const kept = [page, ...twins, 'notes.txt', picture(1), picture(7)];
    expect(await shell.list('out')).toEqual([...kept, picture(2)].sort());
    expect(await shell.read(`out/${page}`)).toContain('Alpha');

    await cp(shell.path(`out/${picture(1)}`), shell.path(`out/${picture(8)}`));
    expect(await write(shell, url, ['Gamma'])).toMatchObject({ status: 0 });
    expect(await shell.list('out')).toEqual([...kept, picture(8)].sort());
    expect(await shell.read(`out/${page}`)).toContain('Gamma');
  });

  test('keeps a page or a picture that was edited, and knows its pictures without the page', async ({
    shell,
    server,
  }) => {
    const url = serveApp(server, '<p>');
    await write(shell, url, ['Alpha', 'Beta', 'Gamma']);
    await shell.write(`out/${page}`, (await shell.read(`out/${page}`)).replace('Beta', 'Better'));
    await expectRefusal(shell, url, page);
    await rm(shell.path(`out/${page}`));
    await writeFile(shell.path(`out/${picture(3)}`), THEIR_PICTURE);
    expect(await write(shell, url, ['Delta'])).toMatchObject({ status: 0 });
    expect(await shell.list('out')).toEqual([picture(1), picture(3), page, ...twins].sort());
  });

  test('refuses a file that appears while it runs', async ({ shell, server }) => {
    await mkdir(shell.path('out'));
    const url = serveApp(server, {
      '': (_request, response) => shell.write(`out/${page}`, 'Mine').then(() => sendPage(response, '<p>')),
    });
    expect(await write(shell, url, ['A'])).toMatchObject({ status: 2 });
    expect(await contentsOf(shell.path('out'))).toEqual({ [page]: btoa('Mine') });
  });

  test('changes nothing when the last file does not fit on the disk', async ({ shell, server }) => {
    await write(shell, serveApp(server, '<p>'), ['A', 'B', 'C']);
    const before = await contentsOf(shell.path('out'));
    // Chrome gets the limit lifted again, so only the command's own files are held to it.
    await writeFile(shell.path('chrome'), '#!/bin/sh\nulimit -S -f unlimited\nexec "$REAL" "$@"', {
      mode: 0o755,
    });
    const env = { REAL: process.env.FOOTLIGHT_BROWSER, FOOTLIGHT_BROWSER: shell.path('chrome') };
    const options = { env, ...inScript('ulimit -S -f 200; exec "$@"') };
    const titles = ['A', `B${' '.repeat(10)}${'&'.repeat(60_000)}`];
    expect(await write(shell, serveApp(server, '<p>'), titles, options)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('EFBIG'),
    });
    expect(await contentsOf(shell.path('out'))).toEqual(before);
  });
});

test('a page with no picture is replaced too, until it is edited', async ({ shell }) => {
  const where = { folder: shell.folder, pageName: 'index.html', pictureNames: /\.png$/ };
  const write = (page) => writeIllustratedPage(where, page, new Map(), new AbortController().signal);
  await write('One\n');
  await write('Two\n');
  await shell.write('index.html', (await shell.read('index.html')).replace('Two', 'Mine'));
  await expect(write('Three\n')).rejects.toThrow('Footlight did not write this');
});

describe('captions', () => {
  const record = (shell, server, title, options) =>
    shell.runTour(
      'record',
      stepsNamed(title),
      serveApp(server, '<p>'),
      ['--out', 'demo.mp4', '--viewport', '240x200', '--fps', '5'],
      options,
    );
  const REFUSAL = /demo.vtt: Footlight did not/;

  test.for([
    'Notes',
    'WEBVTT\n\n00:00:00.000 --> 00:00:02.500\nMine\n\n00:00:02.500 --> 00:00:04.000\nToo\n',
    'WEBVTT\n\n00:00:00.312 --> 00:00:02.171\nMine\n\n00:00:02.533 --> 00:00:04.020\nToo\n',
  ])("somebody's are refused: %j", async (text, { shell, server }) => {
    need('ffmpeg');
    await shell.write('demo.vtt', text);
    expectOneLine(await record(shell, server, 'A', NO_BROWSER), REFUSAL);
    expect(await shell.read('demo.vtt')).toBe(text);
  });

  test('our own are replaced, until they are edited', async ({ shell, server }) => {
    need('ffmpeg');
    await shell.write('demo.mp4', 'anything');
    for (const title of ['Alpha', 'Beta']) {
      expect(await record(shell, server, title)).toMatchObject({ status: 0 });
      expect(cuesOf(await shell.read('demo.vtt')).map(({ text }) => text)).toEqual([title]);
    }
    await shell.write('demo.vtt', (await shell.read('demo.vtt')).replace('Beta', 'Better'));
    expectOneLine(await record(shell, server, 'Gamma'), REFUSAL);
  });
});
