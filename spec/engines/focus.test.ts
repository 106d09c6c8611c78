import { twoSteps } from './support/layout.js';
import { expect, test } from './support/test.js';

test('focus goes to each label, and back to where it was on Escape', async ({ visit }) => {
  const person = await visit('boxes.html');
  await person.click('#field');
  await person.startTour(twoSteps('#one'));
  expect(await person.focused()).toBe('label');
  await person.key('ArrowRight');
  await person.sees('Second');
  expect(await person.focused()).toBe('label');
  await person.key('Escape');
  await person.seesNoTour();
  expect(await person.focused()).toBe('#field');
});

test.for([
  ['opaque', ['next', 'close']],
  ['translucent', ['next', 'close', '#one']],
  ['defer', ['next', 'close', '#one']],
])('with hitTest %s, Tab goes round %j both ways', async ([hitTest, ring], { visit }) => {
  const person = await visit('boxes.html');
  await person.startTour(twoSteps('#one', { hitTest }));
  expect(await person.tabs(ring.length + 1)).toEqual([...ring, 'next']);
  expect(await person.tabs(ring.length, 'Shift')).toEqual(ring.toReversed());
});

test('focus that the page takes is brought back', async ({ visit }) => {
  const person = await visit('boxes.html');
  await person.startTour(twoSteps('#one'));
  await person.run(() => document.querySelector('#field').focus());
  await expect.poll(() => person.focused()).toBe('label');
});

test('Enter and Space press the buttons', async ({ visit }) => {
  const person = await visit('boxes.html');
  await person.startTour(twoSteps('#one'));
  expect(await person.tabs(1)).toEqual(['next']);
  await person.key('Space');
  await person.sees('Second');
  expect(await person.tabs(2)).toEqual(['back', 'next']);
  await person.key('Enter');
  await person.seesNoTour();
  expect(await person.run(() => tour.state.status)).toBe('completed');
});

test('with no dim, focus is free', async ({ visit }) => {
  const person = await visit('boxes.html');
  await person.startTour(twoSteps('#one', { overlay: false }));
  await person.click('#field');
  expect(await person.focused()).toBe('#field');
  expect(await person.tabs(1)).toEqual(['#elsewhere']);
});

test('an editor keeps the Tab that it uses, and lets the other go', async ({ visit }) => {
  const person = await visit(`<textarea id="code" style="margin: 100px 300px"
    onkeydown="if (event.key === 'Tab' && !event.shiftKey) { event.preventDefault(); notes.push('indent') }"></textarea>`);
  await person.startTour(twoSteps('#code', { hitTest: 'defer' }));
  expect(await person.tabs(4)).toEqual(['next', 'close', '#code', '#code']);
  expect(await person.notes()).toEqual(['indent']);
  expect(await person.tabs(1, 'Shift')).toEqual(['close']);
});
