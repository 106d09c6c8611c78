import { parse } from 'jsonc-parser';
import { ACTION_SHAPES, STEP_SHAPES, TOUR_SHAPES } from '../../lib/editor/panel/option-shapes.js';
import {
  ACTION_FIELDS,
  ACTION_KINDS,
  MAIN,
  STEP_SECTIONS,
  TOUR_SECTIONS,
} from '../../lib/editor/panel/option-words.js';
import { valueAt } from '../../lib/editor/step-edits.js';
import { jsonSchema } from '../../lib/format/schema/json-schema.js';
import { violations } from '../onboarding/app.js';
import { describe, expect, test } from '../support/test.js';
import { openEditor } from './support.js';

const APP = `<main style="padding: 60px"><button id="new">New</button> <button id="old">Old</button>
  <form id="form"><input id="search" aria-label="Search"></form></main>`;

const alternatives = (schema) => (schema.anyOf ?? schema.oneOf)?.flatMap(alternatives) ?? [schema];

/** Each option of a JSON Schema that holds a value, with the names that it may be. */
const optionsOf = ({ properties = {} }, above = '') =>
  Object.entries(properties).flatMap(([name, schema]) => {
    const all = alternatives(schema);
    const names = all.flatMap((one) => one.enum ?? one.items?.enum ?? []);
    const own = all.some((one) => !one.properties) ? [[above + name, names]] : [];
    return [...own, ...all.flatMap((one) => optionsOf(one, `${above}${name}.`))];
  });

const unsettable = (options, shapes, ...wordings) => {
  const words = Object.assign({}, ...wordings);
  return options.flatMap(([path, names]) =>
    shapes.has(path) && words[path]
      ? names.filter((name) => !words[path].choices?.[name]).map((name) => `${path}: ${name}`)
      : path,
  );
};

describe("each option in the format's published schema has a control and an author's words", () => {
  const step = jsonSchema.properties.steps.items;

  test('of a step, and of the defaults', () => {
    const options = [...optionsOf(step), ...optionsOf(jsonSchema.properties.defaults)];
    expect(options).toContainEqual(['hole.padding.top', []]);
    expect(unsettable(options, STEP_SHAPES, MAIN, ...Object.values(STEP_SECTIONS))).toEqual([]);
  });

  test('of the tour, but for what says which format it is, and its list of steps', () => {
    const options = optionsOf(jsonSchema).filter(([path]) => !path.startsWith('defaults.'));
    expect(unsettable(options, TOUR_SHAPES, ...Object.values(TOUR_SECTIONS))).toEqual([
      '$schema',
      'version',
      'steps',
    ]);
  });

  test('of an action', () => {
    const kinds = alternatives(step.properties.actions.items).flatMap((variant) => {
      const { do: kind, ...properties } = variant.properties;
      return (kind.enum ?? [kind.const]).map((name) => [
        name,
        unsettable(optionsOf({ properties }), ACTION_SHAPES.get(name), ACTION_FIELDS),
      ]);
    });
    expect(kinds).toEqual(Object.keys(ACTION_KINDS).map((name) => [name, []]));
  });
});

async function openMore(visitor, tour, ...sections) {
  const author = await openEditor(visitor, tour);
  for (const name of ['More', ...sections]) await author.press(name);
  return author;
}

async function type(author, name, text) {
  await author.field(name).click();
  await author.page.keyboard.press('ControlOrMeta+a');
  await (text ? author.page.keyboard.type(text) : author.page.keyboard.press('Delete'));
}

const offered = (author, name) => author.field(name).locator('option').allTextContents();

