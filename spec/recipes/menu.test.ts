import { sampleIn } from '../docs/samples.js';
import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';
import { serveApp } from './support.js';

const BY_HOOKS = 'Open a menu before a step';
const html = `${sampleIn('docs/recipes.md', BY_HOOKS, 'html')}<script type="module" src="main.js"></script>`;

const serveRecipe = (server, heading) => serveApp(server, html, sampleIn('docs/recipes.md', heading, 'js'));
const isMenuOpen = (visitor) => visitor.page.isVisible('#file-menu');

test('hooks open the menu for its steps in both directions, and close it after', async ({
  visit,
  server,
}) => {
  const visitor = await visit(await serveRecipe(server, BY_HOOKS));
  await visitor.sees('The File menu');
  for (const [button, title, target, isOpen] of [
    ['Next', 'Export', '#export', true],
    ['Next', 'Print', '#print', true],
    ['Next', 'Search', '#search', false],
    ['Back', 'Print', '#print', true],
    ['Back', 'Export', '#export', true],
  ]) {
    await visitor.press(button);
    await visitor.sees(title);
    await expectOnlyLit(visitor, target);
    expect(await isMenuOpen(visitor), `the menu at "${title}"`).toBe(isOpen);
  }
  await visitor.press('Close tour');
  await visitor.seesNoTour();
  expect(await isMenuOpen(visitor)).toBe(false);
  expect([...visitor.consoleErrors, ...visitor.warnings]).toEqual([]);
});

test("the person's own click opens the menu and moves on", async ({ visit, server }) => {
  const visitor = await visit(await serveRecipe(server, 'Let the person open the menu'));
  await visitor.sees('Open the File menu');
  await visitor.click({ x: 20, y: 680 });
  expect(await visitor.title()).toBe('Open the File menu');
  await visitor.click('#file');
  await visitor.sees('Export');
  await expectOnlyLit(visitor, '#export');
  await visitor.press('Done');
  await visitor.seesNoTour();
});
