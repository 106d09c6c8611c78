// One page of each hard kind, with a label of the page's own. Its dialogs are in modals.test.ts.
import { CARD_STYLE, RENDERED } from '../support/card.js';
import { BOOTSTRAP } from '../support/kits.js';
import { expect, test } from '../support/test.js';
import { expectSpotlight, frame, gap, open, shadow, TARGET } from './green-target.js';

const LOWER = gap(100) + TARGET;

const PAGES = {
  'a scroller': [`<div style="height: 300px; overflow: auto">${gap(900) + TARGET + gap(900)}</div>`],
  'a sticky header': [
    `<div style="position: sticky; top: 0; height: 80px; background: #444"></div>${gap(900) + TARGET + gap(900)}`,
  ],
  'a shadow root': [
    shadow(LOWER),
    { target: () => document.querySelector('.host').shadowRoot.querySelector('.t') },
  ],
  'a frame': [frame(LOWER, 'height: 200px'), { target: () => frames[0].document.querySelector('.t') }],
  'a transformed and clipped body': [
    `<style>body { transform: translateX(30px); overflow: hidden; height: 160px }</style>${LOWER}`,
  ],
  'CSS zoom': [`<style>html { zoom: 1.5 }</style>${LOWER}`, { size: { width: 150, height: 60 } }],
  'the highest z-index': [
    `${LOWER}<div style="position: fixed; inset: 160px 0 0; z-index: 2147483647; background: #444"></div>`,
  ],
  'right to left': [`<html dir="rtl">${LOWER}`],
  'a phone': [LOWER, { context: { viewport: { width: 320, height: 480 }, hasTouch: true } }],
  'a page that takes no pointer': [`<style>body { pointer-events: none }</style>${LOWER}`],
  'Trusted Types': [
    LOWER,
    { context: { headers: { 'content-security-policy': "require-trusted-types-for 'script'" } } },
  ],
};

test.for(Object.entries(PAGES))(
  '%s',
  async ([, [html, { target = '.t', size, context } = {}]], { visit }) => {
    const visitor = await open(visit, html + CARD_STYLE, context);
    await visitor.startTour({ defaults: RENDERED, steps: [{ target, title: 'Here' }, { title: 'After' }] });
    await expectSpotlight(visitor, size);
    await visitor.press('Onward');
    await visitor.sees('After');
  },
);

const ITEMS =
  '<button id="one" class="dropdown-item">One</button><button id="two" class="dropdown-item">Two</button>';

test.for([
  [
    'a popover',
    `<button id="opener" popovertarget="menu">Open</button><div id="menu" popover>${ITEMS}</div>`,
  ],
  [
    "Bootstrap's dropdown",
    `${BOOTSTRAP}<div class="dropdown"><button id="opener" data-bs-toggle="dropdown">Open</button>
      <div id="menu" class="dropdown-menu">${ITEMS}</div></div>`,
  ],
])('%s stays open from step to step', async ([, html], { visit }) => {
  const visitor = await visit(html + CARD_STYLE);
  await visitor.page.click('#opener');
  await visitor.startTour({
    defaults: RENDERED,
    steps: ['one', 'two'].map((title) => ({ target: `#${title}`, title })),
  });
  await visitor.click('.card h2');
  await visitor.press('Onward');
  await visitor.sees('two');
  expect(await visitor.isLit('#two')).toBe(true);
});
