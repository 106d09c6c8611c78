import { contains, overlaps } from '../support/boxes.js';
import { at, DIM, twoSteps } from './support/layout.js';
import { expect, test } from './support/test.js';

const BOX = { x: 100, y: 100, width: 120, height: 60 };
const TARGET = `<div id="target" style="${at(BOX)}"></div>`;
const PANEL = `${at({ x: 200, y: 100, width: 500, height: 400 })}border:0;padding:0;background:white;`;
const IN_PANEL = { ...BOX, x: 300, y: 200 };

test('Modals: the tour is above a modal dialog, and Escape leaves it open', async ({ visit }) => {
  const person = await visit(`<dialog style="${PANEL}">${TARGET}<button>OK</button></dialog>`);
  await person.run(() => document.querySelector('dialog').showModal());
  await person.startTour(twoSteps('#target'));
  await person.seesHoleAround(IN_PANEL);
  expect(await person.tabs(3)).toEqual(['next', 'close', 'next']);
  await person.click('::next');
  await person.sees('Second');
  await person.key('Escape');
  await person.seesNoTour();
  expect(await person.run(() => document.querySelector('dialog').open)).toBe(true);
});

test('Light-dismiss: using the label leaves a popover open', async ({ visit }) => {
  const person = await visit(`<div id="menu" popover style="${PANEL}">${TARGET}</div>`);
  await person.run(() => menu.showPopover());
  await person.startTour(['First', 'Second'].map((title) => ({ target: '#target', title })));
  await person.click('::next');
  await person.sees('Second');
  await person.seesHoleAround(IN_PANEL);
  expect(await person.run(() => menu.matches(':popover-open'))).toBe(true);
});

test('Stacking: the highest z-index is dimmed too', async ({ visit }) => {
  const person = await visit(`<div style="position:absolute;inset:0;z-index:-1;opacity:.99">${TARGET}</div>`);
  await person.startTour(twoSteps('#target'));
  await person.run((style) => {
    document.body.appendChild(document.createElement('div')).style.cssText = `${style}z-index:2147483647`;
  }, PANEL);
  await person.seesHoleAround(BOX);
});

test('Boundaries: the hole is on a target in a scrolled frame in a shadow root', async ({ visit }) => {
  const inner = `<body style='height:2000px'><div id='target' style='${at({ ...BOX, y: 400 })}'></div>`;
  const person = await visit(`<div id="host"><template shadowrootmode="open">
    <iframe style="${PANEL}border:10px solid white" srcdoc="${inner}"></iframe></template></div>`);
  await person.run(() => host.shadowRoot.querySelector('iframe').contentWindow.scrollTo(0, 300));
  await person.startTour(twoSteps('#host >>> iframe >>> #target'));
  await person.seesHoleAround({ ...BOX, x: 310, y: 210 });
});

test('Scrollers: a target in nested scrollers is brought into view and followed', async ({ visit }) => {
  const person = await visit(`<div id="outer" style="${PANEL}overflow:auto"><div style="height:2000px"></div>
    <div style="${at({ x: 0, y: 900, width: 400, height: 250 })}overflow:auto"><div style="height:2000px"></div>
    <div id="target" style="${at({ ...BOX, y: 800 })}"></div></div></div>`);
  await person.startTour(twoSteps('#target'));
  const box = await person.box('#target');
  expect(contains(await person.box('#outer'), box)).toBe(true);
  await person.seesHoleAround(box);
  await person.run(() => outer.scrollBy(0, 30));
  await person.seesHoleAround({ ...box, y: box.y - 30 });
});

test('Cover: a target is cleared of a fixed header, which is never lit', async ({ visit }) => {
  const person =
    await visit(`<div style="height:3000px"></div><div id="target" style="${at({ ...BOX, y: 1000 })}"></div>
    <header style="position:fixed;inset:0 0 auto;height:100px;background:white"></header>`);
  await person.run(() => scrollTo(0, 980));
  await person.startTour(twoSteps('#target'));
  expect((await person.box('#target')).y).toBeGreaterThanOrEqual(100);
  await person.seesHoleAround('#target');
  await person.run(() => scrollTo(0, 930));
  await person.seesLit({ x: 92, y: 100, width: 136, height: 38 });
});

