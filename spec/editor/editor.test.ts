import { PNG } from 'pngjs';
import { violations } from '../onboarding/app.js';
import { centre, contains, overlaps } from '../support/boxes.js';
import { BOOTSTRAP } from '../support/kits.js';
import { describe, expect, test } from '../support/test.js';
import { watchTraces } from '../support/traces.js';
import { loadEditor, openEditor } from './support.js';

const APP = `<main style="padding: 60px"><section id="card" style="width: 400px; padding: 20px">
  <button data-tour="new" id="new"><b>New</b></button> <input id="search" aria-label="Search"> <button id="off" disabled>Off</button>
  <ul><li>1</li><li>2</li></ul></section><a id="far" href="?far" style="position: absolute; right: 60px; top: 200px">Far</a></main>`;
const LOG = `<script>for (const type of 'pointerdown pointerup pointermove mouseover mousedown mouseup click keydown keyup input focusin'.split(' '))
  document.addEventListener(type, () => notes.push(type), true)</script>`;
const THREE = { steps: ['#new', '#search', '#gone'].map((target, at) => ({ target, title: 'abc'[at] })) };

describe('picking', () => {
  test('outlines and describes what is under the pointer, and no event reaches the app', async ({
    visit,
  }) => {
    const visitor = await visit(APP + LOG);
    const author = await openEditor(visitor);
    await author.press('Add step');
    await visitor.page.evaluate('notes.length = 0');
    await author.pointAt('#new b');
    expect(await author.tag()).toBe('[data-tour="new"] 1 match · steady');
    expect(await visitor.box('footlight-editor .outline')).toBeNear(await visitor.box('#new'));
    await visitor.key('x');
    expect(await visitor.notes()).toEqual([]);
    await visitor.click('#new b');
    await visitor.type('Make one');
    await visitor.sees('Make one');
    // Once the pick is made, the pointer is over the app again.
    expect((await visitor.notes()).filter((type) => type !== 'mouseover')).toEqual([]);
    const url = new URL(visitor.page.url()).pathname;
    expect(await author.savedSteps()).toEqual([
      { id: 'new', url, target: ['[data-tour="new"]', 'text/New', '#new'], title: 'Make one' },
    ]);
  });

  test.for([
    [
      'takes no pointer events',
      '<p><button id="it" disabled style="pointer-events: none">Off</button> for now</p>',
    ],
    [
      'lies under a clear box',
      '<span id="it">Count</span><ul style="position: absolute; inset: 0; height: 50px; margin: 0"></ul>',
    ],
  ])('takes what is seen under the pointer, though it %s', async ([, html], { visit }) => {
    const author = await openEditor(await visit(html));
    await author.add('#it', 'It');
    expect((await author.savedSteps())[0].target).toContain('#it');
  });

  test('begins at F8, so that a menu which lasts only while it is hovered stays open', async ({ visit }) => {
    const visitor = await visit(`<div id="menu" style="width: 200px" onmouseenter="item.hidden = false"
      onmouseleave="item.hidden = true">File <button id="item" hidden>Export</button></div>`);
    const author = await openEditor(visitor);
    await author.pointAt('#menu');
    await visitor.key('F8');
    await visitor.click('#item');
    await visitor.type('Take it out');
    expect(await author.names()).toEqual(['Take it out']);
    expect(await visitor.isLit('#item')).toBe(true);
  });

  test("needs no mouse from inside the app's dialog, and saves from there too", async ({ visit }) => {
    const visitor = await visit(
      '<dialog id="box"><input id="city"></dialog><script>box.showModal()</script>',
    );
    await openEditor(visitor);
    await visitor.page.focus('#city');
    for (const key of ['F8', 'Enter']) await visitor.key(key);
    await visitor.page.focus('#city');
    await visitor.key('Control+s');
    await expect.poll(() => visitor.page.evaluate('window.saved')).toContain('#city');
  });

  test('leaves Ctrl+S to an app that is being used', async ({ visit }) => {
    const visitor = await visit(`${APP}<script>onkeydown = ({ key }) => notes.push(key)</script>`);
    await openEditor(visitor, THREE);
    await visitor.click('#search');
    await visitor.key('Control+s');
    expect([await visitor.notes(), await visitor.page.evaluate('window.saved')]).toEqual([
      ['Control', 's'],
      undefined,
    ]);
  });

  test('has a prompt that can be moved off what it covers', async ({ visit }) => {
    const visitor = await visit(
      '<button id="chat" style="position: fixed; right: 30px; bottom: 60px">Chat</button>',
    );
    const author = await openEditor(visitor);
    await author.press('Add step');
    expect(overlaps(await visitor.box(author.panel), await visitor.box('#chat'))).toBe(true);
    await author.press('Other side');
    await visitor.click('#chat');
    expect((await author.savedSteps())[0].target).toContain('#chat');
  });

  test('goes by keys to a control, its parent, its child and its sibling', async ({ visit }) => {
    const visitor = await visit(APP);
    const author = await openEditor(visitor);
    await author.button('Add step').focus();
    const tags = [];
    for (const key of ['Enter', 'Tab', 'Tab', 'ArrowUp', 'ArrowDown', 'ArrowRight']) {
      await visitor.key(key);
      tags.push((await author.tag()).split(' ')[0]);
    }
    expect(tags).toEqual([
      '',
      '[data-tour="new"]',
      'input[aria-label="Search"]',
      '#card',
      'input[aria-label="Search"]',
      'text/Off',
    ]);
    await visitor.key('Enter');
    expect((await author.savedSteps())[0].target).toContain('#off');
  });

  test.for(['Tab', 'ArrowRight'])(
    'goes by %s to a widget that stands beside the body',
    async (key, { visit }) => {
      const visitor = await visit('<button>Save</button>');
      await visitor.page.evaluate(() =>
        document.documentElement.insertAdjacentHTML('beforeend', '<button id="chat">Chat</button>'),
      );
      const author = await openEditor(visitor);
      await author.button('Add step').focus();
      for (const one of ['Enter', key, key, 'Enter']) await visitor.key(one);
      expect((await author.savedSteps())[0].target).toContain('#chat');
    },
  );

  test('takes a disabled button and a link, says when a selector is brittle, and can be given up', async ({
    visit,
  }) => {
    const visitor = await visit(APP);
    const author = await openEditor(visitor);
    await author.add('#off', 'Off');
    await author.add('#far', 'Far');
    await author.add('li:last-child', 'Two');
    expect(await author.panel.textContent()).toMatch(/brittle.*data-tour attribute/s);
    await author.press('Add step');
    await visitor.key('Escape');
    await author.press('Add step');
    await author.press('No target');
    expect([await author.names(), new URL(visitor.page.url()).search]).toEqual([
      ['Off', 'Far', 'Two', 'Untitled'],
      '',
    ]);
  });

  test.for([
    [
      'a native modal',
      '<button id="open" onclick="box.showModal()">Open</button><dialog id="box"><button id="in">Inside</button></dialog>',
      '#in',
    ],
    [
      'a popover',
      '<button id="open" popovertarget="box">Open</button><div id="box" popover><button id="in">Inside</button></div>',
      '#in',
    ],
    [
      'a Bootstrap menu',
      `${BOOTSTRAP}<div class="dropdown"><button id="open" data-bs-toggle="dropdown">Open</button><ul class="dropdown-menu"><li><button id="in" class="dropdown-item">Inside</button></ul></div>`,
      '#in',
    ],
    [
      'a Bootstrap modal',
      `${BOOTSTRAP}<button id="open" data-bs-toggle="modal" data-bs-target="#box">Open</button><div id="box" class="modal" tabindex="-1"><div class="modal-dialog modal-sm"><div class="modal-content"><button id="in">Inside</button></div></div></div>`,
      '#in',
    ],
    [
      'a shadow root',
      '<p id="open">Open</p><x-y id="host"><template shadowrootmode="open"><button id="in">Inside</button></template></x-y>',
      '#in',
    ],
    [
      'a frame',
      '<p id="open">Open</p><iframe title="Inner" srcdoc="<button id=in onclick=remove()>Inside</button>"></iframe>',
      'frame',
    ],
  ])('reaches into %s, which stays open while the author types', async ([kind, html, place], { visit }) => {
    const visitor = await visit(html);
    const author = await openEditor(visitor);
    const inside =
      place === 'frame' ? visitor.page.frameLocator('iframe').locator('#in') : visitor.page.locator(place);
    await visitor.click('#open');
    await inside.waitFor();
    await author.add(inside, 'Here');
    await author.field('Body').click();
    await visitor.type('More words');
    expect([await visitor.part('body').textContent(), await visitor.isLit(inside)]).toEqual([
      'More words',
      true,
    ]);
    await visitor.key('Escape');
    expect(await inside.isVisible(), 'Escape shuts only a menu').toBe(!/popover|menu/.test(kind));
  });
});

