// A task is recorded through `footlight edit`, in apps that know nothing of Footlight, and played with no hand edit.
import { fileURLToPath } from 'node:url';
import { sendPage, serveApp, serveTodoMvc } from '../cli/apps.js';
import { expect, test } from '../cli/command.js';
import { startEditing } from '../cli/editing.js';
import { playThrough } from '../demo/support.js';
import { bundleApp } from './bundle.js';

const LAYOUT =
  '<style>#app { display: flex; gap: 40px; padding: 60px; align-items: start } #select, #combobox { width: 200px }</style>';

async function serve(server, name, html = '') {
  const { script, style } = await bundleApp(fileURLToPath(new URL(`apps/${name}`, import.meta.url)));
  const page = `<style>${style}</style>${html}<div id="app"></div><script>notes = []</script><script src="js"></script>`;
  return serveApp(server, {
    '': (_request, response) => sendPage(response, page),
    js: (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script),
    saved: (_request, response) => response.end(),
  });
}

async function record(shell, url, task) {
  const { author, page, close } = await startEditing(shell, url);
  page.setDefaultTimeout(15_000);
  await author.press('Record');
  await task(page, author.visitor);
  await author.press('Stop recording');
  await author.press('Save');
  await author.panel.getByText('Saved.', { exact: true }).waitFor();
  await close();
  return JSON.parse(await shell.read('tour.json')).steps;
}

async function expectToPass(shell, url, steps) {
  const { stdout, stderr } = await shell.run(['check', 'tour.json', '--url', url]);
  expect(stdout + stderr).toContain(`${steps.length} steps passed, 0 failed`);
  expect(stderr).toBe('');
}

/** Does the task under the tour. Each of `deeds` must move it on from its step. */
async function expectToGuide(visit, url, steps, deeds) {
  const visitor = await visit(url);
  await visitor.page.addScriptTag({ path: 'dist/footlight.global-full.js' });
  await visitor.page.evaluate(
    (file) => void Footlight.createTour(Footlight.parseTour(JSON.stringify(file))).start(),
    { steps: [...steps, { title: 'The end' }] },
  );
  for (const [at, deed] of deeds.entries()) {
    await visitor.sees(steps[at].title);
    await deed(visitor.page);
  }
  await visitor.sees('The end');
  return visitor;
}

async function playDemo(visit, url, steps) {
  const visitor = await visit(url);
  await visitor.page.addScriptTag({ path: 'dist/footlight.global-full.js' });
  await visitor.page.evaluate(
    (file) => {
      window.failures = [];
      window.tour = Footlight.createDemo(Footlight.parseTour(JSON.stringify(file)));
      tour.on('error', ({ error }) => void failures.push(error.message));
    },
    { steps, speed: 50 },
  );
  await playThrough(visitor);
  return visitor;
}

const inTurn = (deeds) => async (page) => {
  for (const deed of deeds) await deed(page);
};

const fill = (selector, text, key) => async (page) => {
  await page.click(selector);
  await page.keyboard.type(text);
  await page.keyboard.press(key);
};

const shown = (page, text) =>
  page
    .locator('body > :not(footlight-editor, footlight-tour)')
    .getByText(text, { exact: true })
    .filter({ visible: true })
    .last();

const choose = (opener, text) => async (page) => {
  await page.click(opener);
  await shown(page, text).click();
  await page.waitForFunction('notes.length || location.hash');
};

test('an order made in react-admin passes check in English and German, and guides a person', async ({
  shell,
  server,
  visit,
}) => {
  const url = await serve(server, 'react-admin.jsx');
  const deeds = [
    (page) => page.click('[role=menuitem][href="#/suppliers"]'),
    (page) => page.click('[role=menuitem][href="#/orders"]'),
    (page) => page.click('.RaCreateButton-root'),
    fill('[name=customer]', 'Noor Haddad', 'Tab'),
    choose('[role=combobox]', 'Express'),
    (page) => page.click('#save'),
    async (page) => {
      await page.waitForURL(/orders\/4$/);
      await page.getByText('Order Noor Haddad').waitFor();
      await fill('[name=item]', 'Oak stool', 'Tab')(page);
    },
  ];
  const steps = await record(shell, url, inTurn(deeds));
  expect(steps.map(({ title }) => title)).toEqual([
    'Click “Suppliers”',
    'Click “Orders”',
    'Click “Create”',
    'Fill in “Customer”',
    'Choose an option for “Shipping”',
    'Click “Save”',
    'Fill in “Item”',
  ]);
  expect([steps[6].url, steps[6].route]).toEqual([undefined, `${new URL(url).pathname}#/orders/:id`]);
  await expectToPass(shell, url, steps);
  await expectToPass(shell, `${url}?lang=de`, steps);
  const { page } = await playDemo(visit, url, steps);
  expect(await page.inputValue('[name=shipping]')).toBe('express');
  await expectToGuide(visit, url, steps, deeds);
});