test.for([
  'body { transform: scale(1.5); transform-origin: 0 0; width: 400px; height: 300px }',
  'body { zoom: 1.5 }',
  'html { zoom: 1.5 }',
])('Scale: hole, label and arrow are exact under %s', async (rule, { visit }) => {
  const person = await visit(`<style>body { margin: 0 } ${rule}</style>${TARGET}`);
  await person.startTour(twoSteps('#target', { label: { placement: 'bottom' } }));
  const picture = await person.look();
  // Pixels alone: engines disagree on what a rectangle under zoom means.
  const aboveLabel = { x: 0, y: 0, width: 900, height: 251 };
  expect(picture.litBounds(aboveLabel)).toBeNear({ x: 142, y: 142, width: 196, height: 106 }, 2);
  const litAlong = (y) => [200, 240, 280].map((x) => picture.isLit({ x, y }));
  expect(litAlong(259), 'the arrow').toEqual([false, true, false]);
  expect(litAlong(266), 'the top of the label').toEqual([true, true, true]);
});

test('No box: the hole is around what display: contents shows, not its hidden twin', async ({ visit }) => {
  const person = await visit(`<p class="it" hidden>Twin</p><div class="it" style="display:contents">${TARGET}
    <svg style="${at({ ...BOX, x: 260 })}"><rect width="120" height="60" fill="#eee"/></svg></div>`);
  await person.startTour(twoSteps('.it'));
  await person.seesHoleAround({ ...BOX, width: 280 });
});

test('Change: a target that comes late, is replaced and slides is followed', async ({ visit }) => {
  const person = await visit('<main></main>');
  const render = (html) => {
    document.querySelector('main').innerHTML = html;
  };
  await person.startTour([{ title: 'Intro' }, { target: '#target', title: 'Late', wait: 30_000 }]);
  await person.click('::next');
  await person.run(render, TARGET);
  await person.sees('Late');
  await person.seesHoleAround(BOX);
  await person.run(render, `<div id="target" style="${at(IN_PANEL)}"></div>`);
  await person.seesHoleAround(IN_PANEL);
  await person.run(() => void target.animate({ translate: '200px 0' }, { duration: 200, fill: 'forwards' }));
  await person.seesHoleAround({ ...IN_PANEL, x: 500 });
});

test('Small screens: long text scrolls, with the label on screen and off the target', async ({ visit }) => {
  const person = await visit(TARGET);
  await person.startTour(twoSteps('#target', { body: 'Benutzerkontensteuerung öffnen. '.repeat(80) }));
  // WebKitGTK's window can be no narrower.
  const size = { width: 480, height: 480 };
  await person.resize(size);
  await person.seesHoleAround(BOX);
  const label = await person.box('::label');
  expect(contains({ x: 0, y: 0, ...size }, label)).toBe(true);
  expect(overlaps(label, BOX)).toBe(false);
  expect(await person.tabs(1)).toEqual(['text']);
  await person.key('ArrowDown');
  await expect.poll(() => person.run(() => probe.part('text').scrollTop)).toBeGreaterThan(0);
  await person.click('::next');
  await person.sees('Second');
});

test('Direction: buttons and arrow keys mirror', async ({ visit }) => {
  const person = await visit(`<!doctype html><html lang="ar" dir="rtl"><body>${TARGET}</body></html>`);
  await person.startTour(twoSteps('#target'));
  await person.seesHoleAround(BOX);
  await person.key('ArrowLeft');
  await person.sees('Second');
  expect((await person.box('::next')).x).toBeLessThan((await person.box('::back')).x);
  await person.key('ArrowRight');
  await person.sees('First');
});