describe('under More', () => {
  test('sets Markdown, a picture and buttons, which the preview draws, and takes them away', async ({
    visit,
  }) => {
    const visitor = await visit(APP);
    const step = { target: '#new', body: '**Bold**' };
    const author = await openMore(visitor, { steps: [step, {}] }, 'Text and picture', 'Buttons');
    const src = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
    await author.field('The body is').selectOption('Markdown');
    await author.field('Picture or video').fill(src);
    await type(author, 'What it shows', 'A dot');
    await author.field('Later').check();
    await author.press('Put Later earlier');
    await author.field('Next').uncheck();
    await visitor.part('body').locator('strong').waitFor();
    await visitor.page.getByAltText('A dot').waitFor();
    expect([await visitor.part('later').count(), await visitor.part('next').count()]).toEqual([1, 0]);
    const added = {
      bodyFormat: 'markdown',
      media: { src, alt: 'A dot' },
      buttons: ['later', 'back', 'close'],
    };
    expect((await author.savedSteps())[0]).toEqual({ ...step, ...added });
    await author.field('The body is').selectOption('Plain text');
    await type(author, 'Picture or video', '');
    await author.field('Later').uncheck();
    await author.field('Next').check();
    expect((await author.savedSteps())[0]).toEqual(step);
  });

  test('builds a list of actions, with targets that are picked', async ({ visit }) => {
    const visitor = await visit(APP);
    const author = await openMore(visitor, { steps: [{ target: '#search' }] }, 'In a demo');
    const card = (number) => author.panel.getByRole('group', { name: `Action ${number}` });
    await author.press('Add action');
    await author.press('Pick: On');
    await visitor.click('#old');
    await author.press('Add action');
    await card(2).getByLabel('Do', { exact: true }).selectOption('Type');
    await type(author, 'Text', 'tea ');
    await card(2).getByRole('button', { name: 'Do earlier' }).click();
    const click = { do: 'click', target: expect.arrayContaining(['#old']) };
    expect((await author.savedSteps())[0].actions).toEqual([{ do: 'type', text: 'tea ' }, click]);
    for (const number of [2, 1]) await card(number).getByRole('button', { name: 'Delete action' }).click();
    expect(await author.savedSteps()).toEqual([{ target: '#search' }]);
  });

  test('lights more targets, and keeps what a plain value said when it becomes an object', async ({
    visit,
  }) => {
    const visitor = await visit(APP);
    const step = { target: '#new', hole: { padding: 2 }, pulse: true };
    const author = await openMore(visitor, { steps: [step] }, 'Target', 'Hole and dim');
    await author.press('Pick: Also light');
    await visitor.click('#search');
    await expect.poll(() => visitor.isLit('#search')).toBe(true);
    for (const [name, text] of [
      ['Wait for it', '1.5'],
      ['Padding left', '9'],
      ['Lit width', '50%'],
      ['Inner ring', 'red'],
      ['Inner ring', ''],
    ])
      await type(author, name, text);
    expect(await author.savedSteps()).toEqual([
      {
        ...step,
        also: expect.any(String),
        wait: 1500,
        hole: { padding: { top: 2, right: 2, bottom: 2, left: 9 } },
        region: { x: 0, y: 0, width: '50%', height: '100%' },
      },
    ]);
  });

  test("sets the defaults and the tour's own options, above its steps", async ({ visit }) => {
    const author = await openMore(await visit(APP), { steps: [{ target: '#new' }] });
    await author.field('Settings for').selectOption('defaults');
    await author.press('Buttons');
    await author.field('Progress').selectOption('None');
    await author.field('Settings for').selectOption('tour');
    for (const name of ['Behaviour', 'Words on the label', 'For developers']) await author.press(name);
    await author.field('Animate').uncheck();
    await type(author, 'After Later, ask again in', '2');
    await type(author, 'For Next', 'On');
    await type(author, 'First data', '{"a": 1}');
    expect(Object.entries(parse(await author.save()))).toEqual(
      Object.entries({
        defaults: { progress: false },
        animate: false,
        snooze: 7_200_000,
        labels: { next: 'On' },
        data: { a: 1 },
        steps: [{ target: '#new' }],
      }),
    );
  });

  test('fills every field of a step, until the file has every option that a step can have', async ({
    visit,
  }) => {
    const visitor = await visit(APP);
    const author = await openMore(visitor, { steps: [{}] }, ...Object.keys(STEP_SECTIONS));
    const texts = {
      'advanceOn.event': 'keydown',
      'advanceOn.key': 'Enter',
      url: '#/a',
      route: '/*',
      'media.src': 'data:image/gif,',
    };
    const fields = Object.entries(Object.assign({ target: {} }, MAIN, ...Object.values(STEP_SECTIONS)));
    // Turning these off would take their own fields away.
    for (const [path, { name, choices, fallback }] of fields.filter(
      ([path]) => !/^(overlay|scroll)$/.test(path),
    )) {
      const { kind } = STEP_SHAPES.get(path);
      const field = author.field(name);
      if (kind === 'actions') await field.getByRole('button', { name: 'Add action' }).click();
      else if (kind === 'choices') await author.field('Later').check();
      else if (kind === 'switch') await field.click();
      else if (kind === 'selectors') await field.fill('#new');
      else if (kind !== 'choice') await field.fill(texts[path] ?? (kind === 'text' ? 'red' : '5'));
      else if (path !== 'hole.shape')
        await field.selectOption(Object.keys(choices).find((one) => one !== `${fallback ?? 'defer'}`));
    }
    await author.field('Hole').selectOption('Pill');
    const [step] = await author.savedSteps();
    const unset = optionsOf(jsonSchema.properties.steps.items).filter(
      ([path]) => valueAt(step, path.split('.')) === undefined,
    );
    expect(unset).toEqual([]);
  });

  test.for(['light', 'dark'])('passes axe in %s, with every section open', async (colorScheme, { visit }) => {
    const visitor = await visit(APP, { colorScheme });
    const step = { target: '#new', pulse: true, actions: [{ do: 'type', text: 'a' }] };
    const author = await openMore(visitor, { steps: [step] }, ...Object.keys(STEP_SECTIONS));
    await type(author, 'Page', '2');
    expect(await violations(visitor, 'footlight-editor')).toEqual([]);
    expect(await author.panel.textContent()).not.toMatch(/hit test|opaque|translucent/i);
  });
});

