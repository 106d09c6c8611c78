import { describe, expect, test } from '../support/test.js';
import { boot, SERVER_STORAGE, serveApp } from './app.js';
import { openTab, untilStorageIsShared } from './tabs.js';

/** A headless browser's tabs all keep focus, so the event of a return to one is sent by hand. */
const comeBackTo = ({ page }) => page.evaluate("dispatchEvent(new Event('focus'))");

describe.for([
  ['localStorage', 'undefined'],
  ['a server', SERVER_STORAGE],
])('with progress in %s', ([, storage]) => {
  const OPTIONS = `{ id: 'intro', storage: ${storage}, steps: [{ title: 'One' }, { title: 'Two' }, { title: 'Three' }] }`;

  async function finishInFirstOfTwo(visit) {
    const app = await serveApp({ '/': '<p>App</p>' }, boot(OPTIONS, 'tour.start({ once: true })'));
    const first = await visit(app.url('/'));
    await first.sees('One');
    const second = await openTab(first);
    await second.sees('One');
    for (const name of ['Next', 'Next', 'Done']) await first.press(name);
    const stored = async () =>
      app.stored.get('footlight:intro') ?? first.page.evaluate("localStorage['footlight:intro']");
    await expect.poll(stored).toContain('"seen":1');
    await (storage === SERVER_STORAGE ? comeBackTo(second) : untilStorageIsShared(first, second));
    return { first, second };
  }

  test.for(['next', 'reset'])(
    "a second tab's %s does not undo the first one's finished tour",
    async (move, { visit }) => {
      const { first, second } = await finishInFirstOfTwo(visit);
      await second.call(move);
      // This reads the record, which a tab does only after its own writes.
      await second.page.evaluate('tour[Symbol.for("footlight")].memory.read()');
      await untilStorageIsShared(first, second);
      await first.page.reload();
      expect(await first.page.evaluate('Promise.all([began, tour.resume()])')).toEqual([false, false]);
    },
  );

  test('the second tab can still forget the tour', async ({ visit }) => {
    const { first, second } = await finishInFirstOfTwo(visit);
    await second.call('forget');
    await untilStorageIsShared(first, second);
    await first.page.reload();
    expect(await first.page.evaluate('began')).toBe(true);
  });
});

test('a tab that shows an older revision does not put it back', async ({ visit }) => {
  const old = await visit('boxes.html');
  const options = { id: 'intro', steps: [{ title: 'One' }] };
  await old.startTour(options, { once: true });
  const fresh = await openTab(old);
  await fresh.startTour({ ...options, revision: 2 }, { once: true });
  await fresh.press('Done');
  await untilStorageIsShared(old, fresh);
  await old.press('Close tour');
  await untilStorageIsShared(old, fresh);
  expect(await fresh.call('start', { once: true })).toBe(false);
});

describe('a demo', () => {
  const PAGE = `<button id="buy" onclick="localStorage.bought = Number(localStorage.bought ?? 0) + 1">Buy</button>
    <script src="/footlight.js"></script><script>
      window.tour = Footlight.createDemo({ id: 'shop', speed: 50, steps: [
        { title: 'Wait', wait: 60000, actions: [{ do: 'wait', target: '#go' }] },
        { target: '#buy', title: 'Buy', actions: [{ do: 'click' }] },
      ] });
      window.go = () => document.body.insertAdjacentHTML('beforeend', '<p id="go">Go</p>');
      tour.resume();
    </script>`;
  const ends = ({ page }, status) => expect.poll(() => page.evaluate('tour.state.status')).toBe(status);

  async function playInFirstOfTwo(visit) {
    const first = await visit(PAGE);
    await first.call('play');
    await first.sees('Wait');
    const second = await openTab(first);
    await second.sees('Wait');
    await untilStorageIsShared(first, second);
    return { first, second };
  }

  test('that a second tab resumes is paused there, and plays on in its own tab after a reload', async ({
    visit,
  }) => {
    const { first, second } = await playInFirstOfTwo(visit);
    expect(await second.page.evaluate('go(), tour.state.playing')).toBe(false);
    await first.page.reload();
    await first.page.evaluate('go()');
    await ends(first, 'completed');
    expect(await first.page.evaluate('localStorage.bought')).toBe('1');
  });

  test('that its own tab has begun again stops in the other', async ({ visit }) => {
    const { first, second } = await playInFirstOfTwo(visit);
    await first.page.evaluate('go()');
    await ends(first, 'completed');
    await first.page.reload();
    await first.call('play');
    await first.sees('Wait');
    await untilStorageIsShared(first, second);
    await second.page.evaluate('go(), tour.play()');
    await ends(second, 'stopped');
    await untilStorageIsShared(first, second);
    expect(await first.page.evaluate('localStorage.bought')).toBe('1');
  });

  test.for([0, 1])(
    'that tab %i has played on stops in the other, before it repeats a click',
    async (at, { visit }) => {
      const tabs = Object.values(await playInFirstOfTwo(visit));
      const [ahead, behind] = [tabs[at], tabs[1 - at]];
      await ahead.page.evaluate('go(), tour.play()');
      await ends(ahead, 'completed');
      await untilStorageIsShared(ahead, behind);
      await behind.page.evaluate('go(), tour.play()');
      await ends(behind, 'stopped');
      await untilStorageIsShared(ahead, behind);
      expect(await ahead.page.evaluate('localStorage.bought')).toBe('1');
    },
  );
});
