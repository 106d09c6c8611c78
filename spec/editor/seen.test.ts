// What plays is what the author saw.

import { build } from 'esbuild';
import { idOfNewStep, routeOf } from '../../lib/editor/new-step.js';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';
import { describe, expect, test } from '../support/test.js';
import { openEditor } from './support.js';

const POPUP = 'position: absolute; background: white; padding: 8px';
const APP = `<main style="padding: 40px; width: 480px">
  <button id="more" aria-haspopup="menu" aria-expanded="false" onclick="show(menu.hidden)">More</button>
  <div id="menu" role="menu" hidden style="${POPUP}" onkeydown="event.key === 'Escape' && show(false)">
    <div id="copy" role="menuitem" tabindex="-1">Copy</div><div id="archive" role="menuitem" tabindex="-1">Archive</div>
    <div id="rename" role="menuitem" tabindex="-1" onclick="show(false); box.showModal()">Rename</div></div>
  <dialog id="box"><input id="title" aria-label="New name"></dialog>
  <p id="flyout" style="width: 90px; margin-top: 90px" onmouseenter="sub.hidden = false" onmouseleave="sub.hidden = true">File
    <button id="sub" hidden>Export</button></p>
  <details><summary id="outer">Billing</summary><button id="card">Card</button>
    <details><summary id="inner">Tax</summary><input id="vat"></details></details>
  <div role="tablist" onkeydown="event.key === 'ArrowRight' && (two.click(), two.focus())"><button id="one" role="tab" aria-selected="true">One</button>
    <button id="two" role="tab" tabindex="-1" aria-selected="false" onclick="this.ariaSelected = true; pane.hidden = false">Two</button></div>
  <p id="pane" hidden><button id="inside">Inside</button></p>
  <button id="keep" onclick="notes.push('saved'); result.hidden = false">Save</button>
  <button id="ship" onclick="result.hidden = false">Ship it</button><p id="result" hidden>Done</p></main>
  <script>function show(isOpen) { menu.hidden = !isOpen; more.ariaExpanded = isOpen; (isOpen ? menu.children[0] : more).focus() }</script>`;

const actionsOf = ({ prepare = [] }) =>
  prepare.map(
    (action) => `${action.do} ${[action.target].flat().find((one) => one[0] === '#') ?? action.target}`,
  );
const noticeOf = (author) => author.panel.getByRole('alert').filter({ hasText: /./ }).textContent();

async function open(visit, html = APP, source = undefined) {
  const visitor = await visit(html);
  return { visitor, page: visitor.page, author: await openEditor(visitor, source) };
}

async function play({ author, page }, button = 'Play') {
  await Promise.all([page.waitForEvent('load'), author.button(button).click()]);
  await page.locator('footlight-tour').waitFor({ state: 'attached' });
}

