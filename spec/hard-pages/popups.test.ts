import { centre, contains, grow, overlaps } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';
import { watchTraces } from '../support/traces.js';
import { expectOnlyLit, focusAfterEach } from '../support/usable.js';

const STYLE = `<style>
  body { margin: 0 }
  #field { position: absolute; left: 300px; top: 200px; width: 160px; height: 30px; box-sizing: border-box }
  .list { position: absolute; left: 300px; top: 234px; width: 160px; background: #eee; margin: 0; padding: 0; border: 0 }
  .list > * { display: block; padding: 10px }
  .fixed { position: fixed; padding: 12px; background: #eee; box-sizing: border-box }
</style>`;
const ITEMS = ['Small', 'Medium', 'Large']
  .map((size) => `<div id=${size} tabindex=-1>${size}</div>`)
  .join('');

/** A page whose `#field` runs `open` when it is clicked, and `shut` at a pick or at Escape. */
const pageWith = ({ html = '', open, shut = 'list.remove()', field = '<button id="field">Size</button>' }) =>
  `${STYLE}${field}${html}<script>
    const add = (html) => document.body.insertAdjacentHTML('beforeend', html);
    const ITEMS = '${ITEMS}';
    field.onclick = (event) => { if (!event.target.closest('#list')) { ${open} } };
    addEventListener('click', ({ target }) => { if (target.matches('#list [tabindex]')) { notes.push(target.id); ${shut} } });
    addEventListener('keydown', ({ key }) => { if (key === 'Escape' && window.list) { ${shut} } });
  </script>`;

const ADDED = { open: "add('<div id=list class=list>' + ITEMS + '</div>')" };

const stepsOn = (target, options) => [
  { target, title: 'Pick', hitTest: 'defer', ...options },
  { title: 'End' },
];

async function start(visit, widget, options, context) {
  const visitor = await visit(pageWith(widget), context);
  await visitor.startTour({ steps: stepsOn('#field', options) });
  return visitor;
}

async function expectLitAndClear(visitor, list = '#list') {
  await visitor.page.locator(list).waitFor();
  await expect.poll(() => visitor.isLit(list)).toBe(true);
  expect(overlaps(await visitor.box(visitor.part('label')), await visitor.box(list))).toBe(false);
}

const INNER = {
  field: `<div id="field">Size<div id="list" class="list" style="left: 0; top: 34px" hidden>${ITEMS}</div></div>`,
  shut: 'list.hidden = true',
};

/** The target is in a page that is absolute and fills the screen, and the sheet is added beside that page. */
const sheetBesidePage = (html, then = '') => ({
  field: '<main style="position: absolute; inset: 0"><button id="field">Size</button></main>',
  open: `add(\`${html}\`); ${then}`,
  shut: "for (const layer of document.querySelectorAll('body > div')) layer.remove()",
});
const SHEET = `<div id=list class=fixed style=left:25%;right:25%;bottom:0>${ITEMS}</div>`;

