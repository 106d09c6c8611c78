import { expect, test } from '../support/test.js';
import { loadEditor, openEditor } from './support.js';

const ICON = '<svg width="16" height="16"><circle cx="8" cy="8" r="7"/></svg>';
const PAGE = `<div style="margin: 80px; width: 240px">
  <div data-tour="box" style="display: flex; padding: 8px; border: 1px solid">${ICON}<input style="border: 0; flex: 1"></div>
  <p style="padding: 8px; background: #eee"><input data-tour="plain"></p>
  <p><button data-tour="button">${ICON} Add</button></p></div>`;

test.for([
  ['[data-tour=box] input', 'box'],
  ['[data-tour=box] svg', 'box'],
  ['[data-tour=plain]', 'plain'],
  ['[data-tour=button] svg', 'button'],
])('a pick of %s takes the whole control', async ([place, name], { visit }) => {
  const author = await openEditor(await visit(PAGE));
  await author.add(place, 'Here');
  const [{ target }] = await author.savedSteps();
  expect([target].flat()[0]).toBe(`[data-tour="${name}"]`);
});

test('typing at a whole search box goes to its field', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await loadEditor(visitor);
  await visitor.page.evaluate(() => {
    const prepare = [{ do: 'type', target: '[data-tour=box]', text: 'kettle' }];
    return Footlight.createTour(Editor.parseTour({ steps: [{ title: 'Found', prepare }] })).start();
  });
  await visitor.sees('Found');
  expect(await visitor.page.locator('[data-tour=box] input').inputValue()).toBe('kettle');
});