describe('a choice that cannot work', () => {
  test('is not offered', async ({ visit }) => {
    const steps = [{ target: '#new' }, { target: '#search' }, { target: '#form' }, {}];
    const author = await openEditor(await visit(APP), { steps });
    const counts = [];
    for (const at of steps.keys()) {
      await author.rows().nth(at).click();
      counts.push((await offered(author, 'Move on')).length);
    }
    expect([counts, await author.field('Padding').isVisible()]).toEqual([[2, 4, 5, 1], false]);
  });

  test('is put right, so that a click on the target moves on with no Next', async ({ visit }) => {
    const visitor = await visit(APP);
    const steps = [{ target: '#new', title: 'a', hitTest: 'opaque' }, { title: 'b' }];
    const author = await openMore(visitor, { steps }, 'Buttons', 'Clicks');
    await author.field('Move on').selectOption('When the target is clicked');
    await author.field('Next').uncheck();
    expect(await offered(author, 'A click on the target')).toEqual(['Works as usual']);
    await author.press('Play from here');
    await author.panel.waitFor({ state: 'hidden' });
    await visitor.sees('a');
    await visitor.click('#new');
    await visitor.sees('b');
  });

  test('is not left behind when a recorded step is given another way on', async ({ visit }) => {
    const steps = [{ target: '#search', advanceOn: { event: 'keydown', key: 'Enter' } }];
    const author = await openEditor(await visit(APP), { steps });
    expect(await offered(author, 'Move on')).toContain('When a key is pressed');
    await author.field('Move on').selectOption('When the target is clicked');
    expect((await author.savedSteps())[0].advanceOn).toEqual({ event: 'click' });
  });

  test('is refused where it would leave no way on', async ({ visit }) => {
    const steps = [{ title: 'a', overlayClick: 'none' }, {}];
    const author = await openMore(await visit(APP), { steps }, 'Buttons');
    await author.field('Next').click();
    await author.panel.getByText('Nothing would move the tour on.').waitFor();
    expect([await author.field('Next').isChecked(), await author.savedSteps()]).toEqual([true, steps]);
  });
});

test.for([
  ['Page', '2', 'It must be an address'],
  ['Padding', '-20', 'It must be 0 or more.'],
  ['Padding', '12px', 'It must be a number'],
  ['Route', '/a?b', 'It must be a path pattern'],
  ['Id', 'two', 'is already that of'],
])('a %s of "%s" is refused beside its field, and nothing is lost', async ([name, text, why], { visit }) => {
  const steps = [{ id: 'one', target: '#new', hole: { padding: 4 } }, { id: 'two' }];
  const author = await openMore(await visit(APP), { steps }, 'Name and route');
  await type(author, name, text);
  await author.field('Title').click();
  expect(await author.savedSteps()).toEqual(steps);
  const field = author.panel.locator('.field:has([aria-invalid])');
  expect([await field.textContent(), await field.locator('input').inputValue()]).toEqual([
    expect.stringContaining(why),
    text,
  ]);
});

test('a refusal keeps what was typed at an earlier visit to the field', async ({ visit }) => {
  const author = await openEditor(await visit(APP), { steps: [{ target: '#new' }] });
  await type(author, 'Padding', '20');
  await author.field('Title').click();
  await type(author, 'Padding', '3x');
  expect((await author.savedSteps())[0].hole).toEqual({ padding: 20 });
});

test('a translation of a word or a description keeps the language that it is made from', async ({
  visit,
}) => {
  const visitor = await visit(APP);
  await visitor.page.evaluate("document.documentElement.lang = 'de'");
  const step = {
    media: { src: 'data:image/gif,', alt: { en: 'A dot', de: 'Punkt' } },
    labels: { done: { en: 'Go', de: 'Los' } },
  };
  const author = await openMore(visitor, { steps: [step] }, 'Text and picture', 'Words on the label');
  await type(author, 'What it shows', 'Ein Punkt');
  await type(author, 'For the last Next', 'Ende');
  const [{ media, labels }] = await author.savedSteps();
  expect([media.alt, labels.done]).toEqual([
    { en: 'A dot', de: 'Ein Punkt' },
    { en: 'Go', de: 'Ende' },
  ]);
});

test("the preview's Next is not drawn as a live button", async ({ visit }) => {
  const visitor = await visit(APP);
  await openEditor(visitor, { steps: [{ title: 'a' }, {}] });
  await visitor.sees('a');
  const fill = await visitor.part('next').evaluate((button) => getComputedStyle(button).backgroundColor);
  expect(fill).toBe('rgba(0, 0, 0, 0)');
});
