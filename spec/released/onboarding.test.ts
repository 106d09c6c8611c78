// onboarding-1/ holds an onboarding file with the fields of its first version, and the options that it gave then.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EVERY_FIELD, load } from '../onboarding-file/support.js';

test('the onboarding file gives every option that it gave then', async () => {
  const plain = JSON.stringify(await load(EVERY_FIELD), (key, value) => {
    if (typeof value !== 'function') return value;
    return key === 'tour' ? value({ locale: 'de' }) : 'a function';
  });
  const then = readFileSync(new URL('onboarding-1/onboarding.parsed.json', import.meta.url), 'utf8');
  expect(JSON.parse(plain)).toMatchObject(JSON.parse(then));
});
