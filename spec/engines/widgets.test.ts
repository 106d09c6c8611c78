import { overlaps } from '../support/boxes.js';
import { BOOTSTRAP, reactPage, shoelace } from '../support/kits.js';
import { twoSteps } from './support/layout.js';
import { describe, expect, test } from './support/test.js';

const SIZES = ['Small', 'Medium', 'Large'];
const each = (item) => SIZES.map(item).join('');
const placed = (html) => `<div style="margin: 200px 300px; width: 200px">${html}</div>`;

/** Each page has a `#widget`, whose items have their text as id. `keys` pick Medium once Enter has opened it. */
const WIDGETS = {
  "Bootstrap's dropdown": {
    page: () =>
      BOOTSTRAP +
      placed(`<div id="widget" class="dropdown">
        <button class="btn btn-light w-100" data-bs-toggle="dropdown" aria-expanded="false">Size</button>
        <ul class="dropdown-menu">
          ${each((size) => `<li><button id="${size}" class="dropdown-item" onclick="notes.push(id)">${size}</button></li>`)}
        </ul></div>`),
    keys: ['ArrowDown', 'ArrowDown', 'Enter'],
  },
  "Shoelace's select": {
    page: () => `${shoelace('select', 'option')}
      ${placed(`<sl-select id="widget" value="Small">${each((size) => `<sl-option id="${size}" value="${size}">${size}</sl-option>`)}</sl-select>`)}
      <script>widget.addEventListener('sl-change', () => notes.push(widget.value))</script>`,
    keys: ['ArrowDown', 'Enter'],
  },
  "Radix's menu": {
    page: async () =>
      placed(
        await reactPage(`import * as Menu from '@radix-ui/react-dropdown-menu';
          const App = () => <Menu.Root><Menu.Trigger id="widget" style={{ width: 200 }}>Size</Menu.Trigger>
            <Menu.Portal><Menu.Content style={{ width: 200, background: '#eee' }}>
              {${JSON.stringify(SIZES)}.map((size) =>
                <Menu.Item id={size} key={size} style={{ padding: 8 }} onSelect={() => notes.push(size)}>{size}</Menu.Item>)}
            </Menu.Content></Menu.Portal></Menu.Root>`),
      ),
    keys: ['ArrowDown', 'Enter'],
  },
};

async function start(visit, page) {
  const person = await visit(await page());
  await expect.poll(() => person.run(() => !!document.querySelector('#widget:defined'))).toBe(true);
  await person.startTour(twoSteps('#widget', { hitTest: 'defer' }));
  return person;
}

async function expectOffered(person) {
  await expect.poll(async () => (await person.box('#Large'))?.height).toBeGreaterThan(0);
  await expect
    .poll(async () => (await person.look()).litShare(await person.box('#Large')))
    .toBeGreaterThan(0.7);
  expect(overlaps(await person.box('::label'), await person.box('#Large'))).toBe(false);
}

describe.for(Object.entries(WIDGETS))('%s', ([, { page, keys }]) => {
  test('is lit and picked from by mouse, and has Escape first', async ({ visit }) => {
    const person = await start(visit, page);
    for (const shut of [() => person.key('Escape'), () => person.click('#Large')]) {
      await person.click('#widget');
      await expectOffered(person);
      await shut();
      await person.seesHoleAround('#widget');
    }
    expect(await person.notes()).toEqual(['Large']);
    await person.key('Escape');
    await person.seesNoTour();
  });

  test('is reached by Tab, picked from by keys, and left by Tab', async ({ visit }) => {
    const person = await start(visit, page);
    await person.tabs(3);
    await person.key('Enter');
    await expectOffered(person);
    for (const key of keys) await person.key(key);
    await person.seesHoleAround('#widget');
    expect(await person.notes()).toEqual(['Medium']);
    await expect.poll(() => person.tabs(1)).toEqual(['next']);
  });
});
