import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../support/test.js';
import { violations } from './audit.js';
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

const OWN_LABELS = ['tailwind-card', 'paper-note', 'chat-bubble'];
const OWN_TITLES = ['Find anything', 'The sprint at a glance', 'Your turn'];

async function walkOwnLabel({ locator, press }) {
  for (const [at, button] of [
    [0, 'Next'],
    [1, 'Back'],
    [0, 'Next'],
    [1, 'Next'],
    [2, 'Done'],
  ]) {
    await locator('footlight-tour > [role=dialog] h2', { hasText: OWN_TITLES[at] }).waitFor();
    await press(button);
  }
  await locator('footlight-tour').waitFor({ state: 'detached' });
}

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
  ...Object.fromEntries(OWN_LABELS.map((name) => [name, walkOwnLabel])),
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
    const shown = await visitor.page.locator('pre code').first().textContent();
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

const LOOKS = {
  'a light desktop': { viewport: { width: 1000, height: 600 }, direction: 'ltr' },
  'a dark phone, right to left': {
    viewport: { width: 320, height: 640 },
    colorScheme: 'dark',
    hasTouch: true,
    direction: 'rtl',
  },
};

async function showOwnLabel(visit, name, { direction, ...options }) {
  const visitor = await visit(site.at('frame/index.html'), options);
  await visitor.page.evaluate(
    `document.dir = '${direction}'; framedApp.runExample('${name}').then(() => {})`,
  );
  await visitor.page.getByRole('dialog', { name: OWN_TITLES[0] }).waitFor();
  return visitor;
}

for (const name of OWN_LABELS) {
  for (const [look, options] of Object.entries(LOOKS)) {
    test(`"${name}" on ${look} passes axe, is on screen, and can be skipped`, async ({ visit }) => {
      const visitor = await showOwnLabel(visit, name, options);
      await visitor.press('Next');
      const label = visitor.page.getByRole('dialog', { name: OWN_TITLES[1] });
      const { x, y, width, height } = await visitor.box(label);
      expect(
        Math.min(x, y, options.viewport.width - x - width, options.viewport.height - y - height),
      ).toBeGreaterThan(0);
      expect(await label.evaluate((node) => getComputedStyle(node).direction)).toBe(options.direction);
      expect(await violations(visitor)).toEqual([]);
      await visitor.press('Skip tour');
      await visitor.seesNoTour();
    });
  }
}

test('the style sheet that stands in for Tailwind has just the classes that the card uses', async ({
  visit,
}) => {
  const { page } = await showOwnLabel(visit, 'tailwind-card', LOOKS['a light desktop']);
  const used = await page
    .locator('[role=dialog], [role=dialog] *')
    .evaluateAll((all) => all.flatMap((element) => [...element.classList]));
  const sheet = readFileSync(new URL('../own-labels/tailwind.css', EXAMPLES), 'utf8');
  const defined = [...sheet.matchAll(/^ *\.((?:\\.|[\w-])+)/gm)].map(([, name]) => name.replaceAll('\\', ''));
  expect(new Set(defined)).toEqual(new Set(used));
});
