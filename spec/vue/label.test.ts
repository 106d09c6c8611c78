import { expectBeside, expectCleanUnderAxe, seesLabel } from '../support/own-label.js';
import { expect, test } from '../support/test.js';
import { give, vuePage } from './support.js';

const APP = `
  const Counter = {
    setup() {
      onMounted(() => (window.live = (window.live ?? 0) + 1));
      onUnmounted(() => window.live--);
      return { theme: inject('theme'), clicks: ref(0) };
    },
    template: '<button id="count" :style="{ height: 30 + clicks * 40 + \\'px\\' }" @click="clicks++">{{ theme }} {{ clicks }}</button>',
  };
  const App = {
    components: { Counter },
    setup() {
      provide('theme', 'light');
      const target = ref();
      const tour = useTour(() => ({ steps: [
        { target, title: given.title ?? 'A', label: { placement: 'top' }, validate: () => given.refusal },
        { title: 'B' },
        { title: 'Ordinary', label: { render: false } },
      ] }));
      onMounted(tour.start);
      return { tour, target, given };
    },
    template: \`<button id="target" ref="target" style="position: absolute; top: 500px; left: 400px">Target</button>
      <TourLabel v-if="!given.isPlain" :tour v-slot="{ step, state }">
        <section id="card" style="background: white; width: 240px; padding: 16px; display: grid; gap: 8px">
          <h2>{{ step.title }}</h2><p id="note">{{ state.error }}</p>
          <Counter /><button id="on" @click="tour.next()">On</button>
        </section>
      </TourLabel>\`,
  };`;

test('the slot is the label, injects what the app provides, and keeps its state through a change', async ({
  visit,
}) => {
  const visitor = await visit(await vuePage(APP));
  const { page } = visitor;
  await seesLabel(visitor, 'A');
  await expectBeside(visitor, '#card', '#target');
  await visitor.key('Tab');
  await visitor.key('Enter');
  await give(visitor, { title: 'A2', refusal: 'Not yet' });
  await seesLabel(visitor, 'A2');
  expect(await page.textContent('#count')).toBe('light 1');
  expect(await visitor.focused()).toBe('#count');
  await expectBeside(visitor, '#card', '#target');
  await visitor.click('#on');
  await expect.poll(() => page.textContent('#note')).toBe('Not yet');
  await expectCleanUnderAxe(visitor);

  await give(visitor, { refusal: undefined });
  await visitor.click('#on');
  await seesLabel(visitor, 'B');
  expect(await page.textContent('#count')).toBe('light 0');
  await visitor.key('ArrowRight');
  await visitor.sees('Ordinary');
  expect(await page.evaluate('live')).toBe(0);
  expect([...visitor.consoleErrors, ...visitor.warnings, ...(await visitor.notes())]).toEqual([]);
});

test('the label is the ordinary one while there is no TourLabel', async ({ visit }) => {
  const visitor = await visit(await vuePage(APP));
  await seesLabel(visitor, 'A');
  await give(visitor, { isPlain: true });
  await visitor.sees('A');
  await give(visitor, { isPlain: false });
  await visitor.click('#on');
  await seesLabel(visitor, 'B');
  await visitor.page.evaluate('unmount()');
  await visitor.seesNoTour();
  expect(await visitor.page.evaluate('live')).toBe(0);
  expect([...visitor.warnings, ...(await visitor.notes())]).toEqual([]);
});

const failingApp = (slot) => `
  const fail = () => { throw new Error('Broken'); };
  const App = {
    components: { Broken: { setup: fail, render: () => null } },
    setup() {
      const tour = useTour({ steps: [{ title: 'A' }, { title: 'B' }] });
      tour.on('error', ({ error }) => notes.push('tour: ' + error.message));
      onMounted(tour.start);
      return { tour, fail };
    },
    template: \`<TourLabel :tour v-slot="{ state }"><h2 v-if="state.position">Whole</h2><div v-else>${slot}</div></TourLabel>\`,
  };`;

test.for(['<Broken />', '{{ fail() }}'])(
  '%s gives one error, and the ordinary label for its step',
  async (slot, { visit }) => {
    const visitor = await visit(await vuePage(failingApp(slot)));
    await visitor.sees('A');
    await visitor.key('Enter');
    await seesLabel(visitor, 'Whole');
    expect(await visitor.notes()).toEqual(['tour: Broken']);
  },
);

test.for(['development', 'production'])(
  "in %s, a handler's error is the app's, and the label stays",
  async (mode, { visit }) => {
    const visitor = await visit(await vuePage(failingApp('<button id="go" @click="fail">Go</button>'), mode));
    await visitor.click('#go');
    await visitor.click('#go');
    expect(await visitor.notes()).toEqual(['app: Broken', 'app: Broken']);
  },
);