test('Strict pages: a strict policy and aggressive CSS change nothing', async ({ visit }) => {
  const steps = twoSteps('#target', { body: 'The same everywhere.' });
  const plain = await visit(TARGET);
  await plain.startTour(steps);
  const label = await plain.box('::label');

  // The root's font size is left alone: the label follows it on purpose, for people who enlarge text.
  const css = `#target { ${at(BOX)} } body, body * { font: 40px serif !important; letter-spacing: 5px !important }
    :not(html, head, head *, body, #target) { display: none !important }`;
  const person = await visit(`<style nonce="page">${css}</style><div id="target"></div>`, {
    'content-security-policy':
      "default-src 'self'; style-src 'nonce-page'; require-trusted-types-for 'script'",
  });
  await person.startTour(steps);
  await person.seesHoleAround(BOX);
  expect(await person.box('::label')).toEqual(label);
  await person.click('::next');
  await person.sees('Second');
});

test('Text: markup is shown as typed', async ({ visit }) => {
  const markup = '<img src="x"><b>&amp;</b>';
  const person = await visit(TARGET);
  await person.startTour(twoSteps('#target', { title: markup, body: markup }), { labels: { next: markup } });
  const shown = await person.run(() => ['title', 'body', 'next'].map((name) => probe.part(name).textContent));
  expect(shown).toEqual([markup, markup, markup]);
});

test('Typing: a field in the hole keeps its keys', async ({ visit }) => {
  const person = await visit('boxes.html');
  await person.startTour(twoSteps('#field', { hitTest: 'defer' }));
  await person.click('#field');
  for (const key of ['a', 'c', 'ArrowLeft', 'b', 'ArrowRight', 'Space', 'd']) await person.key(key);
  expect(await person.run(() => field.value)).toBe('abc d');
  await person.sees('First');
});

test('Focus: Tab goes through a positive tabindex and a frame, where Escape works', async ({ visit }) => {
  const person = await visit(`<button tabindex="1">Outside</button><div id="target" style="${PANEL}">
    <button id="early" tabindex="2">Early</button><iframe srcdoc="<input id='framed'>"></iframe></div>`);
  await person.startTour(twoSteps('#target', { hitTest: 'defer' }));
  expect(await person.tabs(5)).toEqual(['next', 'close', '#early', '#framed', 'next']);
  expect(await person.tabs(1, 'Shift')).toEqual(['#framed']);
  await person.key('Escape');
  await person.seesNoTour();
});

test('Races: the starting click counts for nothing, and a double click on the dim as one', async ({
  visit,
}) => {
  const person = await visit('boxes.html');
  await person.run(() => {
    const steps = ['First', 'Second', 'Third'].map((title) => ({
      title,
      target: '#one',
      hitTest: 'translucent',
    }));
    one.addEventListener('click', () => Footlight.createTour({ steps, animate: false }).start());
  });
  await person.click('#one');
  await person.sees('First');
  await person.click(DIM, 2);
  await person.sees('Second');
  await person.startTour([{ title: 'Another tour' }]);
  expect(await person.run(() => probe.overlays())).toBe(1);
});

test('Leaving: the page is as it was found, and has its clicks and keys back', async ({ visit }) => {
  const person = await visit('boxes.html');
  const markup = () => person.run(() => document.documentElement.outerHTML);
  const before = await markup();
  await person.startTour(twoSteps('#one', { pulse: true }));
  await person.click('::next');
  await person.sees('Second');
  await person.click('::next');
  await person.seesNoTour();
  expect(await markup()).toBe(before);
  expect((await person.look()).isLit(DIM)).toBe(true);
  await person.run(() => {
    for (const type of ['click', 'keydown']) document.addEventListener(type, () => notes.push(type));
  });
  await person.click('#two');
  await person.key('Escape');
  expect(await person.notes()).toEqual(['click', 'keydown']);
});
