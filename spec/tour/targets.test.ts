import { contains, grow } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';

// Polled, since a hole may follow a frame or two behind.
async function expectHoleOn(visitor, target) {
  const hole = grow(await visitor.box(target), 8);
  await expect.poll(() => visitor.litBounds()).toBeNear(hole);
}

const addLate = (visitor) =>
  visitor.page.evaluate(() => {
    document.body.insertAdjacentHTML('afterbegin', '<div id="late" style="left: 300px; top: 500px"></div>');
  });

describe('naming a target', () => {
  test.for([
    ['a selector', () => ({ steps: [{ target: '#two' }] })],
    ['an element', () => ({ steps: [{ target: document.querySelector('#two') }] })],
    ['a ref', () => ({ steps: [{ target: { current: document.querySelector('#two') } }] })],
    ['a function', () => ({ steps: [{ target: () => document.querySelector('#two') }] })],
    ['a list of fallbacks', () => ({ steps: [{ target: ['#absent', '#two', '#one'] }] })],
    ['its text', () => ({ steps: [{ target: 'text/Two' }] })],
  ])('by %s', async ([, options], { visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour(options);
    await expectHoleOn(visitor, '#two');
  });

  test("a selector's first visible match wins", async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.page.addStyleTag({ content: '#one { display: none } #two { visibility: hidden }' });
    await visitor.startTour({ steps: [{ target: 'button', title: 'Button' }] });
    await expectHoleOn(visitor, '#elsewhere');
  });

  test('>>> enters a shadow root and a frame', async ({ visit }) => {
    const inner = "<p style='margin: 40px; width: 90px'>Inside</p>";
    const visitor = await visit(`
      <div id="host"><template shadowrootmode="open">${inner}</template></div>
      <iframe style="margin: 100px; border: 10px solid" srcdoc="${inner}"></iframe>`);
    await visitor.startTour({
      steps: [
        { target: '#host >>> p', title: 'Shadow' },
        { target: 'iframe >>> p', title: 'Frame' },
      ],
    });
    await expectHoleOn(visitor, '#host p');
    await visitor.press('Next');
    await visitor.sees('Frame');
    await expectHoleOn(visitor, visitor.page.frameLocator('iframe').locator('p'));
  });
});

