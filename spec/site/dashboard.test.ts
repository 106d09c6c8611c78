import { centre, contains } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { violations } from './audit.js';
import { serveSite } from './serve-site.js';

const DESKTOP = { viewport: { width: 1280, height: 720 } };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const site = serveSite();

async function openSite(visit, options = DESKTOP) {
  // So many morphs are slow to draw with no GPU, and motion is not what is tested here.
  const visitor = await visit(site.at('dashboard/index.html'), { reducedMotion: 'reduce', ...options });
  await visitor.sees('Welcome to Harbor');
  return visitor;
}

async function leaveTour(visitor) {
  await visitor.key('Escape');
  await visitor.seesNoTour();
}

for (const [device, options] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  test(`the tour starts on load and can be followed to its end on a ${device}`, async ({ visit }) => {
    const visitor = await openSite(visit, options);
    const { page } = visitor;
    const sees = async (title) => {
      await visitor.sees(title);
      const label = await visitor.box(visitor.part('label'));
      expect(contains({ x: 0, y: 0, ...options.viewport }, label), `"${title}" is on screen`).toBe(true);
    };

    await visitor.press('Show me around');
    await sees('Find your way');
    await visitor.click('#sections a[href="#tasks"]');
    await sees('Search as you type');
    expect(page.url(), 'an opaque hole keeps the click').toBe(site.at('dashboard/index.html'));

    await visitor.click('#search');
    await visitor.type('offline');
    await page.getByText('2 found').waitFor();
    await visitor.press('Next');
    await sees('Stay in the loop');
    await visitor.click('#alerts');
    await sees('The sprint at a glance');
    expect(await page.locator('#alerts').getAttribute('aria-label')).toBe('No unread alerts');
    expect(await visitor.isLit('#stat-done')).toBe(true);
    expect(await visitor.isDim('.page-title')).toBe(true);

    for (const title of ['Catch trouble early', 'Watch the trend', 'Add your first task']) {
      await visitor.press('Next');
      await sees(title);
    }
    await visitor.click('#new-task');
    await sees('Say what needs doing');
    await visitor.click('#task-form input');
    await visitor.type('Write the <b>changelog</b>');
    await visitor.click('#task-form [type="submit"]');
    await sees('The page is all yours');
    expect(await page.locator('#task-215 label').textContent()).toBe('Write the <b>changelog</b>');

    await visitor.click('#filters [value="done"]');
    await page.locator('#task-215').waitFor({ state: 'hidden' });
    await visitor.press('Next');
    await sees('Follow one team');
    await visitor.click('#team-filter');
    const design = page.getByRole('option', { name: 'Design' });
    await expect.poll(() => visitor.isLit(design)).toBe(true);
    await visitor.click(design);
    await page.locator('#task-210').waitFor({ state: 'hidden' });
    await visitor.press('Next');
    await sees('Nothing gets buried');
    await expect.poll(() => visitor.isLit('#task-204')).toBe(true);

    await visitor.press('Next');
    await sees('Set the pace');
    const slider = await visitor.box('#capacity-input');
    const { x, y } = centre(slider);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(slider.x + slider.width, y, { steps: 4 });
    await page.mouse.up();
    await visitor.press('Next');
    await sees('See when you will ship');
    expect(await page.locator('#forecast').textContent()).toContain('at 80 a sprint');

    await visitor.press('Next');
    await sees('What is new in Beta 3');
    await visitor.press('Next');
    await page.locator('.shortcuts').waitFor();
    await visitor.press('Done');
    await visitor.seesNoTour();
    expect([...visitor.warnings, ...visitor.consoleErrors]).toEqual([]);
  });
}