describe('the panel', () => {
  test('sets each option, which the engine draws, and takes each away again', async ({ visit }) => {
    const visitor = await visit(APP);
    const author = await openEditor(visitor, { steps: [{ target: '#search' }] });
    const choices = { Placement: 'top', Hole: 'rect', 'Move on': 'input' };
    for (const [name, value] of Object.entries(choices)) await author.field(name).selectOption(value);
    await author.field('Padding').fill('20');
    for (const name of ['More', 'Hole and dim']) await author.press(name);
    await author.field('Pulse').check();
    await visitor.part('pulse').first().waitFor();
    const { x, y } = await visitor.box('#search');
    expect(await visitor.isLit({ x: x - 18, y: y + 38 })).toBe(true);
    expect(await author.savedSteps()).toEqual([
      {
        target: '#search',
        label: { placement: 'top' },
        hole: { shape: 'rect', padding: 20 },
        advanceOn: { event: 'input' },
        pulse: true,
      },
    ]);
    for (const [name, value] of Object.entries({
      Placement: 'auto',
      Hole: 'rounded',
      'Move on': '',
    }))
      await author.field(name).selectOption(value);
    await author.field('Padding').fill('');
    await author.field('Pulse').uncheck();
    expect(await author.savedSteps()).toEqual([{ target: '#search' }]);
  });

  test('keeps a wrong value out of the file, and says why', async ({ visit }) => {
    const author = await openEditor(await visit(APP), { steps: [{ title: 'One' }] });
    await author.field('Page').fill('javascript:x');
    await author.panel.getByText('It must be an address, such as /orders').waitFor();
    expect(await author.savedSteps()).toEqual([{ title: 'One' }]);
  });

  test.for([
    ['#/', '#/'],
    ['#settings', '#settings'],
    ['#!/orders', '#!/orders'],
    ['#card', ''],
    ['#zoom=3', ''],
  ])('at %s, fills in a page whose hash is "%s"', async ([hash, kept], { visit }) => {
    const visitor = await visit(APP);
    const path = await visitor.page.evaluate((hash) => {
      location.hash = hash;
      return location.pathname;
    }, hash);
    const author = await openEditor(visitor);
    await author.add('#new', 'New');
    expect(await author.field('Page').inputValue()).toBe(path + kept);
  });

  test('leaves the label in sight on a narrow screen', async ({ visit }) => {
    const visitor = await visit('<h1>Orders</h1>');
    await visitor.page.setViewportSize({ width: 390, height: 760 });
    const author = await openEditor(visitor, { steps: [{ target: 'h1', title: 'It' }] });
    await visitor.sees('It');
    expect(overlaps(await visitor.box(author.panel), await visitor.box(visitor.part('label')))).toBe(false);
  });

  test('keeps the chosen step of a long list in sight after a pick', async ({ visit }) => {
    const visitor = await visit(APP);
    const author = await openEditor(visitor, { steps: [...'abcdefghi'].map((title) => ({ title })) });
    await author.rows().last().click();
    await author.press('Pick again');
    await visitor.click('#new');
    const list = await visitor.box(author.panel.getByRole('listbox'));
    expect(contains(list, await author.rows().last().boundingBox())).toBe(true);
  });

  test('stays whole where a target leaves it no room', async ({ visit }) => {
    const visitor = await visit('<main style="position: fixed; inset: 0">All</main>');
    const author = await openEditor(visitor, { steps: [{ target: 'main', title: 'b' }] });
    await visitor.sees('b');
    expect(contains(await visitor.box(author.panel), await author.button('More').boundingBox())).toBe(true);
  });

  test('shows which targets are missing, as the page changes', async ({ visit }) => {
    const visitor = await visit(APP);
    const author = await openEditor(visitor, {
      steps: [...THREE.steps, { url: '/other', target: '#new', title: 'd' }],
    });
    expect(await author.rows().allTextContents()).toEqual(['1a', '2b', '3cMissing', '4d/other']);
    await visitor.page.evaluate("search.id = 'gone'");
    await expect.poll(() => author.rows().allTextContents()).toEqual(['1a', '2bMissing', '3c', '4d/other']);
  });

  test('reorders by buttons and by drag, and undoes and redoes everything', async ({ visit }) => {
    const visitor = await visit(APP);
    const author = await openEditor(visitor, THREE);
    const { mouse } = visitor.page;
    const states = [await author.names()];
    const drag = async () => {
      const [from, to] = await Promise.all(
        [2, 0].map(async (at) => centre(await visitor.box(author.rows().nth(at)))),
      );
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 4 });
      await mouse.up();
    };
    for (const act of [
      () => author.press('Move down'),
      drag,
      () => author.field('Title').pressSequentially('++'),
      () => author.press('Delete step'),
      () => author.add('#card', 'e'),
    ]) {
      await act();
      states.push(await author.names());
    }
    expect(states.map((names) => names.map((name) => name.replace(/^(\+\+c|c\+\+)$/, 'C')).join(''))).toEqual(
      ['abc', 'bac', 'cba', 'Cba', 'ba', 'bea'],
    );
    await author.press('Undo');
    for (const names of states.slice(0, -1).reverse()) {
      await author.press('Undo');
      expect(await author.names()).toEqual(names);
    }
    for (const _ of states) await visitor.key('Control+Shift+Z');
    expect(await author.names()).toEqual(states.at(-1));
  });

  test('picks again, and plays from the chosen step as a real tour', async ({ visit }) => {
    const visitor = await visit(APP);
    const author = await openEditor(visitor, THREE);
    await author.rows().nth(2).click();
    await author.press('Pick again');
    await visitor.click('#far');
    await author.rows().nth(1).click();
    await author.press('Play from here');
    await visitor.sees('b');
    expect([await visitor.focused(), await author.panel.count()]).toEqual(['label', 0]);
    await visitor.press('Next');
    expect(await visitor.isLit('#far')).toBe(true);
    await visitor.key('Escape');
    await expect.poll(() => author.field('Title').inputValue()).toBe('c');
  });

  test('lets the app be used, with no dim, until the author comes back', async ({ visit }) => {
    const visitor = await visit(APP);
    const author = await openEditor(visitor, THREE);
    await visitor.sees('a');
    await visitor.click('#search');
    await visitor.type('tea');
    await visitor.seesNoTour();
    expect(await visitor.page.inputValue('#search')).toBe('tea');
    await author.field('Body').click();
    await visitor.sees('a');
  });

  test.for([
    ['at its side', 'right: 60px; top: 200px'],
    ['as wide as the screen', 'left: 0; right: 0; top: 0; height: 90px'],
  ])('never hides a target %s', async ([, style], { visit }) => {
    const visitor = await visit(`<p id="it" style="position: absolute; ${style}">Target</p>`);
    const author = await openEditor(visitor, { steps: [{ target: '#it', title: 'It' }] });
    for (const button of ['Other side', 'Other side', 'Fold']) {
      const panel = await visitor.box(author.panel);
      expect([
        overlaps(panel, await visitor.box('#it')),
        contains({ x: 0, y: 0, width: 1000, height: 700 }, panel),
      ]).toEqual([false, true]);
      await author.press(button);
    }
    expect((await visitor.box(author.panel)).height).toBeLessThan(70);
  });

  test.for(['light', 'dark'])(
    "passes axe in %s, and is untouched by the app's CSS",
    async (colorScheme, { visit }) => {
      const visitor = await visit(APP, { colorScheme });
      const author = await openEditor(visitor, THREE);
      await author.field('Body').fill('Changed');
      await author.field('Body').blur();
      await visitor.settled();
      expect(await violations(visitor, 'footlight-editor')).toEqual([]);
      const inside = async () => {
        const { x, y, width, height } = await visitor.box(author.panel);
        const clip = { x: x + 12, y: y + 12, width: width - 24, height: height - 24 };
        return PNG.sync.read(await visitor.page.screenshot({ clip })).data;
      };
      const before = await inside();
      await visitor.page.addStyleTag({
        content:
          ':root { --footlight-accent: red } body > :not(main) { color: red !important; letter-spacing: 2px !important; display: none !important }',
      });
      // A second paint rounds the edges of corners a shade differently.
      const changed = (await inside()).filter((shade, at) => !(Math.abs(shade - before[at]) <= 3));
      expect(changed.length).toBe(0);
      await author.press('Add step');
      await author.pointAt('#new');
      expect(await violations(visitor, 'footlight-editor')).toEqual([]);
    },
  );
});

