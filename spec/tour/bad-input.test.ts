import { describe, expect, test } from '../support/test.js';

describe('a mistake in the options names the step, the option and what is allowed', () => {
  const withStep = (step) => ({ steps: [{ id: 'intro' }, { id: 'faulty', ...step }] });

  test.for([
    ['no options', undefined, ['steps']],
    ['no steps', { steps: [] }, ['steps']],
    ['a duplicate id', withStep({ id: 'intro' }), ['intro', 'id']],
    ['an invalid selector', withStep({ target: 'a[[' }), ['faulty', 'target', 'a[[', 'selector']],
    ['an invalid selector in also', withStep({ also: ['#one', '##'] }), ['faulty', 'also', '##']],
    ['a target of the wrong kind', withStep({ target: 7 }), ['faulty', 'target', 'selector']],
    [
      'hitTest',
      withStep({ hitTest: 'solid' }),
      ['faulty', 'hitTest', 'solid', 'opaque', 'translucent', 'defer'],
    ],
    ['overlayClick', withStep({ overlayClick: 'close' }), ['faulty', 'overlayClick', 'next', 'stop', 'none']],
    ['ifMissing', withStep({ ifMissing: 'wait' }), ['faulty', 'ifMissing', 'skip', 'center', 'stop']],
    ['a shape', withStep({ hole: { shape: 'star' } }), ['faulty', 'shape', 'rounded', 'circle', 'pill']],
    ['a placement', withStep({ label: { placement: 'up' } }), ['faulty', 'placement', 'auto', 'top']],
    ['a button', withStep({ buttons: ['prev'] }), ['faulty', 'buttons', 'prev', 'back']],
    ['a step with no id', { steps: [{}, {}, { hitTest: 'solid' }] }, ['2', 'hitTest']],
    ['the defaults', { steps: [{}], defaults: { hitTest: 'solid' } }, ['defaults', 'hitTest', 'opaque']],
  ])('%s', async ([, options, words], { visit }) => {
    const visitor = await visit('boxes.html');
    const message = await visitor.createTour(options).then(
      () => 'No error',
      (error) => error.message.split(/\n\s+at /)[0],
    );
    for (const word of words) expect(message).toContain(word);
  });

  test.for([
    ['from', { from: 'typo' }, /typo.*intro.*faulty/s],
    ['only', { only: ['intro', 'typo'] }, /typo.*intro.*faulty/s],
    ['an index past the end', { from: 9 }, /9.*intro.*faulty/s],
    ['a from outside only', { from: 'faulty', only: ['intro'] }, /faulty.*only|only.*faulty/s],
  ])('an unknown step in %s rejects, and dims nothing', async ([, playback, message], { visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.createTour(withStep({}));
    await expect(visitor.call('start', playback)).rejects.toThrow(message);
    expect(await visitor.isLit('#middle')).toBe(true);
  });
});

describe('a callback that throws is reported, and leaves a way out', () => {
  const fault = () => {
    throw new Error('My own fault');
  };
  const next = (visitor) => visitor.press('Next');
  const nothing = () => {};

  async function expectReported(visitor) {
    await visitor.page.waitForFunction(() =>
      tourEvents.some(({ name, detail }) => name === 'error' && /My own fault/.test(detail.error ?? detail)),
    );
  }

  // A tour may end, or go on with a Close button; someone with no keyboard must be able to leave too.
  async function expectAWayOut(visitor) {
    await visitor.settled();
    if ((await visitor.state()).status === 'active') {
      await visitor.click(visitor.part('close').or(visitor.part('waiting')));
    }
    await visitor.seesNoTour();
    await visitor.click('#field');
    expect(await visitor.focused()).toBe('#field');
  }

  test.for([
    ['target', { target: fault, wait: 50 }, nothing],
    ['content', { content: fault }, nothing],
    ['paint', { paint: fault }, nothing],
    ['hole.shape', { hole: { shape: fault } }, nothing],
    ['onEnter', { onEnter: fault }, nothing],
    ['onEntered', { onEntered: fault }, nothing],
    ['validate', { validate: fault }, next],
    ['an async onLeave', { onLeave: () => Promise.reject(new Error('My own fault')) }, next],
    ['onTap', { onTap: fault }, (visitor) => visitor.click('#two')],
    ['a button', { buttons: [{ text: 'Next', onClick: fault }, 'close'] }, next],
  ])('%s', async ([, step, provoke], { visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({
      steps: [
        { target: '#one', title: 'Sound' },
        { target: '#two', title: 'Faulty', ...step },
        { title: 'Last' },
      ],
    });
    await visitor.press('Next');
    await provoke(visitor);
    await expectReported(visitor);
    await expectAWayOut(visitor);
  });

  test("the first step's onEnter", async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.createTour({ steps: [{ title: 'Faulty', onEnter: fault }] });
    expect(await visitor.call('start')).toBe(false);
    await expectReported(visitor);
    expect(await visitor.isLit('#middle')).toBe(true);
  });

  test("paint's clean-up, as the tour closes", async ({ visit }) => {
    const paint = () => () => {
      throw new Error('My own fault');
    };
    const visitor = await visit('boxes.html');
    await visitor.startTour({ steps: [{ target: '#one', title: 'Painted', paint }] });
    await expectAWayOut(visitor);
    await expectReported(visitor);
  });
});
