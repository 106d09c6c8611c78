import { expect, test } from '../support/test.js';
import { drive, open, step, stepper } from './support.js';

test('events bubble in order, and a change can be refused', async ({ visit }) => {
  const steps = step('a', '<input name="x" required><u data-wizard="back">Out</u>') + step('b');
  const { page, press, run, isOn, host } = await open(visit, stepper('', steps), () => {
    for (const name of 'beforechange change invalid transitionstart transitionend complete cancel return reset orientation'.split(
      ' ',
    )) {
      document.addEventListener(`footlight-${name}`, ({ detail }) => notes.push([name, detail]));
    }
  });
  const heard = () => run(() => notes.splice(0));
  const start = ['change', { name: 'a', label: 'A', reason: 'start' }];
  expect(await heard()).toEqual([start]);
  await page.click('u');
  await press('next');
  expect(await heard()).toEqual([
    ['return', { name: 'a' }],
    ['invalid', { name: 'a', error: { x: expect.any(String) } }],
  ]);
  await page.fill('input', '1');
  await run(() =>
    addEventListener('footlight-beforechange', (event) => event.preventDefault(), { once: true }),
  );
  await press('next');
  await isOn('a');
  await press('next');
  const change = { from: 'a', name: 'b', label: 'B', reason: 'next' };
  expect(await heard()).toEqual(
    ['beforechange', 'beforechange', 'change', 'transitionstart', 'transitionend'].map((name) => [
      name,
      change,
    ]),
  );
  await press('next');
  await host.evaluate(({ wizard }) => wizard.reset());
  await isOn('a');
  await press('cancel');
  await host.evaluate((element) => element.setAttribute('orientation', 'vertical'));
  expect(await heard()).toEqual([
    ['complete', { data: { x: '1' } }],
    ['reset', {}],
    start,
    ['cancel', { name: 'a' }],
    ['orientation', { orientation: 'vertical' }],
  ]);
  expect(await page.inputValue('input')).toBe('');
});

const inner = (steps) => `<footlight-stepper id="inner">${steps}</footlight-stepper>`;

const noteEnds = () => {
  for (const name of ['complete', 'cancel', 'return']) {
    document.addEventListener(`footlight-${name}`, ({ target }) => notes.push(`${name} ${target.id}`));
  }
};

test('a nested stepper hands over at both ends, and only the outer one ends', async ({ visit }) => {
  const outer = await open(
    visit,
    stepper('', step('a') + step('b', inner(step('x') + step('y'))) + step('c')),
    noteEnds,
  );
  const nested = drive(outer.visitor, '#inner');
  await outer.press('next');
  await nested.isOn('x');
  await nested.press('back');
  await outer.isOn('a');
  await outer.press('next');
  await outer.press('next');
  await nested.isOn('y');
  await nested.says('next', 'Next');
  await nested.press('next');
  await outer.isOn('c');
  await outer.press('back');
  await nested.isOn('y');
  expect(
    await outer.run(() => [
      Footlight.closestWizard(y.firstChild) === y.parentNode.wizard,
      Footlight.closestWizard(y.firstChild, { root: true }) === a.parentNode.wizard,
      Footlight.closestWizard(document.body),
    ]),
  ).toEqual([true, true, undefined]);
  await outer.press('cancel');
  expect(await outer.visitor.notes()).toEqual(['cancel stepper']);
});

test("a jump cannot pass a nested stepper's required field", async ({ visit }) => {
  const steps =
    step('a') + step('b', inner(step('x') + step('y', '<input name="zip" required>'))) + step('c');
  const outer = await open(visit, stepper('', steps), noteEnds);
  await outer.tab('c').click();
  await outer.press('next');
  await outer.isOn('b');
  await outer.run(() => c.remove());
  await outer.says('next', 'Next');
  await outer.press('next');
  await outer.says('next', 'Complete');
  await outer.page.fill('input', '0150');
  await outer.press('next');
  await expect.poll(() => outer.visitor.notes()).toEqual(['complete stepper']);
  expect(await outer.data()).toEqual({ zip: '0150' });
});
