import { createDemo, playThrough, type } from '../demo/support.js';
import { grow } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';
import { watchTraces } from '../support/traces.js';
import { expectOnlyLit, focusAfterEach } from '../support/usable.js';
import { PAGE, TARGET } from './support.js';

const TWO = `${PAGE}<button id="far" style="position: absolute; left: 200px; top: 1500px">Far</button><style>html { height: 3000px; scrollbar-width: none }</style>`;
const steps = ['a', 'b', 'c'].map((id) => ({ id, target: '#box', title: id, label: { placement: 'top' } }));
const field = () => document.createElement('input');

describe('updateStep', () => {
  test('redraws the label in place, with focus and typed text where they were', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps, defaults: { content: field } }, { from: 'b' });
    const label = await visitor.part('label').elementHandle();
    await visitor.page.fill('input', 'mine');
    expect(await focusAfterEach(visitor, 'Tab', 2)).toEqual(['back', 'next']);
    await visitor.call('updateStep', 'b', {
      title: 'New',
      body: 'Words',
      buttons: ['skip', 'next'],
      hole: { padding: 30 },
      label: { offset: 2 },
    });
    await visitor.sees('New');
    expect([
      await visitor.focused(),
      await visitor.page.inputValue('input'),
      await label.isVisible(),
    ]).toEqual(['next', 'mine', true]);
    expect(await visitor.litBounds()).toBeNear(grow(TARGET, 30), 2);
    const { y, height } = await visitor.box(visitor.part('label'));
    expect(y + height, 'it keeps its side').toBeCloseTo(TARGET.y - 32, 0);
    expect(
      [await visitor.events('show'), await visitor.events('change')].map(({ length }) => length),
    ).toEqual([1, 1]);
    expect(await visitor.page.evaluate('tour.state.step.title')).toBe('New');
  });

  test('goes to a new target, waits for a new event, and takes new content', async ({ visit }) => {
    const visitor = await visit(TWO);
    await visitor.startTour({ steps });
    await visitor.call('updateStep', 0, { target: '#far', advanceOn: { event: 'click' }, content: field });
    await expectOnlyLit(visitor, '#far');
    await visitor.page.locator('input').waitFor();
    await visitor.click('#far');
    await visitor.sees('b');
  });

  test('takes an option away, so that the default is back, and works before a start', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.createTour({ steps: [{ title: 'Old', body: 'Own' }], defaults: { body: 'Default' } });
    await visitor.page.evaluate("tour.updateStep(0, { title: 'New', body: undefined }), tour.start()");
    await visitor.sees('New');
    expect(await visitor.part('body').textContent()).toBe('Default');
  });

  test.for([
    [
      'a centred step gets a function for a target',
      { target: '#no', wait: 0, ifMissing: 'center' },
      { target: () => box },
    ],
    ['a long delay is taken away', { target: '#box', delay: 600_000 }, { delay: 0 }],
    [
      'a new target has to be prepared',
      { wait: 600_000, target: '#no' },
      { target: '.made', prepare: () => box.classList.add('made') },
    ],
  ])('lights the target when %s', async ([, step, patch], { visit }) => {
    const visitor = await visit(PAGE);
    await visitor.createTour({ steps: [{ title: 'It', ...step }] });
    await visitor.call('start');
    await visitor.call('updateStep', 0, patch);
    await expectOnlyLit(visitor, '#box');
  });

  test('can mend a step from a `missing` listener, and settles when a subscriber repeats it', async ({
    visit,
  }) => {
    const visitor = await visit(PAGE);
    await visitor.createTour({ steps: [{ target: '#no', wait: 0 }, { title: 'End' }] });
    await visitor.page.evaluate(() => {
      tour.on('missing', () => tour.updateStep(0, { target: '#box' }));
      tour.subscribe(() => tour.updateStep(0, { title: 'Mended' }));
      return tour.start();
    });
    await visitor.sees('Mended');
    await expectOnlyLit(visitor, '#box');
    expect(visitor.consoleErrors).toEqual([]);
  });

  test("gives a demo's step new actions while it is being read", async ({ visit }) => {
    const visitor = await visit('<input id="field">');
    await createDemo(visitor, { steps: [{ target: '#field', actions: [type('old')] }] });
    await visitor.page.evaluate(
      "tour.on('show', () => tour.updateStep(0, { actions: [{ do: 'type', text: 'new' }] })); 0",
    );
    await playThrough(visitor);
    expect(await visitor.page.inputValue('#field')).toBe('new');
  });

  test('refuses a wrong value or step, and changes nothing', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps });
    await expect(visitor.call('updateStep', 'a', { title: 'New', label: { align: 'left' } })).rejects.toThrow(
      'step "a": "label.align" is "left"; it must be one of "start", "center", "end"',
    );
    await expect(visitor.call('updateStep', 'z', {})).rejects.toThrow('"z"');
    await expect(visitor.call('setSteps', [steps[0], steps[0]])).rejects.toThrow('"a"');
    await visitor.call('updateStep', 'a', { body: 'Fine' });
    expect([await visitor.title(), (await visitor.state()).count]).toEqual(['a', 3]);
  });
});

describe('setSteps', () => {
  test("keeps the person's step, focus and way back, and counts again", async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps });
    await visitor.press('Next');
    await focusAfterEach(visitor, 'Tab', 2);
    await visitor.call('setSteps', [{ id: 'first', title: 'First' }, ...steps.slice(0, 2)]);
    expect(await visitor.part('footer').innerText()).toMatch(/^3 of 3\s+Back\s+Done$/);
    expect(await visitor.focused()).toBe('next');
    await visitor.press('Back');
    await visitor.sees('a');
  });

  test('goes on to the neighbour of a step that is gone', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps }, { from: 'b' });
    await visitor.call('setSteps', [steps[0], steps[2]]);
    await visitor.sees('c');
    expect(await visitor.focused()).toBe('label');
  });
});

describe('highlight', () => {
  test('lights one step, stores nothing, and its clean-up leaves no trace', async ({ visit }) => {
    const visitor = await visit(PAGE);
    const traces = await watchTraces(visitor);
    const before = await traces();
    await visitor.page.evaluate(
      "window.clear = Footlight.highlight({ target: '#box', title: 'Here', route: '/*' }); 0",
    );
    await visitor.sees('Here');
    await expectOnlyLit(visitor, '#box');
    expect(await visitor.part('label').innerText()).toBe('Here');
    await visitor.page.evaluate('clear(), clear()');
    expect([await traces(), await visitor.page.evaluate('localStorage.length')]).toEqual([before, 0]);
  });

  test('with no words has only a way out, and one that is cleared at once never shows', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.page.evaluate(
      "Footlight.highlight({ title: 'Never' })(); Footlight.highlight({ target: '#box' }); 0",
    );
    await expectOnlyLit(visitor, '#box');
    expect((await visitor.box(visitor.part('label'))).width).toBeLessThan(60);
    await visitor.press('Close tour');
    await visitor.seesNoTour();
  });
});
