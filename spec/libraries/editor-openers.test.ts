// The editor on the menus and dialogs of real UI libraries.
import { openEditor } from '../editor/support.js';
import { describe, expect, test } from '../support/test.js';
import { openApp } from './widgets.js';

const shown = (page, text) =>
  page
    .locator('body :not(option, footlight-tour *, footlight-editor *)')
    .getByText(text, { exact: true })
    .filter({ visible: true })
    .last();

async function use(visitor, how, place) {
  await place[how]();
  await visitor.page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
}

async function expectPlayed({ visitor, page, button }, text) {
  await Promise.all([page.waitForEvent('load'), button('Play').click()]);
  await page.locator('footlight-tour').waitFor({ state: 'attached' });
  await visitor.sees('Here');
  await expect.poll(() => visitor.isLit(shown(page, text))).toBe(true);
}

const appNamed = (name) => new URL(`apps/${name}`, import.meta.url);

describe.for(['mui.jsx', 'radix.jsx', 'bootstrap.js', 'ant-design.jsx'])('%s', (name) => {
  test('a step in a menu plays after a reload, and the menu shuts at Save', async ({ visit, server }) => {
    const visitor = await openApp(appNamed(name), visit, server);
    const { page } = visitor;
    const author = await openEditor(visitor);
    await use(visitor, 'click', page.locator('#menu button').first());
    await use(visitor, 'waitFor', shown(page, 'Archive'));
    await author.add(shown(page, 'Archive'), 'Here');
    expect((await author.savedSteps())[0].prepare).toHaveLength(1);
    await shown(page, 'Archive').waitFor({ state: 'hidden' });
    await expectPlayed(author, 'Archive');
    expect(await visitor.notes()).toEqual([]);
  });

  test('a step in a dialog plays after a reload', async ({ visit, server }) => {
    const visitor = await openApp(appNamed(name), visit, server);
    const author = await openEditor(visitor);
    await use(visitor, 'click', visitor.page.locator('#dialog button').first());
    await use(visitor, 'waitFor', shown(visitor.page, 'Confirm'));
    await author.add(shown(visitor.page, 'Confirm'), 'Here');
    await expectPlayed(author, 'Confirm');
  });
});

test.for(['mui.jsx', 'radix.jsx', 'bootstrap.js'])(
  '%s: a list in a dialog is opened, when the step before has opened the dialog',
  async (name, { visit, server }) => {
    const visitor = await openApp(appNamed(name), visit, server);
    const { page } = visitor;
    const author = await openEditor(visitor);
    await use(visitor, 'click', page.locator('#dialog button').first());
    await author.add('#name', 'Name');
    await use(visitor, 'click', page.locator('#inner :is(button, [role=combobox])').first());
    await use(visitor, 'waitFor', shown(page, 'Medium'));
    await author.add(shown(page, 'Medium'), 'Here');
    expect((await author.savedSteps()).map(({ prepare }) => prepare.length)).toEqual([1, 2]);
    await Promise.all([page.waitForEvent('load'), author.button('Play').click()]);
    await visitor.sees('Name');
    await visitor.press('Next');
    await visitor.sees('Here');
    await expect.poll(() => visitor.isLit(shown(page, 'Medium'))).toBe(true);
  },
);

test('a step in a submenu that hovering has opened plays after a reload', async ({ visit, server }) => {
  const visitor = await openApp(appNamed('radix.jsx'), visit, server);
  const { page } = visitor;
  const author = await openEditor(visitor);
  await page.locator('#menu button').click();
  await shown(page, 'Send to').hover();
  await shown(page, 'Printer').waitFor();
  await visitor.key('F8');
  await visitor.click(shown(page, 'Printer'));
  await visitor.type('Here');
  expect((await author.savedSteps())[0].prepare.map((action) => action.do)).toEqual(['click', 'hover']);
  await expectPlayed(author, 'Printer');
});
