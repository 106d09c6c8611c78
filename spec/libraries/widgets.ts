// The tests that every library gets. Its file says which widgets it has, and which keys work them.
import { fileURLToPath } from 'node:url';
import { click, createDemo } from '../demo/support.js';
import { contains, overlaps } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';
import { focusAfterEach } from '../support/usable.js';
import { bundleApp } from './bundle.js';

const LAYOUT = `<style>
  body { margin: 0; background: white; font-family: sans-serif }
  #app { display: flex; flex-wrap: wrap; gap: 200px 60px; padding: 90px 60px; align-items: start }
  #select, #combobox, #date { width: 240px }
  #far { position: absolute; left: 20px; top: 15px }
</style>`;

/** What is picked from each widget, and what is typed into it first. */
const PICKS = {
  select: { item: 'Medium' },
  combobox: { item: 'Lisbon', typed: 'Li' },
  date: { item: '17' },
  menu: { item: 'Archive' },
  dialog: { item: 'Confirm' },
  drawer: { item: 'Apply' },
};

const stepsOn = (target, options) => [
  { target, title: 'Pick one', hitTest: 'defer', ...options },
  { title: 'End' },
];

/** Waits for the library's own animations, and then for the tour. */
async function atRest(visitor) {
  await visitor.settled();
  await visitor.page.waitForFunction(() =>
    document
      .getAnimations()
      .every((one) => one.playState !== 'running' || one.effect.getComputedTiming().endTime === Infinity),
  );
  await visitor.settled();
}

// The last one: a select shows its value in the field too, and keeps a hidden copy for screen readers before its list.
const itemIn = ({ page }, text) =>
  page
    .locator('body :not(option, footlight-tour *)')
    .getByText(text, { exact: true })
    .filter({ visible: true })
    .last();

/** The item is lit, is what a click there would hit, and the label is on screen and clear of its list. */
export async function expectOffered(visitor, text) {
  const item = itemIn(visitor, text);
  await item.waitFor();
  await atRest(visitor);
  await expect.poll(() => visitor.isLit(item), { message: `${text} is lit` }).toBe(true);
  const label = await visitor.box(visitor.part('label'));
  const list = item.locator(
    'xpath=ancestor::*[@role="listbox" or @role="menu" or @role="grid" or self::ul or self::table][1]',
  );
  const offered = (await list.count()) ? list : item;
  expect(overlaps(label, await visitor.box(offered)), 'the label is over the list').toBe(false);
  expect(contains({ x: 0, y: 0, ...visitor.page.viewportSize() }, label)).toBe(true);
  expect(await visitor.isDim('#far'), 'the rest of the page is dim').toBe(true);
  return item;
}

/** Nothing is lit but the target, and the tour is still on its step. */
async function expectShut(visitor, target) {
  await expect
    .poll(async () => {
      const { x, y, width, height } = await visitor.box(target);
      const lit = await visitor.litBounds();
      return (lit && contains({ x: x - 11, y: y - 11, width: width + 22, height: height + 22 }, lit)) || lit;
    })
    .toBe(true);
  await atRest(visitor);
  expect(await visitor.title()).toBe('Pick one');
}

async function expectPicked(visitor, target, text) {
  await expect.poll(async () => (await visitor.notes()).at(-1)).toBe(text);
  await expectShut(visitor, target);
}

/** After the tour, the page takes a click, and is neither locked nor hidden. */
async function expectPageFree(visitor) {
  await visitor.press('Close tour');
  await visitor.seesNoTour();
  await visitor.click('#far');
  await expect.poll(async () => (await visitor.notes()).at(-1)).toBe('far');
  const state = await visitor.page.evaluate(() => ({
    isHidden: !!document.querySelector('#app:is([aria-hidden=true], [inert])'),
    overflow: getComputedStyle(document.body).overflowY,
  }));
  expect(state).toEqual({ isHidden: false, overflow: 'visible' });
}

async function tabTo(visitor, locator) {
  for (let presses = 0; presses < 12; presses++) {
    if (
      await locator.evaluate(
        (element) => element.closest('button')?.matches(':focus') || element.matches(':focus-within'),
      )
    )
      return;
    await visitor.key('Tab');
  }
  throw new Error(`Tab never reached ${locator}`);
}

