// Random days in the life of two tabs, with the real engine. Two frames stand for the tabs: they share locks and storage.
import fc from 'fast-check';
import { expect, test } from '../support/test.js';
import { serveApp } from './app.js';

const USERS = [{ id: 'ann', role: 'admin' }, { id: 'bob', role: 'clerk' }, null];

const act = fc.record({
  tab: fc.nat(1),
  pause: fc.constantFrom(0, 0, 3, 15, 40),
  does: fc.oneof(
    { weight: 5, arbitrary: fc.constant(['press', 'next']) },
    { weight: 1, arbitrary: fc.constant(['press', 'close']) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('identify'), fc.constantFrom(...USERS)) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('go'), fc.constantFrom('home', 'orders')) },
    { weight: 1, arbitrary: fc.constantFrom(['track'], ['reload']) },
  ),
});

/** In the page: plays the acts, then lets each user finish all that is left. Returns what went wrong. */
async function live({ acts, delays, tabCount, users }) {
  const faults = [];
  const ended = new Set();
  const stored = new Map();
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  let requests = 0;
  const late = (answer) =>
    delays.length ? sleep(delays[requests++ % delays.length]).then(answer) : answer();
  const storage = {
    getItem: (key) => late(() => stored.get(key)),
    setItem: (key, text) => late(() => stored.set(key, text)),
    removeItem: (key) => late(() => stored.delete(key)),
  };
  const rules = {
    all: {},
    admin: { audience: { role: 'admin' } },
    orders: { route: '*/orders', after: ['all'] },
    sold: { event: 'sold' },
  };
  const tabs = [...document.querySelectorAll('iframe')]
    .slice(0, tabCount)
    .map(({ contentWindow }) => ({ window: contentWindow, user: users[0] }));
  const shownIn = ({ window }) => [...window.document.querySelectorAll('footlight-tour')];

  function hear(tab, { type, user, tour, message }) {
    const name = `${user} ${tour}`;
    if (type === 'error') faults.push(message);
    if (user !== tab.user?.id) faults.push(`${type} of ${name} came under ${tab.user?.id}`);
    if (type === 'complete' || type === 'stop') ended.add(name);
    if (type === 'start' && ended.has(name)) faults.push(`${name} twice`);
    if (type === 'start' && tour === 'admin' && user !== 'ann') faults.push(`${name} is for admins`);
    const showing = tabs.filter((one) => one.user?.id === user).flatMap(shownIn);
    if (type === 'show' && showing.length > 1) faults.push(`${name} beside another`);
  }

  const can = {
    press: (tab, part) => shownIn(tab)[0]?.shadowRoot.querySelector(`[part~=${part}]`)?.click(),
    go: (tab, path) => tab.window.go(path),
    track: (tab) => tab.onboarding.track('sold'),
    identify(tab, user) {
      const isAnother = user?.id !== tab.user?.id;
      tab.user = user;
      tab.onboarding.identify(user);
      if (isAnother && shownIn(tab).length) faults.push('a tour outlasted its user');
    },
    reload(tab) {
      tab.onboarding?.destroy();
      const tours = Object.entries(rules).map(([id, own]) => ({
        id,
        ...own,
        tour: () => late(() => ({ ...tab.window.tourOf('One', 'Two'), animate: false })),
      }));
      tab.onboarding = tab.window.createOnboarding({ user: tab.user, tours, storage, gap: 0 });
      tab.onboarding.on('event', (event) => hear(tab, event));
    },
  };

  for (const tab of tabs) can.reload(tab);
  for (const { tab, pause, does } of acts) {
    if (pause) await sleep(pause);
    can[does[0]](tabs[tab % tabCount], does[1]);
  }

  // A record that went to the wrong user would leave a tour that never comes.
  for (const [user, count] of [
    [users[0], 4],
    [users[1], 3],
  ]) {
    const deadline = performance.now() + 15_000;
    const seen = () => [...ended].filter((name) => name.startsWith(user.id));
    for (const tab of tabs) can.identify(tab, user);
    for (let round = 0; seen().length < count && performance.now() < deadline; round++) {
      for (const tab of tabs) {
        can.go(tab, `/${round >> 3}/orders`);
        can.track(tab);
        can.press(tab, 'next');
      }
      await sleep(10);
    }
    if (seen().length !== count) faults.push(`only ${seen()} came`);
  }
  for (const tab of tabs) tab.onboarding.destroy();
  return faults;
}

test.for([
  ['one tab', 1, 10],
  ['two tabs', 2, 6],
])(
  'in %s, each user gets each of their tours once, and one at a time',
  async ([, tabCount, runs], { visit, server }) => {
    const { url } = await serveApp(server, 'window.createOnboarding = createOnboarding');
    const { page } = await visit(`<iframe src="${url}" width="450" height="400"></iframe>`.repeat(2));
    const delays = fc.oneof(fc.constant([]), fc.array(fc.nat(12), { minLength: 3 }));
    await fc.assert(
      fc.asyncProperty(fc.array(act, { minLength: 25, maxLength: 40 }), delays, async (acts, delays) => {
        expect(await page.evaluate(live, { acts, delays, tabCount, users: USERS })).toEqual([]);
      }),
      { seed: 28, numRuns: runs, endOnFailure: true },
    );
  },
);
