import { listenTo } from '../a11y/screen-reader.js';
import { createDemo, FOREVER } from '../demo/support.js';
import { centre, contains, overlaps } from '../support/boxes.js';
import { CARD_STYLE, card, RENDERED } from '../support/card.js';
import { reactPage } from '../support/kits.js';
import { expect, test } from '../support/test.js';
import { focusAfterEach } from '../support/usable.js';

const PAGE = `${CARD_STYLE}<script>window.card = ${card}</script>
  <button id="a" style="position: absolute; left: 40%; top: 300px">A</button>
  <button id="low" style="position: absolute; left: 40%; bottom: 180px">Low</button>`;
const STEPS = [
  { target: '#a', title: 'One', body: 'First words' },
  { target: '#low', title: 'Two', body: 'Second words' },
  { title: 'Three' },
];
const PHONE = { x: 0, y: 0, width: 320, height: 568 };

async function tourWith(visit, render, { page = PAGE, options = {}, context = {} } = {}) {
  const visitor = await visit(page, context);
  await visitor.startTour({ steps: STEPS, defaults: { label: { render } }, ...options });
  return visitor;
}

const sideOf = (visitor) => visitor.part('label').getAttribute('data-side');

test('the node is the whole label, with its arrow on the edge that faces the target', async ({ visit }) => {
  const sides = ['top', 'right', 'bottom', 'left'];
  const steps = sides.map((placement) => ({ target: '#a', title: placement, label: { placement } }));
  const visitor = await tourWith(visit, card, { options: { steps: [...steps, { title: 'Centred' }] } });
  const target = centre(await visitor.box('#a'));
  for (const side of sides) {
    await visitor.sees(side);
    expect(await sideOf(visitor)).toBe(side);
    expect(await visitor.page.locator('footlight-tour button').allTextContents()).toEqual([
      'Previous',
      'Onward',
    ]);
    const { x, y, width, height } = await visitor.box('.card');
    const tip = { top: { y: y + height }, bottom: { y }, left: { x: x + width }, right: { x } }[side];
    expect(centre(await visitor.box(visitor.part('arrow')))).toBeNear({ ...target, ...tip }, 1);
    expect((await visitor.look()).colour({ x: x + 5, y: y + 5 })).toEqual([0, 0, 255]);
    await visitor.press('Onward');
  }
  await visitor.sees('Centred');
  expect([await sideOf(visitor), await visitor.part('arrow').count()]).toEqual([null, 0]);
});

test('an empty node is placed and spoken when it is filled, and flips when it grows', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.createTour({
    steps: [STEPS[1]],
    defaults: {
      label: {
        render: (context) => {
          const node = document.createElement('div');
          window.fill = () =>
            node.append(Object.assign(window.card(context), { style: 'position: relative' }));
          return node;
        },
      },
    },
  });
  await visitor.call('start');
  await visitor.settled();
  await visitor.page.evaluate('fill()');
  await visitor.sees('Two');
  await expect.poll(() => visitor.page.locator('.announcer').textContent()).toBe('Two, Second words');
  const { x } = centre(await visitor.box('#low'));
  expect(centre(await visitor.box(visitor.part('arrow')))).toBeNear(
    { x, y: (await visitor.box('.card')).y },
    1,
  );
  await visitor.page.locator('.card').evaluate(({ style }) => style.setProperty('height', '250px'));
  await expect.poll(() => sideOf(visitor)).toBe('top');
  expect(overlaps(await visitor.box('.card'), await visitor.box('#low'))).toBe(false);
});

test.for([
  ['itself', (context) => window.card(context)],
  [
    'inside a container',
    (context) => document.createElement('div').appendChild(window.card(context)).parentNode,
  ],
])('a card that is too large for a phone stays on its screen: %s', async ([, render], { visit }) => {
  const visitor = await tourWith(visit, render, {
    page: `${PAGE}<style>.card { width: 480px; min-width: 400px }</style>`,
    options: { steps: [{ ...STEPS[0], body: 'Many words. '.repeat(150) }, STEPS[1]] },
    context: { viewport: { width: PHONE.width, height: PHONE.height } },
  });
  const label = await visitor.box(visitor.part('label'));
  expect(contains(PHONE, label)).toBe(true);
  expect(overlaps(label, await visitor.box('#a'))).toBe(false);
  expect((await visitor.box('.card')).width).toBeLessThanOrEqual(label.width);
  await visitor.key('End');
  const onward = visitor.page.getByText('Onward');
  await expect.poll(async () => contains(label, await visitor.box(onward))).toBe(true);
  await visitor.press('Onward');
  await visitor.sees('Two');
  await visitor.page.setViewportSize({ width: 1000, height: 700 });
  await expect.poll(async () => (await visitor.box('.card')).width).toBe(480);
});

