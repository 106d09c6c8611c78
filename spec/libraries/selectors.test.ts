import { fileURLToPath } from 'node:url';
import { sendPage, serveApp } from '../cli/apps.js';
import { expect, test } from '../cli/command.js';
import { loadEditor } from '../editor/support.js';
import { bundleApp } from './bundle.js';

async function serve(server, name) {
  const { script, style } = await bundleApp(fileURLToPath(new URL(`apps/${name}`, import.meta.url)));
  return serveApp(server, {
    '': (_request, response) =>
      sendPage(response, `<style>${style}</style><div id="app"></div><script src="js"></script>`),
    js: (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script),
  });
}

/** Each is pressed in its turn. */
const TASK = [
  '[role=menuitem][href="#/suppliers"]',
  '[role=menuitem][href="#/orders"]',
  '.RaCreateButton-root',
  '[name=customer]',
  'div:has(> [name=item])',
  '[role=combobox]',
  '[data-value=express]',
  'div:has(> [name=shipping])',
  '[data-value=pickup]',
  '[type=submit]',
];

test('what is picked on react-admin in English is found in German, and nothing else is', async ({
  visit,
  server,
}) => {
  const url = await serve(server, 'react-admin.jsx');
  async function doTask(language, look) {
    const visitor = await visit(`${url}?lang=${language}#/orders`);
    await loadEditor(visitor);
    for (const place of TASK) {
      const control = visitor.page.locator(place);
      // Most apps give their Save no id.
      await control.evaluate((element) => element.matches('#save') && element.removeAttribute('id'));
      await look(control, place);
      await control.click();
      if (place.includes('data-value')) await control.waitFor({ state: 'detached' });
    }
  }
  const picked = {};
  await doTask('en', async (control, place) => {
    picked[place] = await control.evaluate((element) => Editor.selectorsFor(element));
  });
  expect(JSON.stringify(picked)).not.toMatch(/\.Mui|:nth-/);
  await doTask('de', async (control, place) => {
    const found = await control.evaluate((element, selectors) => {
      const targets = selectors.map((target) => Editor.parseTour({ steps: [{ target }] }).steps[0].target);
      const plain = targets.filter((target) => typeof target === 'string' && !target.includes('text/'));
      return [...new Set(plain.flatMap((target) => [...document.querySelectorAll(target)]))].map(
        (one) => one === element,
      );
    }, picked[place]);
    expect(found, `${place} by ${picked[place]}`).toEqual([true]);
  });
});

test.for(['mui.jsx', 'ant-design.jsx', 'element-plus.js', 'bootstrap.js'])(
  'no control of %s is found by its look',
  async (name, { visit, server }) => {
    const visitor = await visit(await serve(server, name));
    await visitor.page.locator('button').first().waitFor();
    await loadEditor(visitor);
    const selectors = await visitor.page
      .locator('button:visible, input:visible')
      .evaluateAll((controls) => controls.flatMap(Editor.selectorsFor));
    expect(selectors.length).toBeGreaterThan(2);
    expect(selectors.filter((one) => /\.(MuiButton|ant-btn|el-button|btn-)|--/.test(one))).toEqual([]);
  },
);
