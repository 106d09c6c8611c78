import { expect, test } from 'vitest';
import { z } from 'zod';
import { started } from './support.js';

const refusing = (...issues) => ({ '~standard': { validate: () => ({ issues }) } });
const FALLBACK = 'This is not valid.';

test.each([
  ['no path', refusing({ message: '' }), FALLBACK],
  ['a path', refusing({ message: '', path: [{ key: 'age' }] }), { age: FALLBACK }],
  ['only spaces', refusing({ message: ' ' }), FALLBACK],
  ['a later message', refusing({ message: '' }, { message: 'Too young' }), 'Too young'],
  ['Zod', z.object({ age: z.number().min(18, { error: () => ({ message: ' ' }) }) }), { age: FALLBACK }],
])('an issue with an empty message refuses, and says something: %s', async (_, validate, error) => {
  const { wizard } = await started([{ id: 'a', validate }, 'b'], { data: { age: 3 } });
  expect([await wizard.next(), wizard.state.error]).toEqual([false, error]);
});
