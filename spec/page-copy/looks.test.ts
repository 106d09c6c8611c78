import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/server.js';
import { expect, pngOf, serveFiles, test } from './copying.js';

const fonts = join(root, 'node_modules/playwright-core/lib/vite/traceViewer');
const font = readFileSync(
  join(
    fonts,
    readdirSync(fonts).find((name) => name.endsWith('.ttf')),
  ),
);

const svg = (inside) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${inside}</svg>`;

const FILES = {
  'red.png': ['image/png', pngOf([220, 0, 0])],
  'blue.png': ['image/png', pngOf([0, 0, 220], 120)],
  'dot.svg': ['image/svg+xml', svg('<style>.a{fill:teal}</style><circle class="a" cx="4" cy="4" r="4"/>')],
  'sprite.svg': ['image/svg+xml', svg('<symbol id="a" viewBox="0 0 9 9"><path d="M0 0H9V9z"/></symbol>')],
  'icons.ttf': ['font/ttf', font],
  'css/linked.css': ['text/css', '@import "imported.css" layer(low); .a { background: url(../red.png) }'],
  'css/imported.css': ['text/css', 'p.a, p.b { background: green }'],
};

const BOXES =
  '<style>body { margin: 0 } p { display: inline-block; width: 70px; height: 70px; margin: 4px }</style>';

/** Each thing fills more than 2% of the window, so that its loss shows. */
const KINDS = {
  'linked and imported styles': () =>
    '<link rel="stylesheet" href="css/linked.css"><p class="a"></p><p class="b"></p>',
  'styles from another origin': (elsewhere) =>
    `<link rel="stylesheet" href="${elsewhere}css/linked.css"><p class="a"></p><p class="b"></p>`,
  'inserted and adopted styles': () => `<style id="s"></style><p class="a"></p><p class="b"></p><script>
    s.sheet.insertRule('.a { background: red }');
    const sheet = new CSSStyleSheet(); sheet.replaceSync('.b { background: blue }');
    document.adoptedStyleSheets = [sheet]</script>`,
  'nesting, layers, scopes, containers and variables': () => `<style>
    @layer b, a; @layer a { .a { background: red } } @layer b { p.a { background: blue } }
    div { container-type: inline-size; --one: var(--two); --two: teal; > .b { background: var(--one) } }
    @container (width > 9px) { .c { background: navy } } @scope (div) { .d { background: olive } }
    .e { background: var(--one); background-size: 50% }
    </style><div><p class="a"></p><p class="b"></p><p class="c"></p><p class="d"></p><p class="e"></p></div>`,
  "the app's colour scheme": () => `<style>:root { color-scheme: light dark } body { background: white }
    @media (prefers-color-scheme: dark) { p { background: black } }</style><p></p><textarea rows="5"></textarea>`,
  fonts: () => `<style>@font-face { font-family: "My Icons"; src: url(none.woff2), url(icons.ttf) }
    div { font: 90px My Icons } div::after { content: "\\ea71" }</style><div>&#xea84;&#xeb07;</div>`,
  pictures: () => `<img src="red.png" srcset="blue.png 1x"><img src="dot.svg" width="90">
    <picture><source srcset="red.png 0.5x"><img src="blue.png"></picture>
    <p style="background: image-set('red.png' 1x)"></p>`,
  'pictures under a strict policy':
    () => `<script>document.head.append(Object.assign(document.createElement('meta'), {
    httpEquiv: 'Content-Security-Policy', content: "default-src 'self'; require-trusted-types-for 'script'" }))</script>
    <img src="blue.png"><img src="dot.svg" width="90">`,
  'SVG that uses other SVG':
    () => `<svg style="display: none"><symbol id="b" viewBox="0 0 9 9"><circle r="9"/></symbol></svg>
    <svg width="90" height="90" fill="red"><use href="#b"/></svg><svg width="90" height="90"><use xlink:href="#b"/></svg>
    <svg width="90" height="90"><use href="sprite.svg#a"/></svg>
    <svg width="90" height="90"><defs><linearGradient id="g"><stop stop-color="red"/><stop offset="1"/></linearGradient>
    </defs><rect width="90" height="90" fill="url(#g)"/></svg>`,
  canvases:
    () => `<style>canvas { border: 20px solid blue } img { padding: 30px }</style><canvas id="c" height="90"></canvas>
    <script>c.getContext('2d').fillRect(0, 0, 90, 90)</script>`,
  'shadow roots':
    () => `<style>x-a:not(:defined) { display: none } x-a::part(one) { background: teal }</style>
    <x-a wide><p slot="s"></p><p></p></x-a><script>customElements.define('x-a', class extends HTMLElement {
      constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = \`<style>
        :host([wide]) { display: block; background: gold } :host([wide]) b { height: 60px; display: block }
        ::slotted(p) { background: red }</style><b part="one"></b><slot name="s"></slot>
        <slot name="unseen" style="display: none"></slot><slot></slot>\` } })</script>`,
  frames: () => `<iframe srcdoc="<body style='background: url(red.png)'><h1>Inner</h1>"></iframe>`,
  'a modal dialog':
    () => `<style>::backdrop { background: navy }</style><dialog id="d"><p>Sure?</p><button>Yes</button></dialog>
    <script>d.showModal()</script>`,
  'one modal dialog over another': () => `<dialog id="a" style="background: red"><p></p></dialog>
    <dialog id="b"><p></p><p></p></dialog><script>b.showModal(); a.showModal()</script>`,
  'lines with no words, and words that are cut off': () => `<div>&#x200b;</div><div contenteditable></div>
    <div style="font-size: 30px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis">${'Some words '.repeat(9)}</div>
    <div style="font-size: 30px; overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2">
    ${'More words '.repeat(9)}</div><p style="background: red"></p>`,
  'a popover': () =>
    `<div id="d" popover style="background: red"><p>Menu</p></div><script>d.showPopover()</script>`,
  'field values':
    () => `<style>input, select, textarea { font: bold 36px serif; width: 45% } [type] { height: 50px }</style>
    <input id="a"><textarea id="b" rows="1"></textarea><select id="c"><option>One<option>WWWW</select>
    <input id="d" type="checkbox"><input placeholder="MMMM"><input id="e" type="range">
    <script>a.value = b.value = 'MMMM'; c.selectedIndex = 1; d.checked = true; e.value = 90</script>`,
  'a list box': () => `<select size="4" style="font: bold 36px serif"><optgroup label="MMMMM">
    <option>WWWW<option selected>HHHH</optgroup></select>`,
  'the width of what scrolls':
    () => `<style>p { float: right; background: red }</style><div style="width: 900px"><p></p></div>
    <div style="height: 150px; overflow: scroll"><p style="height: 900px"></p></div>`,
  'scroll positions':
    () => `<div style="height: 300px"></div><div id="a" style="height: 150px; overflow: auto">
    <div style="height: 600px; background: linear-gradient(red, blue)"></div></div><div style="height: 900px"></div>
    <script>a.scrollTop = 300; scrollTo(0, 280)</script>`,
  'what styles make of things that are left out': () => `<style>
    div > :nth-child(3), a[href^="/x"] p, :checked + p, [data-on="yes"], p:has([type=hidden]) { background: red }
    </style><div><script></script><p hidden></p><p></p><a href="/x"><p></p></a><input type="checkbox" checked hidden><p></p>
    <p data-on="yes"></p><p><input type="hidden"></p></div>`,
  'the room that unseen words take':
    () => `<span style="visibility: hidden; font-size: 20px">${'Some words '.repeat(6)}</span>
    <p style="background: red"></p>`,
  'an animation where it is': () => `<style>@keyframes in { to { opacity: 1; translate: 90px } }
    p { background: red; opacity: 0; animation: in 0s forwards }</style><p></p>`,
  'what HTML cannot say': () => `<p id="a" style="background: red"></p>
    <script>a.appendChild(document.createElement('div')).style = 'height: 60px; background: blue'</script>`,
};

