import { centre } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';

const DIM = { x: 30, y: 660 };

/** Starts on a step at #one. The page notes each click that it gets, with the step it came on. */
async function onFirstStep(visit, step) {
  const visitor = await visit('boxes.html', { hasTouch: true });
  await visitor.page.evaluate(() => {
    window.presses = 0;
    for (const type of ['pointerdown', 'mousedown', 'touchstart']) {
      document.addEventListener(type, () => presses++);
    }
    // On the document, as frameworks listen: the last handler must still see the old step.
    document.addEventListener('click', ({ target, isTrusted }) => {
      notes.push(`${isTrusted ? 'real' : 'made-up'} click on #${target.id} at step ${tour.state.index}`);
    });
  });
  await visitor.startTour({
    steps: [
      { target: '#one', title: 'First', ...step },
      { target: '#two', title: 'Second' },
      { title: 'Third' },
    ],
  });
  return visitor;
}

async function expectStep(visitor, title) {
  await visitor.sees(title);
  expect((await visitor.state()).index).toBe(['First', 'Second'].indexOf(title));
}

const onTap = (area, given) => notes.push(given === tour ? `onTap ${area}` : 'onTap without the tour');
const REAL_CLICK = 'real click on #one at step 0';

const POINTERS = {
  mouse: (visitor, place) => visitor.click(place),
  touch: (visitor, place) => visitor.tap(place),
};

async function tabTo(visitor, name) {
  for (let presses = 0; presses < 6; presses++) {
    await visitor.key('Tab');
    if ((await visitor.focused()) === name) return true;
  }
  return false;
}

const withKey = (key) => async (visitor, target) => {
  expect(await tabTo(visitor, target)).toBe(true);
  await visitor.key(key);
};
const KEYS = { Enter: withKey('Enter'), Space: withKey('Space') };

const TABLE = [
  { hitTest: 'opaque', reachesPage: false, movesOn: true, goesToOnTap: true },
  { hitTest: 'translucent', reachesPage: true, movesOn: true, goesToOnTap: true },
  { hitTest: 'defer', reachesPage: true, movesOn: false, goesToOnTap: false },
];

describe.for(TABLE)('the hole with hitTest $hitTest', ({ hitTest, reachesPage, movesOn, goesToOnTap }) => {
  const inputs = Object.entries(reachesPage ? { ...POINTERS, ...KEYS } : POINTERS);
  const pageNotes = reachesPage ? [REAL_CLICK] : [];

  for (const [input, activate] of inputs) {
    test(`${input}: reaches the page ${reachesPage}, moves on ${movesOn}`, async ({ visit }) => {
      const visitor = await onFirstStep(visit, { hitTest });
      await activate(visitor, '#one');
      await expectStep(visitor, movesOn ? 'Second' : 'First');
      expect(await visitor.notes()).toEqual(pageNotes);
      expect((await visitor.page.evaluate('presses')) > 0).toBe(reachesPage && input in POINTERS);
    });

    test(`${input}: goes to onTap ${goesToOnTap}, and then does not move on`, async ({ visit }) => {
      const visitor = await onFirstStep(visit, { hitTest, onTap });
      await activate(visitor, '#one');
      await expect
        .poll(() => visitor.notes())
        .toEqual([...pageNotes, ...(goesToOnTap ? ['onTap hole'] : [])]);
      await expectStep(visitor, 'First');
    });
  }

  test(`keyboard: the target is in the Tab order ${reachesPage}`, async ({ visit }) => {
    expect(await tabTo(await onFirstStep(visit, { hitTest }), '#one')).toBe(reachesPage);
  });
});

