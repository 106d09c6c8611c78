import { expect, test } from '../support/test.js';
import { open, step, stepper } from './support.js';

const ACCOUNT = `<label>Email <input id="email" name="email" type="email" required></label>
  <label>Password <input id="secret" name="secret" type="password" required></label>`;

const inForm = (steps, after = '') => `<form id="form">${stepper('', steps)}${after}</form>`;

const noteSubmits = () =>
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    notes.push(`${new URLSearchParams(new FormData(form, event.submitter))}`);
  });

test('constraints hold Next, focus the first bad field, and clear as each is mended', async ({ visit }) => {
  const { page, press, part, isOn, visitor } = await open(
    visit,
    stepper('', step('a', ACCOUNT) + step('b', '<textarea></textarea>')),
  );
  const marked = () => page.locator('[aria-invalid]').evaluateAll((fields) => fields.map(({ id }) => id));
  expect(await part('not-valid').count()).toBe(1);
  await part('next').click();
  await isOn('a');
  expect(await part('error').textContent()).toMatch(/^Email: .+\nPassword: .+$/);
  expect([await visitor.focused(), await marked()]).toEqual(['#email', ['email', 'secret']]);
  await visitor.type('a@example.com');
  expect(await marked()).toEqual(['secret']);
  await press('next');
  expect(await visitor.focused()).toBe('#secret');
  await visitor.type('x');
  expect([await part('error').count(), await part('not-valid').count()]).toEqual([0, 0]);
  await page.keyboard.press('Enter');
  await isOn('b');
  await page.press('textarea', 'Enter');
  expect(await page.inputValue('textarea')).toBe('\n');
});

test('values flow both ways and survive a reload, but a password is never stored', async ({ visit }) => {
  const kinds = `<input id="news" name="news" type="checkbox">
    <input name="tags" type="checkbox" value="x"><input id="y" name="tags" type="checkbox" value="y">
    <input name="plan" type="radio" value="free" checked><input id="pro" name="plan" type="radio" value="pro">
    <select name="days" multiple><option>Mon<option>Tue</select><input id="seats" name="seats" type="number">`;
  const { page, press, isOn, data, run, host, visitor, states } = await open(
    visit,
    stepper('persist="form"', step('a', ACCOUNT) + step('b', kinds)),
  );
  await page.fill('#email', 'a@example.com');
  await run(() => secret.setAttribute('type', 'text'));
  await page.fill('#secret', 'hunter22');
  await press('next');
  await host.evaluate(({ wizard }) => wizard.update({ seats: 3, days: ['Tue'] }));
  for (const id of ['#news', '#y', '#pro']) await page.check(id);
  const values = { email: 'a@example.com', news: true, tags: ['y'], plan: 'pro', days: ['Tue'], seats: 3 };
  expect(await data()).toEqual({ ...values, secret: 'hunter22' });
  expect(await run(() => JSON.parse(localStorage.form).data)).toEqual(values);

  await page.goto(page.url());
  await isOn('b');
  expect(await states()).toEqual(['done', 'current']);
  expect(
    await run(() => [
      email.value,
      secret.value,
      news.checked,
      y.checked,
      pro.checked,
      seats.value,
      document.querySelector('select').value,
    ]),
  ).toEqual(['a@example.com', '', true, true, true, '3', 'Tue']);
  await press('next');
  await isOn('a');
  expect(await visitor.focused()).toBe('#secret');
});

test('a value set by script counts, and a field that is redrawn or defined late gets its data', async ({
  visit,
}) => {
  const { run, isOn, page, data } = await open(
    visit,
    stepper(
      '',
      step('a', '<input id="city" name="city"><late-field id="late" name="late"></late-field>') + step('b'),
    ),
  );
  await run(() => {
    a.validate = ({ data }) => (data.city ? undefined : 'Empty');
    city.value = 'Oslo';
    a.parentNode.wizard.update({ late: 'stored' });
    return a.parentNode.wizard.next();
  });
  await isOn('b');
  await run(() => {
    city.outerHTML = '<input id="city" name="city">';
  });
  expect(await page.inputValue('#city')).toBe('Oslo');
  await run(() =>
    customElements.define(
      'late-field',
      class extends HTMLElement {
        constructor() {
          super();
          Object.assign(this, { name: 'late', value: '' });
        }
        checkValidity() {}
      },
    ),
  );
  expect(await run(() => late.value)).toBe('stored');
  expect(await data()).toEqual({ city: 'Oslo', late: 'stored' });
});

