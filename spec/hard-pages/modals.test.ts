import { CARD_STYLE, RENDERED } from '../support/card.js';
import { BOOTSTRAP, reactPage, shoelace } from '../support/kits.js';
import { describe, expect, test } from '../support/test.js';
import { expectLabelOnTop, expectOnlyLit, focusAfterEach } from '../support/usable.js';

const FORM = `<div style="padding: 30px; background: white">
  <input id="name" aria-label="Name"> <button id="save" style="margin-left: 30px">Save</button></div>`;
const BEHIND = '<button id="behind" style="margin: 40px">Behind</button>';
const NATIVE = `${BEHIND}<dialog id="modal">${FORM}</dialog>`;

const steps = [
  { target: '#name', title: 'Name', hitTest: 'defer' },
  { title: 'Aside' },
  { target: '#save', title: 'Save' },
];

const bootstrapPage = `${BOOTSTRAP}${BEHIND}<div id="modal" class="modal fade" tabindex="-1">
  <div class="modal-dialog"><div class="modal-content">${FORM}</div></div></div>`;
const openBootstrap = () =>
  new Promise((shown) => {
    modal.addEventListener('shown.bs.modal', () => shown());
    bootstrap.Modal.getOrCreateInstance(modal).show();
  });

const MODALS = {
  'a native dialog': {
    page: () => NATIVE,
    open: () => modal.showModal(),
    close: () => modal.close(),
    isOpen: () => modal.open,
  },
  Bootstrap: {
    page: () => bootstrapPage,
    open: openBootstrap,
    close: () => bootstrap.Modal.getInstance(modal).hide(),
    isOpen: () => modal.classList.contains('show'),
  },
  Shoelace: {
    page: () => `${shoelace('dialog')}${BEHIND}<sl-dialog id="modal" label="Edit">${FORM}</sl-dialog>`,
    open: () => modal.show(),
    close: () => modal.hide(),
    isOpen: () => modal.open,
  },
  Radix: {
    page: async () =>
      BEHIND +
      (await reactPage(`import * as Dialog from '@radix-ui/react-dialog';
        import { useState } from 'react';
        function App() {
          [window.isOpen, window.setOpen] = useState(false);
          return <Dialog.Root open={isOpen} onOpenChange={setOpen}><Dialog.Portal>
            <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0003' }} />
            <Dialog.Content style={{ position: 'fixed', top: '50%', left: '50%', translate: '-50% -50%' }}>
              <Dialog.Title>Edit</Dialog.Title>
              <div dangerouslySetInnerHTML={{ __html: ${JSON.stringify(FORM)} }} />
            </Dialog.Content>
          </Dialog.Portal></Dialog.Root>;
        }`)),
    open: async () => {
      while (!window.setOpen) await new Promise(requestAnimationFrame);
      setOpen(true);
    },
    close: () => setOpen(false),
    isOpen: () => isOpen,
  },
  "a native dialog in a component's shadow root": {
    page: () => `${BEHIND}<div id="modal">
      <template shadowrootmode="open"><dialog><slot name="body"></slot></dialog></template>
      <div slot="body">${FORM}</div></div>`,
    open: () => modal.shadowRoot.querySelector('dialog').showModal(),
    close: () => modal.shadowRoot.querySelector('dialog').close(),
    isOpen: () => modal.shadowRoot.querySelector('dialog').open,
  },
};

describe.for(Object.entries(MODALS))('%s', ([, { page, open, close, isOpen }]) => {
  test('the tour is above it, takes clicks and Tab, and Escape leaves it open', async ({ visit }) => {
    const visitor = await visit(await page());
    await visitor.page.evaluate(open);
    await visitor.startTour({ steps });
    await expectOnlyLit(visitor, '#name');
    expect(await focusAfterEach(visitor, 'Tab', 4)).toEqual(['next', 'close', '#name', 'next']);
    await visitor.press('Next');
    await visitor.sees('Aside');
    expect(await focusAfterEach(visitor, 'Tab', 2)).toEqual(['back', 'next']);
    await visitor.click({ x: 20, y: 680 });
    await visitor.sees('Save');
    await expectLabelOnTop(visitor);
    await visitor.key('Escape');
    await visitor.seesNoTour();
    expect(await visitor.page.evaluate(isOpen)).toBe(true);
  });

  test('a rendered label is above it, takes clicks and Tab, and leaves it open', async ({ visit }) => {
    const visitor = await visit((await page()) + CARD_STYLE);
    await visitor.page.evaluate(open);
    await visitor.startTour({ steps, defaults: RENDERED });
    await expectOnlyLit(visitor, '#name');
    const { x, y } = await visitor.box('.card');
    expect((await visitor.look()).colour({ x: x + 5, y: y + 5 })).toEqual([0, 0, 255]);
    expect(await focusAfterEach(visitor, 'Tab', 4)).toEqual(['button', 'button', '#name', 'button']);
    await visitor.click('.card h2');
    await visitor.press('Onward');
    await visitor.sees('Aside');
    await visitor.key('ArrowRight');
    await visitor.sees('Save');
    await visitor.key('Escape');
    await visitor.seesNoTour();
    expect(await visitor.page.evaluate(isOpen)).toBe(true);
  });

  test('it opens and closes in the middle of a step', async ({ visit }) => {
    const visitor = await visit(await page());
    await visitor.startTour({
      steps: [{ target: '#behind', title: 'Before' }, { ...steps[2], wait: 60_000 }, { title: 'After' }],
    });
    await visitor.page.evaluate(open);
    await visitor.page.locator('#save').waitFor();
    await expectLabelOnTop(visitor);
    await expect.poll(() => visitor.focused()).toBe('label');
    await visitor.press('Next');
    await visitor.sees('Save');
    await visitor.page.evaluate(close);
    await visitor.page.locator('#save').waitFor({ state: 'hidden' });
    await visitor.sees('Save');
    await visitor.press('Next');
    await visitor.sees('After');
  });
});

