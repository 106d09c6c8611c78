import { expect, test } from '../support/test.js';
import { serveSite } from './serve-site.js';

const site = serveSite();

test('the dashboard has hints and a checklist, and both remember', async ({ visit }) => {
  const visitor = await visit(site.at('dashboard/index.html'), { viewport: { width: 1280, height: 720 } });
  const button = (name) => visitor.page.getByRole('button', { name });
  const leaveWelcome = async () => {
    await visitor.sees('Welcome to Harbor');
    await visitor.key('Escape');
  };
  await leaveWelcome();
  await visitor.click(button('Hint: Cycle time'));
  await visitor.sees('Cycle time');
  await visitor.press('Got it');

  await visitor.click(button('Read the sprint'));
  await visitor.sees('The sprint at a glance');
  for (const name of ['Next', 'Next', 'Done']) await visitor.press(name);

  await visitor.page.reload();
  await visitor.page.evaluate('scrollTo({ top: 0, behavior: "instant" })');
  await button('done Read the sprint').waitFor();
  await button('Hint: Sprint goal').waitFor();
  expect(await button('Hint: Cycle time').count()).toBe(0);
  expect([...visitor.warnings, ...visitor.consoleErrors]).toEqual([]);
});

test('"Add a task" is ticked only when a task was added', async ({ visit }) => {
  const visitor = await visit(site.at('dashboard/index.html'), { viewport: { width: 1280, height: 720 } });
  const { page } = visitor;
  await visitor.sees('Welcome to Harbor');
  await visitor.key('Escape');
  for (const [button, progress] of [
    ['Cancel', '0 of 3'],
    ['Add', '1 of 3'],
  ]) {
    await visitor.click(page.getByRole('button', { name: 'Add a task' }));
    await visitor.sees('Add your first task');
    await visitor.click('#new-task');
    await visitor.sees('Say what needs doing');
    await page.fill('#task-form input', 'Mine');
    await visitor.click(page.getByRole('button', { name: button, exact: true }));
    await visitor.sees('The page is all yours');
    for (const name of ['Next', 'Done']) await visitor.press(name);
    expect(await page.locator('footlight-checklist [part=progress]').textContent()).toBe(progress);
  }
});
