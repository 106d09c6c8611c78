import { parseTour } from '../../lib/format/index.js';
import { jsonSchema } from '../../lib/format/schema/json-schema.js';
import { createTour } from '../../lib/index.js';
import { expect, test } from '../support/test.js';
import { visitFull } from './support.js';

const region = { x: 0, y: 0, width: 9, height: 9 };

test.for([
  [{ label: { align: 'left' } }, 'label.align', '"start", "center", "end"'],
  [{ label: { offset: '4px' } }, 'label.offset', 'a number'],
  [{ label: { width: 0 } }, 'label.width', ' 0'],
  [{ hole: { padding: '4px' } }, 'hole.padding', 'top, right, bottom, left'],
  [{ hole: { padding: { top: 'x' } } }, 'hole.padding.top', 'a number'],
  [{ region: { ...region, x: '4em' } }, 'region.x', '"50%"'],
  [{ region: { ...region, width: '0%' } }, 'region.width', ' 0'],
  [{ region: { x: 1 } }, 'region', 'width'],
  [{ scroll: { block: 'top' } }, 'scroll.block', '"nearest"'],
  [{ scroll: { margin: -1 } }, 'scroll.margin', '0 or more'],
  [{ hole: { padding: [4, 8] } }, 'hole.padding', 'top, right, bottom, left'],
  [{ labels: { next: 4 } }, 'labels.next', 'must be'],
  [{ advanceOn: { event: ['click'] } }, 'advanceOn.event', 'must be'],
  [{ progress: 0 }, 'progress', 'true, false'],
  [{ progress: 'pie' }, 'progress', '"dots", "bar"'],
  [{ media: { src: 'a.png' } }, 'media', 'alt'],
  [{ media: { src: 'javascript:x', alt: '' } }, 'media.src', 'picture'],
  [{ bodyFormat: 'html' }, 'bodyFormat', 'markdown'],
  [{ route: 'orders/:id' }, 'route', '/orders/:id'],
  [{ prepare: 'click' }, 'prepare', 'list'],
  [{ buttons: ['snooze'] }, 'buttons', '"later"'],
])('%j is refused in code and in a file, by step, option and what is allowed', ([wrong, option, allowed]) => {
  const steps = [{ title: 'Fine' }, wrong];
  for (const [make, step] of [
    [createTour, 'step 1'],
    [parseTour, 'steps[1]'],
  ]) {
    for (const words of [step, option, allowed]) expect(() => make({ steps })).toThrow(words);
  }
});

test.for([
  [{ progress: 5 }, '"labels.progress" is 5'],
  [{ progress: false }, '"labels.progress" is false'],
  [{ next: {} }, '"labels.next"'],
  ['de', '"labels" is "de"'],
])("the tour's own labels %j are refused at once", ([labels, words]) => {
  expect(() => createTour({ labels, steps: [{}] })).toThrow(`the tour: ${words}`);
});

test('the words for progress take their numbers in any letter case', async ({ visit }) => {
  const visitor = await visit('<p>App</p>');
  await visitor.startTour({ labels: { progress: '{Current}/{ TOTAL }' }, steps: [{ title: 'A' }, {}] });
  expect(await visitor.part('progress').textContent()).toBe('1/2');
});

/** The options of an object of the schema, and of the objects in it, with their paths. */
function optionsIn(schema, above = []) {
  const object = [schema, ...(schema.anyOf ?? [])].find(({ properties }) => properties);
  return Object.entries(object?.properties ?? {}).flatMap(([name, option]) => [
    [[...above, name], option],
    ...optionsIn(option, [...above, name]),
  ]);
}

const STEP_OPTIONS = optionsIn(jsonSchema.properties.steps.items);

test('the schema describes every option of a step', () => {
  expect(STEP_OPTIONS.map(([path]) => path.join('.'))).toContain('hole.padding.left');
  expect(STEP_OPTIONS.filter(([, { description }]) => !description).map(([path]) => path.join('.'))).toEqual(
    [],
  );
});

test('every option of the schema is an attribute', async ({ visit }) => {
  const names = STEP_OPTIONS.map(([path]) => path.join('-').replace(/[A-Z]/g, '-$&').toLowerCase()).filter(
    (name) => name !== 'target',
  );
  const { page } = await visitFull(
    visit,
    `<p data-tour-step ${names.map((name) => `data-tour-${name}="1"`).join(' ')} data-tour-colour>`,
  );
  const message = await page.evaluate(() => {
    try {
      Footlight.tourFromPage();
    } catch ({ faults }) {
      return faults
        .filter(({ message }) => message.startsWith('Unknown attribute'))
        .map(({ path }) => path.split(' ').at(-1));
    }
  });
  expect(message).toEqual(['data-tour-colour']);
});

test('attributes give each kind of value', async ({ visit }) => {
  const { page } = await visitFull(
    visit,
    `<p data-tour-title="42" data-tour-align="end" data-tour-label-width="300" data-tour-progress="dots"
    data-tour-padding-top="3" data-tour-scroll-block="start" data-tour-scroll data-tour-media-src="a.png" data-tour-media-alt=""
    data-tour-region='{ "x": 1, "y": "5%", "width": 9, "height": 9 }' data-tour-labels-next="Go" data-tour-route="/a/*"
    data-tour-body-format="markdown" data-tour-prepare='[{ "do": "click", "target": "#tab" }]'>`,
  );
  const step = await page.evaluate(() => {
    const [{ target: _, bodyFormat, prepare, ...rest }] = Footlight.tourFromPage().steps;
    return { ...rest, bound: [bodyFormat === Footlight.markdown, typeof prepare] };
  });
  expect(step).toEqual({
    title: '42',
    label: { align: 'end', width: 300 },
    progress: 'dots',
    hole: { padding: { top: 3 } },
    scroll: { block: 'start' },
    media: { src: 'a.png', alt: '' },
    region: { x: 1, y: '5%', width: 9, height: 9 },
    labels: { next: 'Go' },
    route: '/a/*',
    bound: [true, 'function'],
  });
});
