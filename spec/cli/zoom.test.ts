// `--zoom`, judged by the pixels of each frame.
import { serveApp } from './apps.js';
import { expect, expectOneLine, need, test } from './command.js';
import { boundsIn, cuesOf, everyFrame } from './videos.js';

const FPS = 20;

/** A green target, a blue label and a red cursor. A click reports all that a page can know of its size. */
const PAGE = `<style>footlight-tour::part(label) { background: #00f; color: #00f; width: 150px; min-width: 0 }
  footlight-tour::part(cursor) { width: 4px; height: 4px; box-shadow: 0 0 0 6px #f00 }</style>
  <span id=words>Some words to measure</span>
  <div id=a style="position: fixed; left: 480px; top: 70px; width: 80px; height: 50px; background: #0f0"
    onclick="fetch('seen?' + [innerWidth, innerHeight, devicePixelRatio, visualViewport.scale, this.getBoundingClientRect().x, words.offsetWidth])"></div>`;

const TOUR = {
  animate: false,
  steps: [
    { target: '#a', title: 'Click', pulse: false, dwell: 3000, actions: [{ do: 'click' }] },
    { title: 'The end', dwell: 500 },
  ],
};

const widthOf = (box) => (box ? box.right - box.left : 0);

test.for(['mp4', 'gif'])(
  'a .%s moves in smoothly before the cursor comes, keeps the label, and moves out',
  async (ending, { shell, server }) => {
    need('ffmpeg');
    const seen = [];
    const url = serveApp(server, {
      '': PAGE,
      seen(request, response) {
        seen.push(request.url);
        response.end();
      },
    });
    const flags = ['--viewport', '640x400', '--fps', `${FPS}`];
    await shell.runTour('check', TOUR, url, flags.slice(0, 2));
    const result = await shell.runTour('record', TOUR, url, ['--out', `a.${ending}`, '--zoom', ...flags]);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(seen).toEqual([expect.stringContaining('640,400,1,1,480,'), seen[0]]);

    const frames = await everyFrame(shell, `a.${ending}`);
    const [first, last] = cuesOf(await shell.read('a.vtt'));
    expect([frames[0].width, frames.length / FPS]).toEqual([640, expect.closeTo(last.end, 1)]);
    const scales = frames.map((frame) => widthOf(boundsIn(frame, (r, g, b) => g - Math.max(r, b) > 40)) / 80);
    const closest = Math.max(...scales);
    expect(closest).toBeGreaterThan(1.5);
    expect([scales[0], scales.at(-1)]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
    const jumps = scales.slice(1).map((scale, at) => Math.abs(scale - scales[at]));
    expect(Math.max(...jumps)).toBeLessThan((closest - 1) / 4);
    const cursorComes = frames.findIndex((frame) => boundsIn(frame, (r, g, b) => r - Math.max(g, b) > 150));
    expect(scales[cursorComes]).toBeCloseTo(closest, 1);

    const labels = frames
      .filter((_, at) => scales[at] > closest - 0.05 && at / FPS < first.end)
      .flatMap((frame) => boundsIn(frame, (r, g, b) => b - Math.max(r, g) > 200) ?? []);
    expect(labels.length).toBeGreaterThan(FPS);
    expect(
      labels.filter(({ left, top, right, bottom }) => !left || !top || right > 639 || bottom > 399),
    ).toEqual([]);
  },
);

test('--zoom is refused for a folder', async ({ shell, server }) => {
  const result = await shell.runTour('record', TOUR, serveApp(server, PAGE), ['--out', 'guide', '--zoom']);
  expectOneLine(result, /--zoom is for a video/);
});
