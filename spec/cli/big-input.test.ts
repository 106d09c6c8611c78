import { truncate } from 'node:fs/promises';
import { serveApp } from './apps.js';
import { expect, expectOneLine, inScript, test } from './command.js';

test.for([
  ['import big.json', 5],
  ['check big.json --url URL', 5],
  ['play big.json --url URL', 5],
  ['record big.json --url URL --out guide', 5],
  ['check tour.json --url URL --storage-state big.json', 100],
])('footlight %s refuses by size', async ([line, limit], { shell, server }) => {
  await shell.write('tour.json', { steps: [{ title: 'Hello' }] });
  await shell.write('big.json', '');
  // It takes no room on the disk, and is more than Node can read whole.
  await truncate(shell.path('big.json'), 3 * 2 ** 30);
  const result = await shell.run(line.replace('URL', serveApp(server, '<p>')).split(' '));
  expectOneLine(result, new RegExp(`big.json: .*over the limit of ${limit} MB`));
});

test('a pipe is read no further than the limit', async ({ shell }) => {
  const script = '(head -c 50000000 /dev/zero 2> /dev/null && touch drained) | "$@"';
  expectOneLine(await shell.run(['import', '/dev/stdin'], inScript(script)), /over the limit of 5 MB/);
  expect(await shell.list()).toEqual([]);
});

test.for(['"$@" < flow.json', 'cat flow.json | "$@"'])('just 5 MB is read: %s', async (script, { shell }) => {
  const flow = JSON.stringify({ title: 'Flow', steps: [{ type: 'hover', selectors: ['#a'] }] });
  await shell.write('flow.json', flow.padStart(5 * 2 ** 20));
  expect(await shell.run(['import', '/dev/stdin'], inScript(script))).toMatchObject({
    status: 0,
    stderr: '',
  });
});
