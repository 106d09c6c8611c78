import { expect, test } from '../support/test.js';
import { open, step, stepper } from './support.js';

async function withValidator(visit, attributes, validator) {
  const driver = await open(
    visit,
    stepper(attributes, step('a', '<input name="user">') + step('b')),
    `() => { a.validate = ${validator} }`,
  );
  const looks = (look) => expect.poll(() => driver.part('next').getAttribute('part')).toBe(look);
  return { ...driver, looks };
}

test('once a validator has refused with no wait, Next follows each edit', async ({ visit }) => {
  const { page, press, looks } = await withValidator(
    visit,
    '',
    ({ data }) => data.user.length < 3 && 'Short',
  );
  await press('next');
  for (const [user, look] of [
    ['a', 'next not-valid'],
    ['abc', 'next'],
    ['ab', 'next not-valid'],
  ]) {
    await page.fill('input', user);
    await looks(look);
  }
});

test('one that waits is never asked between moves, and its refusal counts until an edit', async ({
  visit,
}) => {
  const { page, press, looks, visitor } = await withValidator(visit, '', ({ data }) =>
    Promise.resolve(notes.push(data.user) && 'Taken'),
  );
  await page.fill('input', 'a');
  await press('next');
  await looks('next not-valid');
  await page.fill('input', 'ab');
  await looks('next');
  expect(await visitor.notes()).toEqual(['a']);
});

test('validate-on-input asks from the start, in silence, and drops a late answer', async ({ visit }) => {
  const { page, part, looks, run, visitor } = await withValidator(
    visit,
    'validate-on-input',
    async ({ data, signal }) => {
      notes.push(data.user);
      if (data.user === 'slow') await new Promise((resolve) => Object.assign(window, { resolve, signal }));
      return data.user === 'free' ? undefined : 'Taken';
    },
  );
  await looks('next not-valid');
  await page.fill('input', 'slow');
  await page.fill('input', 'free');
  await looks('next');
  expect(await run(() => resolve() ?? signal.aborted)).toBe(true);
  await looks('next');
  expect([await visitor.notes(), await part('error').count()]).toEqual([['', 'slow', 'free'], 0]);
});
