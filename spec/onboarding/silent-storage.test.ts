import { afterEach, beforeEach, describe, vi } from 'vitest';
import { Store } from '../../lib/shared/store.js';
import { createStoredSet } from '../../lib/shared/stored-set.js';
import { createWizard, persist } from '../../lib/wizard/index.js';
import { expect, test } from '../support/test.js';
import { boot, leaveBy, NEXT, serveApp } from './app.js';

const never = () => new Promise(() => {});
const METHODS = ['getItem', 'setItem', 'removeItem'];
const silentIn = (method) => ({ getItem() {}, setItem() {}, removeItem() {}, [method]: never });

describe('with no page', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers().restoreAllMocks());

  test.for(METHODS)('a wizard goes on when %s never answers, and says so once', async (method) => {
    const plugins = [persist({ key: 'k', storage: silentIn(method) })];
    const wizard = createWizard({ steps: [{ id: 'a' }, { id: 'b' }], plugins });
    const errors = [];
    wizard.on('error', ({ error }) => errors.push(error.message));
    for (const move of ['start', 'next', 'next']) {
      wizard[move]();
      await vi.advanceTimersByTimeAsync(5000);
    }
    expect(wizard.state.status).toBe('completed');
    expect(errors).toEqual([expect.stringMatching(/"k" .*did not answer within 5 s/)]);
  });

  test.for(METHODS)('hints and tasks are ticked when %s never answers', async (method) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const set = createStoredSet('k', { storage: silentIn(method) }, () => {});
    const done = vi.fn();
    Promise.all([set.set('a', true), set.clear(), set.set('b', true)]).then(done);
    await vi.advanceTimersByTimeAsync(8000);
    expect([done.mock.calls.length, ...set.names]).toEqual([1, 'b']);
    expect(logged.mock.calls[0][0].message).toContain('did not answer');
  });

  test.for([[[9000]], [[9000, 9000, 9000, 9000]]])(
    'late writes (%j ms) leave the last value stored, and then end',
    async ([delays]) => {
      const left = [...delays];
      let stored;
      const setItem = (_, text) =>
        new Promise((resolve) => setTimeout(resolve, left.shift() ?? 10)).then(() => (stored = text));
      const storage = { ...silentIn('removeItem'), setItem };
      const store = new Store({ key: 'k', storage, accept: (value) => value, report() {} });
      store.write({ step: 1 });
      store.write({ step: 2 });
      await vi.runAllTimersAsync();
      expect(JSON.parse(stored).step).toBe(2);
    },
  );
});

test.for(['getItem', 'setItem'])(
  'a tour shows, and navigates, when %s never answers',
  async (method, { visit }) => {
    const options = `{
    id: 'intro',
    storage: { getItem: async () => null, setItem() {}, removeItem() {}, ${method}: () => new Promise(() => {}) },
    navigate: (path) => history.pushState(null, '', path),
    steps: [{ title: 'One' }, { title: 'Two', url: '/two' }],
  }`;
    const hurry =
      'const later = setTimeout; window.setTimeout = (act, ms) => later(act, ms >= 1000 ? ms / 20 : ms);';
    const listen = "tour.on('error', ({ error }) => notes.push(error.message))";
    const app = await serveApp({ '/': '' }, hurry + boot(options, 'tour.start({ once: true })') + listen);
    const visitor = await visit(app.url('/'));
    await visitor.sees('One');
    await leaveBy(visitor, NEXT);
    await visitor.sees('Two');
    expect(await visitor.notes()).toEqual([expect.stringContaining('did not answer')]);
  },
);
