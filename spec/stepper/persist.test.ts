import { expect, test } from '../support/test.js';
import { drive, open, step, stepper } from './support.js';

const KINDS = `<input name="csrf" type="hidden" value="page"><input name="order" hidden value="page">
  <input name="total" readonly value="page"><textarea name="terms" readonly>page</textarea>
  <input name="plan" disabled value="page"><fieldset disabled><input name="seats" value="page"></fieldset>
  <input name="cvv" autocomplete="off" value="page"><input name="otp" autocomplete="OFF" value="page">
  <input name="pin" type="password" value="page">`;
const NAMES = [...KINDS.matchAll(/name="(\w+)"/g)].map(([, name]) => name);
const CITY = '<input id="city" name="city" autocomplete="address-level2">';

const all = (value) => Object.fromEntries(NAMES.map((name) => [name, value]));
const stored = ({ run }) => run(() => JSON.parse(localStorage.form ?? '{}').data);
const shown = ({ run }) =>
  run(() =>
    Object.fromEntries(
      [...document.querySelectorAll('input,textarea')].map(({ name, value }) => [name, value]),
    ),
  );

async function reloadWith({ run, page, isOn }, data) {
  await run((data) => {
    localStorage.form = JSON.stringify({ ...JSON.parse(localStorage.form), data });
  }, data);
  await page.reload();
  await isOn('a');
}

test("only the person's own entries are stored, and an old record's other values are ignored", async ({
  visit,
}) => {
  const form = await open(visit, stepper('persist="form"', step('a', KINDS + CITY)));
  await form.page.fill('#city', 'Oslo');
  expect(await stored(form)).toEqual({ city: 'Oslo' });
  await reloadWith(form, { ...all('old'), city: 'Bergen' });
  const expected = { ...all('page'), city: 'Bergen' };
  expect([await shown(form), await form.data(), await stored(form)]).toEqual([
    expected,
    expected,
    { city: 'Bergen' },
  ]);
});

test('so it is for fields that come late, and for those that have gone', async ({ visit }) => {
  const form = await open(visit, stepper('persist="form"', step('a')));
  await reloadWith(form, { ...all('old'), city: 'Bergen' });
  await form.run((html) => a.insertAdjacentHTML('beforeend', html), KINDS + CITY);
  const expected = { ...all('page'), city: 'Bergen' };
  expect([await shown(form), await form.data()]).toEqual([expected, expected]);
  await form.run(() => a.replaceChildren(city));
  await form.page.fill('#city', 'Oslo');
  expect(await stored(form)).toEqual({ city: 'Oslo' });
});

test('a form\'s autocomplete="off" holds for each field that has no word of its own', async ({ visit }) => {
  const steps = step('a', `<input name="card_number" value="4111">${CITY}`);
  const form = await open(visit, `<form autocomplete="off">${stepper('persist="form"', steps)}</form>`);
  expect(await stored(form)).toEqual({ city: '' });
});

test('a disabled choice stays as the page has it, and the rest of its group is restored', async ({
  visit,
}) => {
  const choices = (type, name, last) =>
    `<input type="${type}" name="${name}" value="1" checked><input type="${type}" name="${name}" value="2">
     <input type="${type}" name="${name}" value="3" disabled ${last}>`;
  const html = choices('radio', 'size') + choices('radio', 'day') + choices('checkbox', 'extras', 'checked');
  const form = await open(visit, stepper('persist="form"', step('a', html)));
  await reloadWith(form, { size: '2', day: '3', extras: ['2'] });
  expect(await form.data()).toEqual({ size: '2', day: '1', extras: ['2', '3'] });
});

test('Cancel removes the record, also of a nested stepper, until the person goes on', async ({ visit }) => {
  const inner = `<footlight-stepper id="inner" persist="inner">${step('x', '<input id="zip" name="zip">')}</footlight-stepper>`;
  const form = await open(
    visit,
    stepper('persist="form"', step('a', inner, 'hide="bar"') + step('b', CITY) + step('c')),
  );
  const { page, press, run, isOn, visitor } = form;
  const keys = () => run(() => Object.keys(localStorage).sort());
  await page.fill('#zip', '0150');
  await drive(visitor, '#inner').press('next');
  await press('back');
  await isOn('a');
  expect(await keys()).toEqual(['form', 'inner']);
  await form.tab('b').click();
  await page.fill('#city', 'Oslo');
  await press('cancel');
  await page.fill('#city', 'Bergen');
  expect(await keys()).toEqual([]);
  await press('next');
  await isOn('c');
  expect(await stored(form)).toEqual({ zip: '0150', city: 'Bergen' });
  await press('cancel');
  await page.reload();
  await isOn('a');
  expect(await shown(form)).toEqual({ zip: '', city: '' });
});