export async function openApp(entry, visit, server, options) {
  const { script, style } = await bundleApp(fileURLToPath(entry));
  const files = { js: [script, 'text/javascript'], css: [style, 'text/css'] };
  const answer = (path, _, response) =>
    response.writeHead(200, { 'content-type': `${files[path][1]}; charset=utf-8` }).end(files[path][0]);
  const assets = server.mount(answer);
  const page = `<link rel="stylesheet" href="${assets}css">${LAYOUT}<div id="app"></div>
      <button id="far" onclick="notes.push('far')">Far away</button><script src="${assets}js"></script>`;
  const visitor = await visit(page, options);
  await visitor.page.locator('#select').waitFor();
  return visitor;
}

/**
 * `widgets` has, for each widget, the `keys` that open it and then those that pick from it, and the `opener`
 * to click where that is not its middle. A dialog's button is reached by Tab. `touchConfirm` is a button
 * that it adds on a touch screen. A select that `isModal` opens a dialog, which a tour never shuts.
 */
export function testLibrary(entry, widgets) {
  describe.for(Object.entries(widgets))('%s', ([name, { keys, opener = '', touchConfirm }]) => {
    const { item, typed } = PICKS[name];
    const target = `#${name}`;
    const openerOf = ({ page }) => page.locator(`${target} ${opener}`).first();

    async function open(visitor, how) {
      await visitor[how](openerOf(visitor));
      if (typed) await visitor.type(typed);
      return expectOffered(visitor, item);
    }

    test('is picked from by mouse, and Escape shuts it before it stops the tour', async ({
      visit,
      server,
    }) => {
      const visitor = await openApp(entry, visit, server);
      await visitor.startTour({ steps: stepsOn(target) });
      await open(visitor, 'click');
      await visitor.key('Escape');
      await expectShut(visitor, target);
      if (typed) await visitor.page.locator(`${target} input`).first().fill('');
      await visitor.click(await open(visitor, 'click'));
      await expectPicked(visitor, target, item);
      await visitor.key('Escape');
      await visitor.seesNoTour();
    });

    test('is picked from by touch, and the page is free afterwards', async ({ visit, server }) => {
      const visitor = await openApp(entry, visit, server, { hasTouch: true });
      await visitor.startTour({ steps: stepsOn(target) });
      await visitor.tap(await open(visitor, 'tap'));
      if (touchConfirm) await visitor.tap(await expectOffered(visitor, touchConfirm));
      await expectPicked(visitor, target, item);
      await expectPageFree(visitor);
    });

    test('is picked from by keys', async ({ visit, server }) => {
      const visitor = await openApp(entry, visit, server);
      await visitor.startTour({ steps: stepsOn(target) });
      await tabTo(visitor, openerOf(visitor));
      const [toOpen, toPick] = keys ?? [['Enter']];
      for (const key of toOpen) await visitor.key(key);
      const offered = await expectOffered(visitor, item);
      if (!toPick) await tabTo(visitor, offered);
      for (const key of toPick ?? ['Enter']) await visitor.key(key);
      await expectPicked(visitor, target, item);
    });
  });

  test.runIf(!widgets.select.isModal)(
    'a list that is left open is shut for a next step that it would get in the way of',
    async ({ visit, server }) => {
      const visitor = await openApp(entry, visit, server);
      await visitor.startTour({
        steps: [stepsOn('#select')[0], { target: '#far', title: 'Far', hitTest: 'defer' }],
      });
      await visitor.click('#select');
      await expectOffered(visitor, 'Large');
      await visitor.press('Next');
      await visitor.sees('Far');
      await itemIn(visitor, 'Large').waitFor({ state: 'hidden' });
      await visitor.click('#far');
      expect([await visitor.title(), ...(await visitor.notes())]).toEqual(['Far', 'far']);
    },
  );

  test('a demo lights the list that it opens, and picks from it', async ({ visit, server }) => {
    const visitor = await openApp(entry, visit, server);
    const pick = { do: 'click', target: () => document.querySelector('[data-pick]') };
    await createDemo(visitor, {
      steps: [{ target: '#select', title: 'Pick one', wait: 60_000, actions: [click, pick] }],
    });
    await visitor.call('play');
    const item = await expectOffered(visitor, 'Medium');
    await item.evaluate((element) => element.toggleAttribute('data-pick'));
    await expect.poll(() => visitor.notes()).toEqual(['Medium']);
  });

  test('on a phone, the label and an open list both fit', async ({ visit, server }) => {
    const visitor = await openApp(entry, visit, server, {
      viewport: { width: 375, height: 667 },
      hasTouch: true,
      isMobile: true,
    });
    await visitor.startTour({ steps: stepsOn('#select') });
    await visitor.tap('#select');
    await visitor.tap(await expectOffered(visitor, 'Large'));
    await expectPicked(visitor, '#select', 'Large');
  });

  if (!widgets.menu) return;

  test('a menu stays open for the steps on its items', async ({ visit, server }) => {
    const visitor = await openApp(entry, visit, server);
    const onItems = ['Rename', 'Archive'].map((text) => ({ target: `text/${text}`, title: `On ${text}` }));
    await visitor.startTour({
      steps: [
        stepsOn('#menu')[0],
        ...onItems,
        { target: 'text/Delete', title: 'On Delete', hitTest: 'defer' },
      ],
    });
    await visitor.click('#menu');
    await expectOffered(visitor, 'Archive');
    for (const text of ['Rename', 'Archive', 'Delete']) {
      await visitor.press('Next');
      await visitor.sees(`On ${text}`);
      await visitor.click(visitor.part('title'));
      await atRest(visitor);
      expect(await visitor.isLit(itemIn(visitor, text)), text).toBe(true);
    }
    await visitor.click(itemIn(visitor, 'Delete'));
    await expect.poll(() => visitor.notes()).toEqual(['Delete']);
  });

  if (!widgets.dialog) return;

  async function inDialog(visit, server, target) {
    const visitor = await openApp(entry, visit, server);
    await visitor.click('#dialog');
    await visitor.page.locator('#name').waitFor();
    await atRest(visitor);
    await visitor.page.click('#name');
    await visitor.startTour({ steps: stepsOn(target) });
    return visitor;
  }

  test('in a dialog, focus goes round the label and the target', async ({ visit, server }) => {
    const visitor = await inDialog(visit, server, '#name');
    expect(await visitor.focused()).toBe('label');
    expect(await focusAfterEach(visitor, 'Tab', 4)).toEqual(['next', 'close', '#name', 'next']);
    await visitor.key('Enter');
    await visitor.sees('End');
    await visitor.key('Escape');
    await visitor.seesNoTour();
    await atRest(visitor);
    expect(await visitor.page.isVisible('#name')).toBe(true);
  });

  test('a select in a dialog is picked from by mouse and by keys', async ({ visit, server }) => {
    const visitor = await inDialog(visit, server, '#inner');
    await tabTo(visitor, visitor.page.locator('#inner'));
    const [toOpen, toPick] = widgets.select.keys;
    for (const key of toOpen) await visitor.key(key);
    await expectOffered(visitor, 'Medium');
    for (const key of toPick) await visitor.key(key);
    await expectPicked(visitor, '#inner', 'Medium');
    await visitor.click('#inner');
    await visitor.click(await expectOffered(visitor, 'Large'));
    await expectPicked(visitor, '#inner', 'Large');
    await visitor.press('Next');
    await visitor.sees('End');
    expect(await visitor.page.isVisible('#name')).toBe(true);
  });

  test('a select in a dialog that the target opens is picked from', async ({ visit, server }) => {
    const visitor = await openApp(entry, visit, server);
    await visitor.startTour({ steps: stepsOn('#dialog') });
    await visitor.click('#dialog');
    await expectOffered(visitor, 'Confirm');
    await visitor.click('#inner');
    await visitor.click(await expectOffered(visitor, 'Large'));
    await expect.poll(() => visitor.notes()).toEqual(['Large']);
    await visitor.click(await expectOffered(visitor, 'Confirm'));
    await expectPicked(visitor, '#dialog', 'Confirm');
    await expectPageFree(visitor);
  });
}
