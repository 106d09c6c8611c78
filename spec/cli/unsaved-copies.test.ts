import { UnsavedCopies } from '../../lib/cli/edit/unsaved-copies.js';
import { expect, test } from './command.js';

const tour = (title) => JSON.stringify({ steps: [{ title }] });

test('commands that keep work at the same moment get a copy each, and remove only their own', async ({
  shell,
}) => {
  await shell.write('tour.json', tour('Old'));
  const commands = [0, 1, 2].map(() => new UnsavedCopies(shell.path('tour.json')));
  const texts = async () => (await commands[0].list()).map(({ text }) => text).sort();
  for (const round of ['a', 'b'])
    await Promise.all(commands.map((copies, at) => copies.keep(tour(round + at))));
  expect(await texts()).toEqual(['b0', 'b1', 'b2'].map(tour));
  await commands[1].keep(undefined);
  expect(await texts()).toEqual(['b0', 'b2'].map(tour));
});