const KINDS = {
  'a child that takes focus at once': { ...INNER, open: 'list.hidden = false; Small.focus()' },
  'a child that takes focus before it fades in': {
    ...INNER,
    open: 'list.hidden = false; list.animate({ opacity: [0, 0, 1] }, 300); Small.focus()',
  },
  'a child that takes focus late': {
    ...INNER,
    open: 'setTimeout(() => { list.hidden = false; Small.focus() }, 1200)',
  },
  'a child that opens under the pointer': { ...INNER, open: 'list.style.top = 0; list.hidden = false' },
  'a modal sheet beside a page that fills the screen': sheetBesidePage(
    `<div id=modal role=dialog aria-modal=true tabindex=-1 style=position:fixed;inset:0>${SHEET}</div>`,
    'modal.focus()',
  ),
  'a sheet with a backdrop, and no role or focus': sheetBesidePage(
    `<div style=position:absolute;inset:0;background:#0003></div>${SHEET}`,
  ),
  'added to the body, with no ARIA': ADDED,
  'un-hidden beside it': {
    html: `<div id="list" class="list" hidden>${ITEMS}</div>`,
    open: 'list.hidden = false',
    shut: 'list.hidden = true',
  },
  'a child that hangs out of it': {
    field: `<div id="field">Size<div id="list" class="list" style="left: 0; top: 34px; visibility: hidden">${ITEMS}</div></div>`,
    open: "list.style.visibility = 'visible'",
    shut: "list.style.visibility = 'hidden'",
  },
  'far away, and named by aria-controls': {
    field: '<button id="field" role="combobox" aria-expanded="false" aria-controls="list">Size</button>',
    open: "add('<div id=list class=list style=left:700px;top:500px>' + ITEMS + '</div>'); field.ariaExpanded = true",
    shut: 'list.remove(); field.ariaExpanded = false',
  },
  'far away, and given focus': {
    open: "add('<div id=list class=list style=left:700px;top:500px>' + ITEMS + '</div>'); Small.focus()",
  },
  'a native popover': {
    field: '<button id="field" popovertarget="list">Size</button>',
    html: `<div id="list" class="list" popover>${ITEMS}</div>`,
    open: '',
    shut: 'list.hidePopover()',
  },
  'wrapped in a clear backdrop': {
    open: "add('<div id=wrap style=position:fixed;inset:0><div id=list class=list>' + ITEMS + '</div></div>')",
    shut: 'wrap.remove()',
  },
  'over its own opener': {
    open: "add('<div id=list class=list style=position:fixed;top:160px>' + ITEMS + '</div>')",
  },
  'a modal dialog': {
    html: `<dialog id="list">${ITEMS}</dialog>`,
    open: 'list.showModal()',
    shut: 'list.close()',
  },
  'a modal with a backdrop, and no role or focus': {
    open: `add('<div id=shade style="position:fixed;inset:0;background:#0003"></div><div id=list class=fixed style=left:480px;top:320px;width:300px>' + ITEMS + '</div>')`,
    shut: 'list.remove(); shade.remove()',
  },
  'late, as from a server': { open: `setTimeout(() => { ${ADDED.open} }, 1200)` },
  'faded in by a script': {
    open: `${ADDED.open}; list.animate({ opacity: [0, 0, 1] }, 200)`,
  },
  'a live region': {
    open: "add('<div id=list class=list role=listbox aria-live=polite>' + ITEMS + '</div>')",
  },
  'in the flow of the page': {
    field: '<button id="field" style="position: static; margin: 200px 0 0 300px">Size</button>',
    html: `<ul id="list" style="margin: 0 300px; width: 160px" hidden>${ITEMS}</ul>`,
    open: 'list.hidden = false',
    shut: 'list.hidden = true',
  },
};

test.for(Object.keys(KINDS))('a list that is %s is lit and picked from', async (kind, { visit }) => {
  const visitor = await start(visit, KINDS[kind]);
  const labelBefore = await visitor.box(visitor.part('label'));
  await visitor.click('#field');
  await expectLitAndClear(visitor);
  expect(await visitor.isDim({ x: 20, y: 20, width: 200, height: 60 })).toBe(true);
  await visitor.click('#Medium');
  await expectOnlyLit(visitor, '#field');
  expect(await visitor.notes()).toEqual(['Medium']);
  expect(await visitor.title()).toBe('Pick');
  expect(await visitor.box(visitor.part('label'))).toBeNear(labelBefore);
});

test.for([
  ['a toast in a corner', '<div id=other class=fixed style=right:20px;bottom:20px>Saved</div>'],
  [
    'a live toast beside the target',
    '<div id=other role=status class=fixed style=left:300px;top:160px>Saved</div>',
  ],
  [
    'a toast that happens to touch the target',
    '<div id=other class=fixed style=left:420px;top:150px;width:300px>Saved</div>',
  ],
  [
    'a banner that reaches the target',
    '<div id=other class=fixed style=left:0;right:0;top:0;height:185px>News <button>OK</button></div>',
  ],
  [
    'a question about cookies',
    '<div id=other role=dialog class=fixed style=left:20px;bottom:20px>Cookies? <button>OK</button></div>',
  ],
])('%s stays dim', async ([, html], { visit }) => {
  const visitor = await start(visit, { open: `add('${html}'); ${ADDED.open}` });
  await visitor.click('#field');
  await expectLitAndClear(visitor);
  const [field, list] = [await visitor.box('#field'), await visitor.box('#list')];
  expect(
    contains(grow({ ...field, height: list.y + list.height - field.y }, 10), await visitor.litBounds()),
  ).toBe(true);
});

