import { describe, expect, test } from '../support/test.js';

const steps = [
  { target: '#one', title: 'One', body: 'The first.' },
  { target: '#field', title: 'Field', hitTest: 'defer' },
  { target: '#two', title: 'Two' },
];

async function touring(visit, options, playback) {
  const visitor = await visit('boxes.html');
  await visitor.page.focus('#elsewhere');
  await visitor.startTour({ steps, ...options }, playback);
  return visitor;
}

const focusIsInLabel = (visitor) => visitor.part('label').evaluate((label) => label.matches(':focus-within'));

/** Everything that ten presses of a key give focus to. */
async function stops(visitor, key) {
  const seen = new Set();
  for (let presses = 0; presses < 10; presses++) {
    await visitor.key(key);
    seen.add(await visitor.focused());
  }
  return [...seen].sort();
}

describe('keys', () => {
  test('the arrows move', async ({ visit }) => {
    const visitor = await touring(visit);
    await visitor.key('ArrowRight');
    await visitor.sees('Field');
    await visitor.key('ArrowLeft');
    await visitor.sees('One');
  });

  test('a field in the hole keeps its arrows', async ({ visit }) => {
    const visitor = await touring(visit, {}, { from: 1 });
    await visitor.click('#field');
    await visitor.type('ac');
    await visitor.key('ArrowLeft');
    await visitor.type('b');
    await visitor.key('ArrowRight');
    await visitor.type('d');
    expect(await visitor.page.inputValue('#field')).toBe('abcd');
    expect(await visitor.title()).toBe('Field');
  });

  test('an arrow with a modifier is left to the browser', async ({ visit }) => {
    const visitor = await touring(visit);
    await visitor.key('Control+ArrowRight');
    expect(await visitor.state()).toMatchObject({ index: 0 });
  });

  test('Escape stops', async ({ visit }) => {
    const visitor = await touring(visit);
    await visitor.key('Escape');
    await visitor.seesNoTour();
    expect(await visitor.state()).toMatchObject({ status: 'stopped' });
  });

  test('keyboard: false turns the arrows off, and Escape while Close shows', async ({ visit }) => {
    const visitor = await touring(visit, { keyboard: false });
    await visitor.key('ArrowRight');
    await visitor.key('Escape');
    expect(await visitor.state()).toMatchObject({ status: 'active', index: 0 });

    const noClose = await touring(visit, { keyboard: false, defaults: { buttons: ['next'] } });
    await noClose.key('Escape');
    await noClose.seesNoTour();
  });

  test('long text scrolls by keys from the label and from its buttons, and the page does not', async ({
    visit,
  }) => {
    const visitor = await visit('<p id="top" style="margin-bottom: 3000px">Top</p>');
    await visitor.startTour({ steps: [{ target: '#top', title: 'Notes', body: 'A line\n'.repeat(200) }] });
    const scrolled = () => visitor.part('text').evaluate(({ scrollTop }) => scrollTop);
    await visitor.key('ArrowDown');
    await expect.poll(scrolled).toBe(40);
    await visitor.part('next').focus();
    await visitor.key('PageDown');
    await expect.poll(scrolled).toBeGreaterThan(200);
    await visitor.key('Home');
    await expect.poll(scrolled).toBe(0);
    expect(await visitor.page.evaluate('scrollY')).toBe(0);
  });

  test.for(['Enter', 'Space'])('%s on Next moves one step', async (key, { visit }) => {
    const visitor = await touring(visit);
    await visitor.part('next').focus();
    await visitor.key(key);
    await visitor.sees('Field');
  });
});

describe('focus', () => {
  test('goes to the label, a dialog named by its title, on each step', async ({ visit }) => {
    const visitor = await touring(visit, {}, { from: 1 });
    expect(await focusIsInLabel(visitor)).toBe(true);
    await visitor.click('#field');
    await visitor.call('next');
    await visitor.sees('Two');
    expect(await focusIsInLabel(visitor)).toBe(true);
    expect(await visitor.page.getByRole('dialog', { name: 'Two' }).count()).toBe(1);
  });

  test.for([
    ['defer', '#field'],
    ['opaque', 'label'],
  ])(
    'that the app has put in the field of a next step that is %s ends on %s',
    async ([hitTest, place], { visit }) => {
      const visitor = await touring(visit, {
        steps: [
          { ...steps[0], hitTest: 'translucent' },
          { ...steps[1], hitTest },
        ],
      });
      await visitor.page.evaluate(() => one.addEventListener('click', () => field.focus()));
      await visitor.click('#one');
      await visitor.sees('Field');
      expect(await visitor.focused()).toBe(place);
    },
  );

  test.for(['Tab', 'Shift+Tab'])('%s goes round the label and a usable target', async (key, { visit }) => {
    const visitor = await touring(visit, {}, { from: 1 });
    expect(await stops(visitor, key)).toEqual(['#field', 'back', 'close', 'next']);
    await visitor.call('next');
    await visitor.sees('Two');
    expect(await stops(visitor, key)).toEqual(['back', 'close', 'next']);
  });

  test('stays on a label that has no buttons', async ({ visit }) => {
    expect(await stops(await touring(visit, { defaults: { buttons: [] } }), 'Tab')).toEqual(['label']);
  });

  test('comes back when the page takes it under the dim', async ({ visit }) => {
    const visitor = await touring(visit);
    await visitor.page.focus('#two');
    await expect.poll(() => focusIsInLabel(visitor)).toBe(true);
  });

  test('is free with overlay: false', async ({ visit }) => {
    const visitor = await touring(visit, { defaults: { overlay: false } });
    expect(await stops(visitor, 'Shift+Tab')).toEqual(expect.arrayContaining(['#elsewhere', '#two']));
  });

  test.for([
    ['Escape', (visitor) => visitor.key('Escape')],
    ['Close', (visitor) => visitor.press('Close tour')],
    ['Done', (visitor) => visitor.press('Done')],
    ['destroy()', (visitor) => visitor.call('destroy')],
  ])('returns to where it was after %s', async ([, leave], { visit }) => {
    const visitor = await touring(visit, {}, { from: 1 });
    await visitor.press('Next');
    await visitor.sees('Two');
    await leave(visitor);
    await visitor.seesNoTour();
    expect(await visitor.focused()).toBe('#elsewhere');
  });
});

test.for(['light', 'dark'])('the %s label meets WCAG 2.2 AA by axe', async (colorScheme, { visit }) => {
  const visitor = await visit('boxes.html', { colorScheme });
  const defaults = { body: 'Some words.', buttons: ['back', 'skip', 'next', 'close'] };
  await visitor.startTour({ steps, defaults }, { from: 1 });
  await visitor.page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  const { violations, passes } = await visitor.page.evaluate(() =>
    axe.run('footlight-tour', { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] }),
  );
  expect(violations).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('button-name');
});