describe('createEditor', () => {
  const SOURCE =
    '{\r\n\t// Ours\r\n\t"steps": [\r\n\t\t{ "title": { "de": "Hallo", "en": "Hello" }, "dwell": 5 } // first\r\n\t]\r\n}';

  test("saves a small diff, in the page's language alone", async ({ visit }) => {
    const author = await openEditor(await visit(APP), SOURCE);
    await author.field('Title').fill('Hi');
    expect(await author.save()).toBe(SOURCE.replace('Hello', 'Hi'));
  });

  test('brings unsaved work back after a load, also when the source has changed meanwhile', async ({
    visit,
  }) => {
    const visitor = await visit(APP);
    await (await openEditor(visitor, SOURCE)).field('Title').fill('Mine');
    await visitor.page.reload();
    expect(await (await openEditor(visitor, SOURCE)).names()).toEqual(['Mine']);
    await visitor.page.reload();
    const author = await openEditor(visitor, SOURCE.replace('Hello', 'Theirs'));
    expect(await author.names()).toEqual(['Theirs']);
    await author.press('Undo');
    expect(await author.names()).toEqual(['Mine']);
  });

  test('names the places of faults, shows a failed save, and refuses a tour with no steps', async ({
    visit,
  }) => {
    const visitor = await visit(APP);
    await expect(openEditor(visitor, '{\n"steps": [{ "pulse": 3 }] }')).rejects.toThrow(
      'steps[0].pulse, line 2',
    );
    const author = await openEditor(visitor);
    expect(await author.save()).toBeUndefined();
    await author.panel.getByText('A tour needs at least one step.').waitFor();
    await visitor.page.evaluate(
      `editor.destroy(); Editor.createEditor({ source: '{"steps":[{}]}', onSave: () => Promise.reject(new Error('Offline')) }); 0`,
    );
    await author.press('Save');
    await author.panel.getByText('It was not saved. Offline').waitFor();
  });

  test('leaves no trace when it is destroyed, even while picking', async ({ visit }) => {
    const visitor = await visit(APP);
    await loadEditor(visitor);
    const traces = await watchTraces(visitor);
    const before = await traces();
    await (await openEditor(visitor, THREE)).press('Add step');
    await visitor.page.evaluate('editor.destroy()');
    expect(await traces()).toEqual(before);
  });
});
