import { build } from 'esbuild';
import { fromRecording } from '../../lib/format/index.js';
import { BOOTSTRAP, reactPage, shoelace } from '../support/kits.js';
import { root } from '../support/server.js';
import { describe, expect, test } from '../support/test.js';
import { click, playThrough, press, stepsOf, type } from './support.js';

describe.for(['backbone', 'react'])('TodoMVC in %s', (framework) => {
  const path = `/node_modules/todomvc/examples/${framework}/index.html`;
  const open = (visit) => visit(path, { viewport: { width: 880, height: 700 } });

  async function expectDone({ page }) {
    const stored = await page.evaluate(
      (framework) => (framework === 'react' ? JSON.parse(localStorage['react-todos']) : app.todos.toJSON()),
      framework,
    );
    expect(stored).toMatchObject([
      { title: 'Buy milk', completed: true },
      { title: 'Walk the dog', completed: false },
    ]);
    expect(new URL(page.url()).hash).toBe('#/active');
    await expect
      .poll(() => page.locator('#todo-list label:visible').allTextContents())
      .toEqual(['Walk the dog']);
  }

  test('a demo adds, edits, completes and filters to-dos', async ({ visit }) => {
    const visitor = await open(visit);
    await playThrough(visitor, {
      steps: stepsOf({
        '#new-todo': [type('Buy milk'), press('Enter'), type('Walk'), press('Enter')],
        '#todo-list li:last-child label': [
          { do: 'doubleClick' },
          { ...type('Walk the dog'), target: '.editing .edit' },
          press('Enter'),
        ],
        '#todo-list .toggle': [click],
        '#filters a[href="#/active"]': [click],
      }),
    });
    await expectDone(visitor);
  });

  test('a Recorder export of that flow imports and plays', async ({ visit, server }) => {
    const field = { selectors: [['aria/What needs to be done?'], ['#new-todo']], target: 'main' };
    const clickOn = (...selectors) => ({ type: 'click', selectors, offsetX: 9, offsetY: 9 });
    const add = (value) => [
      { type: 'change', value, ...field },
      { type: 'keyDown', key: 'Enter' },
      { type: 'keyUp', key: 'Enter' },
    ];
    const file = fromRecording({
      title: 'To-dos',
      steps: [
        { type: 'navigate', url: server.origin + path },
        clickOn(...field.selectors),
        ...add('Buy milk'),
        ...add('Walk the dog'),
        clickOn(['li:nth-of-type(1) input.toggle'], ['xpath///*[@id="todo-list"]/li[1]/div/input']),
        clickOn(['aria/Active'], ['text/Active']),
      ],
    });
    const visitor = await open(visit);
    const { outputFiles } = await build({
      entryPoints: [`${root}/lib/format/parse.ts`],
      bundle: true,
      write: false,
      globalName: 'Format',
    });
    await visitor.page.addScriptTag({ content: outputFiles[0].text });
    await visitor.page.evaluate((file) => {
      window.tour = Footlight.createDemo({ ...Format.parseTour(file), speed: 50 });
      window.failures = [];
      tour.on('error', ({ error }) => failures.push(error.message));
    }, file);
    await playThrough(visitor);
    await expectDone(visitor);
  });
});

test('React-controlled fields, and a Radix menu and dialog', async ({ visit }) => {
  const visitor = await visit(
    await reactPage(`
      import { useState } from 'react';
      import * as Dialog from '@radix-ui/react-dialog';
      import * as Menu from '@radix-ui/react-dropdown-menu';
      function App() {
        const [data, setData] = useState({ name: 'old', note: '', size: 's', gift: false });
        const [isOpen, setOpen] = useState(false);
        const set = (patch) => setData((data) => ({ ...data, ...patch }));
        const bind = (id) => ({ id, value: data[id] ?? '', onChange: (event) => set({ [id]: event.target.value }) });
        return <>
          <form onSubmit={(event) => { event.preventDefault(); notes.push(data); }}>
            <input {...bind('name')} /><textarea {...bind('note')} />
            <select {...bind('size')}><option value="s">Small</option><option value="l">Large</option></select>
            <input id="gift" type="checkbox" checked={data.gift} onChange={(event) => set({ gift: event.target.checked })} />
            <button id="send" onMouseEnter={() => set({ hovered: true })}>Send</button>
          </form>
          <Menu.Root><Menu.Trigger id="more">More</Menu.Trigger><Menu.Portal><Menu.Content>
            <Menu.Item id="rename" onSelect={() => setOpen(true)}>Rename</Menu.Item>
          </Menu.Content></Menu.Portal></Menu.Root>
          <Dialog.Root open={isOpen} onOpenChange={setOpen}><Dialog.Portal><Dialog.Content>
            <Dialog.Title>Rename</Dialog.Title><input {...bind('alias')} />
          </Dialog.Content></Dialog.Portal></Dialog.Root>
        </>;
      }`),
  );
  await playThrough(visitor, {
    steps: stepsOf({
      '#more': [click],
      '#rename': [click],
      '#alias': [type('Al'), press('Escape')],
      '#note': [type('a\nb')],
      '#size': [{ do: 'select', value: 'Large' }],
      '#gift': [click],
      '#send': [{ do: 'hover' }],
      '#name': [type('Ada'), press('Enter')],
    }),
  });
  expect(await visitor.notes()).toEqual([
    { name: 'Ada', note: 'a\nb', size: 'l', gift: true, hovered: true, alias: 'Al' },
  ]);
  expect(await visitor.page.locator('#alias').count()).toBe(0);
});

test('Bootstrap and Shoelace menus and fields', async ({ visit }) => {
  const visitor =
    await visit(`${BOOTSTRAP}${shoelace('dropdown', 'menu', 'menu-item', 'button', 'input', 'select', 'option', 'checkbox')}
    <div class="dropdown"><button id="export" data-bs-toggle="dropdown">Export</button>
      <div class="dropdown-menu"><button id="csv" class="dropdown-item" onclick="notes.push(id)">CSV</button></div></div>
    <sl-dropdown><sl-button id="edit" slot="trigger">Edit</sl-button>
      <sl-menu><sl-menu-item id="copy" value="copy">Copy</sl-menu-item></sl-menu></sl-dropdown>
    <form onsubmit="notes.push(Object.fromEntries(new FormData(this))); return false">
      <sl-select name="size"><sl-option value="s">Small</sl-option><sl-option value="l">Large</sl-option></sl-select>
      <sl-checkbox name="gift">Gift</sl-checkbox><sl-input name="name" label="Name"></sl-input>
    </form>
    <script>addEventListener('sl-select', ({ detail }) => notes.push(detail.item.value))</script>`);
  await visitor.page.waitForFunction(() => !document.querySelector(':not(:defined)'));
  await playThrough(visitor, {
    steps: stepsOf({
      '#export': [click],
      '#csv': [click],
      '#edit': [click],
      '#copy': [click],
      'sl-select': [click, { ...click, target: 'sl-option[value=l]' }],
      'sl-checkbox': [click],
      'sl-input': [type('Ada'), press('Enter')],
    }),
  });
  await expect.poll(() => visitor.notes()).toEqual(['csv', 'copy', { size: 'l', gift: 'on', name: 'Ada' }]);
});