test.for([
  [
    'a toast that is rendered inside the target',
    "field.insertAdjacentHTML('beforeend', '<p class=fixed style=right:20px;bottom:20px>Saved</p>')",
  ],
  [
    'a spinner on a backdrop',
    "add('<div style=position:fixed;inset:0><p style=margin-top:340px;padding:20px;background:white>Loading</p></div>')",
  ],
])('%s stays dim, on this step and the next', async ([, open], { visit }) => {
  const visitor = await visit(pageWith({ field: '<div id="field">Save</div>', open }));
  await visitor.startTour({ steps: [0, 1].map(() => stepsOn('#field')[0]) });
  await visitor.click('#field');
  await expectOnlyLit(visitor, '#field');
  await visitor.press('Next');
  await expectOnlyLit(visitor, '#field');
});

test('what appears with no act, or was there before, stays dim', async ({ visit }) => {
  const html = '<div class="fixed" id="bar" style="left: 300px; top: 150px; width: 160px">A bar</div>';
  const visitor = await start(visit, { html, open: "bar.classList.add('touched')" });
  await visitor.page.evaluate(ADDED.open);
  await expectOnlyLit(visitor, '#field');
  await visitor.click('#field');
  await expectOnlyLit(visitor, '#field');
});

test('the rows of a virtual list are no popups, whichever takes focus', async ({ visit }) => {
  const row = (id, top) =>
    `<div id=${id} tabindex=0 style=position:absolute;left:0;width:160px;height:30px;top:${top}px>${id}</div>`;
  const visitor = await start(visit, {
    field: `<div id="field" style="height: 90px">${row('first', 0)}</div>`,
    open: `field.insertAdjacentHTML('beforeend', '${row('second', 30)}'); second.focus()`,
  });
  await visitor.click('#first');
  await visitor.key('Escape');
  await visitor.seesNoTour();
});

test('popups: false leaves the list under the dim', async ({ visit }) => {
  const visitor = await start(visit, ADDED, { popups: false, label: { placement: 'top' } });
  await visitor.click('#field');
  await visitor.page.locator('#list').waitFor();
  await expectOnlyLit(visitor, '#field');
});

test('a click in a popup does not move a translucent step on, and the list outlasts a step on the same target', async ({
  visit,
}) => {
  const visitor = await visit(pageWith(KINDS['a child that hangs out of it']));
  const step = { target: '#field', hitTest: 'translucent' };
  await visitor.startTour({
    steps: [{ ...step, title: 'Open' }, { ...step, title: 'Pick' }, { title: 'End' }],
  });
  await visitor.click('#field');
  await visitor.sees('Pick');
  await expectLitAndClear(visitor);
  await visitor.click('#Large');
  await expectOnlyLit(visitor, '#field');
  expect([await visitor.title(), ...(await visitor.notes())]).toEqual(['Pick', 'Large']);
});

test('a list that opens at the press, under the pointer, still lets a translucent step move on', async ({
  visit,
}) => {
  const visitor = await start(visit, { open: '' }, { hitTest: 'translucent' });
  await visitor.page.evaluate(`field.onmousedown = () => { ${KINDS['wrapped in a clear backdrop'].open} }`);
  await visitor.click('#field', { delay: 100 });
  await visitor.sees('End');
});

