import { shoelace } from '../support/kits.js';
import { expect, test } from '../support/test.js';
import { expectLabelOnTop, focusAfterEach } from '../support/usable.js';

const around = (html) => `<button id="opener" tabindex="1">Start</button>
  <div id="area" style="margin: 80px; width: 400px">${html}</div><a href="#after">After</a>`;
const steps = [{ target: '#area', title: 'Area', body: 'Use it.', hitTest: 'defer' }, { title: 'End' }];

test.for([
  ['positive tabindexes', '<input id="b" tabindex="3"><input id="a" tabindex="2">', ['#a', '#b']],
  [
    'a frame among fields',
    '<input id="a"><iframe srcdoc="<input id=b><input id=c>"></iframe><input id="d">',
    ['#a', '#b', '#c', '#d'],
  ],
  [
    'Shoelace controls',
    `${shoelace('input', 'button')}<sl-input></sl-input><sl-button>Go</sl-button>`,
    ['input', 'base'],
  ],
  ['only a frame', '<iframe srcdoc="<input id=a><input id=b>"></iframe>', ['#a', '#b']],
  [
    'a positive tabindex in a frame',
    '<input id="b"><iframe srcdoc="<input id=a tabindex=1>"></iframe>',
    ['#a', '#b'],
  ],
  [
    'unchecked radios at its end',
    '<input id="a"><input part="radio" type="radio" name="r"><input part="radio" type="radio" name="r">',
    ['#a', 'radio'],
  ],
  [
    'radios and things out of reach',
    '<input type="radio" name="r"><input id="a" type="radio" name="r" checked><input disabled><input hidden><p inert><input></p>',
    ['#a'],
  ],
])('Tab goes round a target with %s, both ways', async ([, html, inside], { visit }) => {
  const visitor = await visit(around(html));
  await visitor.page.focus('#opener');
  await visitor.startTour({ steps });
  const ring = ['next', 'close', ...inside];
  expect(await focusAfterEach(visitor, 'Tab', ring.length + 1)).toEqual([...ring, 'next']);
  expect(await focusAfterEach(visitor, 'Shift+Tab', ring.length)).toEqual(ring.toReversed());
  await visitor.key('Escape');
  expect(await visitor.focused()).toBe('#opener');
});

test('Tab walks the parts of a date field, then comes back to the label', async ({ visit }) => {
  const visitor = await visit(around('<input id="day" type="date">'));
  await visitor.startTour({ steps });
  const stops = (await focusAfterEach(visitor, 'Tab', 8)).join(' ');
  expect(stops).toMatch(/^next close (#day ){3,4}next close/);
});

test('Tab goes on from something that only a click can focus', async ({ visit }) => {
  const visitor = await visit(around('<input id="a"><p id="row" tabindex="-1">Row</p><input id="b">'));
  await visitor.startTour({ steps });
  await visitor.click('#row');
  expect(await focusAfterEach(visitor, 'Tab', 1)).toEqual(['#b']);
});

test('focus comes out of a frame, and returns to it', async ({ visit }) => {
  const visitor = await visit(around('<iframe srcdoc="<input id=inner>"></iframe>'));
  await visitor.page.frameLocator('iframe').locator('#inner').focus();
  await visitor.startTour({ steps: [{ target: '#opener', title: 'Opener' }] });
  expect(await visitor.focused()).toBe('label');
  await visitor.press('Done');
  expect(await visitor.focused()).toBe('#inner');
});

test('each step is one dialog, with its place, focused once', async ({ visit }) => {
  const visitor = await visit(
    `<script>addEventListener('focusin', (event) => notes.push(event.composedPath()[0].role), true)</script>
    ${around('Words')}`,
  );
  await visitor.startTour({ steps });
  await visitor.page.setViewportSize({ width: 800, height: 600 });
  await visitor.settled();
  const devtools = await visitor.page.context().newCDPSession(visitor.page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  const dialogs = nodes.filter(({ role }) => role?.value === 'dialog');
  expect(dialogs.map(({ name, description }) => [name.value, description.value])).toEqual([
    ['Area', '1 of 2 Use it.'],
  ]);
  expect(await visitor.notes()).toEqual(['dialog']);
});

test('with forced colours the label has its ground and the target is lit', async ({ visit }) => {
  const visitor = await visit(around('Words'), { forcedColors: 'active' });
  await visitor.startTour({ steps });
  await expectLabelOnTop(visitor);
  expect([await visitor.isLit('#area'), await visitor.isDim('#opener')]).toEqual([true, true]);
});

test.for([
  [
    'positive tabindexes',
    `area.innerHTML = '<input id="c" tabindex="3"><input id="b" tabindex="2">'`,
    ['#b', '#c'],
  ],
  ['a shadow root', `box.attachShadow({ mode: 'open' }).innerHTML = '<input id="b">'`, ['#a', '#b']],
  [
    'a frame',
    `box.innerHTML = '<iframe></iframe>'; box.firstChild.contentDocument.body.innerHTML = '<input id="b">'`,
    ['#a', '#b'],
  ],
])('Tab follows a target that gains %s after the first press', async ([, change, inside], { visit }) => {
  const visitor = await visit(around('<input id="a"><div id="box"></div>'));
  await visitor.startTour({ steps });
  expect(await focusAfterEach(visitor, 'Tab', 3)).toEqual(['next', 'close', '#a']);
  await visitor.page.evaluate(`${change}; 0`);
  await visitor.settled();
  await visitor.part('close').focus();
  expect(await focusAfterEach(visitor, 'Tab', 3)).toEqual([...inside, 'next']);
});
