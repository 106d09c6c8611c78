import { expect, test } from '../support/test.js';
import { click, createDemo, playThrough, press, reaches, type } from './support.js';

const APP = `<p><button id="open" onclick="notes.push('open'); box.hidden = false">Open</button>
  <form id="box" hidden onsubmit="event.preventDefault(); notes.push(who.value + ' ' + size.value); hidden = true; said.hidden = false">
    <input id="who"> <select id="size"><option>S<option>M<option>L</select> <button id="send">Send</button>
  </form><p id="said" hidden>Sent</p>`;

const FILL = [
  { ...type('Ada'), target: '#who' },
  { do: 'select', target: '#size', value: 'L' },
];

const stepsWith = (last = { ...click, target: '#send' }) => [
  { id: 'open', target: '#open', title: 'open', actions: [click] },
  { id: 'fill', target: '#box', title: 'fill', actions: [...FILL, last] },
  { id: 'sent', target: '#said', title: 'sent' },
];

async function startPaused(visit, steps = stepsWith(), html = APP) {
  const visitor = await visit(html);
  await createDemo(visitor, { defaults: { wait: 300 }, steps });
  await visitor.call('start');
  await visitor.sees(steps[0].title);
  return visitor;
}

test.for([
  ['a click', undefined, (visitor) => visitor.click('#send')],
  ['Enter, for a click', undefined, (visitor) => visitor.key('Enter')],
  ['Enter', press('Enter'), (visitor) => visitor.key('Enter')],
])('the person does every step, and sends by %s', async ([, last, send], { visit }) => {
  const visitor = await startPaused(visit, stepsWith(last));
  await visitor.click('#open');
  await visitor.sees('fill');
  await visitor.click('#who');
  await visitor.type('Bo');
  await send(visitor);
  await visitor.sees('sent');
  await playThrough(visitor);
  expect(await visitor.notes()).toEqual(['open', 'Bo S']);
});

test.for([
  ['keeps what they typed', ['B', 'o'], 'Bo L'],
  ['keeps what they chose', ['Tab', 'M'], 'Ada M'],
  ['fills a field that they emptied again', ['B', 'Backspace'], 'Ada L'],
])('Play does the rest of a step, and %s', async ([, keys, sent], { visit }) => {
  const visitor = await startPaused(visit);
  await visitor.click('#open');
  await visitor.sees('fill');
  await visitor.click('#who');
  for (const key of keys) await visitor.key(key);
  await playThrough(visitor);
  expect(await visitor.notes()).toEqual(['open', sent]);
});

test('a step that says that it is opaque keeps the click', async ({ visit }) => {
  const visitor = await startPaused(visit, stepsWith().with(0, { ...stepsWith()[0], hitTest: 'opaque' }));
  await visitor.click('#open');
  await reaches(visitor, { id: 'fill' });
  expect(await visitor.notes()).toEqual([]);
});

test.for([
  ['target', stepsWith()],
  ['action', stepsWith().with(1, { ...stepsWith()[1], target: '#open' })],
])('Play performs a passed step that a later %s needs, once', async ([, steps], { visit }) => {
  const visitor = await startPaused(visit, steps);
  await visitor.press('Next');
  await visitor.sees('fill');
  await playThrough(visitor);
  expect(await visitor.notes()).toEqual(['open', 'Ada L']);
});

test('Play goes on when what was passed can no longer be done', async ({ visit }) => {
  const visitor = await startPaused(visit, stepsWith().with(2, { title: 'End' }));
  await visitor.press('Next');
  await visitor.page.evaluate(() => document.querySelector('#open').remove());
  await playThrough(visitor);
  expect(await visitor.notes()).toEqual([]);
});

test('with no onReset, Previous passes over a step whose target has gone', async ({ visit }) => {
  const visitor = await startPaused(visit);
  await visitor.call('seek', 'sent');
  await visitor.press('Previous step');
  await visitor.sees('open');
  expect(visitor.warnings).toEqual([]);
});
