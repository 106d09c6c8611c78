import { reactPage } from '../support/kits.js';
import { expect, test } from '../support/test.js';
import { expectOnlyLit, focusAfterEach } from '../support/usable.js';

const steps = [{ target: '#area', title: 'Write', hitTest: 'defer' }, { title: 'End' }];
const area = (html) => `<div id="area" style="margin: 100px 300px">${html}</div><a href="#after">After</a>`;
const onTab = (owner, code, isCapture = false) =>
  `<script>${owner}.addEventListener('keydown', (event) => { if (event.key === 'Tab') { ${code} } }, ${isCapture})</script>`;
const USE = "event.preventDefault(); notes.push(event.shiftKey ? 'outdent' : 'indent')";

async function start(visit, html, place = '#code') {
  const visitor = await visit(html);
  await visitor.startTour({ steps });
  await visitor.click(place);
  return visitor;
}

const EDITORS = {
  'a text area': () => area('<textarea id="code"></textarea>') + onTab('code', USE),
  'an editor that stops the event': () =>
    area('<div id="code" contenteditable>Text</div>') + onTab('area', `${USE}; event.stopPropagation()`),
  'a canvas that is heard at the window': () =>
    area('<canvas id="code" tabindex="0"></canvas>') + onTab('window', USE),
  'a field that completes a word': () => area('<input id="code">') + onTab('code', USE),
  'a React editor in a dialog': () =>
    reactPage(`const App = () => <div role="dialog" id="area" style={{ margin: '100px 300px' }}>
      <textarea id="code" onKeyDown={(event) => { if (event.key === 'Tab') { ${USE} } }} /></div>`),
};

test.for(Object.keys(EDITORS))(
  '%s keeps Tab, and Escape then leads to the label',
  async (kind, { visit }) => {
    const visitor = await start(visit, await EDITORS[kind]());
    expect(await focusAfterEach(visitor, 'Tab', 2)).toEqual(['#code', '#code']);
    expect(await focusAfterEach(visitor, 'Shift+Tab', 1)).toEqual(['#code']);
    expect(await visitor.notes()).toEqual(['indent', 'indent', 'outdent']);
    expect(await focusAfterEach(visitor, 'Escape', 1)).toEqual(['label']);
    expect(await focusAfterEach(visitor, 'Tab', 3)).toEqual(['next', 'close', '#code']);
    await visitor.key('Escape');
    await visitor.seesNoTour();
  },
);

test('an editor in a frame keeps Tab', async ({ visit }) => {
  const inner = `<textarea id=code></textarea>${onTab('code', "event.preventDefault(); code.value += '-'")}`;
  const visitor = await visit(area(`<iframe srcdoc="${inner}"></iframe>`));
  await visitor.startTour({ steps });
  expect(await focusAfterEach(visitor, 'Tab', 4)).toEqual(['next', 'close', '#code', '#code']);
  expect(await visitor.page.frameLocator('iframe').locator('#code').inputValue()).toBe('-');
  expect(await focusAfterEach(visitor, 'Escape', 1)).toEqual(['label']);
});

test.for(['', 'event.stopPropagation()'])(
  'a Tab that the page hears and leaves moves on (%s)',
  async (stop, { visit }) => {
    const html =
      area('<input id="code"><input id="b">') + onTab('area', `notes.push(event.target.id); ${stop}`);
    const visitor = await start(visit, html);
    expect(await focusAfterEach(visitor, 'Tab', 2)).toEqual(['#b', 'next']);
    expect(await visitor.notes()).toEqual(['code', 'b']);
  },
);

test('a grid moves Tab among its own cells, and lets it go after the last', async ({ visit }) => {
  const cells = ['code', 'b', 'c'].map((id, at) => `<p id="${id}" tabindex="${at ? -1 : 0}">Cell</p>`);
  const toNextCell = `const next = event.target.nextElementSibling;
    if (next) { event.preventDefault(); event.target.tabIndex = -1; next.tabIndex = 0; next.focus() }`;
  const visitor = await start(visit, area(cells.join('')) + onTab('area', toNextCell));
  expect(await focusAfterEach(visitor, 'Tab', 3)).toEqual(['#b', '#c', 'next']);
});

