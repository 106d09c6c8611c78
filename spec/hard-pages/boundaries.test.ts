import { test } from '../support/test.js';
import {
  expectSpotlight,
  frame,
  gap,
  loadShoelace,
  open,
  SHOELACE,
  shadow,
  start,
  TARGET,
  tourOf,
} from './green-target.js';

const FRAMED = 'margin: 40px; width: 400px; height: 220px; border: 12px solid #ccc; padding: 9px';
const LONG = gap(900) + TARGET + gap(900);

test.for([
  ['nested shadow roots', shadow(shadow(LONG)), '.host >>> .host >>> .t'],
  [
    'a slot in a scroller',
    shadow(`<div style="height: 200px; overflow: auto">${gap(700)}<slot></slot>${gap(700)}</div>`, TARGET),
    '.t',
  ],
  ['a slot that is itself the target', shadow(`${gap(90)}<slot></slot>`, TARGET), '.host >>> slot'],
  ['a bordered, padded and scrolled frame', frame(LONG, FRAMED), 'iframe >>> .t'],
  [
    'a frame in a frame, below the fold',
    gap(900) + frame(gap(500) + frame(LONG) + gap(500), FRAMED) + gap(900),
    'iframe >>> iframe >>> .t',
  ],
  [
    'a shadow root in a frame in a shadow root',
    shadow(frame(shadow(LONG), FRAMED)),
    '.host >>> iframe >>> .host >>> .t',
  ],
  [
    'a frame, fixed',
    frame(`${gap(900)}<div style="position: fixed; top: 50px">${TARGET}</div>`, FRAMED),
    'iframe >>> .t',
  ],
])('the hole is on a target in %s', async ([, html, target], { visit }) => {
  await expectSpotlight(await tourOf(visit, html, target));
});

test('the hole follows a scroll in a frame, and ends at its edge', async ({ visit }) => {
  const visitor = await tourOf(visit, frame(gap(60) + TARGET + gap(900), FRAMED), 'iframe >>> .t');
  await visitor.page.evaluate(() => frames[0].scrollBy(0, 75));
  await expectSpotlight(visitor, { width: 100, height: 25 }, { cut: 'top' });
});

test('the target is found again when its frame loads another document', async ({ visit }) => {
  const visitor = await tourOf(visit, frame(gap(20) + TARGET, FRAMED), 'iframe >>> .t');
  await visitor.page.evaluate(() => {
    document.querySelector('iframe').srcdoc += '<style>.t { width: 200px }</style>';
  });
  await expectSpotlight(visitor, { width: 200, height: 40 });
});

test("the hole is on a part inside a Shoelace component, in another's slot", async ({ visit }) => {
  const visitor = await open(
    visit,
    `${SHOELACE}<style>sl-input::part(input) { background: #0f0; flex: none; width: 100px; height: 40px; box-sizing: border-box }
    sl-input::part(base) { border: 0; height: auto }</style>
    ${gap(700)}<sl-card><sl-input></sl-input></sl-card>${gap(700)}`,
  );
  await loadShoelace(visitor, 'card', 'input');
  await start(visitor, 'sl-input >>> input');
  await expectSpotlight(visitor);
});

test.for([
  [
    'a frame of another origin',
    frame(TARGET, 'margin: 40px; border: 0; background: #0f0').replace('<iframe', '<iframe sandbox'),
    'iframe',
    { width: 300, height: 150 },
  ],
  [
    'a closed shadow root',
    `<div style="margin: 40px; width: 100px">${shadow('<div class="t" style="margin: 0"></div>').replace('"open"', '"closed"')}</div>`,
    '.host',
    undefined,
  ],
])('%s cannot be entered, so a fallback lights all of it', async ([, html, outer, size], { visit }) => {
  await expectSpotlight(await tourOf(visit, html, [`${outer} >>> .t`, outer]), size);
});
