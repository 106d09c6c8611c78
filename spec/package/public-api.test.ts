import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { describeApi, RECORD } from '../../scripts/api/record.mjs';

test('the public API is as recorded', { timeout: 300_000 }, async () => {
  const recorded = (await readFile(RECORD, 'utf8')).replaceAll('\r\n', '\n');
  const advice = 'The public API has changed. If you meant that, run `npm run api` and commit the record';
  expect(await describeApi(), advice).toBe(recorded);
});