describe('a target in something that was opened', () => {
  test('gets a prepare, of which the panel tells, and plays on a clean page', async ({ visit }) => {
    const { visitor, author, page } = await open(visit);
    await visitor.click('#more');
    await author.add('#archive', 'Put away');
    expect(await noticeOf(author)).toBe('To show this target, the tour first clicks “More”.');
    expect((await author.savedSteps()).map(actionsOf)).toEqual([['click #more']]);
    await page.locator('#menu').waitFor({ state: 'hidden' });
    await author.rows().getByText('Opened first').waitFor();
    await play({ author, page });
    await visitor.sees('Put away');
    expect(await visitor.isLit('#archive')).toBe(true);
  });

  test.for([
    ['a dialog that a menu opens', ['#more', '#rename'], '#title', ['click #more', 'click #rename']],
    ['a tab', ['#two'], '#inside', ['click #two']],
    ['nothing, though a menu was used', ['#more', '#more'], '#keep', []],
  ])('is found in %s', async ([, clicks, target, actions], { visit }) => {
    const { visitor, author } = await open(visit);
    for (const place of clicks) await visitor.click(place);
    await author.add(target, 'It');
    expect((await author.savedSteps()).map(actionsOf)).toEqual([actions]);
  });

  test('plays in a nested section, when the step before has opened the outer one', async ({ visit }) => {
    const { visitor, author, page } = await open(visit);
    await visitor.click('#outer');
    await author.add('#card', 'Card');
    await visitor.click('#inner');
    await author.add('#vat', 'VAT');
    expect((await author.savedSteps()).map(actionsOf)).toEqual([
      ['click #outer'],
      ['click #outer', 'click #inner'],
    ]);
    await play({ author, page });
    await visitor.sees('Card');
    await visitor.press('Next');
    await visitor.sees('VAT');
    expect(await visitor.isLit('#vat')).toBe(true);
  });

  test('is hovered over, and the menu shuts when the author goes on', async ({ visit }) => {
    const { visitor, author, page } = await open(visit);
    await author.pointAt('#flyout');
    await visitor.key('F8');
    await visitor.click('#sub');
    await author.add('#keep', 'Keep');
    expect(await page.isVisible('#sub')).toBe(false);
    expect((await author.savedSteps()).map(actionsOf)).toEqual([['hover #flyout'], []]);
  });

  test('gets none where only a style shows it', async ({ visit }) => {
    const { visitor, author } = await open(
      visit,
      '<style>#sub { display: none } #flyout:hover #sub { display: inline }</style><p id="flyout" style="width: 200px">File <button id="sub">Export</button></p>',
    );
    await author.pointAt('#flyout');
    await visitor.key('F8');
    await visitor.click('#sub');
    expect(await noticeOf(author)).toContain('Only a real pointer');
    expect((await author.savedSteps()).map(actionsOf)).toEqual([[]]);
  });

  test('is never brought about by Save', async ({ visit }) => {
    const { visitor, author } = await open(visit);
    await visitor.click('#keep');
    await author.add('#result', 'Done');
    expect(await noticeOf(author)).toContain('after “Save”, which the tour will not press');
    expect((await author.savedSteps()).map(actionsOf)).toEqual([[]]);
  });

  test.for([
    ['an item of a drop-down', '<button id="it" class="dropdown-item menu-item">Mark as paid</button>'],
    ['a Delete with a dialog', '<button id="it" aria-haspopup="dialog">Delete</button>'],
    ['a form’s button', '<form onsubmit="return false"><button id="it">Show me</button></form>'],
  ])('is not brought about by %s', async ([, html], { visit }) => {
    const { visitor, author } = await open(
      visit,
      `<div onclick="result.hidden = false">${html}</div><p id="result" hidden>Done</p>`,
    );
    await visitor.click('#it');
    await author.add('#result', 'Done');
    expect(await noticeOf(author)).toContain('This appeared after');
    expect((await author.savedSteps()).map(actionsOf)).toEqual([[]]);
  });

  test('is left to the author, where the click may change something', async ({ visit }) => {
    const { visitor, author } = await open(visit);
    await visitor.click('#ship');
    await author.add('#result', 'Done');
    await author.press('Click it first');
    expect((await author.savedSteps()).map(actionsOf)).toEqual([['click #ship']]);
    await author.press('Undo');
    expect((await author.savedSteps()).map(actionsOf)).toEqual([[]]);
  });
});

test('Play does not find what the author had opened', async ({ visit }) => {
  const steps = [{ target: '#inside', title: 'Flattered', wait: 50 }, { title: 'Honest' }];
  const { visitor, author, page } = await open(visit, APP, { steps });
  await visitor.click('#two');
  await play({ author, page }, 'Play from here');
  await visitor.sees('Honest');
});

test('a whole tour is made and played by keys alone', async ({ visit }) => {
  const { visitor, author, page } = await open(visit);
  const keys = async (...all) => {
    for (const key of all) await visitor.key(key);
  };
  await keys('F8', 'n');
  await visitor.type('Hello');
  await keys('F6', 'Enter', 'F8', 'ArrowDown', 'Enter');
  await visitor.type('Put away');
  await keys('Escape');
  for (let count = 0; count < 9 && !(await page.locator('#one:focus').count()); count++) await keys('Tab');
  await keys('ArrowRight', 'F8', 'Tab', 'Enter');
  await visitor.type('In the tab');
  await keys('Control+s');
  const { steps } = JSON.parse(await page.evaluate('window.saved'));
  expect(steps.map((step) => [step.id, step.title, ...actionsOf(step)])).toEqual([
    ['welcome', 'Hello'],
    ['archive', 'Put away', 'click #more'],
    ['inside', 'In the tab', 'click #two'],
  ]);
  const hasFocus = () => author.button('Play').evaluate((button) => button.matches(':focus'));
  for (let count = 0; count < 40 && !(await hasFocus()); count++) await page.keyboard.press('Tab');
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
  for (const { title } of steps) {
    await visitor.sees(title);
    await keys('ArrowRight');
  }
  await author.panel.waitFor();
});

