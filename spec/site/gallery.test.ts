import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../support/test.js';
import { framedAppOf, serveSite } from './serve-site.js';

const site = serveSite();
const EXAMPLES = new URL('../../site/pages/gallery/examples/', import.meta.url);

const walk =
  (...titles) =>
  async ({ title, press }) => {
    for (const text of titles) {
      await title(text).waitFor();
      await press(text === titles.at(-1) ? 'Done' : 'Next');
    }
  };

/** What a person does with each example, and sees. */
const USES = {
  holes: walk('A pill', 'A circle', 'Two that merge', 'Any SVG path'),
  async labels({ title, press, locator }) {
    for (const text of ['On the side you ask for', 'Bare text']) {
      await title(text).waitFor();
      await press('Next');
    }
    await locator('text=Any DOM node can go here.').waitFor();
    await press('Once more');
    await title('On the side you ask for').waitFor();
  },
  async 'rich-labels'(app) {
    await expect
      .poll(() => app.locator('footlight-tour img').evaluate((image) => image.naturalWidth))
      .toBe(320);
    await app.press('Next');
    await app.locator('footlight-tour li code').waitFor();
    await app.press('Next');
    await app.press('Let’s go');
  },
  regions: walk('The summer break', 'The rush for the beta'),
  pulse: walk('Look here', 'In your colours'),
  paint: ({ locator }) => locator('footlight-tour path[style*="dasharray"]').waitFor(),
  'hit-tests': walk('Opaque', 'Translucent', 'Defer'),
  async subsets(app) {
    await app.press('Figures only');
    await walk('What is left', 'What is finished')(app);
  },
  async 'advance-on'({ title, locator }) {
    await title('Type “sync”').waitFor();
    await locator('#search input').fill('sync');
    await title('Now press Open').waitFor();
    await locator('#filters [value="open"]').click();
    await title('The open tasks about sync').waitFor();
  },
  async theming({ title }) {
    expect(await title('Make it yours').evaluate((text) => getComputedStyle(text).font)).toMatch(
      /italic.*Georgia/,
    );
  },
  async hints({ press, title }) {
    await press('Hint: Open tasks');
    await title('Open tasks').waitFor();
  },
  async checklist(app) {
    await app.press(/Find your way/);
    await walk('Search', 'Alerts')(app);
    await app.locator('footlight-checklist').getByText('1 of 2').waitFor();
  },
  async demo({ press, locator }) {
    await press('Play');
    await locator('#task-215', { hasText: 'Write the changelog' }).waitFor({ timeout: 45_000 });
  },
  async wizard({ press, locator }) {
    await press('Next');
    await locator('output', { hasText: 'It needs a name.' }).waitFor();
    for (const [question, answer] of [
      ['called', 'Atlas'],
      ['How many', '3'],
      ['Who leads', 'Me'],
    ]) {
      await locator('label', { hasText: question }).fill(answer);
      await press(/Next|Finish/);
    }
    await locator('form', { hasText: 'Atlas is set up.' }).waitFor();
  },
};

for (const file of readdirSync(EXAMPLES)) {
  const name = file.replace('.ts', '');
  test(`the example "${name}" shows its own file, and runs`, async ({ visit }) => {
    const visitor = await visit(site.at(`gallery/${name}.html`), { viewport: { width: 1280, height: 800 } });
    const shown = await visitor.page.locator('pre code').textContent();
    expect(shown).toBe(readFileSync(new URL(file, EXAMPLES), 'utf8').trimEnd());
    await USES[name](framedAppOf(visitor.page));
    expect([...visitor.warnings, ...visitor.consoleErrors]).toEqual([]);
  });
}

test('an example can be run again', async ({ visit }) => {
  const { page } = await visit(site.at('gallery/pulse.html'));
  await USES.pulse(framedAppOf(page));
  await page.getByRole('button', { name: 'Run again' }).click();
  await framedAppOf(page).title('Look here').waitFor();
});