test('a second modal opens over the one that holds the target', async ({ visit }) => {
  const visitor = await visit(`<dialog id="sure"><button>Sure?</button></dialog>${NATIVE}`);
  await visitor.page.evaluate(() => modal.showModal());
  await visitor.startTour({ steps });
  await visitor.page.evaluate(() => sure.showModal());
  await visitor.press('Next');
  await visitor.sees('Aside');
  await visitor.page.evaluate(() => sure.close());
  await visitor.press('Next');
  await visitor.sees('Save');
  await expectOnlyLit(visitor, '#save');
});

test('a modal whose contents are rendered anew', async ({ visit }) => {
  const visitor = await visit(NATIVE);
  await visitor.page.evaluate(() => modal.showModal());
  await visitor.startTour({ steps });
  await visitor.page.evaluate((form) => {
    modal.innerHTML = form;
  }, FORM);
  await expectOnlyLit(visitor, '#name');
  expect(await visitor.focused()).toBe('label');
  await visitor.press('Next');
  await visitor.sees('Aside');
});

test('a dialog that closes on any click outside it stays open', async ({ visit }) => {
  const visitor = await visit(`<dialog id="modal" closedby="any">${FORM}</dialog>`);
  await visitor.page.evaluate(() => modal.showModal());
  await visitor.startTour({ steps });
  await visitor.press('Next');
  await visitor.click({ x: 20, y: 680 });
  await visitor.sees('Save');
  expect(await visitor.page.evaluate(() => modal.open)).toBe(true);
});

test('a late target in a scroller in a modal', async ({ visit }) => {
  const visitor = await visit(`<dialog id="modal"><div id="list" style="height: 200px; overflow: auto">
    <div style="width: 300px; height: 900px"></div></div></dialog>`);
  await visitor.page.evaluate(() => modal.showModal());
  await visitor.startTour({ steps: [{ title: 'First' }, steps[2]] });
  await visitor.press('Next');
  await visitor.page.evaluate((form) => list.insertAdjacentHTML('beforeend', form), FORM);
  await visitor.sees('Save');
  await expectOnlyLit(visitor, '#save');
  await visitor.press('Done');
  await visitor.seesNoTour();
});

describe('a top-layer panel that opens later goes under the dim', () => {
  const PANEL = '<div popover="manual" style="inset: auto 0 0 auto; width: 300px; height: 200px"></div>';
  const COMPONENT = `<div id="toasts"><template shadowrootmode="open">${PANEL}</template></div>`;

  test.for([
    ['in the document', PANEL, () => document.querySelector('[popover]').showPopover()],
    ["in a component's shadow root", COMPONENT, () => toasts.shadowRoot.firstChild.showPopover()],
    [
      'in a component that is itself new',
      '',
      (panel) => {
        const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
        root.innerHTML = panel;
        root.firstChild.showPopover();
      },
    ],
  ])('%s', async ([, markup, open], { visit }) => {
    const visitor = await visit(BEHIND + markup);
    await visitor.startTour({ steps: [{ target: '#behind', title: 'Behind' }] });
    await visitor.page.evaluate(open, PANEL);
    await expectOnlyLit(visitor, '#behind');
    expect(await visitor.focused()).toBe('label');
  });
});

describe('in a browser with no top layer', () => {
  const NO_POPOVER = `<script>
    for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover']) delete HTMLElement.prototype[name];
  </script>`;

  test.for(['Bootstrap', 'Radix', 'a native dialog'])('the tour runs over %s', async (name, { visit }) => {
    const { page, open } = MODALS[name];
    const visitor = await visit(NO_POPOVER + (await page()));
    await visitor.page.evaluate(open);
    await visitor.startTour({ steps });
    await expectOnlyLit(visitor, '#name');
    await visitor.press('Next');
    await visitor.sees('Aside');
  });
});

test.for([
  ['a modal', '<dialog id="holder">Hello</dialog>', 'showModal', 'close'],
  ['a popover', '<div id="holder" popover>Hello</div>', 'showPopover', 'hidePopover'],
])(
  'the overlay misses no frame when %s around it shuts during a scroll',
  async ([, holderHtml, open, shut], { visit }) => {
    const visitor = await visit(`<body style="height: 5000px">${holderHtml}`);
    await visitor.startTour({ steps: [{ title: 'Welcome' }] });
    for (let round = 0; round < 3; round++) {
      await visitor.page.evaluate((open) => holder[open](), open);
      await visitor.page.locator('#holder > footlight-tour').waitFor({ state: 'attached' });
      const labelsShown = await visitor.page.evaluate(async (shut) => {
        const label = document.querySelector('footlight-tour').shadowRoot.querySelector('[part=label]');
        const shown = [];
        for (let frame = 0; frame < 6; frame++) {
          scrollBy(0, 10);
          if (frame === 2) holder[shut]();
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
          shown.push(label.checkVisibility());
        }
        return shown;
      }, shut);
      expect(labelsShown).not.toContain(false);
    }
  },
);