test('F8 on a folded panel leads to the title, and F6 to the panel', async ({ visit }) => {
  const { visitor, author, page } = await open(visit);
  await author.press('Fold');
  await visitor.key('F8');
  await visitor.click('#keep');
  await visitor.type('Keep');
  expect(await author.names()).toEqual(['Keep']);
  await visitor.key('F6');
  expect(await page.locator('#keep:focus').count()).toBe(1);
  await visitor.key('F6');
  expect(await author.panel.evaluate((panel) => panel.matches(':focus'))).toBe(true);
});

test("the app's own tour stays away while the editor is open, and is not seen", async ({ visit }) => {
  const { visitor, author, page } = await open(
    visit,
    `${APP}<script src="/footlight.js"></script><script>
      window.own = Footlight.createTour({ id: 'own', steps: [{ title: 'Ours' }, { title: 'More' }] });
      own.start({ once: true })</script>`,
  );
  await expect.poll(() => page.evaluate('own.state.status')).not.toBe('active');
  await author.add('#keep', 'Mine');
  await page.evaluate('own.start()');
  await expect.poll(() => page.evaluate('own.state.status')).not.toBe('active');
  await visitor.sees('Mine');
  await page.evaluate('editor.destroy(), own.start({ once: true })');
  await visitor.sees('Ours');
});

test("the app's hints and onboarding wait until the editor has gone", async ({ visit }) => {
  const visitor = await visit(`${APP}<script src="/footlight.js"></script>`);
  const { page } = visitor;
  await page.evaluate("void Footlight.createHints({ hints: [{ id: 'a', target: '#keep', title: 'Tip' }] })");
  const beacon = page.getByRole('button', { name: 'Hint: Tip' });
  await beacon.waitFor();
  await openEditor(visitor);
  await beacon.waitFor({ state: 'hidden' });
  const { outputFiles } = await build({
    entryPoints: [`${root}/lib/onboarding/index.ts`],
    bundle: true,
    write: false,
    globalName: 'Onboarding',
    mainFields: ['module', 'main'],
    plugins: [cssAsText],
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate(() => {
    const tour = { steps: [{ title: 'Welcome aboard' }] };
    window.onboarding = Onboarding.createOnboarding({ gap: 0, tours: [{ id: 'first', tour }] });
  });
  await expect
    .poll(() => page.evaluate("onboarding.explain('first').then(JSON.stringify)"))
    .toContain('Another tour');
  await page.evaluate('editor.destroy()');
  await visitor.sees('Welcome aboard');
  await visitor.press('Done');
  await beacon.waitFor();
});

test("a record's page is a route, and a step keeps its id when its title changes", async ({ visit }) => {
  const { author, page } = await open(visit);
  await page.evaluate("location.hash = '/orders/40'");
  await author.add('#keep', 'First');
  await author.field('Title').fill('Second');
  const { pathname } = new URL(page.url());
  expect(await author.savedSteps()).toMatchObject([
    { id: 'save', url: `${pathname}#/orders/40`, route: `${pathname}#/orders/:id`, title: 'Second' },
  ]);
});

test.for([
  ['/orders/40/edit?tab=2', '/orders/:id/edit'],
  ['/#/orders/40', '/#/orders/:id'],
  ['/a?b=1#!/u/3f2504e0-4f89-11d3-9a0c-0305e82c3301', '/a#!/u/:id'],
  ['/issues/ORD-1042', '/issues/:id'],
  ['/customers/cus_9s6XKzkNRiz8', '/customers/:id'],
  ['/users/ann%40example.com', '/users/:id'],
  ['/v2/settings/oauth2/2fa/i18n/step-1', undefined],
  ['/orders?page=2', undefined],
])('the route of %s is %s', ([address, route]) => {
  expect(routeOf(address)).toBe(route);
});

test.for([
  [['[data-tour="newOrder"]', 'text/New'], [], 'new-order'],
  ['aria/Größe wählen[role="button"]', [], 'größe-wählen'],
  ['#save', ['save', 'save-2'], 'save-3'],
  ['div:has(> input[name="customer"]) div[role="combobox"]', [], 'customer'],
  ['tr:nth-child(2)', [], 'step'],
  [undefined, ['welcome'], 'note'],
])('a step on %j beside %j is called %s', ([target, taken, id]) => {
  expect(
    idOfNewStep(
      target,
      taken.map((one) => ({ id: one })),
    ),
  ).toBe(id);
});