test('on a phone, a finger picks from a list, and the label stays on screen', async ({ visit }) => {
  const viewport = { width: 480, height: 480 };
  const visitor = await start(visit, ADDED, {}, { viewport, hasTouch: true });
  await visitor.tap('#field');
  await expectLitAndClear(visitor);
  expect(contains({ x: 0, y: 0, ...viewport }, await visitor.box(visitor.part('label')))).toBe(true);
  await visitor.tap('#Large');
  expect(await visitor.notes()).toEqual(['Large']);
});

test.for([
  [
    'a modal',
    (html) =>
      `<dialog id="modal" style="width: 90vw; height: 90vh">${html}</dialog><script>modal.showModal()</script>`,
    '#field',
  ],
  [
    'a frame',
    (html) =>
      `<iframe style="width: 700px; height: 500px" srcdoc="${html.replaceAll('"', '&quot;')}"></iframe>`,
    'iframe >>> #field',
  ],
])('a list in %s is lit', async ([, wrap, target], { visit }) => {
  const visitor = await visit(wrap(pageWith(KINDS['un-hidden beside it'])));
  await visitor.startTour({ steps: stepsOn(target) });
  const frame = visitor.page.frames().at(-1);
  await visitor.click(frame.locator('#field'));
  await expect.poll(() => visitor.isLit(frame.locator('#Large'))).toBe(true);
  await visitor.click(frame.locator('#Large'));
  expect(await frame.evaluate('notes')).toEqual(['Large']);
});