describe('waiting', () => {
  const around = (step) => ({
    steps: [
      { target: '#one', title: 'Before' },
      { id: 'awaited', target: '#late', title: 'Late', ...step },
      { target: '#two', title: 'After' },
    ],
  });

  async function movingTo(visit, step) {
    const visitor = await visit('boxes.html');
    await visitor.startTour(around(step));
    await visitor.press('Next');
    return visitor;
  }

  test('a target that comes late is shown when it comes', async ({ visit }) => {
    const visitor = await movingTo(visit, { wait: 60_000 });
    expect(await visitor.title()).not.toBe('Late');
    await addLate(visitor);
    await visitor.sees('Late');
    await expectHoleOn(visitor, '#late');
    expect(visitor.warnings).toEqual([]);
  });

  test.for([
    ['Escape', (visitor) => visitor.key('Escape')],
    ['a close button', (visitor) => visitor.click(visitor.part('waiting'))],
  ])('%s ends the tour meanwhile, for good', async ([, leave], { visit }) => {
    const visitor = await movingTo(visit, { wait: 60_000 });
    await leave(visitor);
    await visitor.seesNoTour();
    await addLate(visitor);
    expect(await visitor.isLit('#middle')).toBe(true);
    expect(await visitor.state()).toMatchObject({ status: 'stopped' });
  });

  test('a missing one is skipped, with an event and a warning that name it', async ({ visit }) => {
    const visitor = await movingTo(visit, { wait: 50 });
    await visitor.sees('After');
    expect(await visitor.events('missing')).toMatchObject([{ step: 'awaited', target: '#late' }]);
    expect(visitor.warnings).toEqual([expect.stringMatching(/awaited.*#late|#late.*awaited/s)]);
  });

  test('the skip goes in the direction of travel', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour(around({ wait: 50 }), { from: 2 });
    await visitor.press('Back');
    await visitor.sees('Before');
  });

  test('ifMissing: center shows the step without a hole', async ({ visit }) => {
    const visitor = await movingTo(visit, { wait: 50, ifMissing: 'center' });
    await visitor.sees('Late');
    expect(await visitor.litBounds()).toBeUndefined();
  });

  test('ifMissing: stop ends the tour', async ({ visit }) => {
    const visitor = await movingTo(visit, { wait: 50, ifMissing: 'stop' });
    await visitor.seesNoTour();
    expect(await visitor.state()).toMatchObject({ status: 'stopped' });
  });

  test('delay holds a step back', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.createTour({ steps: [{ target: '#one', title: 'Delayed', delay: 400 }] });
    const waited = await visitor.page.evaluate(async () => {
      const asked = performance.now();
      await Promise.all([new Promise((resolve) => tour.on('show', resolve)), tour.start()]);
      return performance.now() - asked;
    });
    expect(waited).toBeGreaterThan(390);
  });
});

describe('scrolling', () => {
  const LONG_PAGE = `
    <style>p { width: 100px; height: 40px; margin: 0 300px } div { height: 1500px }</style>
    <p id="near" style="margin-top: 400px"></p><div></div><p id="far"></p><div></div>
    <section style="height: 300px; overflow: auto"><div></div><p id="nested"></p><div></div></section>
    <style>html { scrollbar-width: none }</style>`;

  test.for(['#far', '#nested'])('%s is brought into view', async (target, { visit }) => {
    const visitor = await visit(LONG_PAGE);
    await visitor.startTour({ steps: [{ target, title: 'Found' }] });
    expect(contains({ x: 0, y: 0, width: 1000, height: 700 }, await visitor.box(target))).toBe(true);
    await expectHoleOn(visitor, target);
  });

  test('a target in view is left there, and followed when the person scrolls', async ({ visit }) => {
    const visitor = await visit(LONG_PAGE);
    await visitor.startTour({ steps: [{ target: '#near', title: 'Near' }] });
    expect(await visitor.page.evaluate('scrollY')).toBe(0);
    await visitor.page.mouse.move(30, 30);
    await visitor.page.mouse.wheel(0, 150);
    await expect.poll(() => visitor.page.evaluate('scrollY')).toBe(150);
    await expectHoleOn(visitor, '#near');
  });
});

describe('following', () => {
  test.for([
    ['moves', () => middle.style.setProperty('left', '200px')],
    ['grows', () => middle.style.setProperty('width', '300px')],
    ['slides', () => middle.animate({ translate: '-200px 60px' }, { duration: 200, fill: 'both' }).finished],
    ['is replaced', () => middle.replaceWith(Object.assign(middle.cloneNode(), { style: 'top: 200px' }))],
  ])('hole and label follow a target that %s', async ([, change], { visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({
      steps: [{ target: '#middle', title: 'Follow', label: { placement: 'bottom' } }],
    });
    const offset = async () => {
      const [label, target] = [await visitor.box(visitor.part('label')), await visitor.box('#middle')];
      return { x: label.x + label.width / 2 - target.x - target.width / 2, y: label.y - target.y };
    };
    const before = await offset();
    await visitor.page.evaluate(change);
    await expectHoleOn(visitor, '#middle');
    await expect.poll(offset).toBeNear(before);
  });

  test('the dim and the hole follow a resized window', async ({ visit }) => {
    const visitor = await visit('<p style="position: fixed; right: 50px; bottom: 50px">Corner</p>');
    await visitor.startTour({ steps: [{ target: 'body > p', title: 'Corner' }] });
    await visitor.page.setViewportSize({ width: 1200, height: 800 });
    await expectHoleOn(visitor, 'body > p');
  });

  test('a target that goes is treated as missing', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({ steps: [{ target: '#one', title: 'One', wait: 50 }, { title: 'After' }] });
    await visitor.page.evaluate(() => one.remove());
    await visitor.sees('After');
    expect(await visitor.events('missing')).toHaveLength(1);
  });
});

describe('a target that was found', () => {
  test('gives way to an earlier choice when that appears, and the page scrolls to it', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({ steps: [{ target: ['#late', '#one'], title: 'Best' }] });
    await expectHoleOn(visitor, '#one');
    await visitor.page.addStyleTag({ content: '#late { top: 1500px !important; margin-bottom: 200px }' });
    await addLate(visitor);
    await expect.poll(() => visitor.page.evaluate('scrollY')).toBeGreaterThan(0);
    await expect.poll(() => visitor.isLit('#late')).toBe(true);
  });

  test.for([
    ['a shadow root', '<template shadowrootmode="open"><p style="width: 90px">Row</p></template>'],
    ['its children', '<p style="width: 90px">Row</p>'],
  ])(
    'through %s is let go when an earlier part of its path no longer fits',
    async ([, inside], { visit }) => {
      const visitor = await visit(`<style>div { margin: 200px 100px }</style>
      <div id="a" class="open">${inside}</div><div id="b">${inside}</div>`);
      await visitor.startTour({ steps: [{ target: '.open >>> p', title: 'Row' }] });
      await expectHoleOn(visitor, '#a p');
      await visitor.page.evaluate(`a.className = ''; b.className = 'open'`);
      await expectHoleOn(visitor, '#b p');
    },
  );
});

describe('while a missing step is being passed', () => {
  test('a hook that throws runs once', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour(() => ({
      steps: [
        { target: '#absent', title: 'Absent', wait: 0 },
        {
          onEnter() {
            notes.push('onEnter');
            throw new Error('No');
          },
        },
      ],
    }));
    await visitor.sees('Absent');
    expect(await visitor.notes()).toEqual(['onEnter']);
    expect(await visitor.events('error')).toHaveLength(1);
  });

  test('and a hook hangs, Close stays above a modal that opens', async ({ visit }) => {
    const visitor = await visit('<p id="going">Going</p><dialog id="modal"><button>OK</button></dialog>');
    await visitor.startTour(() => ({
      steps: [{ target: '#going', title: 'Going', wait: 0 }, { onEnter: () => new Promise(() => {}) }],
    }));
    await visitor.page.evaluate('going.remove()');
    await expect.poll(() => visitor.state()).toMatchObject({ busy: true });
    await visitor.page.evaluate('modal.showModal()');
    await visitor.press('Close tour');
    expect(await visitor.state()).toMatchObject({ status: 'stopped' });
  });

  test('and a hook hangs, Close leaves a modal that shuts as the wait runs out', async ({ visit }) => {
    const visitor = await visit('<dialog id="modal"><p id="going">Going</p><button>OK</button></dialog>');
    await visitor.page.evaluate('modal.showModal()');
    await visitor.startTour(() => ({
      steps: [{ target: '#going', title: 'Going', wait: 60_000 }, { onEnter: () => new Promise(() => {}) }],
    }));
    await visitor.page.evaluate('going.remove()');
    await visitor.settled();
    await visitor.page.evaluate(() => {
      const now = performance.now.bind(performance);
      modal.close();
      performance.now = () => now() + 60_000;
    });
    await expect.poll(() => visitor.state()).toMatchObject({ busy: true });
    await visitor.press('Close tour');
    expect(await visitor.state()).toMatchObject({ status: 'stopped' });
  });
});
