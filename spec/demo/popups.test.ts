import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';
import { click, createDemo, FOREVER } from './support.js';

const PAGE = `<button id="size" style="position: absolute; left: 300px; top: 100px" onclick="list.hidden = false">Size</button>
  <div id="list" hidden style="position: absolute; left: 300px; top: 126px; padding: 20px; background: #eee"
    onclick="notes.push(event.target.id); hidden = true"><p id="small">Small</p><p id="large">Large</p></div>
  <p id="other">Other</p>`;

const HOLD = { do: 'wait', ms: FOREVER };

test.for([
  ['the step', { target: '#size', actions: [click] }],
  ['the action', { target: '#other', actions: [{ do: 'click', target: '#size' }] }],
])('a demo lights what its click on the target of %s opens', async ([, step], { visit }) => {
  const visitor = await visit(PAGE);
  await createDemo(visitor, { steps: [{ ...step, title: 'Open', actions: [...step.actions, HOLD] }] });
  await visitor.call('play');
  await visitor.page.locator('#list').waitFor();
  await expect.poll(() => visitor.isLit('#large')).toBe(true);
});

test('the list stays lit into the next step on the same target, until it is picked from', async ({
  visit,
}) => {
  const visitor = await visit(PAGE);
  const actions = [{ do: 'wait', target: '#go' }, { do: 'click', target: '#large' }, HOLD];
  await createDemo(visitor, {
    controls: false,
    steps: [
      { target: '#size', title: 'Open', actions: [click] },
      { target: '#size', title: 'Pick', actions, wait: 60_000 },
    ],
  });
  await visitor.call('play');
  await visitor.sees('Pick');
  const large = await visitor.box('#large');
  expect(await visitor.isLit(large)).toBe(true);
  await visitor.page.evaluate("other.id = 'go'");
  await expect.poll(() => visitor.notes()).toEqual(['large']);
  await visitor.call('pause');
  await expectOnlyLit(visitor, '#size');
});
