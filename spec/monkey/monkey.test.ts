import { expect, test } from '../support/test.js';
import { watchTraces } from '../support/traces.js';
import { PAGE, setUp } from './playground.js';

const ACTS = 2000;
const SEED = Number(process.env.SEED ?? 1);
const KEYS = ['Tab', 'Shift+Tab', 'Enter', 'Space', 'ArrowRight', 'ArrowLeft', 'x'];

/** A Lehmer generator: the same seed gives the same acts. */
function dice(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state;
  };
}

test(`${ACTS} random acts never trap a person (SEED=${SEED})`, { timeout: 180_000 }, async ({ visit }) => {
  // A small window, since painting motion without a GPU is most of the time.
  const visitor = await visit(PAGE, {
    reducedMotion: 'no-preference',
    viewport: { width: 420, height: 360 },
  });
  const { page } = visitor;
  const traces = await watchTraces(visitor);
  const before = await traces();
  await page.evaluate(setUp);

  const roll = dice(SEED);
  const point = () => [roll() % 340, roll() % 300];
  const byPerson = {
    click: () => page.mouse.click(...point(), { clickCount: roll() % 4 ? 1 : 2 }),
    key: () => page.keyboard.press(KEYS[roll() % KEYS.length]),
    resize: () => page.setViewportSize({ width: 360 + (roll() % 120), height: 320 + (roll() % 80) }),
    async escape() {
      const wasTouring = await page.evaluate('isTouring()');
      // Each open popup may take one press before the tour does.
      let spare = await page.locator('#modal[open], #menu:popover-open').count();
      await page.keyboard.press('Escape');
      while (spare-- && (await page.evaluate('isTouring()'))) await page.keyboard.press('Escape');
      if (wasTouring) expect(await page.evaluate('isTouring()'), 'touring after Escape').toBe(false);
    },
  };
  const inPage = await page.evaluate('Object.keys(acts)');
  const common = [...inPage, 'start', 'move', 'replace', 'click', 'key', 'key'];
  const names = [...common, ...common, 'resize', 'escape'];

  const history = [];
  while (history.length < ACTS) {
    const name = names[roll() % names.length];
    history.push(name);
    await byPerson[name]?.();
    const fault = await page.evaluate(
      async ([name, number]) => {
        // Not awaited: a move may hang.
        acts[name]?.(number);
        await new Promise((resolve) => setTimeout(resolve));
        return window.fault();
      },
      [name, roll()],
    );
    const where = `act ${history.length}, after ${history.slice(-8).join(', ')}`;
    expect([fault ?? [], visitor.takeErrors()].flat(), where).toEqual([]);
  }

  expect(await page.evaluate('tidy()'), 'different steps shown').toBe(8);
  expect(await traces()).toEqual(before);
});
