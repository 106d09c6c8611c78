import { expect, test } from '../support/test.js';
import { drive, open, step, stepper } from './support.js';

const INNER = `<footlight-stepper id="inner">
  ${step('x', '<input name="abroad" type="checkbox">')}${step('y', '<input name="city">')}${step('z')}
</footlight-stepper>`;

async function openNested(visit, attributes, script) {
  const outer = await open(
    visit,
    stepper(attributes, step('a') + step('b', INNER, 'hide="bar"') + step('c')),
    script,
  );
  return { outer, inner: drive(outer.visitor, '#inner') };
}

const statusOf = ({ host }) => host.evaluate(({ wizard }) => wizard.state.status);

test('a nested stepper that a header click passed is validated, and opens at what is wrong', async ({
  visit,
}) => {
  const { outer, inner } = await openNested(visit, '', () => {
    y.validate = ({ data }) => (data.city ? undefined : { city: 'Enter a city' });
  });
  await outer.tab('c').click();
  await outer.isOn('c');
  await outer.press('next');
  await inner.isOn('y');
  await inner.says('error', 'Enter a city');
  await expect.poll(() => outer.visitor.focused()).toBe('input');
  expect(await statusOf(outer)).toBe('active');
  await outer.page.keyboard.type('Oslo');
  await inner.press('next');
  await inner.press('next');
  await outer.isOn('c');
  await outer.press('next');
  await expect.poll(() => statusOf(outer)).toBe('completed');
});

test('a nested stepper keeps its place across reloads, on a step that its values chose', async ({
  visit,
}) => {
  const { outer, inner } = await openNested(visit, 'persist="steps"', () => {
    y.when = ({ data }) => data.abroad;
  });
  const { page } = outer;
  await outer.press('next');
  await page.check('[name=abroad]');
  await inner.press('next');
  await inner.isOn('y');
  await page.reload();
  await inner.isOn('y');
  expect(await inner.states()).toEqual(['done', 'current', 'upcoming']);
  await inner.press('next');
  await inner.press('next');
  await outer.isOn('c');
  await page.reload();
  await outer.press('back');
  await inner.isOn('z');
});

test("a nested stepper's Back aborts a hook of the outer one", async ({ visit }) => {
  const { outer, inner } = await openNested(visit, 'active="b"', () => {
    b.validate = ({ signal }) =>
      new Promise(() => signal.addEventListener('abort', () => notes.push('aborted')));
  });
  for (const name of ['x', 'y', 'z']) {
    await inner.isOn(name);
    await inner.press('next');
  }
  await outer.says('message', 'One moment…');
  await inner.press('back');
  await outer.isOn('b');
  await expect.poll(() => statusOf(inner)).toBe('active');
  await inner.isOn('z');
  expect(await outer.visitor.notes()).toEqual(['aborted']);
});

test('a nested stepper on the last step shows no buttons once the outer one has completed', async ({
  visit,
}) => {
  const { outer, inner } = await openNested(visit, 'active="b"', () => c.remove());
  for (const name of ['x', 'y', 'z']) {
    await inner.isOn(name);
    await inner.press('next');
  }
  await expect.poll(() => statusOf(outer)).toBe('completed');
  expect(await inner.part('bar').count()).toBe(0);
});