test('in a form, Complete checks the steps passed and submits every field once', async ({ visit }) => {
  const steps =
    step('a', '<input name="one" value="1">') +
    step('b', '<input id="two" name="two" required>') +
    step('c', '<input name="three" required>', 'optional') +
    step('d');
  const { tab, press, isOn, visitor, page, part } = await open(
    visit,
    inForm(steps, '<input id="terms" name="terms" type="checkbox" required>'),
    noteSubmits,
  );
  await tab('d').click();
  await press('next');
  await isOn('b');
  expect(await visitor.focused()).toBe('#two');
  await visitor.type('2\n');
  await press('skip');
  await press('next');
  await part('error').waitFor();
  expect([await visitor.focused(), await visitor.notes()]).toEqual(['#terms', []]);
  await page.check('#terms');
  await part('next').dblclick();
  expect(await visitor.notes()).toEqual(['one=1&two=2&three=&terms=on']);
});

test("a form's own submit and reset buttons work the stepper", async ({ visit }) => {
  const steps =
    step(
      'a',
      '<input id="one" name="one" value="1"><button id="on">On</button><button id="draft" formnovalidate>Draft</button>',
    ) +
    step('b', '<input id="two" name="two" required><button id="pay" name="via" value="card">Pay</button>');
  const { page, isOn, visitor, data, run } = await open(
    visit,
    inForm(steps, '<button id="clear" type="reset">Clear</button>'),
    noteSubmits,
  );
  await page.fill('#one', 'changed');
  await page.click('#draft');
  await page.click('#on');
  await isOn('b');
  await page.fill('#two', '2');
  await page.click('#clear');
  await isOn('a');
  expect(await data()).toEqual({ one: '1', two: '' });
  await run(() => {
    two.value = '2';
    form.requestSubmit();
  });
  await isOn('b');
  await page.click('#pay');
  await page.click('#pay');
  expect(await visitor.notes()).toEqual(['one=changed&two=', 'one=1&two=2&via=card']);
  expect(visitor.consoleErrors).toEqual([]);
});

test('a form inside a step keeps Enter for its own button', async ({ visit }) => {
  const coupon = '<form id="form"><input name="code"><button>Apply</button></form>';
  const { page, isOn, visitor } = await open(visit, stepper('', step('a', coupon) + step('b')), noteSubmits);
  await page.locator('input').pressSequentially('X\n');
  expect(await visitor.notes()).toEqual(['code=X']);
  await isOn('a');
});

test('a schema names its fields, and validate-on-back holds Back too', async ({ visit }) => {
  const steps = step('a') + step('b', '<label>Age <input id="age" name="age"></label>');
  const { press, isOn, says, visitor } = await open(visit, stepper('validate-on-back', steps), () => {
    const validate = ({ age }) => (age ? {} : { issues: [{ message: 'Needed', path: ['age'] }] });
    b.validate = { '~standard': { validate } };
  });
  await press('next');
  await press('back');
  await says('error', 'Age: Needed');
  expect(await visitor.focused()).toBe('#age');
  await visitor.type('30');
  await press('back');
  await isOn('a');
});

test.for([
  ['a multiple select', '<select name="tags" multiple><option>x</select>', ['tags', 0], ['select']],
  [
    'checkboxes',
    '<input id="p" name="tags" type="checkbox"><input id="q" name="tags" type="checkbox">',
    ['tags', 1],
    ['#p', '#q'],
  ],
  [
    'a repeated name',
    '<input id="p" name="tags[]"><input id="q" name="tags[]">',
    ['tags[]', { key: 1 }],
    ['#q'],
  ],
  ['a name with a dot', '<input id="p" name="to"><input id="q" name="to.city">', ['to.city', 'a', 0], ['#q']],
])(
  "an issue inside a field's value marks and focuses that field: %s",
  async ([, html, path, marked], { visit }) => {
    const { run, press, part, visitor } = await open(
      visit,
      stepper('', step('a', `<input name="tag">${html}`) + step('b')),
    );
    await run((path) => {
      a.validate = { '~standard': { validate: () => ({ issues: [{ message: 'Unknown', path }] }) } };
    }, path);
    await press('next');
    await part('error').waitFor();
    const found = await run(() =>
      [...document.querySelectorAll('[aria-invalid]')].map(({ id, localName }) =>
        id ? `#${id}` : localName,
      ),
    );
    expect([found, await visitor.focused()]).toEqual([marked, marked[0]]);
  },
);
