import { describe, expect, test, vi } from 'vitest';
import { persist } from '../../lib/wizard/index.js';
import { gate, started, statuses, wizardOf } from './support.js';

const STEPS = ['a', { id: 'b', optional: true }, 'c', 'd'];

function storageOf(items = {}, lag = (act) => act()) {
  return {
    items,
    getItem: (key) => lag(() => items[key] ?? null),
    setItem: (key, value) => lag(() => Object.assign(items, { [key]: value })),
    removeItem: (key) => lag(() => delete items[key]),
  };
}

const load = (storage, options, playback) =>
  started(STEPS, { data: { name: '' }, plugins: [persist({ key: 'k', storage, ...options })] }, playback);

const fail = () => {
  throw new Error('denied');
};

describe('after a reload', () => {
  test('place, history, marks and data are back, without what was left out', async () => {
    const storage = storageOf();
    const { wizard: first } = await load(storage, { omit: ['pin'] });
    first.update({ name: 'Ada', pin: '1234' });
    await first.next();
    await first.skip();
    await first.goTo('a');
    first.destroy();
    expect(storage.items.k).not.toContain('1234');

    const { wizard } = await load(storage);
    expect(wizard.state.data).toEqual({ name: 'Ada' });
    expect(statuses(wizard)).toEqual(['current', 'skipped', 'upcoming', 'upcoming']);
    await wizard.back();
    expect(wizard.state.id).toBe('c');
  });

  test('a record of format 1 opens', async () => {
    const k =
      '{"version":1,"active":true,"progress":{"step":"d","only":["c","d"],"history":["c"],"done":["c"],"skipped":[]},"data":{"name":"Ada"},"format":1}';
    const { wizard } = await load(storageOf({ k }));
    expect(wizard.state).toMatchObject({ id: 'd', position: 1, count: 2, data: { name: 'Ada' } });
  });

  test('`from` outranks the stored place, and keeps the data', async () => {
    const storage = storageOf();
    (await load(storage)).wizard.update({ name: 'Ada' });
    expect((await load(storage, {}, { from: 'c' })).wizard.state).toMatchObject({
      id: 'c',
      data: { name: 'Ada' },
    });
  });

  test.each(['next', 'reset'])('nothing is left once %s has ended it', async (move) => {
    const storage = storageOf();
    const { wizard } = await load(storage, {}, { from: 'd' });
    await wizard[move]();
    await vi.waitFor(() => expect(storage.items).toEqual({}));
  });

  test('the newest write wins in a storage whose early writes are slowest', async () => {
    const delays = [0, 20, 10];
    const storage = storageOf({}, (act) =>
      new Promise((resolve) => setTimeout(resolve, delays.shift())).then(act),
    );
    const { wizard } = await load(storage);
    for (let moves = 0; moves < 3; moves++) await wizard.next();
    await vi.waitFor(() => expect(JSON.parse(storage.items.k).progress.step).toBe('d'));
    expect((await load(storage)).wizard.state.id).toBe('d');
  });

  test('a start that is stopped while it loads overwrites nothing', async () => {
    const storage = storageOf();
    await load(storage, {}, { from: 'c' });
    const { wizard } = wizardOf(STEPS, { plugins: [persist({ key: 'k', storage })] });
    await Promise.all([wizard.start(), wizard.stop()]);
    await wizard.start();
    expect(wizard.state.id).toBe('c');
  });

  test('data of another version goes through `migrate`', async () => {
    const storage = storageOf();
    (await load(storage)).wizard.update({ name: 'Ada' });
    const migrate = ({ name }, version) => ({ name: `${name} from ${version}` });
    expect((await load(storage, { version: 2, migrate })).wizard.state.data.name).toBe('Ada from 1');
  });
});

describe('the wizard still runs', () => {
  test.each([
    ['not JSON', '{oops', /JSON/],
    ['malformed', '{"format":1,"version":1,"progress":{"step":"b"}}', /malformed/],
    ['of a newer format', '{"format":2}', /format is 2/],
    ['of another version', '{"format":1,"version":0}', /version is 0/],
  ])('with a record that is %s, which is kept and reported', async (_, k, reason) => {
    const storage = storageOf({ k });
    const { wizard, heard } = await load(storage);
    expect([wizard.state.id, wizard.state.error, await wizard.next()]).toEqual(['a', undefined, true]);
    expect(storage.items['k.backup']).toBe(k);
    expect(heard('error').map(({ error }) => error.message)).toEqual([expect.stringMatching(reason)]);
  });

  test('with a storage that cannot be read, which is then not written', async () => {
    const storage = { ...storageOf({ k: 'theirs' }), getItem: fail };
    const { wizard, heard } = await load(storage);
    expect([await wizard.next(), storage.items, heard('error').length]).toEqual([true, { k: 'theirs' }, 1]);
  });

  test('with a full storage, which is reported once', async () => {
    const { wizard, heard } = await load({ ...storageOf(), setItem: fail });
    expect([await wizard.next(), await wizard.next()]).toEqual([true, true]);
    expect(heard('error').map(({ error }) => error.message)).toEqual([
      expect.stringContaining('could not be saved'),
    ]);
  });
});

describe('reset', () => {
  test('during a slow read is not undone, in the wizard or in the storage', async () => {
    const storage = storageOf();
    const { wizard: first } = await load(storage);
    first.update({ name: 'Ada' });
    await first.next();
    first.destroy();

    const reading = gate();
    const slow = { ...storage, getItem: (key) => reading.hook().then(() => storage.getItem(key)) };
    const { wizard } = wizardOf(STEPS, {
      data: { name: '' },
      plugins: [persist({ key: 'k', storage: slow })],
    });
    const starting = wizard.start();
    await reading.called;
    await wizard.reset();
    reading.release();
    expect(await starting).toBe(false);
    await expect.poll(() => storage.items).toEqual({});
    expect(wizard.state.data).toEqual({ name: '' });
    await wizard.start();
    expect(wizard.state).toMatchObject({ id: 'a', data: { name: '' } });
  });

  test('a second time removes what another tab has stored since the first', async () => {
    const storage = storageOf();
    const { wizard } = await load(storage);
    await wizard.reset();
    await load(storage);
    await expect.poll(() => storage.items).toHaveProperty('k');
    await wizard.reset();
    await expect.poll(() => storage.items).toEqual({});
  });
});