test('AG Grid keeps Tab from cell to cell, and lets it go after the last', async ({ visit }) => {
  const visitor = await start(
    visit,
    `${area('<div id="grid" style="height: 200px"></div>')}
    <script src="/node_modules/ag-grid-community/dist/ag-grid-community.min.js"></script>
    <script>agGrid.createGrid(grid, {
      columnDefs: [{ field: 'a', width: 100 }, { field: 'b', width: 100 }],
      rowData: [{ a: 'A1', b: 'B1' }, { a: 'A2', b: 'B2' }],
    })</script>`,
    'text=A1',
  );
  for (const cell of ['B1', 'A2', 'B2']) {
    await visitor.key('Tab');
    expect(await visitor.page.evaluate('document.activeElement.textContent')).toBe(cell);
  }
  expect(await focusAfterEach(visitor, 'Tab', 1)).toEqual(['next']);
});

/** A trap that moves focus at every Tab, round the fields of a box. */
const trap = (box) => `event.preventDefault();
  const fields = [...${box}.querySelectorAll('input, textarea')];
  fields.at((fields.indexOf(event.target) + (event.shiftKey ? -1 : 1)) % fields.length).focus()`;
const TWO = area('<input id="code"><textarea id="b"></textarea>');

test.for([
  ['the target', TWO + onTab('area', trap('area')), ['#b']],
  ['the target, heard first', TWO + onTab('document', trap('area'), true), ['#b']],
  ['more than the target', `<input>${TWO}<input>${onTab('document', trap('document'))}`, ['#b']],
  ['a single field', area('<input id="code">') + onTab('area', trap('area')), []],
])("the app's trap around %s does not keep Tab from the label", async ([, html, rest], { visit }) => {
  const visitor = await start(visit, html);
  const ring = [...rest, 'next', 'close'];
  expect(await focusAfterEach(visitor, 'Tab', ring.length + 1)).toEqual([...ring, '#code']);
  expect(await focusAfterEach(visitor, 'Shift+Tab', ring.length + 1)).toEqual([
    ...ring.toReversed(),
    '#code',
  ]);
  await visitor.key('Escape');
  await visitor.seesNoTour();
});

test("the app's trap does not scroll the target away", async ({ visit }) => {
  const form = `<form id="form" style="height: 400px; overflow: auto"><input style="margin-bottom: 900px">
    ${area('<input id="code">')}</form>`;
  const visitor = await start(visit, form + onTab('form', trap('form')));
  const before = await visitor.box('#area');
  expect(await focusAfterEach(visitor, 'Tab', 1)).toEqual(['next']);
  expect(await visitor.box('#area')).toBeNear(before);
  await expectOnlyLit(visitor, '#area');
});

const HIDES_CHILDREN = `<script>customElements.define('x-field', class extends HTMLElement {
  get children() { return [] } get childNodes() { return [] } get firstChild() { return null }
})</script>`;
const FIELD = '<x-field><label>Name <input id="a"></label></x-field>';
const shadowed = (html) => `<div><template shadowrootmode="open">${html}</template></div>`;

test.for([
  ['alone', FIELD, ['#a']],
  ['beside a shadow root', FIELD + shadowed('<input id="b">'), ['#a', '#b']],
  ['in a shadow root', shadowed(`${FIELD}<input id="b">`), ['#a', '#b']],
  ['around a shadow root', `<x-field><input id="a">${shadowed('<input id="b">')}</x-field>`, ['#a', '#b']],
  [
    'in a box that is a stop',
    `<div id="box" tabindex="0">${FIELD}${shadowed('<input id="b">')}</div>`,
    ['#box', '#a', '#b'],
  ],
])('Tab reaches a field that hides its children, %s', async ([, html, inside], { visit }) => {
  const visitor = await visit(HIDES_CHILDREN + area(html));
  await visitor.startTour({ steps });
  const ring = ['next', 'close', ...inside];
  expect(await focusAfterEach(visitor, 'Tab', ring.length + 1)).toEqual([...ring, 'next']);
  expect(await focusAfterEach(visitor, 'Shift+Tab', ring.length)).toEqual(ring.toReversed());
});
