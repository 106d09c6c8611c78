// format-1/stepper.json is what the first release stored for stepper.html, on a day when the server filled in other values.
import { readFileSync } from 'node:fs';
import { drive } from '../stepper/support.js';
import { expect, test } from '../support/test.js';

const read = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url), 'utf8');

test("a stepper goes on with its place, its marks and the person's values", async ({ visit }) => {
  const visitor = await visit(read('stepper.html'));
  const { page, isOn, states, run } = drive(visitor);
  await isOn('you');
  await run((items) => void Object.assign(localStorage, items), JSON.parse(read('stepper.json')));
  await page.reload();
  await drive(visitor, '#inner').isOn('pay');
  expect(await states()).toEqual(['done', 'skipped', 'current']);
  expect(await run(() => [...new FormData(document.forms[0])].map((entry) => entry.join('=')))).toEqual([
    'csrf=today',
    'email=ada@example.com',
    'news=on',
    'note=Ring twice – på døren',
    'card=',
    'size=large',
    'teas=black',
    'days=Mon',
    'days=Tue',
    'total=12',
    'otp=',
  ]);
  expect(visitor.consoleErrors).toEqual([]);
});