test('keys work, a click on it stays, and Escape leaves whatever the options say', async ({ visit }) => {
  const visitor = await tourWith(visit, card);
  expect(await visitor.focused()).toBe('label');
  expect(await focusAfterEach(visitor, 'Tab', 3)).toEqual(['button', 'button', 'button']);
  await visitor.click('.card p');
  await visitor.sees('One');
  await visitor.key('Enter');
  await visitor.sees('Two');
  await visitor.key('ArrowLeft');
  await visitor.sees('One');
  await visitor.page.locator('.card').evaluate((node) => {
    node.onkeydown = (event) => event.preventDefault();
  });
  await visitor.key('ArrowRight');
  await visitor.sees('One');
  await visitor.startTour({ steps: STEPS, keyboard: false, defaults: { ...RENDERED, buttons: [] } });
  await visitor.click('.card p');
  await visitor.key('Space');
  await visitor.sees('One');
  await visitor.call('updateStep', 0, { buttons: ['close'] });
  await visitor.key('Escape');
  await visitor.seesNoTour();
});

test('listeners on the document get its clicks and typing, and no shortcut or what has moved the tour', async ({
  visit,
}) => {
  const visitor = await tourWith(visit, card);
  await visitor.page.evaluate(() => {
    for (const type of ['click', 'keydown'])
      document.addEventListener(type, ({ target }) => notes.push(`${type} ${target.localName}`));
  });
  await visitor.click('.card p');
  await visitor.key('x');
  await visitor.page.locator('.card p').evaluate((text) => text.after(document.createElement('input')));
  await visitor.page.locator('.card button').first().press('Delete');
  await visitor.page.locator('.card input').press('x');
  await visitor.press('Onward');
  await visitor.sees('Two');
  expect(await visitor.notes()).toEqual(['click p', 'keydown input']);
});

test.for([
  ['throws', () => JSON.parse('{'), /JSON/],
  ['returns text', () => '<b>Hi</b>', /"label.render" must return a DOM node/],
  ['returns nothing', () => undefined, /"label.render" must return a DOM node/],
])(
  'when it %s, the tour emits error and shows the ordinary label',
  async ([, render, message], { visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps: STEPS, defaults: { label: { render }, buttons: [] } });
    const errors = await visitor.page.evaluate(() =>
      tourEvents.filter(({ name }) => name === 'error').map(({ detail }) => detail.error.message),
    );
    expect(errors).toEqual([expect.stringMatching(message)]);
    await visitor.press('Next');
    await visitor.sees('Two');
  },
);

test('it is called again only when the step changes, and its signal tells when a node is done with', async ({
  visit,
}) => {
  const visitor = await tourWith(visit, (context) => {
    notes.push(`render ${context.step.title}`);
    context.signal.onabort = () => notes.push(`end ${context.step.title}`);
    return window.card(context);
  });
  await visitor.call('updateStep', 0, { onLeave: () => {} });
  await visitor.call('updateStep', 0, { title: 'New' });
  await visitor.sees('New');
  expect(await visitor.focused()).toBe('label');
  await visitor.call('updateStep', 0, { label: { render: false } });
  await visitor.press('Next');
  await visitor.sees('Two');
  await visitor.call('stop');
  expect((await visitor.notes()).join()).toBe('render One,end One,render New,end New,render Two,end Two');
});

test('one node can serve every step, and a fragment serves too', async ({ visit }) => {
  const visitor = await tourWith(visit, (context) => {
    window.shared ??= document.createElement('div');
    shared.replaceChildren(window.card(context));
    if (!context.state.isLast) return shared;
    const fragment = new DocumentFragment();
    fragment.append(' ', shared.firstChild);
    return fragment;
  });
  for (const { title } of STEPS) {
    await visitor.page.getByRole('dialog', { name: title }).waitFor();
    expect(await visitor.focused()).toBe('label');
    await visitor.press('Onward');
  }
  await visitor.seesNoTour();
});

test('a hint is dismissed by its own label, and not by the opening of another', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.page.evaluate(async () => {
    const render = (context) => Object.assign(window.card(context), { onclick: () => context.tour.stop() });
    const hints = ['a', 'low'].map((id) => ({ id, target: `#${id}`, title: id, label: { render } }));
    window.hints = Footlight.createHints({ hints });
    await window.hints.open('a');
    await window.hints.open('low');
  });
  await visitor.sees('low');
  await visitor.click('.card h2');
  await expect.poll(() => visitor.page.evaluate('[...hints.dismissed]')).toEqual(['low']);
});

test('a demo shows it beside its own controls', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await createDemo(visitor, { steps: STEPS, defaults: { ...RENDERED, dwell: FOREVER } });
  await visitor.call('play');
  await visitor.sees('One');
  await visitor.click(visitor.part('following'));
  await visitor.sees('Two');
  expect(await visitor.page.locator('.card').getAttribute('aria-modal')).toBeNull();
});

