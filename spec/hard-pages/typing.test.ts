import { shoelace } from '../support/kits.js';
import { expect, test } from '../support/test.js';

async function touring(visit, html) {
  const visitor = await visit(`<div id="area" style="margin: 80px; width: 320px">${html}</div>`);
  await visitor.startTour(
    {
      steps: [{ title: 'Before' }, { target: '#area', title: 'Type', hitTest: 'defer' }, { title: 'After' }],
    },
    { from: 1 },
  );
  return visitor;
}

const inFrame = (page) => page.frameLocator('iframe').locator('#field');

test.for([
  ['a textarea', '<textarea id="field"></textarea>'],
  ['rich text', '<div id="field" contenteditable><p><br></p></div>'],
  ['a Shoelace input', `${shoelace('input')}<sl-input id="field"></sl-input>`],
  ['a field in a frame', `<iframe srcdoc="<input id=field>"></iframe>`, inFrame],
  [
    'an editor that is a whole frame',
    `<iframe srcdoc="<body id=field style='height: 90px'>" onload="this.contentDocument.designMode = 'on'"></iframe>`,
    inFrame,
  ],
])('%s keeps its keys', async ([, html, find], { visit }) => {
  const visitor = await touring(visit, html);
  const field = find?.(visitor.page) ?? visitor.page.locator('#field');
  await visitor.click(field);
  for (const key of ['a', 'c', 'ArrowLeft', 'Space', 'b', 'ArrowRight', 'd']) await visitor.key(key);
  expect(await field.evaluate((element) => element.value ?? element.textContent.trim())).toMatch(/^a\sbcd$/);
  expect(await visitor.title()).toBe('Type');
});

test('Escape and the arrows belong to an IME while it composes', async ({ visit }) => {
  const visitor = await touring(visit, '<input id="field">');
  await visitor.click('#field');
  const devtools = await visitor.page.context().newCDPSession(visitor.page);
  await devtools.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await visitor.key('Escape');
  await devtools.send('Input.insertText', { text: '日本' });
  expect(await visitor.page.inputValue('#field')).toBe('日本');
  expect(await visitor.title()).toBe('Type');
  await visitor.key('Escape');
  await visitor.seesNoTour();
});

test('a slider keeps its arrows, and Enter submits a form', async ({ visit }) => {
  const visitor = await touring(
    visit,
    '<form onsubmit="notes.push(level.value); return false"><input id="level" type="range"><button>Go</button></form>',
  );
  await visitor.page.focus('#level');
  await visitor.key('ArrowRight');
  await visitor.key('Enter');
  expect(await visitor.notes()).toEqual(['51']);
  expect(await visitor.title()).toBe('Type');
});

test('a widget with no role keeps the arrows that it handles', async ({ visit }) => {
  const visitor = await touring(
    visit,
    `<canvas id="map" tabindex="0" onkeydown="notes.push(event.key); return event.key !== 'ArrowRight'"></canvas>`,
  );
  await visitor.click('#map');
  await visitor.key('ArrowRight');
  expect(await visitor.notes()).toEqual(['ArrowRight']);
  expect(await visitor.title()).toBe('Type');
  await visitor.key('ArrowLeft');
  await visitor.sees('Before');
});