test('by keys, the bell is reached, a new task is named at once, and the notes scroll', async ({ visit }) => {
  const visitor = await openSite(visit);
  async function playFrom(step, title) {
    await leaveTour(visitor);
    await visitor.page.getByLabel('Step to start from').selectOption(`${step}. ${title}`);
    await visitor.page.locator('#play-from button').press('Enter');
    await visitor.sees(title);
  }

  await playFrom(4, 'Stay in the loop');
  for (const key of ['Shift+Tab', 'Enter']) await visitor.key(key);
  await visitor.sees('The sprint at a glance');
  expect(await visitor.page.locator('#alerts').getAttribute('aria-label')).toBe('No unread alerts');

  await playFrom(8, 'Add your first task');
  for (const key of ['Shift+Tab', 'Enter']) await visitor.key(key);
  await visitor.sees('Say what needs doing');
  await visitor.type('Ship it');
  expect(await visitor.page.inputValue('#task-form input')).toBe('Ship it');

  await playFrom(15, 'What is new in Beta 3');
  await visitor.key('ArrowDown');
  await expect.poll(() => visitor.part('text').evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(0);
});

test('the controls play a subset, from a step, and the whole tour', async ({ visit }) => {
  const visitor = await openSite(visit);
  await leaveTour(visitor);

  await visitor.click('#play-subset');
  await visitor.sees('Add your first task');
  expect(await visitor.part('progress').textContent()).toBe('1 of 4');
  await visitor.press('Next');
  await visitor.sees('Say what needs doing');
  await visitor.press('Skip');
  await visitor.sees('The page is all yours');
  await leaveTour(visitor);

  await visitor.page.getByLabel('Step to start from').selectOption('7. Watch the trend');
  await visitor.click('#play-from button');
  await visitor.sees('Watch the trend');
  await visitor.press('Back');
  await visitor.sees('Catch trouble early');
  await leaveTour(visitor);

  await visitor.click('#play-all');
  await visitor.sees('Welcome to Harbor');
  await visitor.press('Jump to tasks');
  await visitor.sees('Add your first task');
});

test('the debug switch changes what the tour draws', async ({ visit }) => {
  const visitor = await openSite(visit);
  const playAndPicture = async () => {
    await visitor.click('#play-from button');
    await visitor.sees('The sprint at a glance');
    return visitor.page.screenshot({ clip: { x: 200, y: 176, width: 600, height: 160 } });
  };
  await leaveTour(visitor);
  const plain = await playAndPicture();
  await leaveTour(visitor);
  await visitor.click('#debug');
  expect((await playAndPicture()).equals(plain)).toBe(false);
});

for (const colorScheme of ['light', 'dark']) {
  test(`the ${colorScheme} page passes axe, and asks nothing of other hosts`, async ({ visit }) => {
    const visitor = await openSite(visit, { ...DESKTOP, colorScheme });
    expect(await violations(visitor)).toEqual([]);
    await leaveTour(visitor);
    await visitor.click('#new-task');
    expect(await violations(visitor)).toEqual([]);

    const asked = await visitor.page.evaluate('performance.getEntriesByType("resource").map((r) => r.name)');
    expect(asked.filter((url) => !url.startsWith(new URL('.', site.url).href))).toEqual([]);
  });
}

test('a reload goes on with the step, and starts nothing once the tour has been seen', async ({ visit }) => {
  const visitor = await openSite(visit);
  const { page } = visitor;
  for (const name of ['Show me around', 'Next']) await visitor.press(name);
  await page.reload();
  await visitor.sees('Search as you type');
  await visitor.click('#search');
  await visitor.type('offline');
  expect(await visitor.isLit('#task-list tbody tr:not([hidden]) >> nth=0')).toBe(true);
  await visitor.press('Next');
  await visitor.sees('Stay in the loop');
  expect(await page.inputValue('#search input')).toBe('offline');
  await leaveTour(visitor);
  await page.reload();
  await page.getByRole('button', { name: 'Hint: Cycle time' }).waitFor();
  await visitor.seesNoTour();

  await page.evaluate('scrollTo({ top: 0, behavior: "instant" })');
  await page.getByLabel('Step to start from').selectOption('16. You know your way now');
  await visitor.click('#play-from button');
  await page.locator('.shortcuts').waitFor();
  await visitor.click('#play-subset');
  await visitor.sees('Add your first task');
});