describe('keys', () => {
  test('Escape shuts the list, and then stops the tour', async ({ visit }) => {
    const visitor = await start(visit, ADDED);
    await visitor.click('#field');
    await expectLitAndClear(visitor);
    await visitor.key('Escape');
    await expectOnlyLit(visitor, '#field');
    await visitor.key('Escape');
    await visitor.seesNoTour();
  });

  test.for([
    ['beside', { ...KINDS['un-hidden beside it'], field: '<input id="field">' }],
    [
      'inside',
      { ...INNER, field: INNER.field.replace('Size', '<input size="12">'), open: 'list.hidden = false' },
    ],
  ])(
    'a list %s a field, once picked from by mouse, is lit again by typing',
    async ([, widget], { visit }) => {
      const visitor = await start(visit, widget);
      await visitor.page.evaluate('list.onmousedown = () => false; field.oninput = field.onclick; 0');
      await visitor.click('#field');
      await visitor.click('#Large');
      await expectOnlyLit(visitor, '#field');
      await visitor.key('s');
      await expectLitAndClear(visitor);
    },
  );

  test('Escape in the label goes to the open list too', async ({ visit }) => {
    const visitor = await start(visit, ADDED);
    await visitor.click('#field');
    await expectLitAndClear(visitor);
    expect(await focusAfterEach(visitor, 'Tab', 1)).toEqual(['next']);
    await visitor.key('Escape');
    await expectOnlyLit(visitor, '#field');
  });

  test('a list that will not shut holds up one Escape only', async ({ visit }) => {
    const visitor = await start(visit, { ...ADDED, shut: '' });
    await visitor.click('#field');
    await expectLitAndClear(visitor);
    await visitor.key('Escape');
    expect(await visitor.title()).toBe('Pick');
    await visitor.key('Escape');
    await visitor.seesNoTour();
  });

  test('a list in the flow that is named in `also` gets Escape first', async ({ visit }) => {
    const visitor = await visit(`<div style="margin: 100px 300px">
      <input id="city" role="combobox" aria-expanded="false" aria-controls="hits"
        oninput="hits.hidden = false; ariaExpanded = true" onkeydown="if (event.key === 'Escape') { hits.hidden = true; ariaExpanded = false }">
      <div id="hits" role="listbox" hidden><p role="option">Lisbon</p></div></div>`);
    await visitor.startTour({ steps: stepsOn('#city', { also: '#hits' }) });
    await visitor.click('#city');
    await visitor.key('L');
    await expectLitAndClear(visitor, '#hits');
    await visitor.key('Escape');
    await expectOnlyLit(visitor, '#city');
    await visitor.key('Escape');
    await visitor.seesNoTour();
  });

  test('focus stays in a list, whose arrows and Enter are its own', async ({ visit }) => {
    const visitor = await start(visit, {
      open: `${ADDED.open}; Small.focus(); list.onkeydown = ({ key, target }) => {
        if (key === 'ArrowDown') target.nextElementSibling.focus();
        if (key === 'Enter') target.click();
      }`,
    });
    await focusAfterEach(visitor, 'Tab', 3);
    for (const key of ['Enter', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter']) await visitor.key(key);
    expect([await visitor.title(), ...(await visitor.notes())]).toEqual(['Pick', 'Large']);
    await expect.poll(() => visitor.focused()).toBe('label');
  });

  test('focus is left on the layer that holds a sheet', async ({ visit }) => {
    const visitor = await start(visit, KINDS['a modal sheet beside a page that fills the screen']);
    const traces = await watchTraces(visitor);
    await visitor.click('#field');
    await expectLitAndClear(visitor);
    await expect
      .poll(async () => (await traces()).live.filter((name) => !name.endsWith('Observer')))
      .toEqual([]);
    expect(await visitor.focused()).toBe('#modal');
  });

  test('Tab goes round the label and a modal that the target has opened', async ({ visit }) => {
    const html = '<dialog id="list"><input id="a"><input id="b"></dialog>';
    const visitor = await start(visit, { html, open: 'list.showModal()' });
    await visitor.click('#field');
    await expectLitAndClear(visitor);
    expect(await focusAfterEach(visitor, 'Tab', 4)).toEqual(['#b', 'next', 'close', '#a']);
  });
});

describe('a menu that opens by CSS hover', () => {
  const MENU = `<style>
    #menu { position: absolute; left: 300px; top: 200px; padding: 10px; background: #eee }
    ul { display: none; position: absolute; left: 0; top: 100%; margin: 0; padding: 0; width: 120px; background: #eee }
    li { display: block; position: relative; padding: 10px } li ul { left: 100%; top: 0 }
    :hover > ul { display: block }</style>
    <div id="menu">Products<ul id="list"><li>Chairs</li><li id="tables">Tables<ul id="sub"><li id="oak" onclick="notes.push(id)">Oak</li></ul></li></ul></div>`;

  async function pointAt(visitor, place) {
    const { x, y } = centre(await visitor.box(place));
    await visitor.page.mouse.move(x, y, { steps: 3 });
  }

  test('is lit with its submenu, and the label does not run from the pointer afterwards', async ({
    visit,
  }) => {
    const visitor = await visit(MENU);
    await visitor.startTour({ steps: stepsOn('#menu') });
    await pointAt(visitor, '#menu');
    await expectLitAndClear(visitor);
    await pointAt(visitor, '#tables');
    await expectLitAndClear(visitor, '#sub');
    await pointAt(visitor, '#oak');
    await visitor.click('#oak');
    expect(await visitor.notes()).toEqual(['oak']);
    const label = await visitor.box(visitor.part('label'));
    await pointAt(visitor, label);
    await expectOnlyLit(visitor, '#menu');
    expect(await visitor.box(visitor.part('label'))).toBeNear(label);
  });

  test('gets its hole when it is named in `also`, with popups off', async ({ visit }) => {
    const visitor = await visit(MENU);
    await visitor.startTour({ steps: stepsOn('#menu', { also: '#list', popups: false }) });
    await pointAt(visitor, '#menu');
    await expectLitAndClear(visitor);
  });
});

test('nothing runs while a list stands open, and nothing is left afterwards', async ({ visit }) => {
  const visitor = await visit(pageWith(ADDED));
  const traces = await watchTraces(visitor);
  const before = await traces();
  await visitor.startTour({ steps: stepsOn('#field') });
  await visitor.click('#field');
  await expectLitAndClear(visitor);
  const timers = async () => (await traces()).live.filter((name) => !name.endsWith('Observer'));
  await expect.poll(timers).toEqual([]);
  await visitor.click('#Small');
  await visitor.call('destroy');
  expect(await traces()).toEqual(before);
});
