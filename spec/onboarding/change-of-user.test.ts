import { appPage, render } from '../react/support.js';
import { expect, test } from '../support/test.js';
import { give, vuePage } from '../vue/support.js';

const STEPS = `['One', 'Two', 'Three'].map((title) => ({ title }))`;

/** It answers when `gate` has resolved, so a test can hold a request back. */
const SLOW = `Object.fromEntries(['getItem', 'setItem', 'removeItem'].map((name) =>
  [name, async (...args) => { await window.gate; return localStorage[name](...args); }]))`;

/** Each starts the tour once for whoever is signed in. */
const FRAMEWORKS = {
  React: [
    (storage) =>
      appPage(`const storage = ${storage};
      function App({ user = 'ann' }) {
        const tour = (window.tour = useTour({ id: 't', user, storage, data: { note: '' }, steps: ${STEPS} }));
        useEffect(() => { tour.start({ once: true }); }, [user]);
        return null;
      }`),
    render,
  ],
  Vue: [
    (storage) =>
      vuePage(`import { watch } from 'vue';
      const storage = ${storage};
      const App = { render: () => null, setup() {
        const user = () => given.user ?? 'ann';
        const tour = useTour(() => ({ id: 't', user: user(), storage, data: { note: '' }, steps: ${STEPS} }));
        window.tour = tour;
        watch(user, () => tour.start({ once: true }), { immediate: true });
      } };`),
    give,
  ],
};

const recordOf = ({ page }, user) =>
  page.evaluate((user) => localStorage[`footlight-user:["${user}","footlight:t"]`], user);

for (const [name, [pageWith, signIn]] of Object.entries(FRAMEWORKS)) {
  test.for([
    ['localStorage', 'undefined'],
    ['a slow storage', SLOW],
  ])(`in ${name} with %s, a change of user mid-step keeps both apart`, async ([, storage], { visit }) => {
    const visitor = await visit(await pageWith(storage));
    await visitor.sees('One');
    await visitor.call('update', { note: 'private' });
    await visitor.press('Next');
    await visitor.sees('Two');

    await signIn(visitor, { user: 'bob' });
    await visitor.sees('One');
    expect(await visitor.page.evaluate('tour.state.data.note')).toBe('');
    expect(await recordOf(visitor, 'bob')).not.toContain('private');
    await visitor.key('Escape');

    await signIn(visitor, { user: 'ann' });
    await visitor.sees('Two');
    expect(await visitor.page.evaluate('tour.state.data.note')).toBe('private');
    await signIn(visitor, { user: 'bob' });
    await visitor.seesNoTour();
    expect(await visitor.call('start', { once: true })).toBe(false);
    expect(visitor.consoleErrors).toEqual([]);
  });

  test(`in ${name}, a record that comes after its user has left is not shown to the next`, async ({
    visit,
  }) => {
    const visitor = await visit(await pageWith(SLOW));
    await visitor.sees('One');
    await visitor.press('Next');
    await visitor.sees('Two');
    await visitor.page.evaluate(
      'void (window.gate = new Promise((resolve) => (window.letThrough = resolve)))',
    );
    for (const user of ['bob', 'ann', 'cat']) await signIn(visitor, { user });
    await visitor.seesNoTour();
    await visitor.page.evaluate('letThrough()');
    await visitor.sees('One');
    expect(await recordOf(visitor, 'bob')).toBeUndefined();
    expect(JSON.parse(await recordOf(visitor, 'ann'))).toMatchObject({ active: true, progress: { step: 1 } });
  });
}
