import { expect, test } from '../support/test.js';
import { framedAppOf, serveSite } from './serve-site.js';

const site = serveSite();

/** With reduced motion, the gallery's demo waits at its first step. */
async function openDemo(visit) {
  const visitor = await visit(site.at('gallery/demo.html'), { viewport: { width: 1280, height: 1000 } });
  const app = framedAppOf(visitor.page);
  await app.title('Open the form').waitFor();
  return { visitor, app };
}

test("the person can do the demo's steps, and Play does the rest with what they typed", async ({ visit }) => {
  const { visitor, app } = await openDemo(visit);
  await app.locator('#new-task').click();
  await app.title('Fill it in').waitFor();
  await app.locator('#task-form input').click();
  await visitor.type('My own task');
  await app.press('Play');
  await app.title('There it is').waitFor();
  expect(await app.locator('#task-215').textContent()).toMatch(/^My own taskDesign/);
  expect([...visitor.warnings, ...visitor.consoleErrors]).toEqual([]);
});

test("after the label's Next, Play gets to the end, and Previous shows the form again", async ({ visit }) => {
  const { visitor, app } = await openDemo(visit);
  await app.press('Next');
  await app.press('Play');
  await app.title('There it is').waitFor({ timeout: 40_000 });
  expect(await app.locator('#task-215 label').textContent()).toBe('Write the changelog');
  await app.press('Pause');
  await app.press('Previous step');
  await app.title('Fill it in').waitFor();
  expect(await app.locator('#task-form').isVisible()).toBe(true);
  expect(visitor.consoleErrors).toEqual([]);
});
