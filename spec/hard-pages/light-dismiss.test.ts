import { BOOTSTRAP, reactPage, shoelace } from '../support/kits.js';
import { expect, test } from '../support/test.js';
import { expectOnlyLit, focusAfterEach } from '../support/usable.js';

const ITEMS = '<button id="copy">Copy</button> <button id="paste">Paste</button>';
const popover = (contents) => `<button id="open" popovertarget="menu">Edit</button>
  <div id="menu" popover style="padding: 30px">${contents}</div>`;

/** Each has a button `#open`, and behind it `#copy` and `#paste`. */
const MENUS = {
  'a native popover': () => popover(ITEMS),
  'a hint popover': () => popover(ITEMS).replace(' popover ', ' popover="hint" '),
  'a dialog that any press closes': () => `<button id="open" onclick="menu.show()">Edit</button>
    <dialog id="menu" closedby="any">${ITEMS}</dialog>`,
  'a shadow root in a popover': () =>
    popover(`<div><template shadowrootmode="open">${ITEMS}</template></div>`),
  'a popover in a shadow root': () =>
    `<div><template shadowrootmode="open">${popover(ITEMS)}</template></div>`,
  'a popover in a modal': () => `<dialog id="modal" style="margin: 40px">${popover(ITEMS)}</dialog>
    <script>modal.showModal()</script>`,
  'a Bootstrap dropdown': () => `${BOOTSTRAP}<div class="dropdown">
    <button id="open" data-bs-toggle="dropdown">Edit</button><div class="dropdown-menu">
    <button id="copy" class="dropdown-item">Copy</button><button id="paste" class="dropdown-item">Paste</button>
    </div></div>`,
  'a Shoelace dropdown': () => `${shoelace('dropdown', 'menu', 'menu-item')}<sl-dropdown>
    <button id="open" slot="trigger">Edit</button>
    <sl-menu><sl-menu-item id="copy">Copy</sl-menu-item><sl-menu-item id="paste">Paste</sl-menu-item></sl-menu>
    </sl-dropdown>`,
  'a Radix menu': () =>
    reactPage(`import * as Menu from '@radix-ui/react-dropdown-menu';
      const App = () => <Menu.Root><Menu.Trigger id="open">Edit</Menu.Trigger><Menu.Portal>
        <Menu.Content style={{ padding: 30, background: 'white' }}>
          <Menu.Item id="copy">Copy</Menu.Item><Menu.Item id="paste">Paste</Menu.Item>
        </Menu.Content></Menu.Portal></Menu.Root>;`),
  'a menu that closes when focus leaves it': () => `<div id="menu">
    <button id="open" onclick="items.hidden = false">Edit</button><p id="items" hidden>${ITEMS}</p></div>
    <script>menu.addEventListener('focusout', (event) => { items.hidden = !menu.contains(event.relatedTarget); })</script>`,
};

test.for(Object.entries(MENUS))('%s stays open while the label is used', async ([, page], { visit }) => {
  const visitor = await visit(`<div style="padding: 80px">${await page()}</div>`);
  await visitor.page.click('#open');
  await visitor.page.locator('#copy').waitFor();
  await visitor.startTour(() => {
    const inside = (id) => [id, `div >>> ${id}`];
    return {
      steps: [
        { target: inside('#open'), title: 'Opener' },
        { target: inside('#copy'), title: 'Copy' },
        { title: 'Aside' },
        { target: inside('#paste'), title: 'Paste' },
      ],
    };
  });
  await visitor.press('Next');
  await visitor.sees('Copy');
  await expectOnlyLit(visitor, '#copy');
  expect(await focusAfterEach(visitor, 'Tab', 2)).toEqual(['back', 'next']);
  await visitor.key('Enter');
  await visitor.sees('Aside');
  await visitor.click({ x: 20, y: 680 });
  await visitor.sees('Paste');
  await visitor.key('Escape');
  await visitor.seesNoTour();
  expect(await visitor.page.isVisible('#paste')).toBe(true);
});

test('a popover opened through the hole, and closed by the app', async ({ visit }) => {
  const visitor = await visit(popover(ITEMS));
  await visitor.startTour({
    steps: [
      { target: '#open', title: 'Open it', hitTest: 'translucent' },
      { target: '#copy', title: 'Copy', wait: 60_000 },
    ],
  });
  await visitor.click('#open');
  await visitor.sees('Copy');
  await expectOnlyLit(visitor, '#copy');
  await visitor.page.evaluate(() => menu.hidePopover());
  await visitor.sees('Copy');
  await visitor.press('Done');
  await visitor.seesNoTour();
});

test.for([
  ['clicks, by their path', 'click', 'event.composedPath().includes(menu)'],
  ['presses, by their target', 'pointerdown', 'menu.contains(event.target)'],
  ['presses, by their innermost element', 'mousedown', 'menu.contains(event.composedPath()[0])'],
])(
  'a menu stays open although it listens ahead of the tour for %s',
  async ([, type, isInside], { visit }) => {
    const visitor =
      await visit(`<div id="menu" style="position: absolute; left: 300px; top: 100px; box-shadow: 0 2px 8px #888">
    <p id="one">One</p><p id="two">Two</p></div>
    <script>addEventListener('${type}', (event) => { if (!${isInside}) menu.hidden = true }, true)</script>`);
    await visitor.startTour({ steps: ['#one', '#two'].map((target) => ({ target, title: target })) });
    await visitor.click(visitor.part('title'));
    await visitor.press('Next');
    await visitor.sees('#two');
    expect(await visitor.isLit('#two')).toBe(true);
  },
);