describe.for(Object.entries(POINTERS))('by %s', ([, click]) => {
  test.for([
    [undefined, { status: 'active', index: 1 }],
    ['next', { status: 'active', index: 1 }],
    ['stop', { status: 'stopped' }],
    ['none', { status: 'active', index: 0 }],
  ])('the dim with overlayClick %s never reaches the page', async ([overlayClick, state], { visit }) => {
    const visitor = await onFirstStep(visit, { overlayClick, hitTest: 'defer' });
    await click(visitor, '#elsewhere');
    await expect.poll(() => visitor.state()).toMatchObject(state);
    expect(await visitor.notes()).toEqual([]);
    expect(await visitor.page.evaluate('presses')).toBe(0);
  });

  test('the label moves on only where it shows no buttons', async ({ visit }) => {
    const withButtons = await onFirstStep(visit, {});
    await click(withButtons, withButtons.part('title'));
    await expectStep(withButtons, 'First');

    const without = await onFirstStep(visit, { buttons: [] });
    await click(without, without.part('title'));
    await expectStep(without, 'Second');
  });

  test('onTap gets all three areas, and only a button moves on', async ({ visit }) => {
    const visitor = await onFirstStep(visit, { onTap });
    for (const place of ['#one', visitor.part('title'), DIM]) await click(visitor, place);
    await expectStep(visitor, 'First');
    await click(visitor, visitor.part('next'));
    await expectStep(visitor, 'Second');
    expect(await visitor.notes()).toEqual(['onTap hole', 'onTap label', 'onTap overlay']);
  });

  test("with content, no click but a button's moves on", async ({ visit }) => {
    const visitor = await onFirstStep(visit, { content: () => new Text('My own words'), buttons: [] });
    for (const place of ['#one', visitor.part('label'), DIM]) await click(visitor, place);
    expect(await visitor.state()).toMatchObject({ status: 'active', index: 0 });
  });

  test.for(['opaque', 'translucent'])("a circle's corners are dim, with %s", async (hitTest, { visit }) => {
    const visitor = await onFirstStep(visit, { hitTest, onTap, hole: { shape: 'circle' } });
    const { x, y, width } = await visitor.litBounds();
    await click(visitor, { x: x + 4, y: y + 4 });
    expect(await visitor.notes()).toEqual(['onTap overlay']);
    await click(visitor, { x: x + width / 2, y: y + 20 });
    await expect.poll(async () => (await visitor.notes()).at(-1)).toBe('onTap hole');
  });

  test('a further hole takes clicks as the first does', async ({ visit }) => {
    const visitor = await onFirstStep(visit, { hitTest: 'translucent', also: ['#elsewhere'] });
    await click(visitor, '#elsewhere');
    await expectStep(visitor, 'Second');
    expect(await visitor.notes()).toEqual(['real click on #elsewhere at step 0']);
  });

  test('a disc of dim still takes the clicks outside it', async ({ visit }) => {
    const visitor = await onFirstStep(visit, { overlay: { fullscreen: false } });
    await click(visitor, '#elsewhere');
    await expectStep(visitor, 'Second');
    expect(await visitor.notes()).toEqual([]);
  });

  test('with overlay: false the page is usable', async ({ visit }) => {
    const visitor = await onFirstStep(visit, { overlay: false });
    await click(visitor, '#elsewhere');
    await expectStep(visitor, 'First');
    expect(await visitor.notes()).toEqual(['real click on #elsewhere at step 0']);
  });
});

test('a double click on the dim counts as one', async ({ visit }) => {
  const visitor = await onFirstStep(visit, {});
  await visitor.click(DIM, { clickCount: 2 });
  await expectStep(visitor, 'Second');
});

test('translucent moves on even when the page stops the click from bubbling', async ({ visit }) => {
  const visitor = await onFirstStep(visit, { hitTest: 'translucent' });
  await visitor.page.evaluate(() => one.addEventListener('click', (event) => event.stopPropagation()));
  await visitor.click('#one');
  await expectStep(visitor, 'Second');
});

describe("what passes through the hole is the browser's own", () => {
  test.for([
    ['defer', true],
    ['opaque', false],
  ])('hover, with %s: %s', async ([hitTest, hovers], { visit }) => {
    const visitor = await onFirstStep(visit, { hitTest });
    const { x, y } = centre(await visitor.box('#one'));
    await visitor.page.mouse.move(x, y);
    await visitor.settled();
    expect(await visitor.page.locator('#one:hover').count()).toBe(Number(hovers));
  });

  test('focus and typing', async ({ visit }) => {
    const visitor = await onFirstStep(visit, { target: '#field', hitTest: 'defer' });
    await visitor.click('#field');
    await visitor.type('two words');
    expect(await visitor.page.inputValue('#field')).toBe('two words');
  });

  test('dragging, even when it ends on the dim', async ({ visit }) => {
    const visitor = await visit('<input id="volume" type="range" value="50" style="margin: 100px">');
    await visitor.startTour({
      steps: [{ target: '#volume', title: 'First', hitTest: 'defer' }, { title: 'Second' }],
    });
    const { x, y } = centre(await visitor.box('#volume'));
    await visitor.page.mouse.move(x, y);
    await visitor.page.mouse.down();
    await visitor.page.mouse.move(900, y, { steps: 4 });
    await visitor.page.mouse.up();
    expect(await visitor.page.inputValue('#volume')).toBe('100');
    await expectStep(visitor, 'First');
  });
});
