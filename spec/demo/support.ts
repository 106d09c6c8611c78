import { expect } from '../support/test.js';
import { toSource } from '../support/to-source.js';

/** Source that makes `window.tour` a fast demo. Its errors' messages gather in `window.failures`. */
export const demoSource = (options) => `{
  window.tour = Footlight.createDemo({ speed: 50, ...${toSource(options)} });
  window.failures = [];
  tour.on('error', ({ error }) => void failures.push(error.message));
}`;

export const createDemo = (visitor, options) => visitor.page.evaluate(demoSource(options));

export const failures = (visitor) => visitor.page.evaluate(() => failures);

/** Waits until the demo's state has these fields, through any page loads. */
export const reaches = (visitor, wanted) =>
  expect
    .poll(
      () =>
        visitor.page
          .evaluate(() => {
            const { status, id, playing } = tour.state;
            return { status, id, playing, failures };
          })
          .catch(() => undefined),
      { timeout: 30_000 },
    )
    .toMatchObject(wanted);

/** Plays a demo until it ends or halts, and expects it to have ended with no error. */
export async function playThrough(visitor, options, playback) {
  if (options) await createDemo(visitor, options);
  await visitor.call('play', playback);
  await reaches(visitor, { playing: false });
  expect(await failures(visitor)).toEqual([]);
  expect(await visitor.state()).toMatchObject({ status: 'completed' });
}

/** One step for each target, with its actions: `stepsOf({ '#save': [click] })`. */
export const stepsOf = (actionsByTarget) =>
  Object.entries(actionsByTarget).map(([target, actions]) => ({ target, title: 'Step', actions }));

export const click = { do: 'click' };
export const type = (text) => ({ do: 'type', text });
export const press = (key) => ({ do: 'press', key });

export const FOREVER = Infinity;

/** Four buttons that note their clicks, and a step that clicks each. */
const LETTERS = ['a', 'b', 'c', 'd'];
export const BUTTONS = LETTERS.map(
  (id) => `<p><button id="${id}" onclick="notes.push(id)">${id}</button></p>`,
).join('');
export const clickSteps = (changes = {}) =>
  LETTERS.map((id) => ({ id, target: `#${id}`, title: id, actions: [click], ...changes[id] }));
