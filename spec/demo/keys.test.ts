import { createDemo } from '../../lib/demo/index.js';
import { faultsOf, withStep } from '../format/support.js';
import { expect, test } from '../support/test.js';
import { playThrough, press, stepsOf } from './support.js';

const SPELLINGS = {
  Return: 'Enter',
  ENTER: 'Enter',
  NumpadEnter: 'Enter',
  esc: 'Escape',
  Del: 'Delete',
  down: 'ArrowDown',
  'Arrow Left': 'ArrowLeft',
  pageup: 'PageUp',
  SPACE: ' ',
  f2: 'F2',
  K: 'K',
  KeyK: 'k',
  'ctrl+k': 'ctrl k',
  'CMD + shift + p': 'shift meta p',
  'Option++': 'alt +',
  'control+ ': 'ctrl  ',
};

test('a key is understood in any letter case, and by its other names', async ({ visit }) => {
  const visitor = await visit(`<div id="pad" tabindex="0" onkeydown="notes.push([
    ...['ctrl', 'alt', 'shift', 'meta'].filter((name) => event[name + 'Key']), event.key].join(' '))">Pad</div>`);
  const actions = Object.keys(SPELLINGS).map(press);
  expect(faultsOf(withStep({ actions }))).toEqual([]);
  await playThrough(visitor, { steps: stepsOf({ '#pad': actions }) });
  expect(await visitor.notes()).toEqual(Object.values(SPELLINGS));
});

test.for([
  ['Entre', '"Entre" is no key'],
  ['Eingabe', '"Eingabe" is no key'],
  ['Shift+Tabulator', '"Tabulator" is no key'],
  ['Ctrl-K', '"Ctrl-K" is no key'],
  ['F99', '"F99" is no key'],
  ['constructor', '"constructor" is no key'],
  ['Strg+K', '"Strg" is no modifier'],
  ['Enter+K', '"Enter" is no modifier'],
])('the key %s is refused by name before anything plays', ([key, words]) => {
  const actions = [press(key)];
  expect(() => createDemo({ steps: [{ actions }] })).toThrow(`step 0, action 0: ${words}`);
  expect(faultsOf(withStep({ actions, prepare: actions }))).toMatchObject(
    ['prepare', 'actions'].map((list) => ({
      path: `steps[0].${list}[0].key`,
      message: expect.stringContaining(words),
    })),
  );
});

const IMAGE = 'type="image" alt="Go" onclick="notes.push(\'image\')"';
const BUTTON = 'onclick="notes.push(\'button\')"';

/** The insides of forms, and what is beside them. Enter is pressed on the element with the class `here`. */
const FORMS = [
  [`<input class="here"><input><input ${IMAGE}>`],
  [`<input class="here"><input ${IMAGE}><button ${BUTTON}>Go</button>`],
  [`<input class="here"><button ${BUTTON}>Go</button><input ${IMAGE}>`],
  [`<input class="here"><input ${IMAGE} disabled>`],
  [`<input class="here"><button disabled>Go</button>`],
  ['<input class="here"><input>', `<input ${IMAGE} form="ID">`],
  [`<input class="here"><input><button form="none" ${BUTTON}>Go</button>`],
  [`<button ${BUTTON}>Go</button><input ${IMAGE} class="here">`],
  ['<input class="here"><input type="range"><input type="color"><textarea></textarea>'],
  ['<input class="here"><input type="number">'],
  [`<input class="here" name="elements"><input><button ${BUTTON}>Go</button>`],
  [`<input type="checkbox" class="here"><input ${IMAGE}>`],
];

test('Enter in a form does what a real Enter does', async ({ visit }) => {
  const visitor = await visit(
    FORMS.map(
      ([inside, beside = ''], at) =>
        `<form id="f${at}" onsubmit="notes.push(${at}); return false">${inside}</form>${beside.replace('ID', `f${at}`)}`,
    ).join(''),
  );
  const targets = FORMS.map((_, at) => `#f${at} .here`);
  for (const target of targets) await visitor.page.press(target, 'Enter');
  const real = await visitor.page.evaluate(() => notes.splice(0));
  expect(real.slice(0, 2)).toEqual(['image', 0]);
  await playThrough(visitor, { steps: targets.map((target) => ({ target, actions: [press('Enter')] })) });
  expect(await visitor.notes()).toEqual(real);
});
