import { expect, test } from '../support/test.js';
import { watchTraces } from '../support/traces.js';

const SAVE = '<button id="save">Save</button>';

const PAGES = [
  ['a plain page', SAVE, '#save'],
  ['a modal', `<dialog id="modal">${SAVE}</dialog><script>modal.showModal()</script>`, '#save'],
  ['a shadow root', `<p><template shadowrootmode="open">${SAVE}</template></p>`, 'p >>> #save'],
  ['a frame', `<iframe srcdoc='${SAVE}'></iframe>`, 'iframe >>> #save'],
];

const WAYS_OUT = {
  Escape: (visitor) => visitor.key('Escape'),
  Done: async (visitor) => {
    await visitor.call('goTo', 'last');
    await visitor.press('Done');
  },
  'stop() during a wait': (visitor) => visitor.page.evaluate(() => tour.goTo('absent').then(tour.stop)),
  'stop() during a delay': (visitor) => visitor.page.evaluate(() => tour.goTo('delayed').then(tour.stop)),
  'destroy() during a morph': (visitor) => visitor.page.evaluate(() => tour.goTo('last').then(tour.destroy)),
};

test.for(PAGES)('%s is left as it was found, by each way out', async ([, html, target], { visit }) => {
  const visitor = await visit(html, { reducedMotion: 'no-preference' });
  const traces = await watchTraces(visitor);
  const before = await traces();
  for (const [name, leave] of Object.entries(WAYS_OUT)) {
    await visitor.startTour({
      steps: [
        { target, title: 'Save', hitTest: 'defer' },
        { id: 'absent', target: '#absent', wait: 60_000 },
        { id: 'delayed', delay: 60_000 },
        { id: 'last', title: 'Last' },
      ],
    });
    expect((await traces()).listeners).not.toEqual(before.listeners);
    await leave(visitor);
    expect(await traces(), name).toEqual(before);
  }
});
