import { expect, test } from '../support/test.js';
import { open, step, stepper, THREE } from './support.js';

test('the bar offers what each step allows, in its words', async ({ visit }) => {
  const steps = `${step('a')}${step('b', '', 'optional next-label="Pay" back-icon="←" hide="cancel"')}${step('c')}
    <i slot="next-icon" step="c">✓</i><p slot="complete">Thanks</p>`;
  const { part, press, isOn, page, host, says, visitor } = await open(visit, stepper('', steps));
  const words = () => part('bar').locator('button:visible').allTextContents();
  expect(await words()).toEqual(['Cancel', 'Next']);
  await part('next').dblclick();
  await isOn('b');
  expect(await words()).toEqual(['←Back', 'Skip', 'Pay']);
  expect(await page.isVisible('i')).toBe(false);
  await host.evaluate(({ wizard }) => wizard.enable('b', { next: false }));
  expect(await part('next').getAttribute('aria-disabled')).toBe('true');
  await press('next');
  await isOn('b');
  await press('skip');
  expect(await page.isVisible('i')).toBe(true);
  await host.evaluate((element) => {
    element.labels = { complete: 'Fertig' };
  });
  await says('next', 'Fertig');
  await press('next');
  await page.getByText('Thanks').waitFor();
  expect([await part('body').count(), await visitor.focused()]).toEqual([0, 'ending']);
});

test('the bar can be replaced or hidden', async ({ visit }) => {
  const { page, part, isOn, host } = await open(
    visit,
    stepper('', `${THREE}<button slot="bar" data-wizard="next">On</button>`),
  );
  expect(await part('next').count()).toBe(0);
  await page.click('[slot=bar]');
  await isOn('b');
  await host.evaluate((element) => element.setAttribute('hide', 'bar'));
  expect(await page.isVisible('[slot=bar]')).toBe(false);
});

test('data-wizard drives it with no script, and a chosen card moves on once', async ({ visit }) => {
  const steps = [
    step('a', '<label data-wizard="next"><input type="radio" name="plan" value="pro"><b>Pro</b></label>'),
    step('b', '<a href="/away" data-wizard-to="d">End</a><u data-wizard="skip">Pass</u>', 'optional'),
    step('c', '<s data-wizard="cancel">Quit</s>'),
    step('d', '<em data-wizard="back">Undo</em>'),
  ];
  const { page, isOn, data, host, press } = await open(visit, stepper('', steps.join('')));
  for (const [tag, name] of [
    ['label b', 'b'],
    ['a', 'd'],
    ['em', 'b'],
    ['u', 'c'],
  ]) {
    await page.click(tag);
    await isOn(name);
  }
  expect(await data()).toEqual({ plan: 'pro' });
  await page.click('s');
  expect(await host.evaluate(({ wizard }) => wizard.state.status)).toBe('stopped');
  await press('next');
  await isOn('d');
});

test('a pending hook shows its message, turns Next and the tabs off and dims the content as chosen', async ({
  visit,
}) => {
  const { page, part, says, press, tab, host, run, style, visitor, isOn } = await open(
    visit,
    stepper('', step('a') + step('b', '<input>') + step('c')),
    () => {
      b.onLeave = ({ report }) => {
        report('Saving');
        return new Promise((resolve, reject) => Object.assign(window, { resolve, reject }));
      };
    },
  );
  await press('next');
  for (const [busy, opacity, inert] of [
    ['fade', '0.55', false],
    ['cover', '0.12', true],
    ['inert', '1', true],
  ]) {
    await host.evaluate((element, look) => element.setAttribute('busy', look), busy);
    await page.press('input', 'Enter');
    await says('message', 'Saving');
    expect(await style(part('content'), 'opacity')).toBe(opacity);
    expect(await part('content').evaluate((content) => content.inert)).toBe(inert);
    if (inert) await expect.poll(() => visitor.focused()).toBe('body');
    await run(() => reject(new Error('Offline')));
    await says('error', 'Offline');
    expect(await visitor.focused()).toBe('input');
  }
  await press('next');
  await says('message', 'Saving');
  expect(await part('next').getAttribute('aria-disabled')).toBe('true');
  await tab('a').click({ force: true });
  await run(() => resolve());
  await isOn('c');
  await says('message', []);
});

test('with back-on-first, Back shows on the first step and emits return', async ({ visit }) => {
  const { part, isOn, visitor, host } = await open(visit, stepper('back-on-first'), () =>
    addEventListener('footlight-return', ({ detail }) => notes.push(detail.name)),
  );
  await part('back').click();
  await isOn('a');
  expect(await visitor.notes()).toEqual(['a']);
  await host.evaluate(({ wizard }) => wizard.enable('a', { back: false }));
  expect(await part('back').getAttribute('aria-disabled')).toBe('true');
});
