import { mkdir, readFile } from 'node:fs/promises';
import { Picture } from '../support/picture.js';
import { run } from '../support/scratch.js';
import { redirect, sendPage, serveApp, serveTodoMvc, TODO_STEPS } from './apps.js';
import { expect, need, onTerminal, test } from './command.js';
import { cuesOf, frameAt, probe } from './videos.js';

const SMALL = ['--viewport', '640x400'];
const SPOTS = [
  { x: 60, y: 60 },
  { x: 580, y: 340 },
];
const box = (id, { x, y }) =>
  `<a id="${id}" href="two" style="position: fixed; left: ${x - 30}px; top: ${y - 30}px; padding: 30px"></a>`;
const BOXES = box('a', SPOTS[0]) + box('b', SPOTS[1]);
const STEPS = [
  { id: 'a', target: '#a', title: 'First <b>', body: 'One\n\n--> & two', dwell: 2000 },
  { id: 'b', target: '#b', title: 'Second', dwell: 2000 },
];
const litSpots = (picture) => SPOTS.map((spot) => picture.isLit(spot));
const EACH_IN_TURN = [
  [true, false],
  [false, true],
];

test.for([
  ['mp4', 'h264', 30],
  ['webm', 'vp9', 30],
  ['gif', 'gif', 10],
])(
  'a .%s has a steady rate, the length of its captions, and frames that show the steps',
  async ([ending, codec, fps], { shell, server }) => {
    need('ffmpeg');
    const name = `out/my demo.${ending}`;
    const began = performance.now();
    const result = await shell.runTour('record', STEPS, serveApp(server, BOXES), ['--out', name, ...SMALL]);
    const took = (performance.now() - began) / 1000;
    expect(result).toEqual({ status: 0, stdout: `${name}\nout/my demo.vtt\n`, stderr: '' });
    expect(await shell.list('out')).toEqual([`my demo.${ending}`, 'my demo.vtt'].sort());

    const { times, ...stream } = await probe(shell, name);
    expect(stream).toEqual({ codec_name: codec, width: 640, height: 400 });
    expect(times.filter((time, at) => Math.abs(time - at / fps) > 0.002)).toEqual([]);
    const vtt = await shell.read('out/my demo.vtt');
    const cues = cuesOf(vtt);
    expect(vtt).toMatch(/^WEBVTT\n\n/);
    expect(cues.map(({ text }) => text)).toEqual(['First &lt;b&gt;\nOne\n--&gt; &amp; two', 'Second']);
    // A busy machine makes a video longer, but never shorter than its steps nor longer than the run.
    const length = times.length / fps;
    expect(length).toBeGreaterThanOrEqual(4);
    expect(length).toBeLessThan(took);
    expect(cues[1].end).toBeCloseTo(length, 2);

    const seen = [];
    for (const { start, end } of cues)
      seen.push(litSpots(await frameAt(shell, name, start + (end - start) * 0.75)));
    expect(seen).toEqual(EACH_IN_TURN);
  },
);

test('a video crosses page loads, acts once, does not loop, and shows progress', async ({
  shell,
  server,
}) => {
  need('ffmpeg');
  let loads = 0;
  const lower = { x: 60, y: 340 };
  const url = serveApp(server, {
    '': BOXES,
    two(_request, response) {
      loads++;
      sendPage(response, box('b', lower), { 'content-security-policy': "script-src 'none'" });
    },
    three: `<script src="/footlight.js"></script><script>
      setTimeout(() => Footlight.createTour({ steps: [{ title: 'Own' }] }).start(), 300)</script>`,
  });
  const steps = [
    { target: '#a', title: 'Link', actions: [{ do: 'click' }], dwell: 300 },
    { url: 'two', target: '#b', title: 'Two', dwell: 2000 },
    { url: 'three', title: 'Three', dwell: 1000 },
    { title: 'Four', dwell: 300 },
  ];
  const flags = ['--out', 'demo.mp4', '--viewport', '391x401', '--fps', '12'];
  const { status, stdout } = await shell.runTour('record', { loop: true, steps }, url, flags, {
    wrap: onTerminal,
  });
  expect(stdout).toMatch(/░ 1\/4 Link.*█ 4\/4 Four/s);
  expect([status, loads]).toEqual([0, 1]);
  expect(cuesOf(await shell.read('demo.vtt')).map(({ text }) => text)).toEqual([
    'Link',
    'Two',
    'Three',
    'Four',
  ]);
  const { width, height, times } = await probe(shell, 'demo.mp4');
  expect([width, height, times[12]]).toEqual([390, 400, 1]);
  const { start, end } = cuesOf(await shell.read('demo.vtt'))[1];
  const picture = await frameAt(shell, 'demo.mp4', start + Math.min(1.5, (end - start) * 0.75));
  expect([picture.isLit(lower), picture.isLit({ x: 380, y: 10 })]).toEqual([true, false]);
});

