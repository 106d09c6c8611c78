import { openTab, untilStorageIsShared } from '../onboarding/tabs.js';
import { expect, test } from '../support/test.js';
import { openEditor } from './support.js';

const SOURCE = { id: 'intro', steps: [{ title: 'Hello' }, { title: 'Bye' }] };

async function editIn(tab, source = SOURCE) {
  await tab.page.bringToFront();
  return openEditor(tab, source);
}

async function afterReload(tab) {
  await tab.page.reload();
  return (await editIn(tab)).names();
}

test('a second tab that only selects a step leaves the work of the first', async ({ visit }) => {
  const first = await visit('<p>App</p>');
  const second = await openTab(first);
  const [one, other] = [await editIn(first), await editIn(second)];
  await one.field('Title').fill('Mine');
  await untilStorageIsShared(first, second);
  await other.rows().nth(1).click();
  await untilStorageIsShared(first, second);
  expect(await afterReload(first)).toEqual(['Mine', 'Bye']);
  await first.page.close();
  expect(await (await editIn(await openTab(second))).names()).toEqual(['Mine', 'Bye']);
});

test.for(['before', 'after'])(
  'two tabs keep their own work, and a later visit has both (the second opens %s the first edit)',
  async (when, { visit }) => {
    const first = await visit('<p>App</p>');
    const second = await openTab(first);
    const one = await editIn(first);
    let other = when === 'before' && (await editIn(second));
    await one.field('Title').pressSequentially('1st');
    await untilStorageIsShared(first, second);
    other ||= await editIn(second);
    await other.field('Title').fill('Second');
    const [mine] = await one.names();
    await expect.poll(() => second.page.evaluate('localStorage.length')).toBe(2);
    expect([(await afterReload(first))[0], (await afterReload(second))[0]]).toEqual([mine, 'Second']);

    const third = await openTab(first);
    for (const tab of [first, second]) await tab.page.close();
    const author = await editIn(third);
    const titles = [];
    for (const press of ['Open the other', 'Open the other', 'Discard this one']) {
      titles.push((await author.names())[0]);
      await author.press(press);
    }
    expect([...titles, (await author.names())[0]]).toEqual(['Second', mine, 'Second', mine]);
    expect((await author.savedSteps())[0].title).toBe(mine);
    expect(await third.page.evaluate('localStorage.length')).toBe(0);
  },
);

test('work outlives two changes of the tour by others, and says what saving it would replace', async ({
  visit,
}) => {
  const tab = await visit('<p>App</p>');
  await (await editIn(tab)).field('Title').fill('Mine');
  let author;
  for (const title of ['Theirs', 'Theirs again']) {
    await tab.page.reload();
    author = await editIn(tab, { id: 'intro', steps: [{ title }] });
    await author.rows().first().click();
  }
  await author.press('Open the other');
  await author.panel.getByText('Save would replace that change').waitFor();
  expect(await author.names()).toEqual(['Mine', 'Bye']);
  await tab.key('Control+z');
  expect(await author.names(), 'Undo does not throw it away').toEqual(['Mine', 'Bye']);
});
