import { beforeAll } from 'vitest';
import { serve } from '../recipes/support.js';
import { expectBeside, expectCleanUnderAxe, seesLabel } from '../support/own-label.js';
import { describe, expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';
import { compileRecipes, zoneScript } from './angular.js';

let app;
beforeAll(async () => {
  app = await compileRecipes();
}, 180_000);

describe.for(['without', 'with'])("the manual's Angular recipes, %s Zone.js", (zone) => {
  async function mount({ visit, server }, name, tag) {
    const html = `<${tag}></${tag}><script src="app.js"></script><base href="/">`;
    const visitor = await visit(
      serve(server, html, 'app.js', `${zone === 'with' ? zoneScript() : ''};${app}`),
    );
    await visitor.page.evaluate((name) => window.mount(name), name);
    const click = (name) => visitor.page.getByRole('button', { name, exact: true }).click();
    return { visitor, page: visitor.page, click };
  }

  test('the tour starts by itself, follows the router, and ends with its component', async ({
    visit,
    server,
  }) => {
    const { visitor, page, click } = await mount({ visit, server }, 'Shell', 'app-shell');
    await visitor.sees('Search');
    await expectOnlyLit(visitor, 'input');
    await visitor.press('Next');
    await visitor.sees('Your profile');
    await expectOnlyLit(visitor, '#profile');
    expect(new URL(page.url()).pathname).toBe('/settings');
    await visitor.press('Done');
    await visitor.seesNoTour();
    await click('Show me around');
    await visitor.sees('Search');
    await page.evaluate('unmount()');
    await visitor.seesNoTour();
    expect([
      ...visitor.consoleErrors,
      ...visitor.warnings.filter((text) => text.includes('Footlight')),
    ]).toEqual([]);
  });

  test('a component is the label, and is destroyed with its step', async ({ visit, server }) => {
    const { visitor, page, click } = await mount({ visit, server }, 'Orders', 'app-orders');
    await page.addStyleTag({ content: '.card { background: white; padding: 16px }' });
    await click('Show me around');
    await seesLabel(visitor, 'Search');
    await expectBeside(visitor, '.card', '#search');
    await expectCleanUnderAxe(visitor);
    expect(await page.evaluate('countViews()')).toBe(2);
    await click('Done');
    await visitor.seesNoTour();
    expect(await page.evaluate('countViews()')).toBe(1);
    expect(visitor.consoleErrors).toEqual([]);
  });

  test('the wizard validates, and keeps its data', async ({ visit, server }) => {
    const { visitor, page, click } = await mount({ visit, server }, 'SignUp', 'app-sign-up');
    await page.getByLabel('Email').waitFor();
    await click('Next');
    await page.getByText('Enter your email').waitFor();
    await page.getByLabel('Email').fill('ada@example.com');
    await click('Next');
    await page.getByText('Sign up as ada@example.com?').waitFor();
    await click('Back');
    expect(await page.getByLabel('Email').inputValue()).toBe('ada@example.com');
    expect(visitor.consoleErrors).toEqual([]);
  });

  test('the stepper takes a bound hook, and hands over its data', async ({ visit, server }) => {
    const { visitor, page, click } = await mount({ visit, server }, 'Checkout', 'app-checkout');
    await click('Next');
    await page.getByText('Enter a city').waitFor();
    await page.getByLabel('City').fill('Oslo');
    await click('Next');
    await click('Complete');
    await page.getByText('On its way to Oslo.').waitFor();
    expect(visitor.consoleErrors).toEqual([]);
  });
});