test('a TodoMVC demo is recorded to its end', async ({ shell, server }) => {
  need('ffmpeg');
  const tour = {
    defaults: { wait: 20_000 },
    steps: [...TODO_STEPS, { target: '#todo-list .completed', title: 'Done' }],
  };
  const flags = ['--out', 'demo.mp4', '--speed', '4', '--fps', '10', ...SMALL];
  expect(await shell.runTour('record', tour, serveTodoMvc(server, 'backbone'), flags)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(cuesOf(await shell.read('demo.vtt')).map(({ text }) => text)).toEqual(
    tour.steps.map(({ title }) => title),
  );
});

test('a folder gets a screenshot a step and a how-to', async ({ shell, server }) => {
  const tour = { id: 'boxes', steps: STEPS };
  const result = await shell.runTour('record', tour, serveApp(server, BOXES), ['--out', 'guide', ...SMALL]);
  expect(result).toEqual({ status: 0, stdout: 'guide/README.md\n', stderr: '' });
  expect(await shell.list('guide')).toEqual(['01.png', '02.png', 'README.md', 'index.html']);
  expect((await shell.read('guide/README.md')).split('\n\n')).toEqual([
    '# Boxes',
    '## 1. First &lt;b\\>',
    'One',
    '\\--\\> &amp; two',
    '![First &lt;b\\>: the link is highlighted](01.png)',
    '## 2. Second',
    '![Second: the link is highlighted](02.png)\n',
  ]);
  const shots = await Promise.all(['01', '02'].map((name) => readFile(shell.path(`guide/${name}.png`))));
  expect(shots.map((bytes) => litSpots(new Picture(bytes)))).toEqual(EACH_IN_TURN);
});

test.for([
  ['demo.mp4', { target: '#gone', wait: 0 }, /step "b" did not find #gone/],
  [
    'demo.mp4',
    { target: '#b', actions: [{ do: 'type', text: 'x' }] },
    /step "b", action 0 \("type"\) failed/,
  ],
  ['demo.mp4', { url: 'admin' }, /no step on .*login/],
  ['demo.mp4', { enabled: { next: false } }, /step "b" does not let the demo move on/],
  ['demo.mp4', { url: 'empty', wait: 0 }, /step "b" did not get to its page, empty/],
  ['guide', { target: '#gone', wait: 0 }, /step b: #gone is missing/],
])(
  'a tour that does not fit exits 1, and leaves %s as it was: %j',
  { timeout: 120_000 },
  async ([out, step, message], { shell, server }) => {
    need('ffmpeg');
    await shell.write('demo.mp4', 'the last good one');
    const url = serveApp(server, {
      '': BOXES,
      admin: redirect('login'),
      empty: (_request, response) => response.writeHead(204).end(),
      login: '<p>',
    });
    const tour = { defaults: { title: 'Look', dwell: 0 }, steps: [{ id: 'a' }, { id: 'b', ...step }] };
    const result = await shell.runTour('record', tour, url, ['--out', out, '--fps', '5', ...SMALL]);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
    expect(await shell.list()).toEqual(['demo.mp4', 'tour.json']);
    expect(await shell.read('demo.mp4')).toBe('the last good one');
  },
);

/** Every running process, as `{ id, parent, command }`. */
async function processes() {
  const lines = (await run('.', 'ps', '-A', '-o', 'pid=,ppid=,stat=,comm=')).split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .flatMap(([id, parent, state, ...command]) =>
      state.startsWith('Z') ? [] : { id: Number(id), parent: Number(parent), command: command.join(' ') },
    );
}

const descendantsOf = (id, all) =>
  all.filter(({ parent }) => parent === id).flatMap((child) => [child, ...descendantsOf(child.id, all)]);

test.for([
  ['SIGINT', 130, 'demo.mp4'],
  ['SIGTERM', 143, 'demo.gif'],
  ['SIGINT', 130, 'guide'],
])('%s exits %i, and leaves no %s, browser or ffmpeg', async ([signal, status, out], { shell, server }) => {
  need('ffmpeg');
  need('ps', 'procps');
  let isUnderWay = false;
  const url = serveApp(server, {
    '': BOXES,
    two(_request, response) {
      isUnderWay = true;
      sendPage(response, '<p>');
    },
  });
  await shell.write('tour.json', {
    steps: [
      { title: 'One', dwell: 500 },
      { url: 'two', title: 'Two', delay: 50_000 },
    ],
  });
  await mkdir(shell.path('temp'));
  const env = { TMPDIR: shell.path('temp') };
  const { child, ended } = shell.start(['record', 'tour.json', '--url', url, '--out', out, ...SMALL], {
    env,
  });
  await expect.poll(() => isUnderWay, { timeout: 40_000 }).toBe(true);
  const started = descendantsOf(child.pid, await processes());
  expect(started.map(({ command }) => command).join()).toMatch(out === 'guide' ? /chrom/i : /chrom.*ffmpeg/i);

  child.kill(signal);
  expect(await ended).toEqual({ status, stdout: '', stderr: '' });
  expect(await shell.list()).toEqual(['temp', 'tour.json']);
  expect(await shell.list('temp')).toEqual([]);
  const isOurs = ({ id }) => started.some((one) => one.id === id);
  await expect.poll(async () => (await processes()).filter(isOurs)).toEqual([]);
});
