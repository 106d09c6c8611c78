import { readFileSync } from 'node:fs';
import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';

// Angular 10 and older load it. It replaces Promise, MutationObserver and several functions of Object.
const zone = readFileSync(new URL('node_modules/zone-legacy/dist/zone.min.js', import.meta.url), 'utf8');

test('a tour runs in a page that Zone.js 0.10 has patched', async ({ visit }) => {
  const visitor = await visit(
    `<script>${zone}</script><p><button id="one">One</button></p><p><button id="two">Two</button></p>`,
  );
  expect(await visitor.page.evaluate('Zone.current.name')).toBe('<root>');
  await visitor.startTour({
    id: 'old-zone',
    steps: ['#one', '#two'].map((target) => ({ target, title: target })),
  });
  await expectOnlyLit(visitor, '#one');
  await visitor.press('Next');
  await visitor.sees('#two');
  await visitor.page.evaluate("two.style.marginLeft = '400px'");
  await expectOnlyLit(visitor, '#two');
  await visitor.press('Done');
  await visitor.seesNoTour();
});
