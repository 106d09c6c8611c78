import { expect, test } from '../support/test.js';
import { serveApp } from './app.js';
import { openTab, untilStorageIsShared } from './tabs.js';

const script = (steps) => `
  window.tour = Footlight.createTour(Footlight.parseTour(${JSON.stringify({ id: 'intro', steps })}));
  tour.on('error', ({ error }) => notes.push(error.message));
  window.began = tour.start({ once: true });`;

async function open(visit, html, steps) {
  const visitor = await visit((await serveApp({ '/': html }, script(steps))).url('/'));
  await visitor.sees('One');
  return visitor;
}

const ADD = `<button id="add" onclick="localStorage.made = Number(localStorage.made ?? 0) + 1">Add</button>`;
const ADDS = [
  { title: 'One' },
  { title: 'Two', prepare: [{ do: 'click', target: '#add' }] },
  { title: 'Three' },
];
const made = ({ page }) => page.evaluate('localStorage.made');

test('with no target, it runs once in a run, whatever is reloaded or gone back to', async ({ visit }) => {
  const visitor = await open(visit, ADD, ADDS);
  await visitor.press('Next');
  await visitor.sees('Two');
  await visitor.page.reload();
  await visitor.sees('Two');
  for (const [button, title] of [
    ['Next', 'Three'],
    ['Back', 'Two'],
    ['Back', 'One'],
    ['Next', 'Two'],
  ]) {
    await visitor.press(button);
    await visitor.sees(title);
  }
  expect(await made(visitor)).toBe('1');
  await visitor.call('start', { from: 1 });
  await expect.poll(() => made(visitor), { message: 'a new run' }).toBe('2');
});

test('two tabs that show one run prepare a step once between them', async ({ visit }) => {
  const first = await open(visit, ADD, ADDS);
  const second = await openTab(first);
  await second.sees('One');
  for (const tab of [first, second]) {
    await untilStorageIsShared(first, second);
    await tab.press('Next');
    await tab.sees('Two');
  }
  expect(await made(second)).toBe('1');
});

const SEND = `<button id="send" onclick="notes.push('sent')">Send</button>`;
const textIn = ({ page }) => page.evaluate('field.value ?? field.textContent');

test.for([
  ['<input id="field">', 'Dear Ada', { do: 'type', text: 'Tea' }],
  ['<textarea id="field"></textarea>', 'Dear Ada', { do: 'type', text: '' }],
  ['<div id="field" contenteditable style="height: 2em"></div>', 'Dear Ada', { do: 'type', text: 'Tea' }],
  ['<input id="field" type="number">', '12', { do: 'type', text: '5' }],
  ['<input id="field" oninput="defaultValue = value">', 'Dear Ada', { do: 'type', text: 'Tea' }],
  ['<input id="field">', 'Dear Ada', { do: 'press', key: 'Backspace' }],
  ['<input id="field">', 'Dear Ada', { do: 'press', key: 'Enter' }],
])('in %s, the draft "%s" is neither changed nor sent by %j', async ([html, draft, action], { visit }) => {
  const prepare = [
    { ...action, target: '#field' },
    { do: 'click', target: '#send' },
  ];
  const visitor = await open(visit, html + SEND, [
    { title: 'One', target: '#field', hitTest: 'defer' },
    { title: 'Two', prepare },
  ]);
  await visitor.click('#field');
  await visitor.type(draft);
  await visitor.press('Next');
  await visitor.sees('Two');
  expect([await textIn(visitor), ...(await visitor.notes())]).toEqual([
    draft,
    expect.stringContaining('holds text that the tour did not type'),
  ]);
});

test('it replaces what it has typed itself', async ({ visit }) => {
  const typing = (text) => [
    { do: 'type', target: '#field', text },
    { do: 'press', key: '!' },
  ];
  const visitor = await open(visit, '<input id="field">', [
    { title: 'One', prepare: typing('Tea') },
    { title: 'Two', prepare: typing('Milk') },
  ]);
  await visitor.press('Next');
  await visitor.sees('Two');
  expect([await textIn(visitor), ...(await visitor.notes())]).toEqual(['Milk!']);
});
