// What a person sees in a video, in a step's picture and in a report.
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { Picture } from '../support/picture.js';
import { serveApp } from './apps.js';
import { expect, need, onTerminal, test } from './command.js';
import { cuesOf, frameAt } from './videos.js';

const SMALL = ['--viewport', '640x400'];
const RED_BUTTONS = `<style>${['back', 'next', 'done', 'skip', 'close', 'waiting']
  .map((part) => `footlight-tour::part(${part})`)
  .join()} { background: red }</style>`;

const pictureIn = async (shell, name) => new Picture(await readFile(shell.path(name)));

function hasButtons(picture) {
  for (let x = 0; x < picture.bounds.width; x += 4) {
    for (let y = 0; y < picture.bounds.height; y += 4) {
      const [red, green] = picture.colour({ x, y });
      if (red > 200 && green < 60) return true;
    }
  }
  return false;
}

/** Records a video, and gives a frame from late in each step. */
async function framesOf(shell, steps, url) {
  need('ffmpeg');
  const result = await shell.runTour('record', steps, url, ['--out', 'demo.mp4', '--fps', '10', ...SMALL]);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  const frames = [];
  for (const { start, end } of cuesOf(await shell.read('demo.vtt')))
    frames.push(await frameAt(shell, 'demo.mp4', start + (end - start) * 0.75));
  return frames;
}

test('a long video warns of nothing, and shows no buttons, even while it waits', async ({
  shell,
  server,
}) => {
  const steps = [
    { title: 'One', dwell: 2000 },
    { title: 'Two', dwell: 200, buttons: ['skip', 'next'] },
    { title: 'Three', delay: 10_000, dwell: 2000 },
  ];
  const frames = await framesOf(shell, steps, serveApp(server, RED_BUTTONS));
  expect(frames.map(hasButtons)).toEqual([false, false, false]);
});

test("a how-to's pictures show no buttons, and a report's do", async ({ shell, server }) => {
  const url = serveApp(server, RED_BUTTONS);
  const tour = { defaults: { buttons: ['close', 'next'] }, steps: [{ title: 'One' }] };
  await shell.runTour('record', tour, url, ['--out', 'out', ...SMALL]);
  await shell.runTour('check', tour, url, ['--report', 'out', ...SMALL]);
  expect(hasButtons(await pictureIn(shell, 'out/01.png'))).toBe(false);
  expect(hasButtons(await pictureIn(shell, 'out/1-1.png'))).toBe(true);
});

test('the list that a click opens is lit, in a video and in the next picture', async ({ shell, server }) => {
  const url = serveApp(
    server,
    `<button id="size" style="position: absolute; left: 40px; top: 40px" onclick="list.hidden = false">Size</button>
    <div id="list" hidden style="position: absolute; left: 40px; top: 66px; width: 90px; height: 290px; background: #cfc">Small</div>`,
  );
  const steps = [
    { target: '#size', title: 'Open', actions: [{ do: 'click' }, { do: 'wait', ms: 5000 }], dwell: 0 },
    { target: '#size', title: 'Pick', dwell: 2000 },
  ];
  const pictures = await framesOf(shell, steps, url);
  steps[0].actions.pop();
  await shell.runTour('record', steps, url, ['--out', 'guide', ...SMALL]);
  pictures.push(await pictureIn(shell, 'guide/02.png'));
  const seen = pictures.map((picture) =>
    [
      { x: 80, y: 330 },
      { x: 600, y: 380 },
    ].map((spot) => picture.isLit(spot)),
  );
  expect(seen).toEqual(Array(3).fill([true, false]));
});

test('any id survives in a report, with a picture of its own', async ({ shell, server, visit }) => {
  const whole = ['🎉', '🎊', '👩‍👩‍👧', '\u00e9', 'e\u0301', '日本語', '../a?#%', '𝒳'.repeat(70)];
  const steps = [...whole, '\ud83c', '\ud83d'].map((id) => ({ id, title: 'Look' }));
  const shown = [...whole, '\\ud83c', '\\ud83d'];
  const { stdout } = await shell.runTour('check', steps, serveApp(server, '<p>'), [
    '--report',
    '🎉',
    ...SMALL,
  ]);
  expect(stdout.match(/(?<= {2}ok {4})\S+/g)).toEqual(shown);
  const { page } = await visit('<p>');
  await page.goto(pathToFileURL(shell.path('🎉/index.html')).href);
  expect(await page.locator('code').allTextContents()).toEqual(shown);
  const loaded = await page.$$eval('img', (all) =>
    all.filter((img) => img.naturalWidth).map((img) => img.src),
  );
  expect(new Set(loaded).size).toBe(steps.length);
});

test('the progress line cuts a long id between characters, within the screen', async ({ shell, server }) => {
  const steps = ['', 'a'].map((start) => ({ id: start + '👍🏽'.repeat(40), title: 'Look' }));
  const { stdout } = await shell.runTour('check', steps, serveApp(server, '<p>'), [], { wrap: onTerminal });
  const cut = stdout.match(/(?<= \d\/2 )[^\r]+/g);
  expect(cut).toEqual([expect.stringMatching(/^(👍🏽){1,25}$/u), expect.stringMatching(/^a(👍🏽){1,24}$/u)]);
});

test('a step without words shows its target and no empty label', async ({ shell, server }) => {
  const url = serveApp(server, '<p style="width: 100px; height: 40px"></p>');
  await shell.runTour('record', [{ target: 'p' }], url, ['--out', 'guide', ...SMALL]);
  const { width, height } = (await pictureIn(shell, 'guide/01.png')).litBounds();
  expect([width < 130, height < 70]).toEqual([true, true]);
});