test('a screen reader says each step once, and axe finds nothing', async ({ visit }) => {
  const visitor = await visit(PAGE);
  const reader = await listenTo(visitor);
  // The tour keeps the label's own focus events from scripts, and this reader is one.
  await visitor.page.evaluate(() =>
    addEventListener('focusin', (event) => (event.stopPropagation = () => {}), true),
  );
  await visitor.startTour({ steps: STEPS, defaults: RENDERED });
  expect(await reader.heard()).toEqual(['dialog, One, First words, modal']);
  await visitor.key('ArrowRight');
  await visitor.sees('Two');
  expect(await reader.heard()).toEqual(['dialog, Two, Second words, modal']);
  await visitor.page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  const { violations, passes } = await visitor.page.evaluate(() => axe.run('footlight-tour'));
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('aria-dialog-name');
});

const MENU_APP = `import * as Menu from '@radix-ui/react-dropdown-menu';
  import { createPortal } from 'react-dom';
  window.node = document.createElement('div');
  function App() {
    return createPortal(<div className="card"><h2>One</h2>
      <Menu.Root><Menu.Trigger>More</Menu.Trigger><Menu.Portal>
        <Menu.Content style={{ background: '#f00', padding: 12, width: 100 }}>
          {['Mute', 'Help', 'Share', 'Print'].map((name) =>
            <Menu.Item key={name} onSelect={() => notes.push(name)}>{name}</Menu.Item>)}
        </Menu.Content>
      </Menu.Portal></Menu.Root><p>Some<br />more<br />words</p></div>, node);
  }`;

test('a Radix menu that it opens in a portal is seen and used, and takes the first Escape', async ({
  visit,
}) => {
  const visitor = await tourWith(visit, () => window.node, { page: PAGE + (await reactPage(MENU_APP)) });
  const label = await visitor.box('.card');
  const more = await visitor.box('.card button');
  const menu = visitor.page.getByRole('menu');
  async function openMenu() {
    await visitor.click(more);
    const { x, y, height } = await visitor.box(menu);
    const corners = [y + 4, y + height - 4].map((y) => ({ x: x + 100, y }));
    expect(corners.map((corner) => contains(label, corner))).toEqual([true, false]);
    for (const corner of corners)
      await expect.poll(async () => (await visitor.look()).colour(corner)).toEqual([255, 0, 0]);
    expect(await visitor.box('.card')).toEqual(label);
  }
  await openMenu();
  await visitor.click(menu.getByText('Mute'));
  await menu.waitFor({ state: 'detached' });
  await openMenu();
  await visitor.key('End');
  await visitor.key('Enter');
  await menu.waitFor({ state: 'detached' });
  await openMenu();
  await visitor.key('Escape');
  await menu.waitFor({ state: 'detached' });
  expect(await visitor.notes()).toEqual(['Mute', 'Print']);
  expect(await visitor.state()).toMatchObject({ status: 'active', index: 0 });
  await visitor.key('Escape');
  await visitor.seesNoTour();
});

test('a popover in it, and a tooltip in a portal, show above it', async ({ visit }) => {
  const visitor = await tourWith(visit, (context) => {
    const node = window.card(context);
    node.insertAdjacentHTML(
      'afterbegin',
      '<button popovertarget="more">More</button><div id="more" popover style="background: #f00; padding: 30px">Hi</div>',
    );
    node.querySelector('h2').onpointerenter = ({ target }) => {
      const { x, bottom } = target.getBoundingClientRect();
      const style = `position: fixed; left: ${x}px; top: ${bottom}px; padding: 12px; background: #0f0`;
      document.body.append(
        Object.assign(document.createElement('div'), { role: 'tooltip', textContent: 'A tip', style }),
      );
    };
    return node;
  });
  const expectColour = (place, colour) =>
    expect
      .poll(async () => {
        const { x, y } = await visitor.box(place);
        return (await visitor.look()).colour({ x: x + 8, y: y + 8 });
      })
      .toEqual(colour);
  await visitor.press('More');
  await expectColour('#more', [255, 0, 0]);
  await visitor.key('Escape');
  await visitor.page.locator('#more').waitFor({ state: 'hidden' });
  await visitor.page.hover('.card h2');
  await expectColour('[role=tooltip]', [0, 255, 0]);
});

test("beside a tour file, it keeps the file's defaults and each step's own options", async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.page.addScriptTag({ path: 'dist/footlight.global-full.js' });
  const file = {
    defaults: { title: 'From the file' },
    steps: [{ target: '#a', label: { placement: 'left' } }],
  };
  await visitor.page.evaluate((text) => {
    const { defaults, ...options } = Footlight.parseTour(text);
    const label = { ...defaults.label, render: window.card };
    return Footlight.createTour({ ...options, defaults: { ...defaults, label } }).start();
  }, JSON.stringify(file));
  await visitor.sees('From the file');
  expect([await sideOf(visitor), await visitor.page.locator('.card').count()]).toEqual(['left', 1]);
});
