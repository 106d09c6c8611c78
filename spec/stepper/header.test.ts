import { edges } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { open, PHONE, step, stepper } from './support.js';

const set = (host, attributes) =>
  host.evaluate((element, entries) => {
    for (const [name, value] of Object.entries(entries))
      value ? element.setAttribute(name, value) : element.removeAttribute(name);
  }, attributes);

test('a tab shows its lines, its marker and its state', async ({ visit }) => {
  const steps = [
    step('a', '', 'sublabel="First" class="billing"'),
    step('b', '', 'optional icon="★"'),
    step('c', '', 'disabled'),
    step('d'),
    step('e'),
    '<i slot="indicator" step="e">own</i>',
  ];
  const { press, isOn, states, tab, page, part, style } = await open(
    visit,
    `<style>#stepper { --footlight-done: rgb(0, 128, 0); --footlight-indicator-size: 40px; --footlight-divider-width: 5px }
      ::part(billing) { color: rgb(1, 2, 3) }</style>${stepper('leave-invalid', steps.join(''))}`,
    () => {
      d.validate = () => 'Card declined';
    },
  );
  for (const button of ['next', 'skip', 'next']) await press(button);
  await isOn('e');
  expect(await states()).toEqual(['done', 'skipped', 'disabled', 'invalid', 'current']);
  expect(await tab('a').innerText()).toMatch(/A\s+First\s+, done/);
  expect(await tab('b').innerText()).toContain('★');
  expect(await tab('d').innerText()).toContain('Card declined');
  expect(await page.isVisible('i')).toBe(true);
  expect(await page.locator('[aria-current="step"]').getAttribute('data-wizard-to')).toBe('e');
  expect(await style(tab('a'), 'color')).toBe('rgb(1, 2, 3)');
  expect(await style(part('indicator').first(), 'backgroundColor')).toBe('rgb(0, 128, 0)');
  expect(await part('indicator').first().boundingBox()).toBeNear({ width: 40, height: 40 });
  expect(await part('divider').first().boundingBox()).toBeNear({ height: 5 });
  await tab('c').click({ force: true });
  await isOn('e');
});

test('tabs jump, unless the stepper is linear or read-only', async ({ visit }) => {
  const { tab, isOn, host } = await open(visit, stepper('linear'));
  await tab('c').click({ force: true });
  await isOn('a');
  await set(host, { linear: '' });
  await tab('c').click();
  await isOn('c');
  await set(host, { readonly: 'readonly' });
  await tab('a').click({ force: true });
  await isOn('c');
});

test('every indicator and header place can be switched to, with nothing lost', async ({ visit }) => {
  const steps =
    step('a') +
    step('b', '<input name="note"><iframe srcdoc="x" onload="notes.push(1)"></iframe>') +
    step('c');
  const { press, page, host, part, isOn, states, visitor, tab, says } = await open(visit, stepper('', steps));
  const sides = async (locator) => edges(await locator.boundingBox());
  await press('next');
  await page.fill('input', 'kept');
  const kinds = { tabs: [3, 0, 0], dots: [3, 0, 0], bar: [0, 1, 1], text: [0, 1, 0] };
  for (const [indicator, counts] of Object.entries(kinds)) {
    for (const header of ['top', 'bottom', 'left', 'right']) {
      await set(host, { indicator, header });
      const [head, body] = await Promise.all([sides(part('header')), sides(part('body'))]);
      const gap = {
        top: body.top - head.bottom,
        bottom: head.top - body.bottom,
        left: body.left - head.right,
        right: head.left - body.right,
      };
      expect(gap[header], `${indicator} at ${header}`).toBeGreaterThan(0);
    }
    expect(await Promise.all(['tab', 'place', 'track'].map((name) => part(name).count()))).toEqual(counts);
  }
  await says('place', 'Step 2 of 3');
  await set(host, { indicator: 'none' });
  expect(await part('header').count()).toBe(0);

  await set(host, { indicator: '', header: '', orientation: 'vertical' });
  const [own, field, following] = await Promise.all([tab('b'), page.locator('input'), tab('c')].map(sides));
  expect(field.top).toBeGreaterThan(own.bottom);
  expect(field.bottom).toBeLessThan(following.top);
  await isOn('b');
  expect(await states()).toEqual(['done', 'current', 'upcoming']);
  expect([await page.inputValue('input'), await visitor.focused(), await visitor.notes()]).toEqual([
    'kept',
    'input',
    [1],
  ]);
});

test('on a phone the header folds, and nothing spills or is too small to tap', async ({ visit }) => {
  const steps = ['account', 'organisation', 'billing', 'notifications', 'review']
    .map((name) => step(name))
    .join('');
  const { part, says, run, host } = await open(visit, stepper('', steps), undefined, PHONE);
  for (const header of ['top', 'left']) {
    await set(host, { header });
    await says('current-title', 'ACCOUNT');
    await says('place', 'Step 1 of 5');
    const boxes = await part('tab').evaluateAll((tabs) =>
      tabs.map((tab) => tab.getBoundingClientRect().toJSON()),
    );
    expect(new Set(boxes.map(({ y }) => y)).size).toBe(1);
    expect(Math.min(...boxes.flatMap(({ width, height }) => [width, height]))).toBeGreaterThanOrEqual(44);
    expect(await run(() => document.documentElement.scrollWidth)).toBe(390);
  }
});

test('a crowded row cuts no name short, and safe areas are kept clear', async ({ visit }) => {
  const steps = (...names) => names.map((name) => step(name)).join('');
  const { part, run, page, style } = await open(
    visit,
    `<div style="width: 600px">${stepper('', steps('basket', 'address', 'delivery', 'payment', 'review'))}</div>`,
  );
  const wholeNames = () =>
    part('title').evaluateAll(
      (titles) => titles.filter((title) => title.scrollWidth <= title.clientWidth).length,
    );
  expect(await wholeNames()).toBe(5);
  await run((html) => review.insertAdjacentHTML('afterend', html), steps('sixth', 'seventh', 'eighth'));
  expect([await part('tab').count(), await wholeNames()]).toEqual([8, 1]);

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { bottom: 34 } });
  await expect.poll(() => style(page.locator('[part=frame]'), 'paddingBottom')).toBe('34px');
});
