import { expect, test } from '../support/test.js';
import { focusAfterEach } from '../support/usable.js';
import { open, step, stepper } from './support.js';

test('the keyboard reaches everything, in either direction of writing', async ({ visit }) => {
  const { visitor, page, isOn, host, tab } = await open(
    visit,
    stepper('', step('a', '<input>') + step('b') + step('c')),
  );
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  expect(await focusAfterEach(visitor, 'Tab', 4)).toEqual(['tab', 'input', 'cancel', 'next']);
  await keys('Space');
  await isOn('b');
  expect(await visitor.focused()).toBe('content');
  expect(await page.getByRole('group', { name: 'B, Step 2 of 3' }).count()).toBe(1);
  await keys('Shift+Tab', 'ArrowRight', 'Enter');
  await isOn('c');
  await keys('Shift+Tab', 'Home', 'Enter');
  await isOn('a');

  await host.evaluate((element) => element.setAttribute('dir', 'rtl'));
  expect((await tab('a').boundingBox()).x).toBeGreaterThan((await tab('b').boundingBox()).x);
  await keys('Shift+Tab', 'ArrowLeft', 'Enter');
  await isOn('b');
});

test.for(['light', 'dark'])('axe finds nothing in any layout, in %s', async (colorScheme, { visit }) => {
  const steps =
    step('a', '', 'sublabel="First"') +
    step('b', '', 'optional') +
    step('c', '<label>Name <input required></label>', 'optional') +
    step('d', '', 'disabled') +
    step('e');
  const { page, press, host, run } = await open(
    visit,
    `<style>:root { color-scheme: light dark; background: light-dark(#fff, #121212) }</style><main><h1>Form</h1>${stepper('', steps)}</main>`,
    undefined,
    { colorScheme },
  );
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  for (const button of ['next', 'skip', 'next']) await press(button);
  for (const pair of [
    ['indicator', 'dots'],
    ['indicator', 'bar'],
    ['indicator', 'tabs'],
    ['orientation', 'vertical'],
  ]) {
    await host.evaluate((element, [name, value]) => element.setAttribute(name, value), pair);
    const found = await run(async () => {
      const { violations, passes } = await axe.run({ rules: { 'target-size': { enabled: true } } });
      return {
        faults: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        hasContrast: passes.some(({ id }) => id === 'color-contrast'),
      };
    });
    expect(found, `${pair}`).toEqual({ faults: [], hasContrast: true });
  }
});