test.for(Object.keys(KINDS))('a copy keeps %s', async (kind, { server, open }) => {
  const files = { ...FILES };
  const { url, elsewhere } = serveFiles(server, files);
  files[''] = ['text/html', `<!doctype html>${BOXES}${KINDS[kind](elsewhere)}`];
  const { compare, copier } = await open(url);
  expect((await compare()).likeness).toBeGreaterThan(0.99);
  expect([...copier.warnings]).toEqual([]);
});

test('a copy keeps what is hovered and focused', async ({ server, open }) => {
  const { page, compare } = await open(
    server.host(
      `${BOXES}<style>p:hover, div:focus-within { background: red }</style><p></p><div><button>A</button><p></p></div>`,
    ),
  );
  await page.focus('button');
  await page.mouse.move(30, 30);
  expect((await compare()).likeness).toBeGreaterThan(0.99);
});

test('each asset is stored once, and marked elements can be found', async ({ server, open }) => {
  const { url } = serveFiles(server, {
    ...FILES,
    'same.png': FILES['red.png'],
    '': [
      'text/html',
      '<style>[data-a] { color: red }</style><img src="red.png"><img src="same.png"><iframe srcdoc="<b>In</b>"></iframe><i data-a>A</i>',
    ],
  });
  const { page, viewer, copier, show } = await open(url);
  await copier.take(page);
  const stored = Object.values(copier.assets);
  expect(stored).toHaveLength(2);
  const marks = await page.evaluateHandle(() => ({
    target: [frames[0].document.querySelector('b'), document.querySelector('i')],
  }));
  await show(await copier.take(page, marks));
  expect(Object.values(copier.assets)).toEqual(stored);
  const found = await viewer.evaluate(() =>
    viewer.findMarked(frames[0].document, 'target').map((it) => it.textContent),
  );
  expect(found).toEqual(['In', 'A']);
});

test('what cannot be kept is named, by its host alone', async ({ server, open }) => {
  const files = { ...FILES };
  const { url, elsewhere } = serveFiles(server, files);
  files[''] = [
    'text/html',
    `<iframe src="${elsewhere}red.png?token=1"></iframe><video src="film.mp4?token=1"></video><canvas id="c"></canvas>
    <img src="${elsewhere}red.png" onload="c.getContext('2d').drawImage(this, 0, 0)">`,
  ];
  const { page, copier } = await open(url);
  await copier.take(page);
  expect([...copier.warnings]).toEqual([
    `A frame from ${new URL(elsewhere).host} could not be kept. A grey box is in its place.`,
    `A video from ${new URL(url).host} could not be kept. A still picture or a grey box is in its place.`,
    'A canvas with a picture from another origin could not be kept. A grey box is in its place.',
  ]);
});
