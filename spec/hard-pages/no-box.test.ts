import { test } from '../support/test.js';
import { expectSpotlight, gap, TARGET, tourOf } from './green-target.js';

const BLOCK = '<div style="float: left; width: 50px; height: 40px; background: #0f0"></div>';
const WORD =
  '<span style="display: inline-block; vertical-align: top; width: 60px; height: 20px; background: #0f0"></span>';
const drawing = (shapes, style = '') =>
  `<svg width="300" height="150" viewBox="0 0 150 75" style="${style}">${shapes}</svg>`;
const page = (html) => `<div style="margin: 60px">${html}</div>`;

test.for([
  [
    'display: contents',
    `<div id="it" style="display: contents"><div style="display: contents">${BLOCK}</div>${BLOCK}</div>`,
    100,
    40,
  ],
  ['a box of floats', `<div id="it">${BLOCK}${BLOCK}</div>`, 100, 40],
  [
    'a box of positioned children',
    `<div id="it" style="position: relative"><div class="t" style="position: absolute"></div></div>`,
    100,
    40,
  ],
  [
    'text that wraps',
    `<p style="width: 130px; font: 10px/20px serif">${WORD}<a id="it">${WORD}${WORD}${WORD}${WORD}</a></p>`,
    120,
    60,
  ],
  [
    'a link around a tall picture',
    '<a id="it"><canvas width="100" height="80" style="background: #0f0; vertical-align: bottom"></canvas></a>',
    100,
    80,
  ],
  [
    'HTML in a scaled drawing',
    drawing(
      '<foreignObject x="50" y="20" width="60" height="30"><div id="it" style="height: 30px; background: #0f0"></div></foreignObject>',
    ),
    120,
    60,
  ],
  [
    'a shape in a drawing in a drawing',
    drawing(
      '<svg x="50" y="20" width="60" height="40"><rect id="it" width="50" height="20" fill="#0f0"/></svg>',
    ),
    100,
    40,
  ],
  [
    'a grid row with display: contents',
    `<div style="display: grid; grid-template-columns: 50px 50px"><div id="it" style="display: contents">${BLOCK}${BLOCK}</div></div>`,
    100,
    40,
  ],
  ['an SVG circle', drawing('<circle id="it" cx="40" cy="30" r="20" fill="#0f0"/>'), 80, 80],
  [
    'an SVG line',
    drawing('<path id="it" d="M10 20H90" stroke="#0f0" stroke-width="4" stroke-linecap="square"/>'),
    168,
    8,
  ],
  [
    'an SVG group of strokes',
    drawing(
      '<g id="it" stroke="#0f0" stroke-width="10" stroke-linecap="square"><path d="M10 20H90"/><path d="M10 40H90"/></g>',
    ),
    180,
    60,
  ],
  [
    'an SVG shape in a scaled drawing',
    drawing(
      '<rect id="it" x="100" y="50" width="40" height="20" fill="#0f0"/>',
      'display: block; scale: 1.5; transform-origin: 0 0',
    ),
    120,
    60,
  ],
])('the hole is around what is seen of %s', async ([, html, width, height], { visit }) => {
  await expectSpotlight(await tourOf(visit, page(html), '#it'), { width, height });
});

test('an SVG shape is lit only as far as its drawing goes', async ({ visit }) => {
  const html = page(drawing('<rect id="it" x="100" y="20" width="200" height="20" fill="#0f0"/>'));
  await expectSpotlight(await tourOf(visit, html, '#it'), { width: 100, height: 40 }, { cut: 'right' });
});

const TWIN = '<div class="t" style="background: #00f"></div>';
const twin = (style) => `<div style="${style}">${TWIN}</div>`;

test.for([
  ['not displayed', twin('display: none')],
  ['invisible', twin('visibility: hidden')],
  ['transparent', twin('opacity: 0')],
  ['collapsed', twin('height: 0; overflow: hidden')],
  ['in closed details', `<details>${TWIN}</details>`],
  ['far to the left', twin('position: absolute; left: -9999px')],
  ['above a long page', twin('position: absolute; top: -100px')],
  ['in a closed drawer', twin('position: fixed; right: 0; translate: 100%')],
  ['in a drawer that a wrapper hides', `<div style="overflow: hidden">${twin('translate: 100%')}</div>`],
  ['in a drawer that a wrapper clips', `<div style="overflow: clip">${twin('translate: 100%')}</div>`],
  [
    'for screen readers only',
    twin('position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0)'),
  ],
])('a twin that is %s is passed over', async ([, html], { visit }) => {
  await expectSpotlight(await tourOf(visit, html + gap(100) + TARGET + gap(900)));
});
