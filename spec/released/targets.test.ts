// targets-1/ holds a targets file of the first release, which kept the words of rows and had no checksums.
import { readFileSync } from 'node:fs';
import { expect, test } from '../cli/command.js';
import { project } from '../cli/project.js';

const read = (name) => readFileSync(new URL(`targets-1/${name}`, import.meta.url), 'utf8');

test('a targets file with words and no checksums still repairs, and is written again without them', async ({
  shell,
  server,
}) => {
  const [bo, cy, di] = read('page.html').match(/<tr>.*<\/tr>/g);
  const sorted = read('page.html').replace(/<tr>.*<\/tr>/s, di + bo + cy);
  const app = project(shell, server, sorted.replaceAll('old-', 'new-'));
  for (const name of ['tour.json', 'tour.targets.json']) await shell.write(name, read(name));
  expect(read('tour.targets.json')).toContain('Di Osei');

  const { status, stdout, stderr } = await app.check('--fix');
  expect(status, stdout + stderr).toBe(0);
  expect((await app.steps()).map(({ target }) => target)).toEqual([
    '.new-account',
    ['text/Invite', '.new-invite'],
    expect.stringMatching(/^tr:nth-[\w-]+\(1\) \.new-edit$/),
  ]);
  expect(app.clicked).toEqual(['Invite']);
  expect(await shell.read('tour.targets.json')).not.toMatch(/Ada|King|Lee|Diaz|Osei|Owner/);
});
