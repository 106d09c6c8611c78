import { at, twoSteps } from './support/layout.js';
import { expect, test } from './support/test.js';

const FIELD = { x: 300, y: 200, width: 160, height: 30 };
const LIST = { x: 300, y: 234, width: 160, height: 120 };

const PAGE = `<button id="size" style="${at(FIELD)}" onclick="sizes.hidden = false; sizes.focus()">Size</button>
  <div id="sizes" tabindex="-1" hidden style="${at(LIST)} background: #eee"
    onclick="notes.push('picked'); hidden = true" onkeydown="hidden = event.key === 'Escape'">Small</div>`;

test('the list that a target opens is lit, takes a click, and has Escape first', async ({ visit }) => {
  const person = await visit(PAGE);
  await person.startTour(twoSteps('#size', { hitTest: 'defer' }));
  for (const shut of [() => person.click(LIST), () => person.key('Escape')]) {
    await person.click('#size');
    await expect.poll(async () => (await person.look()).litShare(LIST)).toBeGreaterThan(0.95);
    expect(await person.focused()).toBe('#sizes');
    await shut();
    await person.seesHoleAround(FIELD);
  }
  expect(await person.notes()).toEqual(['picked']);
  await person.key('Escape');
  await person.seesNoTour();
});
