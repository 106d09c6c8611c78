import { BACK, boot, leaveBy, NEXT, serveApp } from '../onboarding/app.js';
import { centre } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';

const PAGE = '<p id="here" style="margin: 200px; width: 200px; height: 80px">Here</p>';
const DIM = { x: 700, y: 500 };

/** Presses at `from`, moves by each offset in turn, and lets go. */
async function stroke(visitor, device, from, offsets) {
  const devtools = await visitor.page.context().newCDPSession(visitor.page);
  const points = [from, ...offsets.map((by) => ({ x: from.x + by, y: from.y }))];
  if (device === 'touch') {
    const send = (type, touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    for (const point of points) await send(point === from ? 'touchStart' : 'touchMove', [point]);
    await send('touchEnd', []);
  } else {
    const send = (type, point, buttons) =>
      devtools.send('Input.dispatchMouseEvent', {
        type,
        ...point,
        buttons,
        button: 'left',
        clickCount: 1,
        pointerType: device,
      });
    for (const point of points) await send(point === from ? 'mousePressed' : 'mouseMoved', point, 1);
    await send('mouseReleased', points.at(-1), 0);
  }
  await visitor.settled();
}

describe('a drag is no click', () => {
  test.for(['mouse', 'pen', 'touch'])(
    'on the dim, by %s, though a shaky click is one',
    async (device, { visit }) => {
      const visitor = await visit(PAGE, { hasTouch: device === 'touch' });
      await visitor.startTour({ steps: [{ target: '#here', title: 'One' }, { title: 'Two' }] });
      await stroke(visitor, device, DIM, [20, 60]);
      await stroke(visitor, device, { x: 700, y: 100 }, [20, 60, 0]);
      expect(await visitor.title()).toBe('One');
      // A second tap so soon after a flick only stops it.
      await expect.poll(() => stroke(visitor, device, DIM, [3]).then(() => visitor.title())).toBe('Two');
    },
  );

  test('in an opaque hole, across the text of the label, or where the dim stops the tour', async ({
    visit,
  }) => {
    const visitor = await visit(PAGE);
    const first = { target: '#here', title: 'A title to select', buttons: [], overlayClick: 'stop' };
    await visitor.startTour({ steps: [first, { title: 'Two' }] });
    for (const place of ['#here', visitor.part('title'), DIM])
      await stroke(visitor, 'mouse', centre(await visitor.box(place)), [15, 30]);
    expect(await visitor.state()).toMatchObject({ status: 'active', index: 0 });
  });
});

describe('a key does only what a button offers', () => {
  const own = { text: 'Show me', primary: true, onClick: () => notes.push('own') };

  test.for([
    ['its own main button', { buttons: [own, 'close'] }, 1, 1],
    ['no Back', { buttons: ['next', 'close'] }, 1, 2],
    ['no Next', { buttons: ['back', 'close'] }, 0, 1],
    ['only Skip', { buttons: ['skip'], optional: true }, 1, 1],
    ['content with its own way on', { buttons: [], content: () => document.createElement('hr') }, 1, 1],
    ['a label that is its own button', { buttons: [] }, 1, 2],
  ])('on a step with %s', async ([, step, afterLeft, afterRight], { visit }) => {
    const visitor = await visit(PAGE);
    await visitor.createTour({ steps: [{ title: 'One' }, { title: 'Two', ...step }, { title: 'Three' }] });
    const reached = [];
    for (const key of ['ArrowLeft', 'ArrowRight', 'Enter']) {
      await visitor.call('start', { from: 1 });
      await visitor.sees('Two');
      await visitor.key(key);
      reached.push((await visitor.state()).index);
    }
    expect(reached).toEqual([afterLeft, afterRight, afterRight]);
    expect(await visitor.notes()).toEqual([]);
  });
});

describe('a step that was passed as missing', () => {
  const gone = { target: '#gone', title: 'Gone', wait: 0 };
  const place = (visitor) => visitor.page.locator('footlight-tour #place').last().textContent();

  test('is not counted, and leaves no Back', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps: [gone, { title: 'A' }, gone, { title: 'B' }] });
    await visitor.sees('A');
    expect([await place(visitor), await visitor.part('back').count()]).toEqual(['1 of 3', 0]);
    await visitor.key('ArrowLeft');
    expect(await visitor.events('change')).toHaveLength(2);
    await visitor.press('Next');
    await visitor.sees('B');
    expect(await place(visitor)).toBe('2 of 2');
    expect(await visitor.state()).toMatchObject({ position: 1, count: 2 });
    await visitor.press('Back');
    await visitor.sees('A');
    expect(await place(visitor)).toBe('1 of 2');
  });

  test('has no dot, and no share of the bar', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({
      steps: [gone, { title: 'A', progress: 'bar' }, { title: 'B', progress: 'dots' }],
    });
    const [bar, fill] = await Promise.all(['bar', 'bar-fill'].map((name) => visitor.box(visitor.part(name))));
    expect(fill.width / bar.width).toBeCloseTo(0.5, 1);
    await visitor.press('Next');
    expect(await visitor.part('dot').count()).toBe(2);
    expect(await visitor.page.getByRole('progressbar', { name: '2 of 2' }).count()).toBe(1);
  });

  test('counts again once it shows, and in the next run', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps: [{ title: 'A' }, gone, { title: 'B' }] });
    await visitor.press('Next');
    await visitor.sees('B');
    await visitor.call('start');
    await visitor.sees('A');
    expect(await place(visitor)).toBe('1 of 3');
    await visitor.press('Next');
    await visitor.sees('B');
    await visitor.page.evaluate('here.id = "gone"');
    await visitor.press('Back');
    await visitor.sees('Gone');
    await visitor.press('Next');
    expect(await place(visitor)).toBe('3 of 3');
  });

  test('is counted if it shows in the middle instead', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps: [{ ...gone, target: '#here', ifMissing: 'center' }, { title: 'B' }] });
    await visitor.page.evaluate('here.remove()');
    await expect.poll(() => visitor.events('missing')).toHaveLength(1);
    await visitor.press('Next');
    expect(await place(visitor)).toBe('2 of 2');
  });

  test('has no page loaded for it on the way back', async ({ visit }) => {
    const steps = [
      { url: '/a', title: 'A' },
      { ...gone, url: '/b' },
      { url: '/c', title: 'C' },
    ];
    const app = await serveApp(
      { '/a': '', '/b': '', '/c': '' },
      boot({ id: 't', steps }, 'tour.start({ once: true })'),
    );
    const visitor = await visit(app.url('/a'));
    await visitor.sees('A');
    await leaveBy(visitor, NEXT);
    await visitor.sees('C');
    await leaveBy(visitor, BACK);
    await visitor.page.waitForURL(app.url('/a'));
    await visitor.sees('A');
    expect(app.loads).toEqual(['/a', '/b', '/c', '/a']);
  });

  test('stays uncounted on the next page, and after a reload', async ({ visit }) => {
    const steps = [gone, { url: '/a', title: 'A' }, { url: '/b', title: 'B' }];
    const app = await serveApp(
      { '/a': '', '/b': '' },
      boot({ id: 't', steps }, 'tour.start({ once: true })'),
    );
    const visitor = await visit(app.url('/a'));
    await visitor.sees('A');
    await leaveBy(visitor, NEXT);
    await visitor.sees('B');
    await visitor.page.reload();
    await visitor.sees('B');
    expect(await place(visitor)).toBe('2 of 2');
    await leaveBy(visitor, BACK);
    await visitor.page.waitForURL(app.url('/a'));
    await visitor.sees('A');
    expect([await place(visitor), await visitor.part('back').count()]).toEqual(['1 of 2', 0]);
  });
});
