import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createStoredSet } from '../../lib/shared/stored-set.js';
import { keyFor, nameUser } from '../../lib/shared/users.js';
import { eraseTourRecord, readTourRecord } from '../../lib/tour/record.js';

const samples = JSON.parse(
  readFileSync(new URL('../released/work-and-progress/local-storage.json', import.meta.url), 'utf8'),
);
const released = () =>
  new Map(Object.entries({ ...samples['tour with an id'], ...samples['hints and checklist'] }));
const HINTS = 'footlight-hints:tips';

/** A page's connection to a server's storage. `fails` is asked before each request. */
function connect(items, fails = () => false) {
  const request =
    (method) =>
    async (...args) => {
      await new Promise(setImmediate);
      if (fails(method, args[0])) throw new Error('offline');
      return items[method](...args);
    };
  return { getItem: request('get'), setItem: request('set'), removeItem: request('delete') };
}

const openSet = (user, storage, key = HINTS) =>
  new Promise((resolve) => {
    const set = createStoredSet(
      key,
      { user, storage },
      () => resolve(set),
      () => {},
    );
  });
const namesOf = async (...args) => [...(await openSet(...args)).names];
const isUnderWay = async (user, storage) => (await readTourRecord({ id: 'intro', user, storage })).isUnderWay;

test('no two pairs of a user and an id share a key, nor a key with a backup', () => {
  const pieces = [
    '',
    'a',
    ':',
    '"',
    ',',
    '","',
    ']',
    '"]',
    '\\',
    '.backup',
    '\ud800',
    '\ufffd',
    'footlight:',
  ];
  const texts = [...new Set(pieces.flatMap((one) => pieces.map((other) => one + other)))];
  const keysOf = (user) => texts.map((id) => keyFor(`footlight:${id}`, user));
  const named = texts.filter(Boolean).flatMap(keysOf);
  const all = [...keysOf(undefined), ...named, ...named.map((key) => `${key}.backup`)];
  expect(new Set(all).size).toBe(all.length);
  expect(keyFor('k', 0)).toBe(keyFor('k', '0'));
  expect(keyFor('k', 0)).not.toBe('k');
});

test.for([{ id: 1 }, false, Number.NaN, () => 1])('%s is refused as a user', (user) => {
  expect(() => nameUser({ user })).toThrow('"user" must be an id');
});

test('all that was stored goes to the first user, though another touches it first', async () => {
  const items = released();
  expect(await namesOf('ann', connect(items))).toEqual(['add']);
  for (const [user, isFirst] of [
    ['bob', false],
    ['ann', true],
  ]) {
    const storage = connect(items);
    expect(await isUnderWay(user, storage), user).toBe(isFirst);
    expect(await namesOf(user, storage, 'footlight-checklist:setup'), user).toEqual(isFirst ? ['b'] : []);
  }
});

test('two users who are named at once on a page do not both take over', async () => {
  const storage = connect(released());
  expect(await Promise.all([namesOf('ann', storage), namesOf('bob', storage)])).toEqual([['add'], []]);
});

test('two tabs of the first user each add to what was taken over', async () => {
  const items = released();
  const [one, other] = await Promise.all([openSet('ann', connect(items)), openSet('ann', connect(items))]);
  expect([await one.add('x'), await other.add('y'), await other.add('x')]).toEqual([true, true, false]);
  expect(await namesOf('ann', connect(items))).toEqual(['add', 'x', 'y']);
  expect(items.has(HINTS)).toBe(false);
});

test('whichever request fails, nothing is lost, and nothing goes to a second user', async () => {
  for (let failing = 0; failing < 12; failing++) {
    const items = released();
    let count = 0;
    const storage = connect(items, () => count++ === failing);
    await (await openSet('ann', storage)).set('x', true);
    expect(await namesOf('bob', storage), `request ${failing}`).toEqual([]);
    expect(await namesOf('ann', connect(items)), `request ${failing}`).toContain('add');
  }
});

test('what the first user has forgotten does not come back, though the old key cannot be removed', async () => {
  const items = released();
  const storage = connect(items, (method) => method === 'delete');
  await eraseTourRecord({ id: 'intro', user: 'ann', storage });
  await (await openSet('ann', storage)).clear();
  expect([await isUnderWay('ann', storage), await namesOf('ann', storage)]).toEqual([false, []]);
});

test("a second user's changes leave the first user's inheritance alone", async () => {
  const storage = connect(released());
  await openSet('ann', storage);
  await eraseTourRecord({ id: 'intro', user: 'bob', storage });
  await (await openSet('bob', storage)).set('x', true);
  expect([await isUnderWay('ann', storage), await namesOf('ann', storage)]).toEqual([true, ['add']]);
});
