// work-and-progress/ holds what a release stored: tours under way, hints, a checklist, and the editor's unsaved work.
import { readFileSync } from 'node:fs';
import { serveApp } from '../cli/apps.js';
import { expect, test } from '../cli/command.js';
import { startEditing } from '../cli/editing.js';
import { openEditor } from '../editor/support.js';

const read = (name) =>
  JSON.parse(readFileSync(new URL(`work-and-progress/${name}`, import.meta.url), 'utf8'));

/** Opens the app at which the samples were made, with one of them in its storage. */
async function withStored(visit, sample, path = '/') {
  const visitor = await visit('boxes.html');
  const { page } = visitor;
  const body = '<!doctype html><button id="add" onclick="notes.push(id)">Add</button>';
  await page.route('https://app.example/**', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`https://app.example${path}`);
  await page.addScriptTag({ path: 'dist/footlight.global-full.js' });
  await page.evaluate((items) => void Object.assign(localStorage, items), read('local-storage.json')[sample]);
  return visitor;
}

test.for([
  ['tour with an id', 'intro'],
  ['tour with no id', undefined],
])(
  'a %s goes on with its pages and data, prepares nothing twice, and loses its secrets',
  async ([sample, id], { visit }) => {
    const visitor = await withStored(visit, sample, '/app/orders');
    const { page } = visitor;
    await visitor.createTour({
      id,
      navigate: (path) => history.pushState(null, '', path),
      steps: [
        { title: 'One' },
        { title: 'Two', url: 'orders', prepare: () => add.click() },
        { title: 'Three', url: 'billing' },
      ],
    });
    expect(await visitor.call('resume')).toBe(true);
    await visitor.sees('Two');
    expect(await page.evaluate('[tour.state.data, notes]')).toEqual([{ plan: 'pro' }, []]);
    expect(await page.evaluate('Object.values(localStorage)')).toEqual([expect.not.stringContaining('abc')]);
    for (const [button, title, path] of [
      ['Next', 'Three', '/app/billing'],
      ['Back', 'Two', '/app/orders'],
      ['Back', 'One', '/app/home?tab=2'],
    ]) {
      await visitor.press(button);
      await visitor.sees(title);
      expect(page.url()).toBe(`https://app.example${path}`);
    }
  },
);

test('a tour that was put off stays so until its time is up', async ({ visit }) => {
  const visitor = await withStored(visit, 'tour put off');
  const { until } = JSON.parse(read('local-storage.json')['tour put off']['footlight:intro']).tour.snoozed;
  await visitor.createTour({ id: 'intro', steps: [{ title: 'One' }] });
  const startAt = (now) => visitor.page.evaluate(`Date.now = () => ${now}; tour.start({ once: true })`);
  expect([await startAt(until - 1), await startAt(until)]).toEqual([false, true]);
});

test('hints stay dismissed, and tasks done', async ({ visit }) => {
  const { page } = await withStored(visit, 'hints and checklist');
  await page.evaluate(() => {
    window.hints = Footlight.createHints({
      id: 'tips',
      hints: [{ id: 'add', target: '#add', title: 'Add' }],
    });
    window.list = Footlight.createChecklist({
      id: 'setup',
      tasks: ['a', 'b'].map((id) => ({ id, title: id })),
    });
  });
  await expect.poll(() => page.evaluate('[...hints.dismissed, ...list.done]')).toEqual(['add', 'b']);
});

test("createEditor's work comes back with its chosen step and its history", async ({ visit }) => {
  const visitor = await withStored(visit, 'createEditor');
  const author = await openEditor(visitor, { id: 'intro', steps: [{ title: 'Hello' }, { title: 'Bye' }] });
  expect([await author.names(), await author.field('Title').inputValue()]).toEqual([['Hi', 'Ciao'], 'Ciao']);
  await author.press('Redo');
  expect(await author.field('Body').inputValue()).toBe('Undone');
  for (let count = 0; count < 3; count++) await author.press('Undo');
  expect(await author.names()).toEqual(['Hello', 'Bye']);
});

test("the command's work comes back, and so does the work that it had set aside", async ({
  shell,
  server,
}) => {
  const files = read('edit-command.json');
  for (const [name, text] of Object.entries(files)) await shell.write(name, text);
  const { author, close } = await startEditing(shell, serveApp(server, '<p>App</p>'));
  expect(await author.names()).toEqual(['Unsaved', 'Bye']);
  await author.press('Open the other');
  await expect.poll(author.names).toEqual(['Set aside', 'Bye']);
  await close();
  for (const [name, text] of Object.entries(files)) expect(await shell.read(name)).toBe(text);
});