test('TodoMVC: Enter, an unseen checkbox and a double click', async ({ shell, server, visit }) => {
  const url = serveTodoMvc(server, 'backbone');
  const deeds = [
    fill('#new-todo', 'Buy saffron', 'Enter'),
    fill('#new-todo', 'Ring Odile', 'Enter'),
    (page) => page.click('#todo-list li:first-child .toggle'),
    (page) => page.dblclick('#todo-list li:last-child label'),
    async (page) => {
      await page.locator('.editing .edit').fill('Ring Piet');
      await page.keyboard.press('Enter');
    },
    (page) => page.click('a[href="#/active"]'),
  ];
  const steps = await record(shell, url, inTurn(deeds));
  expect(steps.map(({ actions }) => actions.map((action) => action.do).join())).toEqual([
    'type,press',
    'type,press',
    'click',
    'doubleClick',
    'type,press',
    'click',
  ]);
  expect(JSON.stringify(steps.map(({ actions, ...rest }) => rest))).not.toMatch(/saffron|odile|piet/i);
  await expectToPass(shell, url, steps);
  await expectToGuide(visit, url, steps, deeds);
});

test.for(['ant-design.jsx', 'mui.jsx', 'radix.jsx', 'element-plus.js'])(
  '%s: a select, a menu and a dialog',
  async (name, { shell, server, visit }) => {
    const url = await serve(server, name, LAYOUT);
    const deeds = [
      choose('#select > *', 'Medium'),
      choose('#menu button', 'Archive'),
      (page) => page.click('#dialog button'),
      (page) => shown(page, 'Confirm').click(),
    ];
    const steps = await record(shell, url, inTurn(deeds));
    expect(steps.map(({ actions }) => actions.length)).toEqual([2, 2, 1, 1]);
    expect(steps[1].title).toBe('Open “More” and choose “Archive”');
    await expectToPass(shell, url, steps);
    const visitor = await expectToGuide(visit, url, steps, deeds);
    expect(await visitor.notes()).toEqual(['Medium', 'Archive', 'Confirm']);
  },
);

test.for(['ant-design.jsx', 'mui.jsx'])(
  '%s: the same choices by keys alone',
  async (name, { shell, server, visit }) => {
    const url = await serve(server, name, LAYOUT);
    const steps = await record(shell, url, async (page, visitor) => {
      const chooseNext = async (text) => {
        await shown(page, text).waitFor();
        await visitor.key('ArrowDown');
        await visitor.key('Enter');
        await page.waitForFunction((wanted) => notes.includes(wanted), text);
        await expect.poll(() => shown(page, 'Large').count()).toBe(0);
      };
      await page.focus('#select [role=combobox]');
      await page.keyboard.press('ArrowDown');
      await shown(page, 'Large').waitFor();
      await chooseNext('Medium');
      await page.focus('#combobox input');
      await page.keyboard.type('Li');
      await chooseNext('Lisbon');
    });
    expect(steps.map(({ actions }) => actions[0].do)).toEqual(['click', 'type']);
    await expectToPass(shell, url, steps);
    expect(await (await playDemo(visit, url, steps)).notes()).toEqual(['Medium', 'Lisbon']);
  },
);

test('TodoMVC on Knockout, which adds a row after Enter comes up: its checkbox is no option', async ({
  shell,
  server,
}) => {
  const url = serveTodoMvc(server, 'knockoutjs');
  const steps = await record(
    shell,
    url,
    inTurn([
      fill('#new-todo', 'Buy saffron', 'Enter'),
      (page) => page.click('.toggle'),
      (page) => page.click('#clear-completed'),
    ]),
  );
  expect(steps.map(({ actions }) => actions.map((action) => action.do).join())).toEqual([
    'type,press',
    'click',
    'click',
  ]);
  expect(steps[2].title).toBe('Click “Clear completed”');
});

test('MUI: a day of a date picker', async ({ shell, server, visit }) => {
  const url = await serve(server, 'mui.jsx', LAYOUT);
  const deeds = [choose('#date button', '17')];
  const steps = await record(shell, url, inTurn(deeds));
  await expectToPass(shell, url, steps);
  expect(await (await playDemo(visit, url, steps)).notes()).toEqual(['17']);
  expect(await (await expectToGuide(visit, url, steps, deeds)).notes()).toEqual(['17']);
});
