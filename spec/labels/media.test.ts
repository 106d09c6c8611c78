import { execFileSync } from 'node:child_process';
import { violations } from '../onboarding/app.js';
import { contains, overlaps } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { focusAfterEach } from '../support/usable.js';
import { PAGE, picture, TARGET, visitFull } from './support.js';

test('a picture that comes late shows above the title, and the label is placed again', async ({
  visit,
  server,
}) => {
  let send;
  const asked = new Promise((resolve) => (send = resolve));
  const src = `${server.mount((_path, _request, response) => send(response))}late.svg`;
  const visitor = await visit(PAGE);
  await visitor.startTour({
    steps: [
      { target: '#box', title: 'Look', media: { src, alt: 'A red field' }, label: { placement: 'top' } },
    ],
  });
  (await asked)
    .writeHead(200, { 'content-type': 'image/svg+xml' })
    .end(decodeURIComponent(picture('red', 320, 120).split(',')[1]));
  const image = visitor.page.getByRole('img', { name: 'A red field' });
  await expect.poll(async () => (await visitor.look()).colour(await visitor.box(image))).toEqual([255, 0, 0]);
  const [label, title, media] = await Promise.all(
    [visitor.part('label'), visitor.part('title'), image].map((part) => visitor.box(part)),
  );
  expect(label.y + label.height).toBeCloseTo(TARGET.y - 8 - 14, 0);
  expect(media.y + media.height).toBeLessThanOrEqual(title.y);
});

test.for(['gone.png', 'gone.mp4'])('%s, which fails to load, leaves its alt', async (src, { visit }) => {
  const visitor = await visit(PAGE);
  await visitor.startTour({ steps: [{ title: 'Look', media: { src, alt: 'The <new> chart' } }] });
  await expect.poll(() => visitor.part('media').textContent()).toBe('The <new> chart');
  expect(overlaps(await visitor.box(visitor.part('media')), await visitor.box(visitor.part('title')))).toBe(
    false,
  );
});

const clip = () =>
  execFileSync(
    'ffmpeg',
    '-loglevel error -f lavfi -i color=blue:size=160x90:duration=1 -c:v libvpx -f webm -'.split(' '),
  );

test.for([
  ['no-preference', true],
  ['reduce', false],
])(
  'with the motion preference %s a video plays by itself: %s, and Space works it',
  async ([reducedMotion, plays], { visit }) => {
    const visitor = await visit(PAGE, { reducedMotion });
    const src = `data:video/webm;base64,${clip().toString('base64')}`;
    await visitor.startTour({
      steps: [{ title: 'Watch', media: { src, alt: 'A blue sky' }, buttons: [] }, { title: 'End' }],
    });
    const video = visitor.page.getByLabel('A blue sky');
    const isPlaying = () =>
      video.evaluate((element) => (element.readyState > 0 ? !element.paused : undefined));
    await expect.poll(isPlaying).toBe(plays);
    expect(await focusAfterEach(visitor, 'Tab', 1)).toEqual(['media']);
    await visitor.page.keyboard.press('Space');
    await expect.poll(isPlaying).toBe(!plays);
    await visitor.click(video);
    expect(await visitor.title()).toBe('Watch');
  },
);

test.for(['light', 'dark'])(
  'a %s label with everything in it passes axe, and fits a small phone',
  async (colorScheme, { visit }) => {
    const viewport = { width: 320, height: 480 };
    const visitor = await visitFull(visit, '<main><h1 id="box">Orders</h1></main>', {
      colorScheme,
      viewport,
      hasTouch: true,
    });
    const step = {
      target: '#box',
      title: 'Rich',
      bodyFormat: 'markdown',
      body: 'Use `Ctrl` and [help](/help).\n\n1. One\n2. Two',
      media: { src: picture('teal', 300, 900), alt: 'Teal' },
    };
    const file = {
      defaults: { buttons: ['back', 'later', 'next', 'close'] },
      steps: [
        { ...step, progress: 'dots' },
        { ...step, progress: 'bar' },
      ],
    };
    await visitor.page.evaluate((file) => Footlight.createTour(Footlight.parseTour(file)).start(), file);
    for (const button of ['Next', 'Done']) {
      await visitor.sees('Rich');
      expect(await violations(visitor, 'footlight-tour')).toEqual([]);
      expect(contains({ x: 0, y: 0, ...viewport }, await visitor.box(visitor.part('label')))).toBe(true);
      await visitor.press(button);
    }
    await visitor.seesNoTour();
  },
);
